import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../../../testing/designs';
import { DAY, HOUR } from '../../time/units';
import { barsOf } from './bars';
import { dragged, withDayCopied, withoutDay, withPeriod, withTimes } from './painting';
import { readPeriod, WEEKDAYS, writePeriod } from './periods';
import { tidied } from './tidy';

const hours = (from, to) => ({ from: from * HOUR, to: to * HOUR });
const OFFICE = { days: [1, 2, 3, 4, 5], from: '08:00', to: '18:00' };

test('a day that is changed leaves its period, and joins it again when it is changed back', () => {
  const period = { ...OFFICE, note: 'kept' };
  const apart = withTimes([period], 0, hours(8, 15), 5);
  expect(apart).toEqual({
    periods: [
      { ...period, days: [1, 2, 3, 4] },
      { ...period, days: [5], to: '15:00' },
    ],
    index: 1,
  });
  expect(withTimes(apart.periods, 1, hours(8, 18), 5)).toEqual({ periods: [period], index: 0 });
  expect(withTimes([OFFICE], 0, hours(22, 30)).periods).toEqual([{ ...OFFICE, from: '22:00', to: '06:00' }]);
});

test('painting, copying and clearing keep the periods tidy, and faulty ones as they are', () => {
  const faulty = { days: [6], from: 'soon' };
  const painted = withPeriod([faulty, OFFICE], { days: [6, 0], ...hours(8, 18), value: 1 });
  expect(painted).toEqual({ periods: [faulty, { from: '08:00', to: '18:00' }], index: 1 });
  const saturday = { days: [6], from: '09:00', to: '13:00' };
  expect(withDayCopied([OFFICE, saturday], 6, [5, 'holiday']).periods).toEqual([
    { ...OFFICE, days: [1, 2, 3, 4] },
    { ...saturday, days: [5, 6, 'holiday'] },
  ]);
  expect(withoutDay([faulty, OFFICE, saturday], 6).periods).toEqual([faulty, OFFICE]);
});

test('tidying never changes the value in force', () => {
  const period = fc
    .record({
      days: fc.subarray([...WEEKDAYS], { minLength: 1, maxLength: 3 }),
      times: fc.constantFrom(hours(6, 12), hours(8, 18), hours(20, 32)),
      value: fc.constantFrom(1, 2),
    })
    .map(({ times, ...rest }) => writePeriod({ ...rest, ...times }));
  const week = (stored) =>
    WEEKDAYS.flatMap((day) =>
      [7, 10, 15, 22].map(
        (hour) =>
          stored
            .map(readPeriod)
            .findLast(({ days, from, to }) =>
              [0, 1].some(
                (ago) =>
                  days.includes((day + 7 - ago) % 7) && from <= hour * HOUR + ago * DAY && hour * HOUR + ago * DAY < to,
              ),
            )?.value,
      ),
    );
  fc.assert(
    fc.property(fc.array(period, { maxLength: 8 }), (periods) => {
      expect(week(tidied({ periods }).periods)).toEqual(week(periods));
    }),
    seeded(60),
  );
});

test('a drag snaps, and keeps a period between a step and a day long', () => {
  expect(dragged(hours(8.25, 12), 'both', 1.1 * HOUR)).toEqual(hours(9.5, 13.25));
  expect(dragged(hours(8, 12), 'from', 9 * HOUR)).toEqual(hours(11.5, 12));
  expect(dragged(hours(8, 12), 'to', 40 * HOUR)).toEqual(hours(8, 32));
  expect(dragged(hours(8, 12), 'both', -20 * HOUR)).toEqual(hours(0, 4));
});

test('bars run past midnight, show on workdays, and lie on earlier ones', () => {
  const stored = [
    OFFICE,
    { days: ['Workday'], from: '10:00', to: '12:00' },
    { days: ['0'], from: '22:00', to: '06:00' },
  ];
  expect(barsOf(stored.map(readPeriod), [1, 2])[0]).toMatchObject([
    { day: 1, depth: 0, uncovered: hours(12, 18) },
    { day: 'workday', depth: 1, ...hours(10, 12) },
    { day: 0, depth: 0, isAfterMidnight: true, ...hours(0, 6) },
  ]);
});

test('a period of a season shares the row with those under it', () => {
  const summer = { from: '00:00', to: '24:00', season: { from: '04-16', until: '10-14' } };
  const rows = barsOf([OFFICE, summer].map(readPeriod), []);
  expect(rows[0]).toMatchObject([{ half: 'upper', uncovered: hours(8, 18) }, { half: 'lower' }]);
  expect(rows[6].map(({ half }) => half)).toEqual([undefined]);
});
