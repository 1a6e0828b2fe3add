// When a block is at another hour on a clock that changes on other days than its own.
import { isSchedule } from '../../model/eras';
import type { Model, ModelBlock } from '../../model/model';
import { spend } from '../../signals/work';
import { COST } from '../../support/budgets';
import { sortedSet } from '../../support/sorted';
import { toDate } from '../../time/calendar';
import type { Clock } from '../../time/clock';
import { DAY, dayOf, justBefore, mod, type Day, type Instant, type Micros, type Range } from '../../time/units';
import { shortZoneName } from '../../words/shortZoneName';
import { durationInWords, MONTH_NAMES, timeInWords, type Wording } from '../../words/time';

/** The times that a block keeps. */
interface Starts {
  clock: Clock;
  /** The first or the last in a range, if it has any. */
  find(range: Range, end: 'first' | 'last'): Instant | undefined;
  /** Set for an elapsed series, which follows no zone. */
  intervals?: readonly Micros[];
  isOneTime?: boolean;
}

/** A time in which the other clock stays the same distance ahead of the block's, and the block starts at least once. */
interface Stretch extends Range {
  ahead: Micros;
}

export interface Move extends Range {
  /** Set for a stretch in which it is back at its usual hour. */
  isBack: boolean;
  words: string;
}

/** Far enough from a change to hold a whole year of the two clocks. */
const REACH = 400 * DAY;

function startsByDay(clock: Clock, timesOn: (day: Day) => Micros[]): Starts {
  function find({ from, to }: Range, end: 'first' | 'last'): Instant | undefined {
    const [low, high] = [clock.dayAt(from), clock.dayAt(justBefore(to))];
    for (let step = 0; step <= high - low; step++) {
      spend(COST.spanEffect);
      const day = end === 'first' ? low + step : high - step;
      const starts = timesOn(day).map((time) => clock.reaches(day * DAY + time));
      const inside = starts.filter((at) => at >= from && at < to);
      if (inside.length > 0) return (end === 'first' ? Math.min : Math.max)(...inside);
    }
    return undefined;
  }
  return { clock, find };
}

function startsOf(block: ModelBlock, { system }: Model): Starts | undefined {
  if (block.isDisabled || block.problems.length > 0) return undefined;
  if (block.type === 'profile' && block.settings.repeats) return startsByDay(system.clock, () => [0]);
  const { clock, dayPlans, schedule, schedules = [] } = block;
  if (clock && dayPlans) {
    const plans = [...dayPlans.values()];
    return startsByDay(clock, (day) =>
      plans.flatMap((plan) => plan.spansOn(day).flatMap(({ from, isCarriedOver }) => (isCarriedOver ? [] : from))),
    );
  }
  if (!schedule) return undefined;
  const isElapsed = schedules.every(({ pattern, keptRule }) => !keptRule && pattern.intervals.length > 0);
  return {
    clock: schedule.clock,
    find({ from, to }, end) {
      const at = end === 'first' ? schedule.triggers.next(from) : schedule.triggers.previous(to);
      return at >= from && at < to ? at : undefined;
    },
    intervals: isElapsed ? schedules.flatMap(({ pattern }) => pattern.intervals) : undefined,
    isOneTime: isSchedule(block) && block.schedule.keptRule?.perDay === 1 && block.schedule.extras.length === 0,
  };
}

function stretchesOf({ clock, find, intervals }: Starts, other: Clock, { from, to }: Range): Stretch[] {
  const changes = [clock, other].flatMap((each) => each.changes(from, to).map(({ at }) => at));
  const bounds = sortedSet([from, ...changes, to]);
  const stretches: Stretch[] = [];
  for (const [index, at] of bounds.slice(0, -1).entries()) {
    spend(COST.clockShift);
    const ahead = other.stateAt(at).offset - (intervals ? 0 : clock.stateAt(at).offset);
    const last = stretches.at(-1);
    if (last?.ahead === ahead) last.to = bounds[index + 1];
    else stretches.push({ from: at, to: bounds[index + 1], ahead });
  }
  return stretches.filter((stretch) => find(stretch, 'first') !== undefined);
}

/** The distance that holds longest. */
function usuallyAhead(stretches: readonly Stretch[]): Micros {
  const held = new Map<Micros, Micros>();
  for (const { from, to, ahead } of stretches) held.set(ahead, (held.get(ahead) ?? 0) + to - from);
  return [...held].reduce((longest, each) => (each[1] > longest[1] ? each : longest))[0];
}

