// Against plain listing, no difference is missed or invented, and what a sentence says is so.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded, version3 } from '../../../testing/designs';
import { compileStrictly } from '../../model/compile';
import { listEvents } from '../../signals/events';
import { numberAt } from '../../signals/numbers';
import { listWindows } from '../../signals/onOff';
import { DAY, MINUTE } from '../../time/units';
import { compare } from './comparison';
import { whenInWords } from './dateWords';
import { outputPair } from './outputPairs';

const one = fc.constantFrom;
const CHOICES = {
  timezone: one('Europe/Berlin', 'Europe/London', 'America/Santiago'),
  startDateTime: one('2026-03-26', '2026-03-27T12:00'),
  holidays: one([], ['2026-04-03']),
  time: one('00:00', '02:30', '22:00', '23:30'),
  repetition: one('daily', 'workdays', 'weekly', 'hourly', 1800, 5400),
  onTime: one(0, 900, 3600, 30 * 3600),
  gap: one('later', 'earlier', 'skip'),
  changes: one(undefined, [{ from: '2026-03-30', triggerDateTime: '2026-03-01T23:00' }]),
  closes: one('17:00', '18:00', '02:00'),
  value: one(1, 2.5),
  specialDays: one(
    undefined,
    [{ dates: ['2026-04-02'], periods: [] }],
    [{ dates: ['2026-04-02'], periods: [{ from: '09:00', to: '13:00' }] }],
  ),
  pattern: one('NN-', 'N-'),
  overrides: one(undefined, [{ crew: 'a', date: '2026-03-27', until: '2026-04-02', shift: '-' }]),
  hasRota: fc.boolean(),
  peak: one(5, 6),
  name: one('A', 'B'),
};

function modelWith({
  timezone,
  startDateTime,
  holidays,
  time,
  gap,
  closes,
  value,
  specialDays,
  pattern,
  overrides,
  hasRota,
  peak,
  ...schedule
}) {
  const rota = {
    id: 'rota',
    type: 'rota',
    startDate: '2026-03-01',
    pattern,
    overrides,
    shifts: { N: { from: '22:00', to: '06:00' } },
    crews: [{ id: 'a' }],
  };
  const blocks = [
    { triggerDateTime: `2026-03-01T${time}`, strategy: { gap }, ...schedule },
    { id: 'open', type: 'hours', periods: [{ days: ['workday'], from: '09:00', to: closes, value }], specialDays },
    { id: 'both', type: 'and' },
    { id: 'edge', type: 'edge' },
    {
      id: 'load',
      type: 'profile',
      points: [
        [0, 0],
        [900, peak],
        [1800, 0],
      ],
    },
    { id: 'sum', type: 'integrator' },
    ...(hasRota ? [rota] : []),
  ];
  const wires = ['s > both.u', 'open > both.u', 'both > edge.u', 's > load.trigger', 'open.value > sum.u'];
  return compileStrictly(
    JSON.parse(
      JSON.stringify(version3(blocks, { timezone, startDateTime, stopDateTime: '2026-04-06', holidays }, wires)),
    ),
  );
}

/** A design, and the same with a few choices made anew. */
const pairs = fc
  .tuple(fc.record(CHOICES), fc.record(CHOICES), fc.subarray(Object.keys(CHOICES), { maxLength: 3 }))
  .map(([first, second, keys]) => [
    { ...first },
    { ...first, ...Object.fromEntries(keys.map((key) => [key, second[key]])) },
  ]);

/** Every edge in these designs lies on a quarter of an hour. */
const STEP = 15 * MINUTE;

test('no difference is missed or invented', () => {
  fc.assert(
    fc.property(pairs, (settings) => {
      const [before, after] = settings.map(modelWith);
      const { from, to } = after.system.span;
      const steps = Array.from({ length: (to - from) / STEP }, (_, i) => from + i * STEP);
      const stepsOn = (signal) => {
        const ends = signal?.kind === 'onOff' ? listWindows(signal, from, to) : [];
        return ends.flatMap((start, i) =>
          i % 2 ? [] : steps.slice((start - from) / STEP, (ends[i + 1] - from) / STEP),
        );
      };
      const without = (some, others) => ((known) => some.filter((at) => !known.has(at)))(new Set(others));
      const listed = (events) => (events ? [...listEvents(events, from, to)] : []);
      const found = new Map(compare(before, after).differences.map((difference) => [difference.output, difference]));

      for (const key of new Set([...before.outputs.keys(), ...after.outputs.keys()])) {
        const sides = [before, after].map(({ outputs }) => outputs.get(key));
        const [wasOn, isOn] = sides.map((output) => stepsOn(output?.signal));
        const [fired, fires] = sides.map((output) => listed(output?.triggers));
        const valuesAt = (at) =>
          sides.map((output) => (output?.signal.kind === 'number' ? numberAt(output.signal, at) : 0));
        const expected = {
          gained: without(isOn, wasOn),
          lost: without(wasOn, isOn),
          triggersGained: without(fires, fired),
          triggersLost: without(fired, fires),
          changed: steps.filter((at) => valuesAt(at + 317_000_000).reduce((a, b) => Math.abs(a - b)) > 1e-6),
        };
        const { windows, triggers, numbers } = outputPair(before, after, key);
        expect(
          {
            gained: stepsOn(windows?.gained),
            lost: stepsOn(windows?.lost),
            triggersGained: listed(triggers?.gained),
            triggersLost: listed(triggers?.lost),
            changed: stepsOn(numbers?.changed),
          },
          key,
        ).toEqual(expected);
        expect(found.has(key), key).toBe(Object.values(expected).flat().length > 0);
        const { onTime, numbers: values } = found.get(key)?.figures ?? {};
        if (onTime)
          expect([onTime.before, onTime.after, onTime.gained]).toEqual(
            [wasOn, isOn, expected.gained].map(({ length }) => length * STEP),
          );
        if (values) expect(values.changed).toBe(expected.changed.length * STEP);
      }
    }),
    seeded(30),
  );
}, 60_000);

