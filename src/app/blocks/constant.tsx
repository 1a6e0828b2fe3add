import { Equal } from 'lucide-react';
import { lazy } from 'react';
import { valueInWords } from '../time/valueInWords';
import type { BlockKind } from './kind';

export const constant: BlockKind<'constant'> = {
  icon: Equal,
  group: 'Signals',
  hint: 'A number that never changes',
  create: () => ({ value: 1 }),
  summary: ({ settings }) => `Always ${valueInWords(settings.value)}`,
  Editor: lazy(async () => ({ default: (await import('../inspector/simpleEditors')).ConstantEditor })),
};
