import { Sigma } from 'lucide-react';
import { valueInWords } from '../time/valueInWords';
import { lazily } from '../ui/lazily';
import type { BlockKind } from './kind';

export const sum: BlockKind<'sum'> = {
  icon: Sigma,
  group: 'Signals',
  hint: 'Adds its inputs',
  create: () => ({}),
  summary: ({ settings: { gain } }) => `Sum of the inputs${gain === 1 ? '' : ` × ${valueInWords(gain)}`}`,
  Editor: lazily(async () => (await import('../inspector/simpleEditors')).SumEditor),
};
