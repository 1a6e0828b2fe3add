import { ChartArea } from 'lucide-react';
import { valueInWords } from '../time/valueInWords';
import { lazily } from '../ui/lazily';
import type { BlockKind } from './kind';

export const integrator: BlockKind<'integrator'> = {
  icon: ChartArea,
  group: 'Signals',
  hint: 'Adds up its input over time, until it is reset',
  create: () => ({}),
  summary: ({ settings: { k } }) => `Integral of the input${k === 1 ? '' : ` × ${valueInWords(k)}`}`,
  Editor: lazily(async () => (await import('../inspector/simpleEditors')).IntegratorEditor),
};
