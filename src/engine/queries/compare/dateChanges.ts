// Finds the pattern in a difference, from the results alone: what happens on each date, and which dates are alike.
import { lowerBound } from '../../support/sorted';
import type { Clock } from '../../time/clock';
import { DAY, HOUR, type Day, type Instant, type Micros, type Range } from '../../time/units';

/** A whole window, or a trigger, which ends where it starts. */
export type Run = Range;

export interface RunsOnClock {
  runs: readonly Run[];
  clock: Clock;
}

export interface DateChange {
  day: Day;
  before: Run[];
  after: Run[];
}

/** Dates on which the same happens. */
export interface Pattern {
  dates: DateChange[];
  /** Set if every run of these dates starts and ends so much later. */
  shift?: { start: Micros; end: Micros };
}

export interface Patterns {
  /** Those with the most dates first. */
  patterns: Pattern[];
  /** The dates on which either side runs, changed or not. */
  days: Day[];
}

/** Runs are listed this far past the range, so that those which touch it are whole. */
export const MARGIN = 4 * DAY;
/** A longer run covers dates on which it does not start. */
const LONGEST_RUN = DAY + HOUR;
/** More than these on one date are counted, not named. */
export const MOST_NAMED_RUNS = 2;

const isSame = (a: Run, b: Run | undefined): boolean => a.from === b?.from && a.to === b.to;
const isChanged = ({ before, after }: DateChange): boolean =>
  before.length !== after.length || before.some((run, i) => !isSame(run, after[i]));

type Measure = (from: Instant, to: Instant) => Micros;

function shiftOf({ before, after }: DateChange, measure: Measure): Pattern['shift'] {
  if (before.length !== after.length) return undefined;
  const [start, end] = [measure(before[0].from, after[0].from), measure(before[0].to, after[0].to)];
  const fits = ({ from, to }: Run, i: number): boolean =>
    measure(from, after[i].from) === start && measure(to, after[i].to) === end;
  return (start !== 0 || end !== 0) && before.every(fits) ? { start, end } : undefined;
}

function timesOf(runs: readonly Run[], day: Day, clock: Clock): string {
  if (runs.length > MOST_NAMED_RUNS) return `${runs.length} times`;
  return runs.map(({ from, to }) => `${clock.wallAt(from) - day * DAY}-${clock.wallAt(to) - day * DAY}`).join();
}

function group(dates: readonly DateChange[], measure: Measure, before: Clock, after: Clock): Pattern[] {
  const patterns = new Map<string, Pattern>();
  for (const date of dates) {
    const shift = shiftOf(date, measure);
    const times = (): string => `${timesOf(date.before, date.day, before)} > ${timesOf(date.after, date.day, after)}`;
    const key = shift ? `${shift.start} ${shift.end}` : date.after.length === 0 ? 'gone' : times();
    if (!patterns.has(key)) patterns.set(key, { dates: [], shift });
    patterns.get(key)!.dates.push(date);
  }
  return [...patterns.values()].sort((a, b) => b.dates.length - a.dates.length);
}

/** The dates of the runs that touch the range, each with all its runs. */
function byDate(before: RunsOnClock, after: RunsOnClock, dayAfter: (run: Run) => Day, range: Range): DateChange[] {
  const dates = new Map<Day, DateChange>();
  const dateOf = (day: Day): DateChange => dates.get(day) ?? dates.set(day, { day, before: [], after: [] }).get(day)!;
  for (const run of before.runs) dateOf(before.clock.dayAt(run.from)).before.push(run);
  for (const run of after.runs) dateOf(dayAfter(run)).after.push(run);
  const touches = ({ from, to }: Run): boolean => from < range.to && (to > range.from || from === range.from);
  return [...dates.values()]
    .filter((date) => date.before.some(touches) || date.after.some(touches))
    .sort((a, b) => a.day - b.day);
}

/** A run that was moved across midnight still belongs to its old date. */
function dayOfNearest({ runs, clock }: RunsOnClock, own: Clock): (run: Run) => Day {
  const starts = runs.map(({ from }) => from);
  return ({ from }) => {
    const next = lowerBound(starts, from);
    const nearest = next === 0 || starts[next] - from < from - starts[next - 1] ? starts[next] : starts[next - 1];
    return Math.abs(nearest - from) < DAY / 2 ? clock.dayAt(nearest) : own.dayAt(from);
  };
}

/** Undefined if dates cannot tell the difference truly. Each side's runs go by the dates of its own clock. */
export function patternsOf(before: RunsOnClock, after: RunsOnClock, range: Range): Patterns | undefined {
  const { clock } = after;
  const ownDay = ({ from }: Run): Day => clock.dayAt(from);
  const measures: Measure[] = [(from, to) => to - from];
  // By the wall clock, the night of a clock change is no exception.
  if (before.clock.zone.name === clock.zone.name) measures.push((from, to) => clock.wallAt(to) - clock.wallAt(from));
  const isWhole = ({ from, to }: Run): boolean => from > range.from - MARGIN + LONGEST_RUN && to < range.to + MARGIN;
  const isTrue = ({ dates, shift }: Pattern): boolean =>
    dates.every(
      (date) =>
        [date.before, date.after].every((runs) =>
          runs.every((run) => isWhole(run) && (shift || run.to - run.from <= LONGEST_RUN)),
        ) &&
        (shift || date.after.every((run) => ownDay(run) === date.day)),
    );

  let best: Patterns | undefined;
  for (const isByNearest of [false, true]) {
    const dates = byDate(before, after, isByNearest ? dayOfNearest(before, clock) : ownDay, range);
    const changed = dates.filter(isChanged);
    // A date that gave a run to its neighbour may be told only as a shift too.
    const lent = new Set(
      isByNearest ? changed.flatMap(({ day, after }) => after.map(ownDay).filter((own) => own !== day)) : [],
    );
    for (const measure of measures) {
      const patterns = group(changed, measure, before.clock, clock);
      const isFair = patterns.every(({ shift, dates }) => shift || dates.every(({ day }) => !lent.has(day)));
      if (patterns.length < (best?.patterns.length ?? Infinity) && isFair && patterns.every(isTrue))
        best = { patterns, days: dates.map(({ day }) => day) };
      if (best?.patterns.length === 1) return best;
    }
  }
  return best;
}