/** "From 14 to 27 March", "From 31 October to 6 November 2027", "On 14 March". */
function datesInWords(first: Day, last: Day, withYear: boolean): string {
  const [start, end] = [toDate(first), toDate(last)];
  const inFull = ({ day, month, year }: typeof start, hasYear: boolean): string =>
    `${day} ${MONTH_NAMES[month - 1]}${hasYear ? ` ${year}` : ''}`;
  if (last <= first) return `On ${inFull(start, withYear)}`;
  const isOneYear = start.year === end.year;
  return `From ${isOneYear && start.month === end.month ? start.day : inFull(start, !isOneYear)} to ${inFull(end, withYear)}`;
}

/** Each stretch near a range in which the block is not at its usual hour on the other clock, or is back at it. */
export function movesOf(block: ModelBlock, model: Model, other: Clock, near: Range, wording: Wording): Move[] {
  const starts = startsOf(block, model);
  if (!starts || (starts.clock.zone === other.zone && !starts.intervals)) return [];
  const { clock, find, intervals, isOneTime } = starts;
  const { span, clock: systemClock } = model.system;
  const range = { from: Math.max(span.from, near.from - REACH), to: Math.min(span.to, near.to + REACH) };
  const stretches = stretchesOf(starts, other, range);
  if (stretches.length < 2) return [];
  const usual = usuallyAhead(stretches);
  // An hourly series is on the same minutes after an hour's change.
  const hasMoved = ({ ahead }: Stretch): boolean =>
    intervals?.some((interval) => (ahead - usual) % interval !== 0) ?? ahead !== usual;
  const withYear = systemClock.read(span.from).year !== systemClock.read(justBefore(span.to)).year;
  const place = shortZoneName(other);

  function inWords(stretch: Stretch, index: number): string {
    // A start on the day of a change may have been moved by the change itself.
    const from = Math.min(clock.startOfDay(clock.dayAt(stretch.from) + 1), stretch.to);
    const at = find({ from, to: stretch.to }, 'first') ?? find(stretch, 'first')!;
    const [wall, by] = [clock.wallAt(at), stretch.ahead - usual];
    const dayAfter = (bound: Instant): Day => Math.ceil((bound - at + wall - mod(wall, DAY)) / DAY);
    const first = index === 0 ? clock.dayAt(find(stretch, 'first')!) : dayAfter(stretch.from);
    const last = stretch === stretches.at(-1) ? clock.dayAt(find(stretch, 'last')!) : dayAfter(stretch.to) - 1;
    const [seen, usually] = [other.wallAt(at), other.wallAt(at) - by];
    const daysOff = (time: number): string =>
      dayOf(time) === dayOf(wall) ? '' : dayOf(time) > dayOf(wall) ? ' the next day' : ' the day before';
    const dates = datesInWords(first, last, withYear);
    const [time, usualTime] = [seen, usually].map((each) => timeInWords(each, wording));
    if (!hasMoved(stretch))
      return `${dates} it is at ${isOneTime ? time + daysOff(seen) : 'its usual hours'} in ${place} again.`;
    if (isOneTime)
      return `${dates} it is at ${time}${daysOff(seen)} in ${place}, not ${usualTime}${daysOff(usually) === daysOff(seen) ? '' : daysOff(usually)}.`;
    return `${dates} it is ${durationInWords(Math.abs(by))} ${by > 0 ? 'later' : 'earlier'} in ${place}: ${usualTime} becomes ${time}.`;
  }

  return stretches.flatMap((stretch, index) => {
    const isTold = hasMoved(stretch) || (index > 0 && hasMoved(stretches[index - 1]));
    if (!isTold || stretch.to < near.from || stretch.from > near.to) return [];
    return { from: stretch.from, to: stretch.to, isBack: !hasMoved(stretch), words: inWords(stretch, index) };
  });
}

/** The blocks that are at another hour than usual in a zone, by default the system's, in a stretch that touches a range. */
export function hoursElsewhere(
  model: Model,
  input: Wording & Range & { zone?: string },
): { block: string; moves: Move[] }[] {
  const other = model.system.clockFor(input.zone);
  return model.blocks.flatMap((block) => {
    const moves = movesOf(block, model, other, input, input).filter(({ isBack }) => !isBack);
    return moves.length > 0 ? { block: block.id, moves } : [];
  });
}
