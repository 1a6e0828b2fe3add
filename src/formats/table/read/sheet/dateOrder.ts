// Which of two numbers is the day: told by the file, or asked, never guessed.
import { InputError } from '../../../../engine/support/errors';
import { quote } from '../../../../engine/support/text';
import { toDay } from '../../../../engine/time/calendar';
import { exists, fullYear, inOrder, ordersOf, weekdayClash, type DateOrder } from '../../../../engine/time/settleDate';
import type { Day } from '../../../../engine/time/units';
import { dayInWords, MONTH_NAMES } from '../../../../engine/words/time';
import { Unanswered } from './reading';
import type { WrittenDate } from './writtenDates';

const LABELS = { dmy: 'day first', mdy: 'month first' };

export function dayIn(year: number, { month, day, text }: WrittenDate): Day {
  if (!exists(year, month!, day)) throw new InputError(`${quote(text)} does not exist in the calendar.`);
  return toDay(year, month!, day);
}

function inWords(date: WrittenDate): string {
  const year = fullYear(date);
  return year ? dayInWords(dayIn(year, date)) : `${date.day} ${MONTH_NAMES[date.month! - 1]}`;
}

function orderByWeekday(date: WrittenDate): DateOrder[] {
  const clashes = (read: WrittenDate): unknown => weekdayClash({ ...read, year: fullYear(read) });
  return ordersOf(date).length > 1 ? ordersOf(date).filter((order) => !clashes(inOrder(date, order))) : [];
}

/** Gives what puts a date's day and month in their places. `titles` may name the order: "Date (DD/MM/YYYY)". */
export function dateSettler(
  dates: Iterable<WrittenDate>,
  titles: readonly string[],
  chosen: DateOrder | undefined,
): (date: WrittenDate) => WrittenDate {
  // For each separator, the order that the file shows, unless it shows both.
  const [shown, hinted] = [0, 1].map(() => new Map<string | undefined, DateOrder | undefined>());
  function show(orders: typeof shown, separator: string | undefined, [order, other]: DateOrder[]): void {
    if (order && !other)
      orders.set(separator, !orders.has(separator) || orders.get(separator) === order ? order : undefined);
  }
  for (const date of dates) {
    show(shown, date.separator, ordersOf(date));
    show(hinted, date.separator, orderByWeekday(date));
  }
  const pattern = /\b(dd|tt|jj|mm)([-/.])(?:mm|dd)\2[yja]{2}/i.exec(titles.join(' '));
  if (pattern) show(shown, pattern[2], [pattern[1].toLowerCase() === 'mm' ? 'mdy' : 'dmy']);

  return (date) => {
    if (ordersOf(date).length < 2) return inOrder(date, ordersOf(date)[0]);
    const own = shown.get(date.separator);
    if (chosen && own && chosen !== own)
      throw new InputError(
        `${quote(date.text)} cannot be read as ${chosen}: other dates in the file can only be ${own}.`,
      );
    const order = chosen ?? own ?? (shown.has(date.separator) ? undefined : hinted.get(date.separator));
    if (order) return inOrder(date, order);
    throw new Unanswered({
      topic: 'dateOrder',
      text: `Day and month cannot be told apart in ${quote(date.text)}.`,
      answers: ordersOf(date).map((dateOrder) => ({
        label: `${inWords(inOrder(date, dateOrder))} (${LABELS[dateOrder]})`,
        choices: { dateOrder },
      })),
    });
  };
}
