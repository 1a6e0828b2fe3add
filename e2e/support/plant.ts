import type { Design } from '../../src/engine/design/types';
import { designWith } from './app';

/** Four crews that cover every hour of 2026 in Berlin, and a load of 100 kW while anyone works. */
export const PLANT: Design = designWith({
  version: 2,
  name: 'Plant',
  blocks: [
    {
      id: 'rota',
      type: 'rota',
      name: 'Rota',
      startDate: '2026-01-01',
      pattern: 'DDNN----',
      shifts: { D: { from: '06:00', to: '18:00', name: 'Day' }, N: { from: '18:00', to: '06:00', name: 'Night' } },
      crews: [...'ABCD'].map((letter, index) => ({
        id: letter.toLowerCase(),
        name: `Crew ${letter}`,
        offset: 2 * index,
      })),
    },
    { id: 'load', type: 'switch', name: 'Mill', onValue: 100, unit: 'kW' },
  ],
  connections: [{ from: 'rota', to: 'load.when' }],
});
