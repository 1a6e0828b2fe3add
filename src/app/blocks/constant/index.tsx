import { Equal } from 'lucide-react';
import type { ReactElement } from 'react';
import { valueInWords } from '../../../engine/words/value';
import type { BlockKind } from '../../parts/settings/blockKind';
import { NumberSetting } from '../../parts/settings/Setting';

function ConstantEditor(): ReactElement {
  return <NumberSetting label="Value" name="value" />;
}

export const constant: BlockKind<'constant'> = {
  icon: Equal,
  group: 'Signals',
  hint: 'A number that never changes',
  create: () => ({ value: 1 }),
  summary: ({ settings }) => `Always ${valueInWords(settings.value)}`,
  Editor: ConstantEditor,
};
