import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { seeded, version2, version3 } from '../../testing/designs';
import { withFix } from '../edit/accept';
import { compile, compileStrictly } from '../model/compile';
import { findingsOf } from '../model/findings';
import { withLowestVersion } from '../model/version';
import { lane } from '../queries/lane/laneQuery';
import { listEvents } from '../signals/events';
import { integralOf } from '../signals/numbers';
import { timeOn, totalLength } from '../signals/onOff';
import { valueAt } from '../signals/value';
import { LIMITS } from '../support/limits';
import { DAY, HOUR, MINUTE } from '../time/units';
import { hoursInWords } from '../words/hours';

/** Each with its offset in summer time, in hours, and a date shortly before a change. */
const PLACES = [
  ['Europe/Berlin', 2, '2026-03-24'],
  ['Europe/Berlin', 2, '3998-10-20'],
  ['Europe/Dublin', 1, '2025-10-22'],
  ['Australia/Lord_Howe', 11, '2041-10-01'],
  ['America/Santiago', -3, '2033-08-31'],
  ['Africa/Cairo', 3, '2029-04-22'],
  ['America/St_Johns', -2.5, '2026-10-28'],
  ['Antarctica/Troll', 2, '2026-10-21'],
  ['Asia/Kathmandu', undefined, '2027-12-27'],
];
const TIMES = ['00:00', '00:30', '02:00', '02:30', '03:00', '09:00', '18:00', '23:30'];
const DAYS_LISTED = 380;

const dateOf = (day) => new Date(day * 864e5).toISOString().slice(0, 10);
const sinceMidnight = (time) => time.slice(0, 2) * HOUR + time.slice(3) * MINUTE;
const maybe = (value) => fc.option(value, { nil: undefined, freq: 2 });
const hoursBlock = (keys) => ({ id: 'h', type: 'hours', periods: [], ...keys });

/** "03-29" for an end in a year, by going through the month's dates. */
function plainEnd(end, year) {
  const [which, weekday, , month] = end.split(' ');
  if (!month) return end;
  const dates = Array.from({ length: 366 }, (_, nth) => new Date(Date.UTC(year, 0, 1 + nth)));
  const fitting = dates.filter((date) => new RegExp(`^${weekday}, \\d+ ${month} ${year}`).test(date.toUTCString()));
  return fitting
    .at(which === 'last' ? -1 : parseInt(which) - 1)
    .toISOString()
    .slice(5, 10);
}

const knownEnds = new Map();

function isInSeason(season, day, clock, summerOffset) {
  if (!season) return true;
  if (typeof season === 'string') {
    const noon = clock.reaches(day * DAY + 12 * HOUR);
    return (clock.stateAt(noon).offset === summerOffset * HOUR) === (season === 'summerTime');
  }
  const [year, monthDay] = [dateOf(day).slice(0, 4), dateOf(day).slice(5)];
  const [from, until] = [season.from, season.until ?? season.from].map((end) => {
    if (!knownEnds.has(year + end)) knownEnds.set(year + end, plainEnd(end, Number(year)));
    return knownEnds.get(year + end);
  });
  return from <= until ? from <= monthDay && monthDay <= until : from <= monthDay || monthDay <= until;
}

const end = fc.constantFrom(
  '02-29',
  '03-27',
  '09-03',
  '10-25',
  '12-31',
  'last Sun of Mar',
  '1st Sun of Oct',
  '4th Thu of Oct',
  'last Fri of Oct',
  '1st Mon of Jan',
);
const season = fc.oneof(fc.constantFrom('summerTime', 'standardTime'), fc.record({ from: end, until: maybe(end) }));

const scenes = fc.constantFrom(...PLACES).chain(([timezone, summerOffset, startDateTime]) => {
  const first = Date.parse(startDateTime) / 864e5;
  const date = fc.oneof(fc.nat(8), fc.nat(300)).map((later) => dateOf(first + later));
  const dates = fc.array(date, { maxLength: 3 });
  const days = fc.subarray([0, 1, 2, 3, 4, 5, 6, 'workday', 'holiday']);
  const times = { from: fc.constantFrom(...TIMES), to: fc.constantFrom(...TIMES), value: fc.nat(2) };
  const specialDay = fc
    .record({
      dates: maybe(dates),
      season: maybe(season),
      days: maybe(days),
      periods: fc.array(fc.record(times), { maxLength: 2 }),
    })
    .filter((each) => each.dates || each.season || each.days);
  return fc.record({
    first: fc.constant(first),
    summerOffset: fc.constant(summerOffset),
    system: fc.record({ timezone: fc.constant(timezone), startDateTime: fc.constant(startDateTime), holidays: dates }),
    keys: fc.record({
      periods: fc.array(fc.record({ ...times, days, season: maybe(season) }), { maxLength: 3 }),
      specialDays: fc.array(specialDay, { maxLength: 3 }),
      otherwise: fc.constant(-1),
      skipHolidays: fc.boolean(),
      exceptDates: dates,
      firstDate: maybe(fc.nat(4).map((later) => dateOf(first + later))),
      lastDate: maybe(fc.constantFrom(5, 200).map((later) => dateOf(first + later))),
    }),
  });
});

