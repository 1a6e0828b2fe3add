// Finds dates in text as people write them. It says what is written and where, and fills in nothing.
import { HOUR, MINUTE, SECOND, type Micros } from '../../../../engine/time/units';
import { monthNamed } from '../../../../engine/time/dateWords';

export interface WrittenDate {
  text: string;
  start: number;
  end: number;
  /** Below 100 if it was written with two digits. */
  year?: number;
  month?: number;
  day: number;
  /** Set if day and month are numbers in an order that is still to be settled. They are held as if the day came first. */
  separator?: string;
  isDayFirst: boolean;
  weekday?: number;
  time?: Micros;
  /** From UTC. */
  offset?: Micros;
}

const MONTH = '(?<month>\\p{L}{3,12})(?!\\p{L})\\.?';
const DAY = '(?<day>\\d\\d?)(?:st|nd|rd|th|er|º|°)?';
const GAP = '[\\s./-]{0,3}';
const YEAR_WORD = '(?: ?(?:г|r|года)(?!\\p{L})\\.?)?';
const DAY_FIRST = [
  `(?<day>\\d\\d?)(?<separator>[-/.]) ?(?<month>\\d\\d?)\\k<separator> ?(?<year>\\d{4})${YEAR_WORD}`,
  // With hyphens, a short year could as well come first.
  '(?<day>\\d\\d?)(?<separator>[/.])(?<month>\\d\\d?)\\k<separator>(?<year>\\d\\d)',
  `${DAY}${GAP}(?:of |de )?${MONTH},?${GAP}(?:del? )?(?<year>\\d{4})(?![-/.]\\d\\d?[-/.]\\d)${YEAR_WORD}`,
  `${DAY}(?<gap>[ /-]?)${MONTH}\\k<gap>'?(?<year>\\d\\d)(?![,:./]\\s?\\d|[\\p{L}.]|-\\d)`,
  `${DAY}\\.?[ -]?(?:of |de )?${MONTH}`,
  '(?<day>\\d\\d?)(?<separator>\\.) ?(?<month>\\d\\d?)\\.',
  '(?<day>\\d\\d?)(?<separator>[/.])(?<month>\\d\\d?)(?![/.]\\d)',
  '^(?<day>\\d\\d)(?<separator>-)(?<month>\\d\\d)$',
];
const DAY_LAST = [
  '(?<year>\\d{4})(?<mark>[-/.]) ?(?<month>\\d\\d?)\\k<mark> ?(?<day>\\d\\d?)',
  '(?:(?<year>\\d{4}) ?[年년] ?)?(?<month>\\d\\d?) ?[月월] ?(?<day>\\d\\d?) ?[日일号]',
  `${MONTH}${GAP}${DAY}(?:, ?| |/|-)(?<year>\\d{4})(?![-/.]\\d\\d?[-/.]\\d)`,
  `(?<year>\\d{4})${GAP}${MONTH}${GAP}${DAY}`,
  '(?<year>(?:19|2\\d)\\d\\d)(?<month>0[1-9]|1[0-2])(?<day>[0-3]\\d)',
  `${MONTH}[ -]${DAY}(?![\\p{L}:]|[./]\\d)`,
];
const FORMS = [...DAY_LAST.slice(0, -1), ...DAY_FIRST, DAY_LAST.at(-1)!].map((form) => ({
  pattern: new RegExp(`${form}(?!\\d)`, 'iuy'),
  isDayFirst: DAY_FIRST.includes(form),
}));
const WORD_OR_NUMBER = /(?<![a-z\d])\d+|\p{L}+/giu;
const MONTH_NEXT = /\.? ?(\p{L}{3,12})\.?(?:,? \d{4}|$)/uy;
const CLOCK = '(\\d\\d?):([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d+)?))?(?: ?([ap])\\.?m\\.?(?!\\p{L}))?';
const TIME = new RegExp(`(?:T|,? +(?:at )?|_)${CLOCK}|T(\\d\\d)(\\d\\d)(\\d\\d)`, 'iuy');
const ONLY_TIME = new RegExp(`^(?:${CLOCK}|(\\d\\d?) ?([ap])\\.?m\\.?)(?: ?(?:h|uhr))?$`, 'iu');
const OFFSET = / ?(?:([+-])(\d\d)(?::?(\d\d))?(?![\d.:/-])|(?:Z|UTC|GMT)(?![\p{L}+-]))/uy;

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

