// Finds the crate's schedule that fires exactly when one of ours does, for as long as either runs.
import { ELAPSED_UNITS, patternOf, type Repetition } from '../../engine/repeat/repetition';
import { buildSchedule, type Schedule } from '../../engine/repeat/schedule';
import { countEvents, listEvents } from '../../engine/signals/events';
import type { Triggers } from '../../engine/signals/types';
import { monthIndexOf, toDate } from '../../engine/time/calendar';
import { Clock } from '../../engine/time/clock';
import { findZone } from '../../engine/time/findZone';
import { readMoment } from '../../engine/time/moment';
import { formatWall } from '../../engine/time/dateTimeText';
import { UNIX_SCALE } from '../../engine/time/timeScale';
import { DAY, dayOf, END_DAY, justAfter, justBefore, MILLISECOND, mod, WEEK } from '../../engine/time/units';
import type { Instant, Micros, Wall } from '../../engine/time/units';
import type { WorkCalendar } from '../../engine/time/workdays';
import { dayInWords } from '../../engine/words/time';
import { CRATE_UNITS, fieldsOfWall, MOST_COUNT, type CrateSchedule, type CrateUnit, type Series } from './codec';

const LENGTHS: Partial<Record<CrateUnit, Micros>> = { week: WEEK, day: DAY, ...ELAPSED_UNITS };
const NAMED: Record<string, CrateUnit> = { daily: 'day', weekly: 'week', monthly: 'month', yearly: 'year' };
/** Zones end the last supported year at different instants. */
const HORIZON = (END_DAY - 2) * DAY;
/** More than a daily series has in all the supported years. Denser ones are then counted, for a calendar's cycle. */
const MOST_COMPARED = 750_000;
const COUNTED_FOR = 28 * 366 * DAY;
const COMPARED_AT_ONCE = 20_000;
const LEAVES_OUT = 'the crate cannot leave out holidays, exceptions or a season';

/** Why there is none. It completes "…, because". */
export class Mismatch extends Error {}

function seriesOfLength(length: Micros): Series | undefined {
  const unit = CRATE_UNITS.find((unit) => length % LENGTHS[unit]! === 0);
  const count = unit && length / LENGTHS[unit]!;
  return unit && count! <= MOST_COUNT ? { unit, count: count! } : undefined;
}

function elapsedSeries(length: Micros): Series {
  const series = seriesOfLength(length);
  if (series) return series;
  throw new Mismatch('the crate takes an interval as a whole number of milliseconds or larger units, below 2³²');
}

function isWhole({ unit, count }: { unit: string; count: number }): boolean {
  return unit !== 'workday' && Number.isInteger(count) && count <= MOST_COUNT;
}

/** The series as the design states them, if it does so in the crate's terms. */
function statedSeries(repetition: Repetition): Series[] | undefined {
  if (typeof repetition === 'string') return repetition in NAMED ? [{ unit: NAMED[repetition], count: 1 }] : undefined;
  if (typeof repetition !== 'object' || !('every' in repetition)) return undefined;
  return repetition.every.filter((series): series is Series => isWhole(series));
}

/** What leads from one trigger to the next. */
function seriesBetween(first: Wall, second: Wall): Series[] {
  const months = monthIndexOf(dayOf(second)) - monthIndexOf(dayOf(first));
  const inMonths: Series = months % 12 === 0 ? { unit: 'year', count: months / 12 } : { unit: 'month', count: months };
  return [months > 0 ? inMonths : undefined, seriesOfLength(second - first)].filter((one) => one !== undefined);
}

/** The crate's triggers are those of our own engine in UTC, with months that overflow. */
function crateTriggers(like: Schedule, start: Wall, every: Series[], calendar: WorkCalendar): Triggers {
  const clock = new Clock(findZone('UTC'), UNIX_SCALE);
  return buildSchedule({
    clock,
    trigger: readMoment(formatWall(start), clock),
    pattern: patternOf(every.length > 0 ? { every, monthEnd: 'overflow' } : '', start, calendar),
    strategy: like.strategy,
    autocorrect: true,
    end: like.end,
    endsBefore: Infinity,
    extras: [],
    steps: { exceptTriggers: [] },
  }).triggers;
}

function leavesOut({ clock, steps, holidays, exceptions }: Schedule, first: Instant, last: Instant): boolean {
  const dropsDays = [holidays, exceptions].some(
    (days) => days && [...days.runs(clock.dayAt(first), clock.dayAt(last) + 1)].length > 0,
  );
  return dropsDays || steps.season !== undefined || steps.exceptTriggers.length > 0;
}

/** Elapsed series may have billions of triggers, so they are judged by their settings. */
function checkElapsed(schedule: Schedule, first: Instant, last: Instant): void {
  const { clock, pattern, anchor, life } = schedule;
  if (pattern.intervals.length === 0) return;
  if (leavesOut(schedule, first, last)) throw new Mismatch(LEAVES_OUT);
  if (first < anchor || last >= life.to) throw new Mismatch('the crate has no extra triggers');
  if (pattern.intervals.some((interval) => (first - anchor) % interval !== 0))
    throw new Mismatch('the crate starts every series at the first trigger');
  if (clock.scale.toUnix(last) - clock.scale.toUnix(first) !== last - first || clock.scale.isLeapSecond(first))
    throw new Mismatch('the crate does not count leap seconds');
}

