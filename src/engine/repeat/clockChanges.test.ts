// What must be true of windows whatever their definition, at every kind of change in the zone database.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { seeded, version2 } from '../../testing/designs';
import { findingMessage } from '../design/finding';
import { compileStrictly } from '../model/compile';
import { findingsOf } from '../model/findings';
import { ghostsOf } from '../queries/lane/ghosts';
import { listing } from '../queries/table/listing';
import { totals } from '../queries/totals/totals';
import { anyOf, timeOn } from '../signals/onOff';
import { Clock } from '../time/clock';
import { formatDate, formatTimeOfDay, formatWall } from '../time/dateTimeText';
import { findZone } from '../time/findZone';
import { UNIX_SCALE } from '../time/timeScale';
import { DAY, dayOf, HOUR, MINUTE, mod } from '../time/units';
import { clockTimeInWords, durationInWords } from '../words/time';
import zoneData from '../time/zoneData.json';
import { GAP_CHOICES, OVERLAP_CHOICES } from './strategy';

/** One change for each size, direction and time of day that the database has. */
const KINDS = new Map();
for (const zone of Object.keys(zoneData.zones)) {
  for (const change of new Clock(findZone(zone), UNIX_SCALE).changes(30 * DAY, 25_000 * DAY)) {
    const kind = `${change.shift} ${mod(change.wallBefore, DAY)}`;
    if (!KINDS.has(kind)) KINDS.set(kind, { zone, change });
  }
}

const lowOf = ({ wallBefore, wallAfter }) => Math.min(wallBefore, wallAfter);

function modelAt({ zone, change }, blocks) {
  const [startDateTime, stopDateTime] = [-4, 5].map((days) =>
    formatWall((dayOf(change.wallBefore) + days) * DAY + 12 * HOUR),
  );
  return compileStrictly(version2(blocks, { timezone: zone, startDateTime, stopDateTime }));
}

/** Wall times before, at the edges of, inside and after what a change skips or repeats, in whole minutes. */
function wallsAround(change) {
  const size = Math.abs(change.shift);
  const distances = [
    -3 * HOUR,
    -size / 2,
    -MINUTE,
    0,
    size / 4,
    size / 2,
    size - MINUTE,
    size,
    1.5 * size,
    size + 3 * HOUR,
  ];
  return distances.map((distance) => Math.round((lowOf(change) + distance) / MINUTE) * MINUTE);
}

const strategy = fc.record({ gap: fc.constantFrom(...GAP_CHOICES), overlap: fc.constantFrom(...OVERLAP_CHOICES) });

/** The ways to say "at this wall time, and on no other day near it". */
const SPELLINGS = [
  (wall) => ({ triggerDateTime: formatWall(wall), repetition: '' }),
  (wall) => ({ triggerDateTime: formatWall(wall - 14 * DAY), repetition: 'weekly' }),
  (wall) => ({ triggerDateTime: formatWall(wall - 15 * DAY), repetition: 'weekly', offsetDays: 1 }),
  (wall) => {
    const [hour, minute] = formatTimeOfDay(mod(wall, DAY)).split(':').map(Number);
    const rrule = `FREQ=WEEKLY;BYHOUR=${hour};BYMINUTE=${minute}`;
    return { triggerDateTime: formatDate(dayOf(wall) - 14), repetition: { rrule } };
  },
  (wall) => {
    const [hour, minute] = formatTimeOfDay(mod(wall, DAY)).split(':').map(Number);
    return {
      triggerDateTime: formatDate(dayOf(wall) - 14),
      repetition: { cron: `${minute} ${hour} * * ${mod(dayOf(wall) + 4, 7)}` },
    };
  },
];

/** A schedule that is meant to be on from one wall time to a later one. */
function between(from, to, spell, countsDays) {
  const days = dayOf(to) - dayOf(from);
  const offAfterDays = days > 0 && (countsDays || to - from > DAY) ? days : undefined;
  return { ...spell(from), offTime: formatTimeOfDay(mod(to, DAY)), offAfterDays };
}

function scenes(change) {
  const walls = fc.constantFrom(...wallsAround(change));
  const ends = fc.tuple(walls, walls, fc.constantFrom(0, 0, 1, -1)).map(([a, b, days]) => {
    const [from, to] = [Math.min(a, b), Math.max(a, b)];
    return from === to || days > 0 ? [from, to + DAY] : [from + days * DAY, to];
  });
  return fc.tuple(ends, fc.constantFrom(...SPELLINGS), fc.boolean(), strategy);
}

test('the database has many kinds of change, from minutes to a day', () => {
  const sizes = [...KINDS.values()].map(({ change }) => Math.abs(change.shift));
  expect([KINDS.size > 60, Math.min(...sizes) <= 15 * MINUTE, Math.max(...sizes)]).toEqual([true, true, DAY]);
});

