// Takes a cell or a line apart into dates, what joins them, and the words that are left.
import { monthNamed } from '../../../../engine/time/dateWords';
import { withWeekdayAfter, withWeekdayBefore } from '../../../../engine/time/writtenDate';
import { anyWord } from '../sheet/dateWords';
import { findDates, plainText, type WrittenDate } from '../sheet/writtenDates';

export interface DateCell {
  /** A first and a last date each. A single day has the same twice. */
  ranges: [WrittenDate, WrittenDate][];
  /** The words around the dates. */
  rest: string;
  /** Set if dates follow each other with nothing to say whether they are a range. */
  isLoose: boolean;
}

const TO =
  '-+|\\.\\.+|…|~|〜|to|until|till|through|thru|bis(?: zum| einschl\\.?)?|au|al?|t/m|tot(?: en met)?|hasta|até|do|по|至|到|から|부터';
const AND = '&|\\+|,? ?and|und|et|en|y|e|и|、';
const RANGE_JOINT = new RegExp(`^ *(${TO}|/) *$`, 'iu');
const LIST_JOINT = new RegExp(`^ *(${AND}) *$`, 'iu');
const DAY_BEFORE = new RegExp(`(?<![\\d:./-]|[a-z])(\\d\\d?)(?:st|nd|rd|th|er|\\.)?(?= *(${TO}|${AND}|[,/]) *$)`, 'iu');
const DAY_AFTER = new RegExp(`^ *(?:${TO}|${AND}|[,/]) *(?:\\p{L}{3,9},? )?(?=\\d)`, 'iu');
const BARE_DAY = /^(\d\d?)(?:st|nd|rd|th|[日일号])?(?:,? (\d{4}))?(?![\d:a-z]|\.\d)/i;
/** What these count is no day of the month: "Week 3 - 14 August". */
const COUNTED = /(day|week|line|shift|phase|part|plant|no\.?|nr\.?|tag|woche|kw|#) ?$/i;
const NUMBERING = /^\d+[.)]$/;
const DATE_TAIL = /^(まで|까지|\.(?= |$)| ?[-–] ?\d\d?:\d\d( ?[ap]m)?| +#)/i;
const BEFORE_DAY = /(^| )(on|le|am)$/i;
const BEFORE_RANGE = /(^| )(from|du|vom|von|van|del|dal|desde|с)$/i;
const ONE_END = /(?<![\p{L}-])(from|since|until|till|through|ab|bis|jusqu'au|onwards)(?![\p{L}-])|^to | to$/iu;
const MARKS = /^[\s,;:|–—•*·-]+|(?<![\s,;:|–—•*·-])[\s,;:|–—•*·-]+$/g;
const DAY_NUMBER = /(?<![a-z\d]|\d[:.,/])(\d\d?)(st|nd|rd|th|er|e|\.|º|°|日)?(?![\d:%]|[.,]\d|[a-z]| ?[ap]m)/giu;
const OPEN_ENDED = anyWord('to until till through thru bis au hasta');
const NEAR = 30;

/** The day that shares its month with the date after it: the 3 of "3 to 14 August". */
function dayBefore(next: WrittenDate, text: string, floor: number): WrittenDate | undefined {
  const from = Math.max(floor, next.start - NEAR);
  const match = next.isDayFirst ? DAY_BEFORE.exec(text.slice(from, next.start)) : null;
  if (!match || COUNTED.test(text.slice(from, from + match.index))) return undefined;
  const start = from + match.index;
  const date = { text: match[0], start, end: start + match[0].length, day: Number(match[1]), isDayFirst: true };
  return withWeekdayBefore(date, text, floor);
}

/** The 14 of "August 3-14, 2026". */
function dayAfter(previous: WrittenDate, text: string, ceiling: number): WrittenDate | undefined {
  if (previous.isDayFirst || (previous.year && !/[日일号]$/.test(previous.text))) return undefined;
  const after = text.slice(previous.end, Math.min(ceiling, previous.end + NEAR));
  const joint = DAY_AFTER.exec(after)?.[0];
  const match = joint === undefined ? null : BARE_DAY.exec(after.slice(joint.length));
  if (!match) return undefined;
  const start = previous.end + joint!.length;
  const [day, year] = [Number(match[1]), match[2] ? Number(match[2]) : undefined];
  const date = { text: match[0], start, end: start + match[0].length, day, year, isDayFirst: false };
  return withWeekdayBefore(date, text, previous.end);
}

function datesIn(text: string, found: readonly WrittenDate[]): WrittenDate[] {
  const dates: WrittenDate[] = [];
  found.forEach((own, index) => {
    const [floor, ceiling] = [dates.at(-1)?.end ?? 0, found[index + 1]?.start ?? text.length];
    const group = [withWeekdayBefore(own, text, floor)];
    for (let day; group.length < 31 && (day = dayBefore(group[0], text, floor));) group.unshift(day);
    group.push(withWeekdayAfter(group.pop()!, text.slice(0, ceiling)));
    for (let day; group.length < 31 && (day = dayAfter(group.at(-1)!, text, ceiling));)
      group.push(withWeekdayAfter(day, text.slice(0, ceiling)));
    dates.push(...group);
  });
  return dates;
}

/** In "Fête du 8 mai: 8 mai 2026" one date only names the other. */
function withoutNamesakes(dates: WrittenDate[]): WrittenDate[] {
  const full = dates.filter(({ year }) => year !== undefined);
  if (full.length !== 1) return dates;
  const keyOf = ({ day, month }: WrittenDate): string => [day, month!].sort().join();
  return dates.filter((date) => date === full[0] || keyOf(date) !== keyOf(full[0]));
}

export function readDateCell(written: string): DateCell {
  const found = withoutNamesakes(findDates(written));
  if (found.length === 0) return { ranges: [], rest: written, isLoose: false };
  const text = plainText(written);
  const dates = datesIn(text, found);
  const ranges: DateCell['ranges'] = [];
  const around = [written.slice(0, dates[0].start).replace(MARKS, '').replace(BEFORE_DAY, '').replace(NUMBERING, '')];
  let isLoose = false;
  dates.forEach((date, index) => {
    const open = ranges.at(-1);
    const joint = open ? text.slice(dates[index - 1].end, date.start) : '';
    // A slash joins the ends of an ISO interval, but lists the days of "24/26 December".
    const isShort = date.month === undefined || open?.[1].month === undefined;
    if (
      open &&
      open[0] === open[1] &&
      RANGE_JOINT.test(joint) &&
      !(isShort && joint.includes('/') && !/t\/m/i.test(joint))
    )
      return void (open[1] = date);
    ranges.push([date, date]);
    if (!open || LIST_JOINT.test(joint) || (isShort && /^[ ,/]*$/.test(joint))) return;
    isLoose ||= dates.length === 2 || /[^ ,;'"]/.test(joint);
  });
  if (ranges[0][0] !== ranges[0][1]) around[0] = around[0].replace(BEFORE_RANGE, '');
  around.push(written.slice(dates.at(-1)!.end).replace(DATE_TAIL, ''));
  const parts = around.map((part) => part.replace(MARKS, '')).filter(Boolean);
  const rest = parts.join(' ').replace(/ ?\( ?\)|\s(?=\s)/g, '');
  return { ranges, rest: rest.replace(/^[("](.*)[)"]$/, '$1'), isLoose };
}

/** Day numbers or months among the words around a date may be more of it, in a form that was not understood. */
export function leftoverIn(rest: string, dates: readonly WrittenDate[]): string | undefined {
  const [days, months] = [dates.map(({ day }) => day), dates.map(({ month }) => month)];
  const text = plainText(rest);
  const isStrayDay = ({ 0: all, 1: digits, 2: ending, index }: RegExpExecArray): boolean => {
    const next = /^ ?\p{L}{3,}/u.exec(text.slice(index + all.length, index + NEAR))?.[0];
    const isOrdinal = ending && next && !OPEN_ENDED.test(next) && monthNamed(next.trim()) === undefined;
    const isCount = /(day|tag|jour|día) ?$/i.test(text.slice(Math.max(0, index - NEAR), index)) && !ending;
    return Number(digits) >= 1 && Number(digits) <= 31 && !days.includes(Number(digits)) && !isOrdinal && !isCount;
  };
  const isStrayMonth = (word: string): boolean => {
    const month = word.length > 3 || /^[A-Z]/.test(word) ? monthNamed(word) : undefined;
    return month !== undefined && !months.includes(month) && !/^(May|Mar|Set|Out)$/.test(word);
  };
  return (
    [...text.matchAll(DAY_NUMBER)].find(isStrayDay)?.[0] ??
    text.match(/\p{L}+/gu)?.find(isStrayMonth) ??
    ONE_END.exec(text)?.[0]
  );
}

/** Whether a name goes on with the date: "Shutdown until 14 August". */
export function continuesDate(name: string): boolean {
  return findDates(name).some(({ start }) => OPEN_ENDED.test(name.slice(Math.max(0, start - NEAR / 2), start)));
}
