import { Equal } from 'lucide-react';
import type { ReactElement } from 'react';
import { quantityInWords } from '../../../engine/words/value';
import type { BlockKind } from '../../parts/settings/blockKind';
import { NumberSetting } from '../../parts/settings/Setting';
import { UnitSetting } from '../../parts/settings/UnitSetting';

function ConstantEditor(): ReactElement {
  return (
    <>
      <NumberSetting label="Value" name="value" />
      <UnitSetting />
    </>
  );
}

export const constant: BlockKind<'constant'> = {
  icon: Equal,
  group: 'Signals',
  hint: 'A number that never changes',
  create: () => ({ value: 1 }),
  summary: ({ settings }) => `Always ${quantityInWords(settings.value, settings.unit)}`,
  Editor: ConstantEditor,
};
