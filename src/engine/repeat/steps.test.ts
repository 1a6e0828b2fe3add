import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { seeded } from '../../testing/designs';
import { dateText, DAY_MS, dayNumber, steppedDesign, steppedScenes, wallText } from '../../testing/steppedSchedules';
import { compile, compileStrictly } from '../model/compile';
import { withLowestVersion } from '../model/version';
import { countEvents } from '../signals/events';
import { listWindows } from '../signals/onOff';
import { withinBudget } from '../signals/work';
import { readInstant } from '../time/moment';
import { choose, chooseOne } from './strategy';

const range = (from, to) => Array.from({ length: Math.max(0, to - from) }, (_, index) => from + index);
const msOf = (time) => Date.parse(`1970-01-01T${time}Z`);
const sorted = (values) => [...new Set<number>(values)].sort((a, b) => a - b);

/** The manual's steps, day by day. It shares only the resolving of a wall time with the engine. */
function plainListing({ middle, system, block }, clock, picks) {
  const { repetition, strategy, season, roll, repeatInDay } = block;
  const daysOf = (spans) => new Set(spans.flatMap(({ date, until }) => range(dayNumber(date), dayNumber(until) + 1)));
  const [holidays, extras, exceptions] = [system.holidays, system.extraWorkdays, block.exceptDates].map(daysOf);
  const weekday = (day) => new Date(day * DAY_MS).getUTCDay();
  const isWorkday = (day) => (system.workdays.includes(weekday(day)) || extras.has(day)) && !holidays.has(day);
  const resolve = (wall) => clock.resolve(wall * 1000);
  const firstWall = Date.parse(`${block.triggerDateTime}Z`);
  const [first, time] = [Math.floor(firstWall / DAY_MS), firstWall % DAY_MS];
  const days = range(first, middle + 260);
  const monthOf = (day) => dateText(day).slice(0, 7);
  const endsBefore = block.endDateTime ? clock.startOfDay(dayNumber(block.endDateTime) + 1) : Infinity;

  function isKept(day) {
    const monthDay = dateText(day).slice(5);
    const [isAfter, isBefore] = season ? [monthDay >= season.from, monthDay <= season.until] : [true, true];
    const isInSeason = season?.from > season?.until ? isAfter || isBefore : isAfter && isBefore;
    return isInSeason && !exceptions.has(day) && !(block.skipHolidays && holidays.has(day));
  }

  function nthWorkdays() {
    const periodOf = {
      week: (day) => day - ((weekday(day) + 6) % 7),
      month: monthOf,
      quarter: (day) => dateText(day).slice(0, 4) + Math.ceil(Number(dateText(day).slice(5, 7)) / 3),
      year: (day) => dateText(day).slice(0, 4),
    }[repetition.of];
    const periods = {};
    for (const day of range(first - 370, middle + 640).filter(isWorkday)) (periods[periodOf(day)] ??= []).push(day);
    const picked = Object.values(periods).flatMap((all) => repetition.workday.map((n) => all.at(n > 0 ? n - 1 : n)));
    return days.filter((day) => picked.includes(day));
  }

  function ruleDays() {
    if (repetition.workday) return nthWorkdays();
    if (repetition.every) return days.filter(isWorkday).filter((_, index) => index % repetition.every[0].count === 0);
    const count = /COUNT=(\d+)/.exec(repetition.rrule);
    if (count) return days.filter((day) => (day - first) % 2 === 0).slice(0, Number(count[1]));
    const until = /UNTIL=(....)(..)(..)T(..)(..)/.exec(repetition.rrule);
    if (until) {
      const last = Date.UTC(+until[1], +until[2] - 1, +until[3], +until[4], +until[5]) * 1000;
      return days.filter((day) => chooseOne(resolve(day * DAY_MS + time), strategy) <= last);
    }
    const isLast = (day) => monthOf(day + 1) !== monthOf(day);
    const dayOfMonth = (day) => dateText(day).slice(8);
    const rules = {
      '': (day) => day === first,
      daily: () => true,
      weekly: (day) => (day - first) % 7 === 0,
      monthly: (day) => dayOfMonth(day) === dayOfMonth(first) || (isLast(day) && dayOfMonth(day) < dayOfMonth(first)),
      workdays: isWorkday,
      lastDayInMonth: isLast,
    };
    return days.filter(rules[repetition]);
  }

  function rolled(day) {
    if (!roll || isWorkday(day)) return day;
    const seek = (way) => day + way * (range(1, 400).find((far) => isWorkday(day + way * far)) ?? Infinity);
    const [next, previous] = [seek(1), seek(-1)];
    const nextInMonth = next < Infinity && monthOf(next) === monthOf(day) ? next : previous;
    return { next, previous, nearest: next - day <= day - previous ? next : previous, nextInMonth }[roll];
  }

  function repeats(wall) {
    if (!repeatInDay) return [wall];
    let last = wall + 60_000;
    while (last % DAY_MS !== msOf(repeatInDay.until)) last += 60_000;
    const walls = [];
    for (let each = wall; each <= last; each += repeatInDay.every * 1000) walls.push(each);
    return walls;
  }

  const pickFrom = (all) => (all.length > 0 ? picks.map((pick) => all[pick % all.length]) : []);
  if (typeof repetition === 'number') {
    const anchor = chooseOne(resolve(firstWall), strategy);
    const all = range(0, (110 * 86_400) / repetition).map((nth) => anchor + nth * repetition * 1e6);
    const skipped = pickFrom(all);
    return {
      exceptTriggers: skipped.map((at) => clock.iso(at)),
      triggers: all.filter((at) => isKept(clock.dayAt(at)) && !skipped.includes(at) && at < endsBefore),
    };
  }
  const given = repetition.rrule?.includes('HOURLY')
    ? range(0, 1100).map((nth) => firstWall + nth * 7 * 3_600_000)
    : ruleDays().map((day) => day * DAY_MS + time);
  const walls = given
    .filter((wall) => isKept(Math.floor(wall / DAY_MS)))
    .map((wall) => rolled(Math.floor(wall / DAY_MS) + (block.offsetDays ?? 0)) * DAY_MS + (wall % DAY_MS))
    .filter((wall) => Number.isFinite(wall) && wall < (middle + 60) * DAY_MS)
    .flatMap(repeats);
  const skipped = pickFrom(walls);
  const kept = sorted(walls.filter((wall) => !skipped.includes(wall)));
  const asked = new Map(kept.flatMap((wall) => choose(resolve(wall), strategy).map((at) => [at, wall])));
  return {
    exceptTriggers: skipped.map(wallText),
    triggers: sorted([...asked.keys()]).filter((at) => at < endsBefore),
    asked,
  };
}