/** The periods that start on a day, each with its rank in the list of all. */
function startingOn(day, { keys, system, summerOffset }, clock) {
  const [date, weekday] = [dateOf(day), new Date(day * 864e5).getUTCDay()];
  if (keys.exceptDates.includes(date) || date < keys.firstDate || date > keys.lastDate) return [];
  const isHoliday = system.holidays.includes(date);
  const kinds = [!(isHoliday && keys.skipHolidays) && weekday, isHoliday ? 'holiday' : weekday % 6 !== 0 && 'workday'];
  const fits = (each) =>
    (each.days ? each.days.some((one) => kinds.includes(one)) : each.dates || !(isHoliday && keys.skipHolidays)) &&
    (each.dates?.includes(date) ?? true) &&
    isInSeason(each.season, day, clock, summerOffset);
  const at = keys.specialDays.findLastIndex(fits);
  if (at >= 0) return keys.specialDays[at].periods.map((each, nth) => ({ ...each, rank: 100 * (at + 1) + nth }));
  return keys.periods.map((each, rank) => ({ ...each, rank })).filter(fits);
}

test('special days, seasons and the first and last date give what a plain listing of the dates gives', () => {
  fc.assert(
    fc.property(scenes, (scene) => {
      const { system, blocks } = compileStrictly(version3([hoursBlock(scene.keys)], scene.system));
      const { y, value } = blocks[0].outputs;
      const { clock, span } = system;
      const byDay = new Map();
      for (let day = scene.first - 1; day <= scene.first + DAYS_LISTED + 1; day++) {
        const walls = startingOn(day, scene, clock).map((each) => {
          const [from, to] = [each.from, each.to].map((time) => day * DAY + sinceMidnight(time));
          return { ...each, from, to: to > from ? to : to + DAY };
        });
        byDay.set(day, walls);
      }
      const [step, to] = [30 * MINUTE, span.from + DAYS_LISTED * DAY];
      const windows = [];
      let area = 0;
      for (let at = span.from; at < to; at += step) {
        const wall = clock.wallAt(at + MINUTE);
        const day = Math.floor(wall / DAY);
        const [top] = [...byDay.get(day - 1), ...byDay.get(day)]
          .filter((each) => each.from <= wall && wall < each.to)
          .sort((a, b) => b.rank - a.rank);
        if (Boolean(top) !== (windows.length % 2 === 1)) windows.push(at);
        area += (top?.value ?? -1) * 1800;
        if (at < span.from + 9 * DAY) expect(valueAt(value, at + MINUTE)).toBe(top?.value ?? -1);
      }
      if (windows.length % 2 === 1) windows.push(to);
      expect([...y.windows(span.from, to)]).toEqual(windows);
      // These two go by the rhythms.
      expect(timeOn(y, span.from, to)).toBe(totalLength(windows));
      expect(integralOf(value, span.from, to)).toBeCloseTo(area, 3);
    }),
    seeded(40),
  );
});

test('a schedule keeps the dates of its season, on the wall clock and in elapsed time', () => {
  fc.assert(
    fc.property(fc.constantFrom(...PLACES), season, fc.constantFrom('daily', 25_200), (place, written, repetition) => {
      const [timezone, summerOffset, startDateTime] = place;
      const plain = { triggerDateTime: `${startDateTime}T00:30`, repetition };
      const { system, blocks } = compileStrictly(
        version3([plain, { ...plain, id: 'kept', season: written }], { timezone, startDateTime }),
      );
      const { clock, span } = system;
      const [all, kept] = blocks.map(({ triggers }) => [
        ...listEvents(triggers, span.from, span.from + DAYS_LISTED * DAY),
      ]);
      expect(kept).toEqual(all.filter((at) => isInSeason(written, clock.dayAt(at), clock, summerOffset)));
    }),
    seeded(40),
  );
});

test.each([
  ['Europe/Dublin', '2027-07-01', true],
  ['Europe/Dublin', '2027-01-15', false],
  ['Australia/Sydney', '2027-01-15', true],
  ['Europe/Berlin', '2027-03-28', true],
  ['Europe/Berlin', '2027-10-31', false],
  ['America/Whitehorse', '2020-07-01', true],
  ['America/Whitehorse', '2021-07-01', false],
  ['Europe/Moscow', '2012-07-01', false],
  ['Asia/Tokyo', '2027-07-01', false],
])('in %s, that %s is in summer time is %s', (timezone, startDateTime, isSummer) => {
  const periods = [{ from: '00:00', to: '24:00', season: 'summerTime' }];
  const { system, blocks } = compileStrictly(version3([hoursBlock({ periods })], { timezone, startDateTime }));
  expect(Boolean(valueAt(blocks[0].outputs.y, system.span.from))).toBe(isSummer);
});

