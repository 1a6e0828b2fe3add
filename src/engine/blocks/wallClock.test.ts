import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { seeded, version2, version3 } from '../../testing/designs';
import { designUnder } from '../edit/whatIf';
import { renameZone } from '../edit/zoneEdits';
import { compile, compileStrictly } from '../model/compile';
import { labelWithUnit } from '../model/outputLabel';
import { spanEffects } from '../queries/changes/spanEffects';
import { clockWithout } from '../queries/changes/variants';
import { QUERIES } from '../queries/queries';
import { spanNotes } from '../queries/table/spanNotes';
import { curveAt } from '../signals/curve';
import { integralOf } from '../signals/numbers';
import { timeOn, totalLength } from '../signals/onOff';
import { valueAt } from '../signals/value';
import { withinBudget } from '../signals/work';
import { DAY, HOUR, MINUTE } from '../time/units';
import { openDesign } from '..';

const PLACES = [
  ['Europe/Berlin', '2026-03-27'],
  ['Europe/Berlin', '3999-10-29'],
  ['Australia/Lord_Howe', '2026-04-03'],
  ['America/Santiago', '2033-09-02'],
  ['America/Sao_Paulo', '2018-02-16'],
  ['America/St_Johns', '2006-10-27'],
  ['Pacific/Apia', '2011-12-28'],
  ['Antarctica/Troll', '2026-10-23'],
  ['Asia/Kathmandu', '2016-12-30'],
];
const TIMES = ['00:00', '00:30', '01:45', '02:00', '02:30', '03:00', '06:00', '18:00', '23:30', '24:00'];

const dateOf = (day) => new Date(day * 864e5).toISOString().slice(0, 10);
const sinceMidnight = (time) => time.slice(0, 2) * HOUR + time.slice(3) * MINUTE;
const span = { from: fc.constantFrom(...TIMES.slice(0, -1)), to: fc.constantFrom(...TIMES) };
const someDays = fc.array(fc.oneof(fc.nat(4), fc.nat(200)), { maxLength: 3 });
const scene = fc.record({
  place: fc.constantFrom(...PLACES),
  withLeapSeconds: fc.boolean(),
  skipHolidays: fc.boolean(),
  holidays: someDays,
  extraWorkdays: someDays,
  exceptDates: someDays,
});

function covers({ from, to }, day, wall) {
  const [start, end] = [from, to].map(sinceMidnight);
  return wall >= day * DAY + start && wall < day * DAY + end + (end > start ? 0 : DAY);
}

/** Holds a block against `valuesAt`, which reads the wall clock and nothing else. */
function expectPlainReading(
  { place: [timezone, startDateTime], withLeapSeconds, skipHolidays, ...lists },
  blockFrom,
  valuesAt,
) {
  const first = Date.parse(startDateTime) / 864e5;
  const [holidays, extraWorkdays, exceptDates] = ['holidays', 'extraWorkdays', 'exceptDates'].map((key) =>
    lists[key].map((days) => dateOf(first + days)),
  );
  const block = { ...blockFrom(first), skipHolidays, exceptDates };
  const model = compileStrictly(
    version3([block], { timezone, startDateTime, withLeapSeconds, holidays, extraWorkdays }),
  );
  const {
    clock,
    span: { from },
  } = model.system;
  const calendar = { first, holidays, extraWorkdays, exceptDates, skipHolidays };
  const instants = Array.from({ length: 4 * 96 }, (_, i) => from + i * 15 * MINUTE);
  const wanted = instants.map((at) => valuesAt(clock.wallAt(at), calendar));
  const end = from + 250 * DAY;
  for (const { port, signal, spans } of model.outputs.values()) {
    const values = wanted.map((each) => each[port]).join();
    expect(instants.map((at) => valueAt(signal, at)).join()).toBe(values);
    if (spans) {
      const listed = spans({ from, to: from + 5 * DAY });
      expect(instants.map((at) => listed.some((one) => one.from <= at && at < one.to)).join()).toBe(values);
    }
    if (signal.kind === 'onOff') {
      const windows = signal.windows(from, end);
      expect(instants.map((at) => windows.findIndex((edge) => edge > at) % 2 === 1).join()).toBe(values);
      expect(timeOn(signal, from, end)).toBe(totalLength(windows));
    } else {
      const pieces = signal.pieces(from, end);
      expect(instants.map((at) => curveAt(pieces.find(({ to }) => to > at).curve, at)).join()).toBe(values);
      const area = pieces.reduce(
        (sum, piece) => sum + (curveAt(piece.curve, piece.from) * (piece.to - piece.from)) / 1e6,
        0,
      );
      expect(integralOf(signal, from, end)).toBeCloseTo(area, 3);
    }
  }
}