function plainWindows(triggers, { onTime, offTime, offAfterDays, strategy }, clock, { from, to }, asked) {
  const windows = [];
  for (const start of triggers) {
    const day = asked ? Math.floor(asked.get(start) / DAY_MS) : clock.dayAt(start);
    const found = offTime && clock.resolve(((day + offAfterDays) * DAY_MS + msOf(offTime)) * 1000);
    const chosen = found ? chooseOne(found, strategy) : start + onTime * 1e6;
    const [open, close] = [
      Math.max(from, start),
      Math.min(to, chosen > start ? chosen : (found.second ?? found.later)),
    ];
    if (open >= close) continue;
    if (open <= windows.at(-1)) windows.push(Math.max(windows.pop(), close));
    else windows.push(open, close);
  }
  return windows;
}

test('every step, alone and with others, agrees with a plain listing', () => {
  const picks = fc.array(fc.nat(5000), { maxLength: 3 });
  const hours = fc.array(fc.oneof(fc.integer({ min: -30, max: 30 }), fc.integer({ min: -1100, max: 1100 })), {
    minLength: 4,
    maxLength: 4,
  });
  fc.assert(
    fc.property(steppedScenes, picks, hours, (scene, skips, probes) => {
      const { clock, span } = compileStrictly(steppedDesign(scene.block, scene.system)).system;
      const { exceptTriggers, triggers: all, asked } = plainListing(scene, clock, skips);
      const model = compileStrictly(steppedDesign({ ...scene.block, exceptTriggers }, scene.system));
      const { triggers, output } = model.blocks[0].schedule;
      const wanted = all.filter((at) => at >= span.from && at < span.to);
      expect(triggers.list(span.from, span.to)).toEqual(wanted);
      expect(countEvents(triggers, span.from, span.to)).toBe(wanted.length);
      expect(listWindows(output, span.from, span.to)).toEqual(plainWindows(all, scene.block, clock, span, asked));
      for (const at of probes.map((hour) => (scene.middle * 24 + hour) * 3600e6)) {
        expect([...triggers.list(span.from, at), ...triggers.list(at, span.to)]).toEqual(wanted);
        expect(Math.min(triggers.next(at), span.to)).toBe(wanted.find((one) => one >= at) ?? span.to);
        expect(triggers.previous(at)).toBe(all.findLast((one) => one < at) ?? -Infinity);
        const rest = { from: at, to: span.to };
        expect(listWindows(output, at, span.to)).toEqual(plainWindows(all, scene.block, clock, rest, asked));
      }
    }),
    seeded(120),
  );
});