function timeOf(hours: string, minutes = '0', seconds = '0', half?: string): Micros | undefined {
  if (Number(hours) > (half ? 12 : 24)) return undefined;
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  return hour * HOUR + Number(minutes) * MINUTE + Math.round(Number(seconds.replace(',', '.')) * SECOND);
}

/** "13:00", "1:00 PM" or "1 pm", as the time since midnight. */
export function timeOfDayIn(text: string): Micros | undefined {
  const match = ONLY_TIME.exec(text.replace(/\s/g, ' '));
  return match ? timeOf(match[1] ?? match[5], match[2], match[3], match[4] ?? match[6]) : undefined;
}

function withTime(date: WrittenDate, text: string): WrittenDate {
  const clock = matchAt(TIME, text, date.end);
  const time = clock ? timeOf(clock[1] ?? clock[5], clock[2] ?? clock[6], clock[3] ?? clock[7], clock[4]) : undefined;
  if (!clock || time === undefined) return date;
  const end = date.end + clock[0].length;
  const zone = matchAt(OFFSET, text, end);
  // "08:00-12:00" is an interval. A program that writes an offset writes seconds or a T too.
  if (!zone || (zone[1] === '-' && !clock[3] && !/^T/i.test(clock[0]))) return { ...date, end, time };
  const offset = (zone[1] === '-' ? -1 : 1) * (Number(zone[2] ?? 0) * HOUR + Number(zone[3] ?? 0) * MINUTE);
  return { ...date, end: end + zone[0].length, time, offset };
}

function dateAt(text: string, start: number): WrittenDate | undefined {
  for (const { pattern, isDayFirst } of FORMS) {
    const match = matchAt(pattern, text, start);
    if (!match) continue;
    const { year, month: written, day, separator } = match.groups!;
    const month = /\d/.test(written) ? Number(written) : monthNamed(written);
    const end = start + match[0].length;
    // In "24/25 Dec 2026" and "May 1 May 2026", the last number belongs to the month after it.
    const mayRunOn = !(year?.length > 2) && /[\d.]$/.test(match[0]) && !(year && separator);
    // The end of "115/01/01" is no date.
    const isTail =
      separator !== undefined && !year && text[start - 1] === separator && /\d/.test(text[start - 2] ?? '');
    if (month === undefined || isTail || (mayRunOn && monthNamed(matchAt(MONTH_NEXT, text, end)?.[1] ?? ''))) continue;
    const date = { text: '', start, end, year: year ? Number(year) : undefined, month, day: Number(day) };
    return withTime({ ...date, separator, isDayFirst }, text);
  }
  return undefined;
}

/** With plain spaces, hyphens and digits. Each replacement is one letter for one, so positions hold. */
export function plainText(text: string): string {
  return text
    .replace(/\s/g, ' ')
    .replace(/[\u2010-\u2014\u2212]/g, '-')
    .replace(/[\uff01-\uff5e]/g, (letter) => letter.normalize('NFKC'));
}

/** In order. Each has a day and a month, but perhaps no year. */
export function findDates(written: string): WrittenDate[] {
  if (!/[\d０-９]/.test(written)) return [];
  const text = plainText(written);
  const dates: WrittenDate[] = [];
  for (let at = 0, word; (word = matchAt(WORD_OR_NUMBER, text, at));) {
    const date = dateAt(text, word.index);
    if (date) dates.push({ ...date, text: written.slice(date.start, date.end) });
    at = date?.end ?? word.index + word[0].length;
  }
  return dates;
}
