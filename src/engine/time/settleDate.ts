// From a written date to its day. What is in doubt is asked, never guessed.
import { InputError } from '../support/errors';
import { listWords, quote } from '../support/text';
import { daysInMonth, formatDate, toDate, toDay, weekdayOf } from './calendar';
import { MONTH_NAMES, WEEKDAY_NAMES } from './dateWords';
import { FIRST_YEAR, LAST_YEAR, type Day } from './units';
import type { WrittenDate } from './writtenDate';
import { impossible } from './writtenTime';

export type DateOrder = 'dmy' | 'mdy';
/** The first and the last day of a design's span. */
export type DaysInSpan = readonly [Day, Day];

/** Two digits from this on are a year before 2000. */
export const PIVOT_YEAR = 70;
const MOST_OFFERED = 4;

export function inOrder(date: WrittenDate, order: DateOrder | undefined): WrittenDate {
  return { ...date, separator: undefined, ...(order === 'mdy' && { day: date.month!, month: date.day }) };
}

export function exists(year: number, month: number, day: number): boolean {
  return month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
}

/** Of two digits, the century that fits the weekday, if that tells. */
export function fullYear({ year, month, day, weekday }: WrittenDate): number | undefined {
  if (year === undefined || year >= 100) return year;
  const years = year < PIVOT_YEAR ? [2000 + year, 1900 + year] : [1900 + year, 2000 + year];
  return years.find((full) => weekdayOf(toDay(full, month!, day)) === weekday) ?? years[0];
}

/** The orders in which a date's numbers can be read. None if it makes no difference. */
export function ordersOf({ separator, day, month = day }: WrittenDate): DateOrder[] {
  if (!separator || day === month) return [];
  return (['dmy', 'mdy'] as const).filter((order) => (order === 'dmy' ? month : day) <= 12 && day * month > 0);
}

/** The cause, if a date is not on the weekday written with it. */
export function weekdayClash({
  year,
  month,
  day,
  weekday,
}: Pick<WrittenDate, 'year' | 'month' | 'day' | 'weekday'>): string | undefined {
  if (weekday === undefined || year === undefined || !exists(year, month!, day)) return undefined;
  const real = weekdayOf(toDay(year, month!, day));
  const words = `${WEEKDAY_NAMES[real].slice(0, 3)} ${day} ${MONTH_NAMES[month! - 1].slice(0, 3)} ${year}`;
  return real === weekday ? undefined : `says ${WEEKDAY_NAMES[weekday]}, but the date is ${words}.`;
}

/** The years that put a date in the span, or else all that the span touches. */
function yearsIn([first, last]: DaysInSpan, { month, day }: WrittenDate): number[] {
  const from = toDate(first).year;
  const years = Array.from({ length: toDate(last).year - from + 1 }, (_, index) => from + index);
  const isInside = (year: number): boolean => toDay(year, month!, day) >= first && toDay(year, month!, day) <= last;
  const inside = years.filter((year) => exists(year, month!, day) && isInside(year));
  return inside.length > 0 ? inside : years;
}

/**
 * The day of a date that stands alone. What is offered instead ends with `rest`. A field gives its design's `span`, which
 * supplies a missing year. There, where the result is seen, dots put the day first.
 */
export function settleDate(date: WrittenDate, rest: string, span?: DaysInSpan): Day {
  const { text } = date;
  const respelt = (day: Day): string => formatDate(day) + rest;
  const orders = ordersOf(date);
  const isOpen = orders.length > 1 && !(span && date.separator === '.');
  const all = (isOpen ? orders : [orders[0]]).flatMap((order) => {
    const read = inOrder(date, order);
    const years = read.year === undefined && span ? yearsIn(span, read) : [fullYear(read)];
    return years.map((year) => ({ ...read, year }));
  });
  const fitting = all.filter((read) => !weekdayClash(read));
  if (fitting.length === 0) throw new InputError(`${quote(text)} ${weekdayClash(all[0])}`);
  const { year, month = 0, day } = fitting[0];
  if (year === undefined) throw new InputError(`${quote(text)} has no year. Write it like 2026-12-25.`);
  if (year < FIRST_YEAR || year > LAST_YEAR || (date.year! < 100 && /^\d{4}/.test(text)))
    throw new InputError(`${quote(text)} is outside the supported years, ${FIRST_YEAR} to ${LAST_YEAR}.`);
  if (month < 1 || month > 12) impossible(text, `there is no month ${month}`);
  if (!exists(year, month, day)) {
    const before = toDay(year, month, day < 1 ? 0 : daysInMonth(year, month));
    impossible(text, `that month has days 1 to ${daysInMonth(year, month)}`, [before, before + 1].map(respelt));
  }
  const isYearInDoubt = date.year! < 100 && date.weekday === undefined;
  if (fitting.length === 1 && !isYearInDoubt) return toDay(year, month, day);
  const spellings = fitting.slice(0, MOST_OFFERED).map((read) => respelt(toDay(read.year!, read.month!, read.day)));
  const doubt = isOpen ? 'may have its day or its month first' : 'leaves its year in doubt';
  throw new InputError(`${quote(text)} ${doubt}. Write ${listWords(spellings, 'or')}.`, spellings);
}
