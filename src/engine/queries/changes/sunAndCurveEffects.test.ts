import { expect, test } from 'vitest';
import { version3 } from '../../../testing/designs';
import { compileStrictly } from '../../model/compile';
import { changeEffects } from './changeEffects';

test('a clock change moves the sunrise on the clock, and skips or doubles a part of a curve', () => {
  const model = compileStrictly(
    version3([
      { id: 'sun', type: 'daylight', latitude: 52.5, longitude: 13.37 },
      { id: 'load', type: 'profile', repeats: 'daily', points: [[0, 1]] },
    ]),
  );
  const { clock, span } = model.system;
  const said = clock
    .changes(span.from, span.to)
    .flatMap(({ at }) => changeEffects(model, { zone: 'Europe/Berlin', at }))
    .map(({ changing, ordinary }) => `${changing.words} ${ordinary.words}`.trim());
  expect(said).toEqual([
    'Light from 06:48 CEST 05:48',
    'The curve from 02:00 to 03:00 is left out.',
    'Light from 06:50 CET 07:50',
    'The curve from 02:00 to 03:00 plays twice.',
  ]);
});