test('weekly hours give what the wall clock shows', () => {
  const period = fc.record({
    ...span,
    days: fc.subarray([0, 1, 2, 3, 4, 5, 6, 'workday', 'holiday']),
    value: fc.nat(3),
    season: fc.constantFrom(undefined, { from: '10-30', until: '03-28' }, { from: '03-29', until: '09-03' }),
  });
  fc.assert(
    fc.property(scene, fc.array(period, { maxLength: 4 }), (where, periods) =>
      expectPlainReading(
        where,
        () => ({ type: 'hours', periods, otherwise: -1 }),
        (wall, calendar) => {
          function startsOn({ days, season }, day) {
            const [date, weekday] = [dateOf(day), (day + 4) % 7];
            const isHoliday = calendar.holidays.includes(date);
            const isWorkday = !isHoliday && (calendar.extraWorkdays.includes(date) || weekday % 6 > 0);
            const kinds = [
              isHoliday && 'holiday',
              isWorkday && 'workday',
              !(isHoliday && calendar.skipHolidays) && weekday,
            ];
            const sides = season && Number(date.slice(5) >= season.from) + Number(date.slice(5) <= season.until);
            const isInSeason = !season || sides >= (season.from < season.until ? 2 : 1);
            return isInSeason && !calendar.exceptDates.includes(date) && kinds.some((kind) => days.includes(kind));
          }
          const today = Math.floor(wall / DAY);
          const on = periods.findLast((one) =>
            [today - 1, today].some((day) => covers(one, day, wall) && startsOn(one, day)),
          );
          return { y: on !== undefined, value: on?.value ?? -1 };
        },
      ),
    ),
    seeded(60),
  );
});

test("a long range's total counts a make-up day and a holiday in the midst of regular weeks", () => {
  const hoursIn2026 = (calendar) => {
    const office = { type: 'hours', periods: [{ days: ['workday'], from: '09:00', to: '17:00' }] };
    const { outputs, system } = compileStrictly(version2([office], { timezone: 'Asia/Shanghai', ...calendar }));
    return timeOn(outputs.get('s').signal, system.span.from, system.span.to) / HOUR;
  };
  expect(hoursIn2026({})).toBe(261 * 8);
  expect(hoursIn2026({ extraWorkdays: ['2026-05-09'] })).toBe(262 * 8);
  expect(hoursIn2026({ holidays: ['2026-05-05'] })).toBe(260 * 8);
});

test('a rota gives what the wall clock shows', () => {
  const letter = fc.constantFrom('D', 'N', '-');
  const someDay = fc.oneof(fc.nat(4), fc.nat(200));
  const rota = fc.record({
    shifts: fc.record({ D: fc.record(span), N: fc.record(span) }),
    letters: fc.array(letter, { minLength: 1, maxLength: 9 }),
    offset: fc.integer({ min: -20, max: 20 }),
    swaps: fc.array(
      fc.tuple(
        fc.constantFrom('a', 'constructor'),
        someDay,
        fc.oneof(letter, fc.record(span)),
        fc.oneof(fc.constant(0), fc.nat(3), fc.nat(100)),
      ),
      { maxLength: 5 },
    ),
    begins: fc.option(fc.nat(3)),
    lasts: fc.option(someDay),
  });
  fc.assert(
    fc.property(scene, rota, (where, { shifts, letters, offset, swaps, begins, lasts }) => {
      const crews = [
        { id: 'a', offset: 0 },
        { id: 'constructor', offset },
      ];
      const blockFrom = (first) => ({
        type: 'rota',
        startDate: '2000-01-01',
        pattern: letters.join(''),
        shifts,
        crews,
        overrides: swaps.map(([crew, days, shift, more]) => ({
          crew,
          date: dateOf(first + days),
          until: more > 0 ? dateOf(first + days + more) : undefined,
          shift,
        })),
        firstDate: begins === null ? undefined : dateOf(first + begins),
        lastDate: lasts === null ? undefined : dateOf(first + begins + lasts),
      });
      expectPlainReading(where, blockFrom, (wall, { first, holidays, exceptDates, skipHolidays }) => {
        function shiftOf(crew, day) {
          const swap = swaps.findLast(
            ([id, days, , more]) => id === crew.id && first + days <= day && day <= first + days + more,
          );
          if (swap) return swap[2];
          if ((begins !== null && day < first + begins) || (lasts !== null && day > first + begins + lasts)) return '-';
          if ([...exceptDates, ...(skipHolidays ? holidays : [])].includes(dateOf(day))) return '-';
          return letters.at((day - 10957 - crew.offset) % letters.length);
        }
        const today = Math.floor(wall / DAY);
        const [a, other] = crews.map((crew) =>
          [today - 1, today].some(
            (day) =>
              shiftOf(crew, day) !== '-' &&
              covers(shiftOf(crew, day).from ? shiftOf(crew, day) : shifts[shiftOf(crew, day)], day, wall),
          ),
        );
        return { a, constructor: other, y: a || other, count: a + other };
      });
    }),
    seeded(60),
  );
});