describe('at every kind of change', () => {
  const always = (runs, check) => {
    for (const [index, kind] of [...KINDS.values()].entries()) {
      const options = seeded(runs);
      fc.assert(
        fc.property(scenes(kind.change), (scene) => check(kind, ...scene)),
        { ...options, seed: options.seed + index },
      );
    }
  };

  test('no window differs from its usual length by more than the change', () =>
    always(16, (kind, [from, to], spell, countsDays, strategy) => {
      const { system, blocks } = modelAt(kind, [{ ...between(from, to, spell, countsDays), strategy }]);
      const { triggers, endAfter, output } = blocks[0].schedule;
      const starts = triggers.list(system.span.from, system.span.to);
      for (const at of starts)
        expect(Math.abs(endAfter(at) - at - (to - from))).toBeLessThanOrEqual(Math.abs(kind.change.shift));
      if (starts.length === 1)
        expect(timeOn(output, system.span.from, system.span.to)).toBe(endAfter(starts[0]) - starts[0]);
    }));

  test('windows that touch on an ordinary night leave no hole, unless one is skipped', () =>
    always(15, (kind, [from, to], spell, countsDays, strategy) => {
      const edges = [from - 30 * HOUR, from, to, to + 30 * HOUR];
      const blocks = [0, 1, 2].map((i) => ({
        id: `s${i}`,
        ...between(edges[i], edges[i + 1], spell, countsDays),
        strategy,
      }));
      const schedules = modelAt(kind, blocks).blocks.map(({ schedule }) => schedule);
      const near = [edges[0] - 2 * DAY, edges[3] + 2 * DAY];
      const starts = schedules.map(({ triggers }, i) => triggers.list(edges[i] - 2 * DAY, edges[i] + 2 * DAY));
      if (starts.some((list) => list.length === 0)) return void expect(strategy.gap).toBe('skip');
      const windows = anyOf(schedules.map(({ output }) => output)).windows(...near);
      const [first, last] = [starts[0][0], starts[2][0]];
      expect(windows.some((start, i) => i % 2 === 0 && start <= first && windows[i + 1] > last)).toBe(true);
    }));

  test('a finding names what differs from an ordinary night, with the times and lengths that the engine gives', () =>
    always(16, (kind, [from, to], spell, countsDays, strategy) => {
      const model = modelAt(kind, [{ ...between(from, to, spell, countsDays), strategy }]);
      const { triggers, endAfter, clock } = model.blocks[0].schedule;
      const starts = triggers.list(model.system.span.from, model.system.span.to);
      const found = new Map(findingsOf(model).map((finding) => [finding.code, findingMessage(finding)]));
      const moved = found.get('gap') ?? found.get('overlap');
      if (starts.length !== 1 || clock.wallAt(starts[0]) !== from) expect(moved).toBeDefined();
      if (moved && starts.length === 0) expect(moved).toContain('skipped');
      if (moved) for (const at of starts) expect(moved).toContain(clockTimeInWords(clock, at));
      const lengths = starts.map((at) => endAfter(at) - at);
      const told = found.get('window-crosses-change') ?? '';
      const altered = lengths.filter((length) => length !== to - from);
      const words = altered.map(
        (length) => `lasts ${durationInWords(length)} instead of ${durationInWords(to - from)}.`,
      );
      if (altered.length > 0)
        expect(
          words.some((one) => told.includes(one)),
          told,
        ).toBe(true);
      else expect(told).not.toContain('instead of');
    }));

  test('the state at an instant does not depend on where a listing starts', () =>
    always(4, (kind, [from, to], _, countsDays, strategy) => {
      const { offTime, offAfterDays } = between(from, to, SPELLINGS[0], countsDays);
      const repeats = [
        { repeatInDay: { every: 1500, until: formatTimeOfDay(mod(from + 2 * HOUR, DAY)) } },
        {
          repetition: {
            every: [
              { unit: 'minute', count: 500 },
              { unit: 'week', count: 1 },
            ],
          },
        },
      ];
      const blocks = repeats.map((keys, i) => ({
        id: `s${i}`,
        ...SPELLINGS[1](from),
        ...keys,
        offTime,
        offAfterDays,
        strategy,
      }));
      for (const { schedule } of modelAt(kind, blocks).blocks) {
        const starts = schedule.triggers.list(kind.change.at - 8 * DAY, kind.change.at + 2 * DAY);
        for (const at of starts
          .slice(-8)
          .flatMap((start) => [start, schedule.endAfter(start) - 1, schedule.endAfter(start)])) {
          if (at >= kind.change.at + 2 * DAY || at < kind.change.at - 3 * DAY) continue;
          const isOn = starts.some((start) => start <= at && schedule.endAfter(start) > at);
          expect(schedule.output.windows(at, at + 1).length > 0).toBe(isOn);
        }
      }
    }));

  test('a day is given all the time that the clock shows its date, and no other', () => {
    for (const kind of KINDS.values()) {
      const model = modelAt(kind, [{ type: 'not' }]);
      const { periods, outputs } = totals(model, { ...model.system.span, by: 'day' });
      const { clock, span } = model.system;
      for (const { parts, firstDay } of periods)
        for (const { from, to } of parts)
          expect([clock.dayAt(from), clock.dayAt(to - 1)]).toEqual([firstDay, firstDay]);
      const hours = outputs[0].figures.reduce((sum, figures) => sum + figures.hours, 0);
      expect(hours).toBeCloseTo((span.to - span.from) / HOUR, 9);
    }
  });
});