describe('at the edges', () => {
  function firing(block, system, from = '1970-01-01', to = '4000-12-31T24:00') {
    const { clock, triggers } = compileStrictly(steppedDesign(block, system)).blocks[0].schedule;
    return triggers.list(readInstant(from, clock), readInstant(to, clock)).map((at) => clock.text(at));
  }

  test('a shutdown of centuries rolls onto one day', () => {
    const block = { triggerDateTime: '2026-01-01T08:00', roll: 'next' };
    const holidays = [{ date: '2026-01-03', until: '2500-01-03' }];
    expect(firing(block, { holidays }, '2026-01-02', '2500-01-06')).toEqual([
      '2026-01-02T08:00',
      '2500-01-04T08:00',
      '2500-01-05T08:00',
    ]);
  });

  test.each(['next', 'previous', 'nearest', 'nextInMonth'])('without workdays, %s finds none', (roll) => {
    const design = steppedDesign({ triggerDateTime: '2026-01-01T08:00', roll }, { workdays: [] });
    const { triggers } = compileStrictly(design).blocks[0].schedule;
    expect([triggers.next(0), triggers.previous(6e16)]).toEqual([Infinity, -Infinity]);
  });

  test('nothing moves out of the supported years', () => {
    expect(
      firing({ triggerDateTime: '1970-01-01T08:00', offsetDays: -2 }, {}, '1970-01-01', '1970-01-02'),
    ).toHaveLength(1);
    const late = { triggerDateTime: '4000-12-29T23:00', offsetDays: 2, repeatInDay: { every: 3600, until: '02:00' } };
    expect(firing(late)).toEqual(['4000-12-31T23:00']);
  });

  test('workdays are counted from 1970 to 3999', () => {
    const block = { triggerDateTime: '1970-01-05T08:00', repetition: { every: [{ unit: 'workday', count: 5 }] } };
    // Mondays, until one holiday makes them Tuesdays for good.
    expect(firing(block, { holidays: ['2026-01-01'] }, '3999-06-01', '3999-06-08')).toEqual(['3999-06-01T08:00']);
    expect(new Date('3999-06-01').getUTCDay()).toBe(2);
  });

  test('a trigger may come before triggerDateTime, and 24:00 ends a date', () => {
    const block = { triggerDateTime: '2026-08-01T18:00', repetition: '', roll: 'previous', offTime: '24:00' };
    const { triggers, endAfter, clock } = compileStrictly(steppedDesign({ ...block, offAfterDays: 2 })).blocks[0]
      .schedule;
    const at = triggers.next(0);
    expect([at, endAfter(at)].map((one) => clock.text(one))).toEqual(['2026-07-31T18:00', '2026-08-03T00:00']);
  });

  test('a window stays open when the clock goes back over midnight and fires on the date before', () => {
    const block = {
      triggerDateTime: '2010-11-07T00:00 NDT',
      repetition: '',
      extraTriggers: ['2010-11-06T23:30 NST'],
      offTime: '09:00',
      offAfterDays: 1,
    };
    const { output, clock } = compileStrictly(steppedDesign(block, { timezone: 'America/St_Johns' })).blocks[0]
      .schedule;
    const edges = output.windows(readInstant('2010-11-08', clock), readInstant('2010-11-09', clock));
    expect(edges.map((at) => clock.text(at))).toEqual(['2010-11-08T00:00', '2010-11-08T09:00']);
  });

  test('of an elapsed series in an overlap, one reading is skipped', () => {
    const night = (text) =>
      firing(
        { triggerDateTime: '2026-10-25T01:30', repetition: 'hourly', exceptTriggers: [text] },
        {},
        '2026-10-25T01:45',
        '2026-10-25T03:00',
      );
    expect(night('2026-10-25T02:30')).toEqual(['2026-10-25T02:30 CET']);
    expect(night('2026-10-25T02:30 CET')).toEqual(['2026-10-25T02:30 CEST']);
  });

  test('a millisecond series keeps its rhythm through a season and a skipped trigger', () => {
    const { blocks, system } = compileStrictly(
      steppedDesign({
        triggerDateTime: '2026-01-01',
        repetition: 0.001,
        season: { from: '06-01', until: '06-30' },
        exceptTriggers: ['2026-06-10T12:00:00.005'],
      }),
    );
    const count = withinBudget(20_000, () =>
      countEvents(blocks[0].schedule.triggers, system.span.from, system.span.to),
    );
    expect(count).toBe(30 * DAY_MS - 1);
  });
});

