import { countEvents, listEvents } from '../../signals/events';
import { countWindows, listWindows, timeOn } from '../../signals/onOff';
import type { Events, OnOff } from '../../signals/types';
import { spend } from '../../signals/work';
import { COST } from '../../support/budgets';
import { groupDigits, listWords, plural } from '../../support/text';
import { ALL_TIME, HOUR, justBefore, type Micros, type Range } from '../../time/units';
import { durationInWords } from '../../words/time';
import { figureInWords, integralUnit } from '../totals/totalWords';
import { MARGIN, patternsOf, type Run } from './dateChanges';
import { dateInWords } from './dateWords';
import type { Figures } from './difference';
import type { OutputPair } from './outputPairs';
import { patternsInWords, type Telling } from './patternWords';

/** More than these on one side are summed up, and not searched for a pattern. A year of every five minutes fits. */
const MOST_RUNS = 120_000;

/** In hours, as the totals have it. */
function hoursInWords(length: Micros): string {
  return length % HOUR === 0 ? `${groupDigits(length / HOUR)} h` : durationInWords(length);
}

function runsOf(signal: OnOff | Events, { from, to }: Range): Run[] | undefined {
  const isFew = (to - from) * signal.density <= MOST_RUNS;
  const count = (): number =>
    signal.kind === 'event' ? countEvents(signal, from, to, MOST_RUNS) : countWindows(signal, from, to, MOST_RUNS);
  if (!isFew && count() > MOST_RUNS) return undefined;
  if (signal.kind === 'event') return listEvents(signal, from, to).map((at) => ({ from: at, to: at }));
  const ends = listWindows(signal, from, to);
  const runs: Run[] = [];
  for (let i = 0; i < ends.length; i += 2) runs.push({ from: ends[i], to: ends[i + 1] });
  return runs;
}

function byDates(
  sides: Record<'before' | 'after', OnOff | Events>,
  range: Range,
  telling: Telling,
): string[] | undefined {
  const wider = { from: Math.max(ALL_TIME.from, range.from - MARGIN), to: Math.min(ALL_TIME.to, range.to + MARGIN) };
  const before = runsOf(sides.before, wider);
  const after = before && runsOf(sides.after, wider);
  if (!before || !after) return undefined;
  spend(COST.comparedRun * (before.length + after.length));
  const { clocks } = telling;
  const found = patternsOf({ runs: before, clock: clocks.before }, { runs: after, clock: clocks.after }, range);
  return found && patternsInWords(found, telling);
}

function extentInWords({ from, to }: Range, { clocks, dates }: Telling): string {
  const [first, last] = [from, justBefore(to)].map((at) => dateInWords(clocks.after.dayAt(at), dates));
  return first === last ? `On ${first}` : `Between ${first} and ${last}`;
}

function amountsInWords({ onTime, triggers, numbers }: Figures, verb: Telling['verb']): string {
  if (numbers) return `has other values for ${hoursInWords(numbers.changed)}`;
  if (triggers && triggers.before !== triggers.after && triggers.gained * triggers.lost === 0)
    return `starts ${plural(triggers.gained + triggers.lost, 'time')} ${triggers.gained > 0 ? 'more' : 'fewer'}`;
  const { gained, lost } = (onTime ?? triggers)!;
  const amount = onTime ? hoursInWords : (count: number): string => plural(count, 'start');
  const [gains, loses] = verb === 'fails' ? ['newly fails for', 'no longer fails for'] : ['gains', 'loses'];
  return listWords(
    [gained > 0 && `${gains} ${amount(gained)}`, lost > 0 && `${loses} ${amount(lost)}`].filter(
      (part) => part !== false,
    ),
  );
}

/** What became of an output on which dates, if a few sentences can tell that. */
export function patternInWords(
  { windows, triggers }: OutputPair,
  figures: Figures,
  range: Range,
  telling: Telling,
): string[] | undefined {
  if (figures.numbers || telling.verb === 'fails') return undefined;
  if (figures.onTime) return byDates(windows!, range, telling);
  // Triggers stand for the runs only where there are no windows.
  return !windows || timeOn(windows.after, range.from, range.to) === 0 ? byDates(triggers!, range, telling) : undefined;
}

/** For a difference that has no pattern. */
export function sumInWords(figures: Figures, telling: Telling): string {
  return `${extentInWords(figures.extent, telling)}, ${telling.name} ${amountsInWords(figures, telling.verb)}.`;
}

function totalInWords(before: number, after: number, words: (amount: number) => string, noun = ''): string {
  if (words(before) === words(after)) return `${words(after)}${noun}, as before`;
  return `${words(before)} → ${words(after)}${noun} (${after > before ? '+' : '−'}${words(Math.abs(after - before))})`;
}

/** "2,920 h → 2,919 h (−1 h)", and if wanted the time gained and lost, where that says more. */
export function totalsInWords(
  { onTime, triggers, numbers }: Figures,
  unit: string | undefined,
  withGains: boolean,
): string[] {
  const hasBoth =
    withGains &&
    onTime &&
    onTime.gained > 0 &&
    onTime.lost > 0 &&
    onTime.gained - onTime.lost === onTime.after - onTime.before;
  return [
    onTime && totalInWords(onTime.before, onTime.after, hoursInWords),
    hasBoth && `${hoursInWords(onTime.gained)} gained, ${hoursInWords(onTime.lost)} lost`,
    triggers &&
      (!onTime || triggers.before !== triggers.after) &&
      totalInWords(triggers.before, triggers.after, groupDigits, triggers.after === 1 ? ' start' : ' starts'),
    numbers && totalInWords(numbers.before, numbers.after, figureInWords, ` ${integralUnit(unit)}`),
  ].filter((words) => typeof words === 'string');
}