const WEEK = { days: [1, 2, 3, 4, 5], from: '09:00', to: '17:00' };
const SHORT = [{ from: '09:00', to: '13:00' }];

describe('what can never have an effect', () => {
  const idleIn = (model) => findingsOf(model).filter(({ code }) => code === 'no-effect');
  const idle = (keys, system) => idleIn(compileStrictly(version3([hoursBlock(keys)], system)));

  test.each([
    [{ periods: [WEEK, { ...SHORT[0], days: [5] }] }, 'periods[1]', 'only a special day replaces'],
    [{ periods: [{ ...SHORT[0], days: [5] }, WEEK] }, 'periods[0]', 'only a special day replaces'],
    [{ periods: [WEEK, WEEK] }, 'periods[1]', 'already hold'],
    [{ periods: [{ ...WEEK, value: 2 }, WEEK] }, 'periods[0]', 'their values win'],
    [{ periods: [{ ...WEEK, days: [] }] }, 'periods[0]', 'names no day'],
    [{ periods: [{ ...WEEK, days: ['holiday'] }] }, 'periods[0]', 'no holidays'],
    [{ periods: [{ ...WEEK, season: 'summerTime' }], timezone: 'Asia/Tokyo' }, 'periods[0]', 'in summer time'],
    [{ periods: [{ ...WEEK, season: { from: '1st Sun of May' } }] }, 'periods[0]', 'No date fits'],
    [{ periods: [WEEK], firstDate: '2026-01-03', lastDate: '2026-01-04' }, 'periods[0]', 'first and last date'],
    [{ periods: [WEEK], specialDays: [{ days: WEEK.days, periods: SHORT }] }, 'periods[0]', 'is a special day'],
    [{ specialDays: [{ dates: ['2026-03-10'], days: [1], periods: SHORT }] }, 'specialDays[0]', 'No date fits'],
    [{ specialDays: [{ days: [1], periods: [...SHORT, ...SHORT] }] }, 'specialDays[0].periods[1]', 'already hold'],
    [{ specialDays: [{ dates: ['2026-03-10'], periods: SHORT }], exceptDates: ['2026-03-10'] }, 'Days[0]', 'exception'],
    [{ periods: [WEEK], specialDays: [{ dates: ['2026-03-08'], periods: [] }] }, 'specialDays[0]', 'anyway'],
    [
      {
        periods: [WEEK],
        specialDays: [
          { season: { from: '12-24' }, periods: [] },
          { season: { from: '12-01', until: '12-31' }, periods: SHORT },
        ],
      },
      'specialDays[0]',
      'the last one holds',
    ],
  ])('%j is found at %s', (keys, path, cause) => {
    expect(idle(keys)).toMatchObject([{ path: expect.stringContaining(path), detail: expect.stringContaining(cause) }]);
  });

  test.each([
    { periods: [WEEK, { ...SHORT[0], days: [5], value: 2 }] },
    { periods: [{ ...WEEK, days: [1], season: { from: '02-29' } }] },
    { periods: [WEEK], specialDays: [{ dates: ['1999-03-10', '3500-01-07'], days: [3], periods: SHORT }] },
    { periods: [WEEK], specialDays: [{ dates: ['3500-01-01'], periods: SHORT }] },
    { periods: [WEEK], lastDate: '2001-06-01' },
  ])('%j has one, however seldom', (keys) => expect(idle(keys)).toEqual([]));

  test('removing what is found changes no result', () => {
    fc.assert(
      fc.property(scenes, ({ keys, system }) => {
        const design = version3([hoursBlock(keys)], system);
        const model = compileStrictly(design);
        const { from } = model.system.span;
        const resultsOf = ({ blocks: [{ outputs }] }) =>
          JSON.stringify([outputs.y.windows(from, from + 800 * DAY), outputs.value.pieces(from, from + 800 * DAY)]);
        for (const finding of idleIn(model))
          expect(resultsOf(compileStrictly(withFix(design, finding, finding.fixes.at(-1))))).toBe(resultsOf(model));
      }),
      seeded(25),
    );
  });

  test('a period inside another of the same days can only be removed', () => {
    const [{ fixes }] = idle({ periods: [WEEK, { ...WEEK, ...SHORT[0] }, { ...WEEK, days: [6] }] });
    expect(fixes.map(({ label }) => label)).toEqual(['Remove it']);
  });

  test('a short Friday is made a special day in one step', () => {
    const design = version3([hoursBlock({ periods: [WEEK, { ...SHORT[0], days: [5], note: 'kept' }] })]);
    const [finding] = idleIn(compileStrictly(design));
    const fixed = withFix(design, finding, finding.fixes[0]);
    expect(fixed.blocks[0]).toMatchObject({
      periods: [WEEK],
      specialDays: [{ days: [5], periods: [{ ...SHORT[0], note: 'kept' }] }],
    });
    expect(idleIn(compileStrictly(fixed))).toEqual([]);
  });
});