const repeatInDay = { every: 900, until: '17:30' };

test.each([
  [{ repetition: { workday: [1, 0], of: 'month' } }, 'repetition.workday[1]', 'no workday 0'],
  [{ repetition: { workday: [], of: 'month' } }, 'repetition.workday', 'at least one'],
  [{ repetition: { workday: [1], of: 'mnth' } }, 'repetition.of', 'Did you mean "month"'],
  [{ repetition: { every: [{ unit: 'workday', count: 1.5 }] } }, 'repetition.every[0].count', 'whole number'],
  [{ season: { from: '15-10', until: '04-15' } }, 'season.from', 'The month comes first'],
  [{ season: { from: '10-15', until: '02-30' } }, 'season.until', 'days 1 to 29'],
  [{ offsetDays: 367 }, 'offsetDays', '-366 to 366'],
  [{ repetition: 'hourly', offsetDays: 1 }, 'offsetDays', 'elapsed time'],
  [{ repetition: 900, repeatInDay }, 'repeatInDay', 'elapsed time'],
  [{ repetition: { rrule: 'FREQ=DAILY;BYHOUR=9,15' }, repeatInDay }, 'repeatInDay', 'the rule has several'],
  [{ repeatInDay: { every: 0, until: '17:30' } }, 'repeatInDay.every', 'from 1 to 86400'],
  [{ repeatInDay: { every: 900, until: 'five' } }, 'repeatInDay.until', 'not a time of day'],
  [{ exceptTriggers: ['2026-02-30T08:00'] }, 'exceptTriggers[0]', 'does not exist'],
  [{ offAfterDays: 2 }, 'offAfterDays', 'Add an offTime'],
  [{ offTime: '06:00', offAfterDays: 0 }, 'offAfterDays', '1 to 366'],
])('%j is refused at %s', (keys, key, cause) => {
  const { problems } = compile(steppedDesign({ triggerDateTime: '2026-01-01T08:00', ...keys }));
  expect(problems).toMatchObject([{ path: `blocks[0].${key}`, message: expect.stringContaining(cause) }]);
});

test.each([
  { repetition: { workday: [1], of: 'month' } },
  { repetition: { every: [{ unit: 'workday', count: 2 }] } },
  { season: { from: '10-15', until: '04-15' } },
  { offsetDays: 1 },
  { roll: 'next' },
  { repeatInDay },
  { exceptTriggers: ['2026-01-02T08:00'] },
  { offTime: '06:00', offAfterDays: 2 },
])('%j needs version 2', (keys) => {
  const design = steppedDesign({ triggerDateTime: '2026-01-01T08:00', ...keys });
  expect(withLowestVersion(design).version).toBe(2);
  const { problems, notes } = compile({ ...design, version: 1 });
  expect(problems[0]?.message ?? notes[0].detail).toContain('version 2 reads it');
});
