import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../../testing/designs';
import { toDay, weekdayOf } from './calendar';
import { DaySet } from './daySet';
import { parseMonthDay, seasonOf } from './season';
import { WorkCalendar } from './workdays';

const spans = fc.array(
  fc.tuple(fc.nat(80), fc.nat(12)).map(([first, length]) => ({ first, last: first + length })),
  { maxLength: 5 },
);

test('numbering workdays agrees with walking over the days', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(6), { maxLength: 7 }), spans, spans, (weekdays, holidays, extras) => {
      const calendar = new WorkCalendar(weekdays, new DaySet(holidays), new DaySet(extras));
      const isIn = (list: typeof holidays, day: number) => list.some(({ first, last }) => first <= day && day <= last);
      const days = Array.from({ length: 140 }, (_, index) => index - 20);
      const worked = days.filter(
        (day) => (weekdays.includes(weekdayOf(day)) || isIn(extras, day)) && !isIn(holidays, day),
      );
      const asked = days.slice(10, -10);
      expect(days.filter((day) => calendar.isWorkday(day))).toEqual(worked);
      expect(calendar.numberOf(120) - calendar.numberOf(-20)).toBe(worked.length);
      expect(asked.map((day) => [calendar.onOrBefore(day), calendar.onOrAfter(day)])).toEqual(
        asked.map((day) => [
          worked.findLast((other) => other <= day) ?? -Infinity,
          worked.find((other) => other >= day) ?? Infinity,
        ]),
      );
    }),
    seeded(60),
  );
});

test.each([
  ['10-15', '04-15', 183, 184],
  ['02-29', '02-29', 0, 1],
  ['02-29', '03-01', 1, 2],
  ['02-01', '02-29', 28, 29],
  ['03-01', '02-28', 365, 365],
  ['01-01', '12-31', 365, 366],
])('the season from %s until %s has %i days, and %i in a leap year', (from, until, ...counts) => {
  const season = seasonOf({ from: parseMonthDay(from), until: parseMonthDay(until) }, undefined);
  [2027, 2028].forEach((year, index) => {
    const days = Array.from({ length: 365 + index }, (_, nth) => toDay(year, 1, 1) + nth);
    expect(season.keep(days)).toHaveLength(counts[index]);
    // Asked in the other order, it cannot lean on the run that it found last.
    expect(season.keep(days.toReversed()).toReversed()).toEqual(season.keep(days));
  });
});