test('a season whose ends change places in some years is found', () => {
  const notesOf = (from, until) =>
    compile(version3([{ triggerDateTime: '2026-01-01', repetition: 'daily', season: { from, until } }])).notes;
  expect(notesOf('4th Thu of Nov', '4th Fri of Nov')).toMatchObject([
    { code: 'season-swaps', title: expect.stringContaining('such as 2030') },
  ]);
  expect([...notesOf('1st Thu of Nov', '4th Fri of Nov'), ...notesOf('11-20', '11-10')]).toEqual([]);
});

const closedIn = (written) => ({ specialDays: [{ season: written, periods: [] }] });

test.each([
  [{ specialDays: [{ periods: [] }] }, 'specialDays[0]', 'names no day'],
  [{ specialDays: [{ days: [1] }] }, 'specialDays[0].periods', '[] for closed'],
  [{ specialDays: [{ dates: ['2027-02-30'], periods: [] }] }, 'specialDays[0].dates[0]', '2027-02-30'],
  [{ specialDays: [{ days: [1], periods: [{ from: '25:00', to: '9:00' }] }] }, 'specialDays[0].periods[0].from', '25'],
  [closedIn({ from: '5th Sun of Mar' }), 'specialDays[0].season.from', 'not in every month'],
  [closedIn({ from: '01-01', until: 'last Sux of Mar' }), 'specialDays[0].season.until', '"Sux" is not a weekday'],
  [closedIn('summer'), 'specialDays[0].season', 'summerTime'],
  [{ firstDate: '2027-06-01', lastDate: '2027-05-31' }, 'lastDate', 'before the first'],
  [{ specialDays: Array(LIMITS.specialDays + 1).fill({ days: [1], periods: [] }) }, 'specialDays', 'limit is 1,000'],
])('fault %# is refused with its place and cause', (keys, key, cause) => {
  expect(compile(version3([hoursBlock(keys)])).problems).toMatchObject([
    { key, message: expect.stringContaining(cause) },
  ]);
});

test.each([{ from: '12-24' }, { from: 'last Sun of Mar', until: '10-01' }, 'summerTime'])(
  'the season %j needs version 3',
  (written) => {
    for (const block of [
      hoursBlock({ periods: [{ ...WEEK, season: written }] }),
      { triggerDateTime: '2026-01-01', season: written },
    ]) {
      expect(withLowestVersion(version3([block])).version).toBe(3);
      expect(compile(version2([block])).problems[0].message).toContain('version 3 reads it');
    }
  },
);

test('the timeline outlines the hours that a special day took away, with its name', () => {
  const specialDays = [{ name: 'Christmas Eve', season: { from: '12-24' }, periods: [{ from: '10:00', to: '14:00' }] }];
  const model = compileStrictly(
    version3([hoursBlock({ periods: [WEEK], specialDays })], { startDateTime: '2026-12-24' }),
  );
  const at = (hour) => model.system.span.from + hour * HOUR;
  const { ghosts, spans } = lane(model, { output: 'h', from: at(0), to: at(24), width: 800, withGhosts: true });
  const outlines = [
    { from: at(9), to: at(10) },
    { from: at(14), to: at(17) },
  ];
  expect(ghosts).toMatchObject([{ reason: 'Christmas Eve', outlines }]);
  expect(spans).toMatchObject([{ name: 'Christmas Eve', from: at(10), to: at(14) }]);
});

test.each([
  [{ specialDays: [{ days: [5], periods: SHORT }] }, 'Fri: 09:00 to 13:00'],
  [closedIn({ from: '4th Thu of Nov' }), '4th Thu of Nov: closed'],
  [
    {
      specialDays: [
        { name: 'Summer', season: 'summerTime', periods: SHORT },
        { dates: ['2027-03-10'], periods: [] },
      ],
    },
    'other hours: Summer · Wed 10 Mar 2027',
  ],
  [{ firstDate: '2027-06-01' }, 'from Tue 1 Jun 2027'],
])('%j reads as "%s"', (keys, words) => {
  const { settings } = compileStrictly(version3([hoursBlock({ periods: [WEEK], ...keys })])).blocks[0];
  expect(hoursInWords(settings)).toBe(`Mon–Fri 09:00 to 17:00; ${words}`);
});