const ROTA = {
  type: 'rota',
  name: 'Plant',
  startDate: '2026-03-27',
  pattern: 'DN',
  shifts: { D: { from: '06:00', to: '18:00', name: 'Day' }, N: { from: '18:00', to: '06:00', name: 'Night' } },
  crews: [
    { id: 'a', name: 'Red' },
    { id: 'b', offset: 1 },
  ],
};
const hoursOf = (period, keys = {}) => ({
  type: 'hours',
  periods: [{ from: '22:00', to: '02:30', ...period }],
  ...keys,
});

describe('findings', () => {
  const findingsOf = (...parts) =>
    openDesign(version2(...parts))
      .findings()
      .map(({ severity, code, message }) => `${severity} ${code}: ${message}`);

  test('a boundary in a gap or an overlap', () => {
    expect(findingsOf([hoursOf()])).toEqual([
      'warning gap: 02:30 does not exist on Sun 29 Mar 2026; a period that starts or ends then does so at the change, at 03:00 CEST.',
      'warning overlap: 02:30 happens twice on Sun 25 Oct 2026; a period that starts or ends then does so both times, at 02:30 CEST and 02:30 CET.',
      'info window-crosses-change: The clocks go forward during a period on Sun 29 Mar 2026; the period from 22:00 to 02:30 lasts 4 h instead of 4 h 30 min. This happens 2 times.',
    ]);
  });

  test('a shift across a change is only information', () => {
    expect(findingsOf([ROTA])).toEqual([
      'info window-crosses-change: The clocks go forward during a shift on Sun 29 Mar 2026; the shift from 18:00 to 06:00 lasts 11 h instead of 12 h. This happens 2 times.',
    ]);
  });

  test('holidays that run out matter only where they are used', () => {
    const system = { timezone: 'UTC', holidays: ['2025-12-25'] };
    expect(findingsOf([ROTA, hoursOf({}, { id: 'h' })], system)).toEqual([]);
    for (const block of [{ ...ROTA, skipHolidays: true }, hoursOf({ days: ['workday'] })])
      expect(findingsOf([block], system)).toEqual([expect.stringContaining('holidays-end')]);
  });
});

test.each([
  [hoursOf({ to: '25:00' }), 'periods[0].to: "25:00" does not exist'],
  [hoursOf({ days: [7] }), 'periods[0].days[0]: Must be a weekday from 0 (Sunday) to 6'],
  [hoursOf({ days: ['holliday'] }), 'Did you mean "holiday"?'],
  [hoursOf({ season: { from: '13-01', until: '01-01' } }), 'periods[0].season.from: "13-01" does not exist'],
  [
    { type: 'hours', periods: Array(1001).fill({ from: '01:00', to: '02:00' }) },
    'periods: There are 1,001 periods; the limit is 1,000.',
  ],
  [
    { ...ROTA, pattern: 'D N' },
    'pattern: Day 2 is " ", which is not one of the shifts. Write "D", "N" or "-" for a day off.',
  ],
  [{ ...ROTA, pattern: '' }, 'pattern: It needs at least one day.'],
  [{ ...ROTA, pattern: 'D'.repeat(3661) }, 'the limit is 3,660'],
  [{ ...ROTA, shifts: { ...ROTA.shifts, Late: ROTA.shifts.D } }, 'shifts.Late: A shift goes by one letter or digit'],
  [{ ...ROTA, crews: [{ id: 'count' }] }, 'crews[0].id: "count" is already an output of every rota'],
  [{ ...ROTA, crews: [{ id: 'a' }, { id: 'a' }] }, 'crews[1].id: "a" is already the id of crews[0]'],
  [{ ...ROTA, crews: [{ id: '__proto__' }] }, 'crews[0].id: Must be a letter'],
  [
    { ...ROTA, overrides: [{ crew: 'toString', date: '2026-01-01', shift: 'D' }] },
    'overrides[0].crew: There is no crew "toString". Write "a" or "b".',
  ],
  [
    { ...ROTA, overrides: [{ crew: 'a', date: '2026-01-01', shift: 'X' }] },
    'overrides[0].shift: There is no shift "X".',
  ],
])('a bad value names its place and cause %#', (block, message) => {
  expect(() => openDesign(version2([block]))).toThrow(message);
});

