import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PERIOD_DAYS } from '../../engine/edit/hours/periods';
import { compileStrictly } from '../../engine/model/compile';
import { parseDate } from '../../engine/time/dateTimeText';
import { designOf, seeded } from '../../testing/designs';
import { parseHours } from './parseHours';
import { sayHours, storedHours } from './storedHours';

const SYSTEM = {
  holidays: ['2026-04-03', '2026-07-05', { date: '2026-12-21', until: '2026-12-27' }],
  extraWorkdays: ['2026-07-11', '2026-12-19'],
};

/** Day by day: when it is on, and with which value. */
function yearOf(keys) {
  const { blocks } = compileStrictly({ ...designOf([{ type: 'hours', ...keys }], SYSTEM), version: 3 });
  const plan = blocks[0].dayPlans.get('y');
  return Array.from({ length: 365 }, (_, later) => {
    const spans = plan.spansOn(parseDate('2026-01-01') + later);
    const edges = spans.flatMap(({ from, to, value }) => [`${from}=${value}`, `${to}=${value}`]);
    return edges.filter((edge) => edges.indexOf(edge) === edges.lastIndexOf(edge)).join();
  });
}

const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const time = fc.oneof(
  fc.nat(23).map((hour) => `${hour}:00`),
  fc.constantFrom('08:30', '10:15', '11:59:30', '24:00'),
);
const days = fc.oneof(fc.subarray([...PERIOD_DAYS], { minLength: 1, maxLength: 3 }), fc.subarray([...PERIOD_DAYS]));
const name = optional(fc.constantFrom('Peak', 'a "b"; Mon 8-9'));
const season = fc.constantFrom(
  { from: '11-01', until: '02-29' },
  { from: '07-01', until: '07-31' },
  { from: '12-20', until: '12-23' },
  { from: '12-24' },
  { from: '4th Thu of Nov' },
  { from: 'last Sun of Mar', until: '10-15' },
  'summerTime',
);
const dates = fc.subarray(['2026-04-03', '2026-12-24', { date: '2026-07-01', until: '2026-07-12' }], { minLength: 1 });
const block = fc.constantFrom([1], [1, 0, -2.5, 1.234, 1e21, 1e-7]).chain((values) => {
  const span = { from: time, to: time, value: fc.constantFrom(...values), name };
  const when = fc.oneof(
    fc.record({ days }),
    fc.record({ season, days: optional(days) }),
    fc.record({ dates, days: optional(days) }),
  );
  const specialDay = fc.tuple(when, fc.record({ name, periods: fc.array(fc.record(span), { maxLength: 3 }) }));
  return fc.record({
    periods: fc.array(fc.record({ ...span, days: optional(days), season: optional(season) }), { maxLength: 4 }),
    specialDays: fc.array(
      specialDay.map((parts) => Object.assign({}, ...parts)),
      { maxLength: 3 },
    ),
    skipHolidays: fc.boolean(),
  });
});

test('a block is shown as a line that reads back to the same hours, with nothing dropped', () => {
  let [all, whole] = [0, 0];
  fc.assert(
    fc.property(block, (keys) => {
      const said = sayHours(keys);
      all++;
      if (said.unsaid.length === 0) whole++;
      const typed = storedHours(parseHours(said.line), said.unsaid.length > 0 ? said : undefined);
      expect(yearOf(typed), said.line).toEqual(yearOf(keys));
    }),
    seeded(100),
  );
  expect(whole / all).toBeGreaterThan(0.8);
});

test('typing keeps what the line has no words for', () => {
  const audit = { date: '2026-03-10', name: 'Audit' };
  const keys = {
    periods: [{ days: [1], from: '9:00', to: '17:00', note: 'mine' }],
    specialDays: [{ name: 'Short', dates: [audit], periods: [{ from: '09:00', to: '12:00' }] }],
  };
  const said = sayHours(keys);
  expect(said.line).toBe('Mon 9–17; 10 Mar 2026 "Short" 9–12');
  expect(storedHours(parseHours(said.line.replace('12', '13')), said)).toEqual({
    periods: keys.periods,
    specialDays: [{ name: 'Short', dates: [audit], periods: [{ from: '09:00', to: '13:00' }] }],
  });
});

test.each([
  ['has dates and a season', { dates: ['2026-03-10'], season: 'summerTime', periods: [] }],
  ['has a fault', { dates: ['soon'], periods: [] }],
])('a special day that %s is left out of the line, and kept', (_, specialDay) => {
  const said = sayHours({ periods: [{ from: '09:00', to: '17:00' }], specialDays: [specialDay] });
  expect(said.line).toBe('Every day 9–17');
  expect(storedHours(parseHours('Mon 8-9'), said).specialDays).toEqual([specialDay]);
});

test('in a block with changes, typing one stretch leaves the special days of all', () => {
  const specialDays = [
    { season: { from: '07-01', until: '08-31' }, days: [6], periods: [{ from: '09:00', to: '13:00' }] },
  ];
  const said = sayHours({ periods: [{ days: [1], from: '09:00', to: '17:00' }], specialDays }, true);
  expect(storedHours(parseHours(`${said.line}, 18-20`), said).specialDays).toEqual(specialDays);
});
