import { Equal } from 'lucide-react';
import { valueInWords } from '../time/valueInWords';
import { lazily } from '../ui/lazily';
import type { BlockKind } from './kind';

export const constant: BlockKind<'constant'> = {
  icon: Equal,
  group: 'Signals',
  hint: 'A number that never changes',
  create: () => ({ value: 1 }),
  summary: ({ settings }) => `Always ${valueInWords(settings.value)}`,
  Editor: lazily(async () => (await import('../inspector/simpleEditors')).ConstantEditor),
};
