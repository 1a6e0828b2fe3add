// Dates in a line of hours: "Nov-Mar", "24 Dec", "2027 Mar 10", "last Sun of Mar", "Nov Th[4]".
import { attempt } from '../../engine/support/attempt';
import { InputError } from '../../engine/support/errors';
import { quote } from '../../engine/support/text';
import { daysInMonth, toDate } from '../../engine/time/calendar';
import { parseDate } from '../../engine/time/dateTimeText';
import { MONTH_NAMES, monthNamed, weekdayNamed } from '../../engine/time/dateWords';
import { formatSeasonEnd, parseMonthDay, parseSeasonEnd, type MonthWeekday } from '../../engine/time/season';
import { FIRST_YEAR, LAST_YEAR, type Day } from '../../engine/time/units';
import { dateAt, type WrittenDate } from '../../engine/time/writtenDate';
import { impossible, matchAt } from '../../engine/time/writtenTime';
import { spanAt, TO } from './hoursTimes';
import { ask } from './line';
import type { Scope } from './scopes';

/** One end of a range. With neither `day` nor `moving`, it is a whole month. */
export interface DateEnd {
  year?: number;
  month: number;
  day?: number;
  moving?: MonthWeekday;
}

export interface WrittenDates {
  from: DateEnd;
  until?: DateEnd;
  end: number;
}

const MONTH = /(?:(\d{4}) +)?(\p{L}{3,12})(?!\p{L})\.?(?: +(\d{4})(?!\d))?/uy;
/** Short names of months in other languages, which are words in English. */
const NO_MONTH = /^(out|set|ago|gen)$/i;
const WEEKDAY_OF_MONTH =
  /(?:the +)?(?:\d+(?:st|nd|rd|th)|first|second|third|fourth|last) +(\p{L}+) +(?:of|in) +\p{L}+/iuy;
const MOVING_DAY = / +(\p{L}+)\[(-1|[1-4])\]/uy;
const RANGE = new RegExp(TO, 'iy');
const NEXT_NUMBER = /(?<=[ ,])\d/g;
const LONGEST_DATE = 60;

/** The text before the next span of time, so that "Dec 24 0900-1200" has no year and "Aug 8-12" no day. */
function beforeTimes(text: string, start: number): string {
  // In "Dec 24: 9-12", the colon is no part of a time.
  const length = text.slice(start, start + LONGEST_DATE).search(/:(?!\d)|$/);
  const near = text.slice(0, start + length);
  for (let match, at = start + 1; (match = matchAt(NEXT_NUMBER, near, at)); at = match.index + 1)
    if (spanAt(text, match.index)) return text.slice(0, match.index);
  return near;
}

/** The day of a date whose order or century may be in doubt. */
function settled(line: string, { text, start, end }: WrittenDate): Day {
  try {
    return parseDate(text);
  } catch (error) {
    if (!(error instanceof InputError) || error.suggestions.length === 0) throw error;
    const cause = error.message.replace(/ (Write|The nearest) .*/, '');
    return ask(line, cause, ...error.suggestions.map((spelling) => ({ start, end, text: spelling })));
  }
}

function endAt(whole: string, start: number): (DateEnd & { end: number }) | undefined {
  const named = matchAt(WEEKDAY_OF_MONTH, whole, start);
  if (named && weekdayNamed(named[1]) !== undefined) {
    const moving = parseSeasonEnd(named[0]) as MonthWeekday;
    return { month: moving.month, moving, end: start + named[0].length };
  }
  const text = beforeTimes(whole, start);
  const date = dateAt(text, start);
  if (
    date &&
    !NO_MONTH.test(date.text.replace(/[\d\s]/g, '')) &&
    (date.year || !date.separator || date.text.endsWith('.'))
  ) {
    const isSettled = date.year === undefined || (date.year >= 100 && !date.separator);
    return {
      ...(isSettled ? { year: date.year, month: date.month!, day: date.day } : toDate(settled(whole, date))),
      end: date.end,
    };
  }
  const [all, before, name, after] = matchAt(MONTH, text, start) ?? [];
  const month = all && !NO_MONTH.test(name) ? monthNamed(name) : undefined;
  return month ? { year: Number(before ?? after) || undefined, month, end: start + all!.length } : undefined;
}

/** With the "Su[-1]" of "Mar Su[-1]". */
function movingEndAt(text: string, start: number): ReturnType<typeof endAt> {
  const found = endAt(text, start);
  const [all, name, nth] = (found && !found.day && matchAt(MOVING_DAY, text, found.end)) || [];
  const weekday = all ? weekdayNamed(name) : undefined;
  if (!found || weekday === undefined) return found;
  return { ...found, moving: { month: found.month, weekday, nth: Number(nth) }, end: found.end + all!.length };
}

export function datesAt(text: string, start: number): WrittenDates | undefined {
  const from = movingEndAt(text, start);
  const joint = from && matchAt(RANGE, text, from.end);
  const next = joint ? from.end + joint[0].length : undefined;
  const until = next === undefined ? undefined : (from!.moving || from!.day ? movingEndAt : endAt)(text, next);
  if (until) return { from: from!, until, end: until.end };
  // Outside a range, "Th[4]" is read as days, which may be a list.
  const single = from && endAt(text, start);
  return single && { from: single, end: single.end };
}

export function scopeOf({ from, until = from }: Omit<WrittenDates, 'end'>, text: string): Scope {
  const nameOf = ({ month, day }: DateEnd): string => `${day ?? ''} ${MONTH_NAMES[month - 1] ?? month}`.trim();
  if (from.year === undefined && until.year === undefined) {
    const first = formatSeasonEnd(from.moving ?? parseMonthDay(nameOf(from), 'from'));
    return { season: { from: first, until: formatSeasonEnd(until.moving ?? parseMonthDay(nameOf(until), 'until')) } };
  }
  if (from.moving || until.moving) throw new InputError(`${quote(text)} has a year, so write its date.`);
  const crosses = Number((until.month - from.month || (until.day ?? 31) - (from.day ?? 1)) < 0);
  const [firstYear, lastYear] = [from.year ?? until.year! - crosses, until.year ?? from.year! + crosses];
  const dayOf = (year: number, { month }: DateEnd, day: number): Day =>
    attempt(() => parseDate(`${year}-${month}-${day}`)) ??
    impossible(text, `the years ${FIRST_YEAR} to ${LAST_YEAR} have no such date`);
  const first = dayOf(firstYear, from, from.day ?? 1);
  const last = dayOf(lastYear, until, until.day ?? daysInMonth(lastYear, until.month));
  if (last < first) throw new InputError(`${quote(text)} ends before it starts.`);
  return { dates: [{ first, last }] };
}