const in2027 = (block, system?) => compileStrictly(version2([block], { startDateTime: '2027-01-01', ...system }));
const told = (model, code) =>
  findingsOf(model)
    .filter((one) => one.code === code)
    .map(findingMessage);
const SUNDAYS = { triggerDateTime: '2027-01-03T02:00', repetition: 'weekly' };

test.each([
  [{ ...SUNDAYS, offTime: '03:00' }, '2027-03-28', 0],
  [{ triggerDateTime: '2027-01-01', repetition: { cron: '15 2 * * *' }, offTime: '02:45' }, '2027-03-28', 45],
  [
    { triggerDateTime: '2027-01-01', repetition: 'FREQ=DAILY;BYHOUR=2;BYMINUTE=15', offTime: '02:45' },
    '2027-03-28',
    30,
  ],
  [{ ...SUNDAYS, offTime: '02:00' }, '2027-10-31', 25 * 60],
])('%j on %s lasts %d minutes', (block, date, minutes) => {
  const { triggers, endAfter, clock } = in2027(block).blocks[0].schedule;
  const at = triggers.next(Date.parse(date) * 1000 - 2 * HOUR);
  expect([clock.text(at).slice(0, 10), (endAfter(at) - at) / MINUTE]).toEqual([date, minutes]);
});

test('an empty window is told of in a finding, on its lane and in the table', () => {
  const model = in2027({ ...SUNDAYS, offTime: '03:00' }, { startDateTime: '2027-03-27', stopDateTime: '2027-03-29' });
  const { span } = model.system;
  expect(told(model, 'window-crosses-change')).toEqual([
    'A window is empty on Sun 28 Mar 2027, as the clocks go forward; the window from 02:00 to 03:00 lasts 0 s instead of 1 h. Its trigger still comes, at 03:00 CEST.',
  ]);
  expect(ghostsOf(model.blocks[0], span, 9).map(({ reason }) => reason)).toEqual([
    expect.stringMatching(/^empty window, no 02:00/),
  ]);
  const { starts, ends, sources } = listing(model, span);
  expect([starts.length, ends[0] - starts[0]]).toEqual([1, 0]);
  expect(sources[0].notes.get(starts[0]).words).toMatch(/^Empty window/);
});

test('a trigger that a change moves to before the first, or past the end, is told of as lost', () => {
  const early = { triggerDateTime: '2027-03-28T01:45', repetition: '', repeatInDay: { every: 1200, until: '02:10' } };
  expect(told(in2027({ ...early, strategy: { gap: 'earlier' } }), 'gap')).toEqual([
    '02:05 does not exist on Sun 28 Mar 2027; it is lost, as 01:05 CET is before the first trigger.',
  ]);
  const late = { triggerDateTime: '2027-03-20T23:30', endDateTime: '2027-03-27' };
  expect(told(in2027(late, { timezone: 'America/Nuuk' }), 'gap')).toEqual([
    expect.stringMatching(/it is lost, as Sun 28 Mar.*00:30.* is after the end\.$/),
  ]);
  // What would not have fired on an ordinary night either is no loss.
  const ended = { triggerDateTime: '2027-09-01T00:30', endDateTime: '2027-09-04' };
  expect(told(in2027(ended, { timezone: 'America/Santiago' }), 'gap')).toEqual([]);
});

test.each([
  [{ type: 'hours', periods: [{ from: '09:00', to: '18:00' }] }, []],
  [{ triggerDateTime: '2026-12-31T22:00', onTime: 8 * 3600 }, []],
  [{ triggerDateTime: '2026-12-31T22:00', offTime: '06:00' }, [2, 9]],
  [{ type: 'hours', periods: [{ from: '02:00', to: '03:00' }] }, [2, 9]],
  [{ type: 'constant', value: 2 }, [2, 9]],
])('totals mark the months in which %j gains or loses', (block, months) => {
  const model = in2027(block);
  expect(totals(model, { ...model.system.span, by: 'month', output: 's' }).outputs[0].changedRows).toEqual(months);
});

test('a period that begins or ends in the changed hour is told of with both lengths', () => {
  const model = in2027({ type: 'hours', periods: [{ from: '02:30', to: '06:00' }] });
  expect(told(model, 'window-crosses-change')[0]).toContain('lasts 3 h instead of 3 h 30 min');
  expect(told(in2027({ type: 'hours', periods: [{ from: '22:00', to: '02:00' }] }), 'overlap')[0]).toContain(
    'does so the first time',
  );
});