test('a faulty rota keeps its wires', () => {
  const model = compile(
    version2(
      [
        { ...ROTA, pattern: 'X' },
        { id: 'n', type: 'not' },
      ],
      {},
      ['s.b > n.u'],
    ),
  );
  expect([model.problems.length, model.wires.length]).toEqual([1, 1]);
});

test('outputs have words and units', () => {
  const model = compileStrictly(version2([ROTA, hoursOf({}, { id: 'Price', unit: '€/kWh' })]));
  expect([...model.outputs.values()].map((output) => labelWithUnit(model, output))).toEqual([
    'Plant · Red',
    'Plant · Crew b',
    'Plant · Anyone at work',
    'Plant · Crews at work',
    'Price',
    'Price · Value (€/kWh)',
  ]);
});

test("a crew's lane tells apart the shifts that touch", () => {
  const model = compileStrictly(version2([ROTA], { startDateTime: '2026-03-28T20:00' }));
  const { from } = model.system.span;
  const { windows, spans } = QUERIES.lane(model, { output: 's.a', from, to: from + DAY, width: 100 });
  expect(windows.map((at) => (at - from) / HOUR)).toEqual([-2, 21]);
  expect(spans.map((one) => [one.name, dateOf(one.day), (one.to - one.from) / HOUR])).toEqual([
    ['Night', '2026-03-28', 11],
    ['Day', '2026-03-29', 12],
  ]);
});

test("a crew's rows name their shifts", () => {
  const overrides = [{ crew: 'a', date: '2026-03-30', shift: 'D' }];
  const model = compileStrictly(version2([{ ...ROTA, overrides }], { startDateTime: '2026-03-28T20:00' }));
  const range = { from: model.system.span.from, to: model.system.span.from + 2 * DAY };
  const { starts } = QUERIES.listing(model, { output: 's.a', ...range });
  const notes = spanNotes(model.outputs.get('s.a'), starts, range);
  expect([...starts].map((start) => notes.get(start).words)).toEqual(['Night, Day', 'Day (override)']);
});

test('a clock change tells which shifts and periods it alters', () => {
  const {
    system: { clock, span: year },
    blocks,
  } = compileStrictly(version2([ROTA, hoursOf({}, { id: 'h' })]));
  const told = clock
    .changes(year.from, year.to)
    .flatMap((change) =>
      blocks
        .flatMap((block) => spanEffects(block, { clock, change, steady: clockWithout(clock, change), wording: {} }))
        .map(({ isTrouble, changing, ordinary }) => [isTrouble, changing.words, ordinary.words]),
    );
  expect(told).toEqual([
    [false, 'Red, Night: 18:00 CET – 06:00 CEST (11 h)', 'Red, Night: 18:00 – 06:00 (12 h)'],
    [true, '22:00 CET – 03:00 CEST (4 h)', '22:00 – 02:30 (4 h 30 min)'],
    [false, 'Red, Night: 18:00 CEST – 06:00 CET (13 h)', 'Red, Night: 18:00 – 06:00 (12 h)'],
    [true, '22:00 CEST – 02:30 CEST and 02:00 CET – 02:30 CET (5 h)', '22:00 – 02:30 (4 h 30 min)'],
  ]);
});

test('they follow a what-if, and a zone that is renamed', () => {
  const design = version2([ROTA, hoursOf({}, { id: 'h', timezone: 'own' })], { zones: { own: { base: 'UTC' } } });
  const other = designUnder(compileStrictly(design), { timezone: 'CET-1', label: '' });
  const { differences } = QUERIES.comparison(compileStrictly(other), { before: design });
  expect(differences.map(({ output }) => output)).toEqual(['s.a', 's.b']);
  expect(renameZone(design, 'own', 'mine').blocks[1].timezone).toBe('mine');
});

test('a century is summed by its rhythm, also through a millisecond pulse', () => {
  const pulse = { id: 'p', triggerDateTime: '2026-01-01', repetition: 0.002, onTime: 0.001 };
  const blocks = [hoursOf({ from: '08:00', to: '10:00' }), pulse, { id: 'both', type: 'and' }];
  const { outputs, system } = compileStrictly(version2(blocks, { timezone: 'UTC' }, ['s > both.u', 'p > both.u']));
  const { from } = system.span;
  for (const [id, hours] of [
    ['s', 2],
    ['both', 1],
  ])
    expect(withinBudget(50_000, () => timeOn(outputs.get(id).signal, from, from + 36_500 * DAY))).toBe(
      36_500 * hours * HOUR,
    );
});
