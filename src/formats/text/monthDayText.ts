// A day of the year as people type it.
import { InputError } from '../../engine/support/errors';
import { quote } from '../../engine/support/text';
import { daysInMonth } from '../../engine/time/calendar';
import { formatMonthDay, parseMonthDay } from '../../engine/time/season';
import { MONTH_NAMES } from '../../engine/words/time';

const LEAP_YEAR = 2000;
const DAY_NUMBER = String.raw`(?:(\d\d?)(?:st|nd|rd|th)?)?`;
const IN_WORDS = new RegExp(String.raw`^${DAY_NUMBER}[\s.-]*(?:of )?([a-z]{3,})[\s.-]*${DAY_NUMBER}$`);

/** "10-15" for "15 Oct", "October 15th" or "10-15". A month alone is its first or last day, as `edge` says. */
export function toMonthDay(typed: string, edge: 'from' | 'until'): string {
  const text = typed.trim().toLowerCase();
  if (/^\d\d?-\d\d?$/.test(text)) return formatMonthDay(parseMonthDay(text));
  const [, before, name, after] = IN_WORDS.exec(text) ?? [];
  const month = MONTH_NAMES.findIndex((each) => name && each.toLowerCase().startsWith(name)) + 1;
  if (month === 0 || (before && after))
    throw new InputError(`${quote(typed.trim())} is not a day and a month. Write it like 15 Oct.`);
  const length = daysInMonth(LEAP_YEAR, month);
  const day = Number(before ?? after ?? (edge === 'from' ? 1 : length));
  if (day < 1 || day > length) throw new InputError(`${MONTH_NAMES[month - 1]} has days 1 to ${length}.`);
  return formatMonthDay({ month, day });
}

/** "15 Oct" for "10-15". */
export function monthDayInWords(text: string): string {
  const { month, day } = parseMonthDay(text);
  return `${day} ${MONTH_NAMES[month - 1].slice(0, 3)}`;
}
