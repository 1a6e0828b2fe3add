import { expect, test } from 'vitest';
import { yearGrid } from '../../../../engine/queries/year/yearGrid';
import { yearPicture } from '../../../../engine/queries/year/yearPicture';
import { toDay } from '../../../../engine/time/calendar';
import { modelOf } from '../../../../testing/designs';
import { pixelsOf } from './pixels';

test('the two passes of a doubled hour lie side by side', () => {
  const model = modelOf([{ triggerDateTime: '2026-01-01T02:30', strategy: 'time_to_day_end' }]);
  const grid = yearGrid(model.system.clock, 2026);
  const pixels = pixelsOf(grid, yearPicture(model, { year: 2026, base: 'wall' }), ['#102030']);
  const left = 4 * (10 * 730 + 2 * (toDay(2026, 10, 25) - grid.firstDay));
  expect([...pixels.subarray(left, left + 8)]).toEqual([16, 32, 48, 0, 16, 32, 48, 255]);
});
