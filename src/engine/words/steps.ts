import type { Roll } from '../repeat/move';
import type { RepeatInDay } from '../repeat/repeatInDay';
import { plural } from '../support/text';
import { durationInWords, timeInWords, type Wording } from './time';

/** Each follows "or". */
export const ROLL_WORDS: Record<Roll, string> = {
  next: 'the workday after',
  previous: 'the workday before',
  nearest: 'the nearest workday',
  nextInMonth: 'the workday after (before, at the month’s end)',
};

/** "1 day earlier", "3 days later". */
export function offsetDaysInWords(offsetDays: number): string {
  return `${plural(Math.abs(offsetDays), 'day')} ${offsetDays < 0 ? 'earlier' : 'later'}`;
}

/** "the next day", "3 days later". */
export function offDayInWords(offAfterDays: number): string {
  return offAfterDays === 1 ? 'the next day' : offsetDaysInWords(offAfterDays);
}

/** "every 15 min until 17:30". */
export function repeatInWords({ every, until }: RepeatInDay, wording?: Wording): string {
  return `every ${durationInWords(every)} until ${timeInWords(until, wording)}`;
}
