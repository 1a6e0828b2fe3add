import { groupDigits, plural } from '../../support/text';
import type { Clock } from '../../time/clock';
import { clockTimeInWords, durationInWords, instantInWords, type Wording } from '../../words/time';
import { quantityInWords } from '../../words/value';
import type { Difference } from './comparison';

/** "68 of 365 triggers move", "1 h less on-time". `noun` is what the output's count is of. */
export function differenceInWords(
  { count, moved, gained, onTimeGained, means }: Difference,
  noun: string,
  unit?: string,
): string[] {
  if (means) return [`Mean ${quantityInWords(means[1], unit)} instead of ${quantityInWords(means[0], unit)}`];
  if (count === 0 && gained === 0 && onTimeGained === 0) return ['Moves with its inputs'];
  const share = moved < count ? `${groupDigits(moved)} of ` : count > 1 ? 'All ' : '';
  const facts = [
    moved > 0 && `${share}${plural(count, noun)} ${moved === 1 ? 'moves' : 'move'}`,
    gained !== 0 && `${plural(Math.abs(gained), noun)} ${gained > 0 ? 'gained' : 'lost'}`,
    onTimeGained === 0
      ? 'same on-time'
      : `${durationInWords(Math.abs(onTimeGained))} of on-time ${onTimeGained > 0 ? 'gained' : 'lost'}`,
  ];
  return facts.filter((fact) => fact !== false);
}

/** "First: Sun 25 Oct 2026, 08:00 CET → 08:00 CEST, 1 h earlier". */
export function firstInWords(
  { at, becomes }: NonNullable<Difference['first']>,
  now: Clock,
  then: Clock,
  wording: Wording,
): string {
  const start = `First: ${instantInWords(now, at, wording)}`;
  if (becomes === undefined) return start;
  const way = `${durationInWords(Math.abs(becomes - at))} ${becomes > at ? 'later' : 'earlier'}`;
  return `${start} → ${clockTimeInWords(then, becomes, wording)}, ${way}`;
}
