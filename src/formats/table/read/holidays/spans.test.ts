import { expect, test } from 'vitest';
import { parseDate } from '../../../../engine/time/dateTimeText';
import { DaySet } from '../../../../engine/time/daySet';
import { designOf, modelOf } from '../../../../testing/designs';
import { isCovered, withoutHolidays, yearsOf } from './spans';

test('a span that ends at New Year does not touch the new year', () => {
  expect(yearsOf(modelOf([], { stopDateTime: '2028-01-01T00:00' }).system)).toEqual({ from: 2026, to: 2027 });
});

test('days that reach one past a shutdown are not covered by it', () => {
  const shutdown = new DaySet([{ first: 10, last: 20 }]);
  expect([20, 21].map((last) => isCovered(shutdown, { first: 15, last }))).toEqual([true, false]);
});

test('a single holiday can be taken out, and so can the last day of a range', () => {
  const day = parseDate('2026-12-26');
  const holidays = [{ date: '2026-12-24', until: '2026-12-26' }, '2026-12-26'];
  expect(withoutHolidays(designOf([], { holidays }), { first: day, last: day }).system.holidays).toEqual([
    { date: '2026-12-24', until: '2026-12-25' },
  ]);
});