/** The first time in `[from, to)`, in UTC, that only one side has. Those that `isCovered` do not count. */
function firstDifference(
  ours: Schedule,
  theirs: Triggers,
  [from, to]: [Wall, Wall],
  isCovered: (at: Wall) => boolean,
): Wall | undefined {
  const { triggers, extras } = ours;
  const { scale } = ours.clock;
  const step = Math.ceil(Math.min(to - from, COMPARED_AT_ONCE / Math.max(triggers.density, theirs.density)) / 8) * 8;
  for (let at = from, compared = 0; at < to; at += step) {
    if (compared > MOST_COMPARED) {
      if (extras.length > 0 || leavesOut(ours, at, to)) return Infinity;
      const end = Math.min(to, at + COUNTED_FOR);
      const count = countEvents(theirs, at, end);
      return countEvents(triggers, scale.fromUnix(at), scale.fromUnix(end), count) === count ? undefined : Infinity;
    }
    const end = Math.min(to, at + step);
    const own = listEvents(triggers, scale.fromUnix(at), scale.fromUnix(end)).map((one) => scale.toUnix(one));
    const [a, b] = [own, listEvents(theirs, at, end)].map((list) => list.filter((one) => !isCovered(one)));
    const index = (a.length > b.length ? a : b).findIndex((_, i) => a[i] !== b[i]);
    if (index >= 0) return Math.min(a[index] ?? Infinity, b[index] ?? Infinity);
    compared += own.length;
  }
  return undefined;
}

function causeOfDifference(schedule: Schedule, start: Wall, at: Wall, series: readonly Series[]): string {
  const { clock, holidays, exceptions, steps, extras } = schedule;
  if (at === Infinity) return 'the crate has no series that gives all of its triggers';
  const day = clock.dayAt(clock.scale.fromUnix(at));
  const where = `it would first differ on ${dayInWords(day)}`;
  if (holidays?.has(day) || exceptions?.has(day) || steps.season?.has(day) === false) return `${LEAVES_OUT}; ${where}`;
  const offset = clock.zone.stateAt(start).offset;
  if ([at, at + DAY].some((near) => clock.zone.stateAt(near).offset !== offset))
    return `the crate counts in UTC, and the clocks change in ${clock.zone.name}; ${where}`;
  if (series.some(({ unit }) => unit === 'month' || unit === 'year')) {
    if (monthIndexOf(dayOf(start)) !== monthIndexOf(dayOf(start + offset)))
      return `the crate counts months in UTC, where the trigger lies in another month; ${where}`;
    if (toDate(dayOf(start + Math.max(0, offset))).day > 28)
      return `in the crate, a day that a month lacks overflows into the next month; ${where}`;
  }
  if (extras.length > 0) return `the crate has no extra triggers; ${where}`;
  return `the crate has no series that gives its triggers; ${where}`;
}

/** Throws a `Mismatch` if there is none. */
export function crateSchedule(schedule: Schedule, repetition: Repetition, calendar: WorkCalendar): CrateSchedule {
  const { triggers, pattern, endsBefore, clock } = schedule;
  const first = triggers.next(-2 * DAY);
  if (first === Infinity) throw new Mismatch('it never runs');
  const last = Math.max(first, triggers.previous(HORIZON));
  const [start, stop] = [first, last].map((at) => clock.scale.toUnix(at));
  if (start < 0 || dayOf(start) >= END_DAY) throw new Mismatch('its first trigger is outside 1970 to 4000 in UTC');
  if (start % MILLISECOND !== 0) throw new Mismatch('the crate counts whole milliseconds');
  checkElapsed(schedule, first, last);

  const stated = statedSeries(repetition);
  const covers = (length: Micros): boolean =>
    !!stated?.some(({ unit, count }) => count * ELAPSED_UNITS[unit]! === length);
  const elapsed = [
    ...(stated ?? []).filter(({ unit }) => ELAPSED_UNITS[unit]),
    ...pattern.intervals.filter((length) => !covers(length)).map(elapsedSeries),
  ];
  const rest = buildSchedule({ ...schedule, pattern: { ...pattern, intervals: [] } });
  const isCovered = (at: Wall): boolean => at === start || pattern.intervals.some((step) => (at - start) % step === 0);
  const second = elapsed.length === 0 && last > first ? triggers.next(justAfter(first)) : undefined;
  const candidates = [
    ...(stated ? [stated.filter(({ unit }) => !ELAPSED_UNITS[unit])] : second === undefined ? [[]] : []),
    ...(second === undefined ? [] : seriesBetween(start, clock.scale.toUnix(second)).map((one) => [one])),
  ];

  let furthest = { at: -Infinity, series: [] as Series[] };
  for (const onWall of candidates) {
    const theirs = crateTriggers(schedule, start, onWall, calendar);
    const at = firstDifference(rest, theirs, [start, justAfter(stop)], isCovered);
    if (at !== undefined) {
      if (furthest.at === -Infinity || (!stated && at > furthest.at)) furthest = { at, series: onWall };
      continue;
    }
    // In the design's own order where it has one, so that bytes that were read are written back the same.
    const series = [...new Set([...(onWall === candidates[0] ? (stated ?? []) : []), ...onWall, ...elapsed])];
    const following = crateTriggers(schedule, start, series, calendar).next(justAfter(stop));
    const given = Math.min(clock.scale.toUnix(justBefore(endsBefore)), END_DAY * DAY - MILLISECOND);
    const isGivenRight = endsBefore < Infinity && given >= stop && given < following;
    const end = isGivenRight ? given - mod(given, MILLISECOND) : following < HORIZON - DAY ? stop : undefined;
    return { start: fieldsOfWall(start), series, end: end === undefined ? undefined : fieldsOfWall(end) };
  }
  throw new Mismatch(
    causeOfDifference(schedule, start, candidates.length > 0 ? furthest.at : Infinity, furthest.series),
  );
}
