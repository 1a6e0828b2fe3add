import { groupDigits, listWords, plural } from '../../support/text';
import type { Clock } from '../../time/clock';
import { HOUR, MINUTE, type Day, type Instant, type Micros } from '../../time/units';
import { clockTimeInWords, durationInWords, timeInWords, type Wording } from '../../words/time';
import { MOST_NAMED_RUNS, type Pattern, type Patterns, type Run } from './dateChanges';
import { whenInWords, type Dates } from './dateWords';

/** Who a sentence is about, and what its dates and times are read by. */
export interface Telling {
  name: string;
  verb: 'runs' | 'works' | 'is on' | 'fails';
  clocks: { before: Clock; after: Clock };
  dates: Dates;
  wording: Wording;
}

const MOST_SENTENCES = 3;

/** "an hour later", "30 minutes earlier". */
function shiftInWords(shift: Micros): string {
  const size = Math.abs(shift);
  const [count, unit] = size % HOUR === 0 ? [size / HOUR, 'hour'] : [size / MINUTE, 'minute'];
  const isPlain = unit === 'hour' || (size < HOUR && Number.isInteger(count));
  const amount =
    size === HOUR ? 'an hour' : size === MINUTE ? 'a minute' : isPlain ? plural(count, unit) : durationInWords(size);
  return `${amount} ${shift > 0 ? 'later' : 'earlier'}`;
}

function movedInWords({ start, end }: NonNullable<Pattern['shift']>, verb: string): string {
  if (start === end) return `${verb} ${shiftInWords(start)}`;
  const parts = [start !== 0 && `starts ${shiftInWords(start)}`, end !== 0 && `ends ${shiftInWords(end)}`];
  return parts.filter(Boolean).join(' and ');
}

function runsInWords(runs: readonly Run[], clock: Clock, time: (at: Instant) => string): string {
  const isWholeDay = ({ from, to }: Run): boolean =>
    from === clock.startOfDay(clock.dayAt(from)) && to === clock.startOfDay(clock.dayAt(from) + 1);
  if (runs.some(isWholeDay)) return 'all day';
  if (runs.length > MOST_NAMED_RUNS) return `${groupDigits(runs.length)} times`;
  return listWords(runs.map(({ from, to }) => (from === to ? `at ${time(from)}` : `${time(from)}–${time(to)}`)));
}

function whatInWords({ dates, shift }: Pattern, { verb, clocks, wording }: Telling): string {
  const [{ before, after }] = dates;
  if (after.length === 0) return verb === 'is on' ? 'is no longer on' : `no longer ${verb}`;
  const isOneZone = clocks.before.zone.name === clocks.after.zone.name;
  const isShort = [...before, ...after].every(({ from, to }) => to - from < 24 * HOUR);
  // A single date is clearest by its times.
  if (shift && !(dates.length === 1 && isOneZone && isShort && after.length <= MOST_NAMED_RUNS))
    return movedInWords(shift, verb);
  const offsets = new Set(
    [...before, ...after].flatMap(({ from, to }) => [from, to]).map((at) => clocks.after.stateAt(at).offset),
  );
  const namesZones = dates.length === 1 && (!isOneZone || offsets.size > 1);
  const timeOn = (clock: Clock) => (at: Instant) =>
    namesZones ? clockTimeInWords(clock, at, wording) : timeInWords(clock.wallAt(at), wording);
  const [old, now] = [
    runsInWords(before, clocks.before, timeOn(clocks.before)),
    runsInWords(after, clocks.after, timeOn(clocks.after)),
  ];
  if (before.length === 0) return `${verb === 'is on' ? 'is now on' : `now ${verb}`} ${now}`;
  return old === now ? `${verb} at other times` : `${verb} ${now} instead of ${old}`;
}

/** "From 1 June, Night shift runs an hour later." Undefined if a few such sentences would not tell most of it. */
export function patternsInWords({ patterns, days }: Patterns, telling: Telling): string[] | undefined {
  const told = patterns.slice(0, patterns.length > MOST_SENTENCES ? MOST_SENTENCES - 1 : undefined);
  const countOf = (some: Pattern[]): number => some.reduce((sum, { dates }) => sum + dates.length, 0);
  const untold = countOf(patterns) - countOf(told);
  if (told.length === 0 || untold > countOf(told)) return undefined;
  const [first, last] = [Math.min(telling.dates[0], days[0]), Math.max(telling.dates[1], days.at(-1)!)];
  const everyDay = (): Day[] => Array.from({ length: last - first + 1 }, (_, index) => first + index);
  const sentences = told
    .sort((a, b) => a.dates[0].day - b.dates[0].day)
    .map((pattern) => {
      // That something now runs is a claim about the empty dates in between too.
      const among = pattern.dates[0].before.length === 0 ? everyDay() : days;
      const when = whenInWords(
        pattern.dates.map(({ day }) => day),
        among,
        telling.dates,
      );
      return `${when}${telling.name} ${whatInWords(pattern, telling)}.`;
    });
  return untold > 0 ? [...sentences, `It also differs on ${plural(untold, 'other date')}.`] : sentences;
}
