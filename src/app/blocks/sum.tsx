import { Sigma } from 'lucide-react';
import { lazy } from 'react';
import { valueInWords } from '../time/valueInWords';
import type { BlockKind } from './kind';

export const sum: BlockKind<'sum'> = {
  icon: Sigma,
  group: 'Signals',
  hint: 'Adds its inputs',
  create: () => ({}),
  summary: ({ settings: { gain } }) => `Sum of the inputs${gain === 1 ? '' : ` × ${valueInWords(gain)}`}`,
  Editor: lazy(async () => ({ default: (await import('../inspector/simpleEditors')).SumEditor })),
};
