// From the times in the rows to seconds since the profile's start.
import type { Clock } from '../../../../engine/time/clock';
import { timeInCycle, type Cycle } from '../../../../engine/time/cycle';
import { DAY, END_DAY, HOUR, SECOND, WEEK, type Micros, type Wall } from '../../../../engine/time/units';
import { dayInWords, timeInWords } from '../../../../engine/words/time';

/** A length of time, a time of day or of the week, a date and time on some wall clock, or one in UTC. */
export interface Moment {
  kind: 'elapsed' | 'clock' | 'week' | 'wall' | 'unix';
  at: Micros;
}

export interface Timeline {
  /** For each moment. They rise if the file is in order. */
  seconds: number[];
  notes: string[];
}

function isFalling(times: readonly Micros[]): boolean {
  return 2 * times.filter((time, index) => time < times[index - 1]).length > times.length - 1 && times.length > 2;
}

/** A time that falls by half a day, or half a week, is in the next one. */
export function overMidnight(times: readonly Micros[], period: Micros): Micros[] {
  let turns = 0;
  return times.map((time, index) => time + period * (turns += Number(times[index - 1] - time >= period / 2)));
}

/** Undefined if the readings do not change with this clock: some fall in its gap, or its repeated hour comes once. */
function onClock(walls: readonly Wall[], clock: Clock): Micros[] | undefined {
  const instants: Micros[] = [];
  for (const [index, wall] of walls.entries()) {
    if (wall < 0 || wall >= END_DAY * DAY) return undefined;
    const found = clock.zone.resolve(wall);
    const [before, step] = [instants[index - 1] ?? -Infinity, wall - walls[index - 1]];
    // Readings named after their end show the start of the gap.
    if (found.kind === 'gap' && found.later !== found.transition) return undefined;
    const at =
      found.kind === 'one'
        ? found.at
        : found.kind === 'gap'
          ? found.later
          : found.first > before
            ? found.first
            : found.second;
    if (step > 0 && step <= HOUR && (at - before > step || at <= before)) return undefined;
    instants.push(at);
  }
  return instants;
}

/** `follows` says whether the times follow the design's clock changes, if they meet one. */
export function notesOnDates(first: Wall, zone: string, follows: boolean | undefined): string[] {
  const start = `Times count from the earliest, ${dayInWords(Math.floor(first / DAY))}, ${timeInWords(first)}${zone}.`;
  const way = follows
    ? "The times follow the clock changes of the design's zone, and are counted as time that has passed."
    : "The times do not follow the clock changes of the design's zone, and are taken as they stand.";
  return follows === undefined ? [start] : [start, way];
}

function fromDates(moments: readonly Moment[], clock: Clock): Timeline {
  const written = moments.map(({ at }) => at);
  const isUnix = moments[0].kind === 'unix';
  const instants = isUnix ? undefined : onClock(written, clock);
  const times = instants ?? written;
  const hasChange = instants?.some((at, index) => at - instants[0] !== written[index] - written[0]);
  const notes = notesOnDates(
    written[0],
    isUnix ? ' UTC' : '',
    isUnix || hasChange === false ? undefined : Boolean(hasChange),
  );
  return { seconds: times.map((time) => (time - times[0]) / SECOND), notes };
}

/** For a curve that repeats, dates only tell where in the day or the week a point lies. */
function onWallClock(moments: readonly Moment[], clock: Clock, cycle: Cycle): Timeline {
  const walls = moments.map(({ kind, at }) => (kind === 'unix' ? at + clock.zone.stateAt(at).offset : at));
  const start = walls[0] - timeInCycle(walls[0], cycle);
  const notes = [`Times count on the design's wall clock, from the start of ${dayInWords(start / DAY)}.`];
  return { seconds: walls.map((wall) => (wall - start) / SECOND), notes };
}

/** `moments` are of one family: dates, or not. If the newest comes first, so do the `seconds`. */
export function timelineOf(
  moments: readonly Moment[],
  clock: Clock,
  cycle?: Cycle,
): Timeline & { isReversed?: boolean } {
  const times = moments.map(({ at }) => at);
  if (moments[0]?.kind === 'wall' || moments[0]?.kind === 'unix') {
    const count = (rising: readonly Moment[]): Timeline =>
      cycle ? onWallClock(rising, clock, cycle) : fromDates(rising, clock);
    if (!isFalling(times)) return count(moments);
    const { seconds, notes } = count(moments.toReversed());
    return { seconds: seconds.reverse(), notes, isReversed: true };
  }
  if (moments.every(({ kind }) => kind === 'week'))
    return { seconds: overMidnight(times, WEEK).map((time) => time / SECOND), notes: [] };
  const later = moments.every(({ kind }) => kind === 'clock') ? overMidnight(times, DAY) : times;
  const notes = later.at(-1) === times.at(-1) ? [] : ['Times after midnight are taken to be on the next day.'];
  return { seconds: later.map((time) => time / SECOND), notes };
}