test('a schedule that is moved from any date on is told so, also across midnight', () => {
  const moves = fc.record({
    hour: fc.integer({ min: 6, max: 23 }),
    by: one(-2, -1, 1, 2),
    day: fc.integer({ min: 2, max: 28 }),
  });
  fc.assert(
    fc.property(moves, ({ hour, by, day }) => {
      const at = (hours) => new Date(Date.UTC(2026, 0, 1, hours)).toISOString().slice(0, 16);
      const block = { triggerDateTime: at(hour), onTime: 1800 };
      const from = `2026-06-${String(hour + by >= 24 ? day + 1 : day).padStart(2, '0')}`;
      // Past midnight, the old time's last date is left out by itself.
      const exceptDates = hour + by >= 24 ? [`2026-06-${String(day).padStart(2, '0')}`] : [];
      const moved = { ...block, exceptDates, changes: [{ from, triggerDateTime: at(hour + by) }] };
      const [{ sentences }] = compare(...[block, moved].map((each) => compileStrictly(version3([each])))).differences;
      const amount = Math.abs(by) === 1 ? 'an hour' : '2 hours';
      expect(sentences).toEqual([`From ${day} June, s runs ${amount} ${by > 0 ? 'later' : 'earlier'}.`]);
    }),
    seeded(30),
  );
});

test('the dates that a sentence names are exactly those that it is about', () => {
  const first = Date.UTC(2026, 2, 1) / (DAY / 1000);
  const march = Array.from({ length: 31 }, (_, i) => first + i);
  const NAMES = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];

  function readBack(words, all) {
    const [said, except = ''] = words.toLowerCase().split('except');
    const datesIn = (text) => [...text.matchAll(/(\d+) march/g)].map(([, date]) => first + Number(date) - 1);
    const named = [...said.matchAll(/\b(sun|mon|tue|wed|thu|fri|sat)/g)].map(([name]) =>
      NAMES.findIndex((one) => one.toLowerCase() === name),
    );
    const weekdays = said.includes('–')
      ? Array.from({ length: ((named[1] - named[0] + 7) % 7) + 1 }, (_, i) => (named[0] + i) % 7)
      : named;
    const parts = [...said.matchAll(/(from|until)? ?\d+ march( to \d+ march)?/g)].map(([text, word]) => {
      const [start, end] = datesIn(text);
      return word === 'until' ? [0, start] : [start, end ?? (word ? Infinity : start)];
    });
    return all
      .filter((day) => parts.length === 0 || parts.some(([start, end]) => day >= start && day <= end))
      .filter(
        (day) => (weekdays.length === 0 || weekdays.includes((day - first) % 7)) && !datesIn(except).includes(day),
      );
  }

  const cases = fc.tuple(
    fc.subarray(march, { maxLength: 6 }),
    fc.subarray([0, 1, 2, 3, 4, 5, 6], { maxLength: 6 }),
    fc.nat(15),
    fc.nat(15),
    fc.subarray(march, { maxLength: 3 }),
  );
  fc.assert(
    fc.property(cases, ([idle, otherWeekdays, lead, tail, odd]) => {
      const all = march.filter((day) => !idle.includes(day));
      const days = all
        .slice(lead, all.length - tail)
        .filter((day) => !otherWeekdays.includes((day - first) % 7) && !odd.includes(day));
      fc.pre(days.length > 0);
      const words = whenInWords(days, all, [first, first + 30]);
      if (words.includes('dates'))
        expect(words).toBe(
          `On ${days.length} dates from ${days[0] - first + 1} March to ${days.at(-1) - first + 1} March, `,
        );
      else expect(readBack(words, all), words).toEqual(days);
    }),
    seeded(500),
  );
});
