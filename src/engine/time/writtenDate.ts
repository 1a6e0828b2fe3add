// A date as people write it. This says what is written and where, and fills in nothing.
import { InputError } from '../support/errors';
import { quote } from '../support/text';
import { toDate, toDay, weekdayOf } from './calendar';
import { monthNamed, weekdayNamed } from './dateWords';
import { mod, type Day, type Micros } from './units';
import { impossible, matchAt } from './writtenTime';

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
  `${DAY}(?<gap>[ /-]?)${MONTH}\\k<gap>'?(?<year>\\d\\d)(?![,:./]\\s?\\d|[\\p{L}.]|-\\d| (?:[ap]\\.?m|uhr)\\b)`,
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
const MONTH_NEXT = /\.? ?(\p{L}{3,12})\.?(?:,? \d{4}|$)/uy;
const WEEK_DATE = /(\d{4})-?W(\d\d)(?:-?(\d))?(?!\d)/iy;
/** These make a name of the weekday after them. */
const FEAST = /(good|easter|whit|holy|maundy|ash|palm|black|shrove|pentecost|clean|green|cyber|\bof|working) $/i;
const WEEKDAY_BEFORE = /(?<!\p{L})(\p{L}{2,12}(?:-feira)?\.?),? +(?:the |den |le )?$/u;
const WEEKDAY_AFTER =
  /^,? ?(?:\((\p{L}{1,12}\.?)\)|(\p{L}{2,12}(?:-feira)?\.?)(?= *($|[,:;(-])| {2}| \d\d?:)|([a-z]{3,6}day)(?!\p{L}))/iu;
const NEAR = 30;

function firstMonday(year: number): Day {
  const fourth = toDay(year, 1, 4);
  return fourth - mod(weekdayOf(fourth) - 1, 7);
}

function weekDateAt(text: string, start: number): WrittenDate | undefined {
  const [whole, year, week, weekday] = matchAt(WEEK_DATE, text, start) ?? [];
  if (!whole) return undefined;
  if (weekday === undefined)
    throw new InputError(`${quote(whole)} is a whole week. Add the day, as in ${year}-W${week}-1 for its Monday.`);
  const weeks = (firstMonday(Number(year) + 1) - firstMonday(Number(year))) / 7;
  if (Number(week) < 1 || Number(week) > weeks) impossible(whole, `${year} has weeks 1 to ${weeks}`);
  if (Number(weekday) < 1 || Number(weekday) > 7) impossible(whole, 'a week has days 1 (Monday) to 7');
  const date = toDate(firstMonday(Number(year)) + 7 * (Number(week) - 1) + Number(weekday) - 1);
  return { text: whole, start, end: start + whole.length, ...date, isDayFirst: false };
}

/** The date that starts there. It has a day and a month, but perhaps no year, and may not exist. */
export function dateAt(text: string, start: number): WrittenDate | undefined {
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
    const parts = { year: year ? Number(year) : undefined, month, day: Number(day) };
    return { text: match[0], start, end, ...parts, separator, isDayFirst };
  }
  return weekDateAt(text, start);
}

export function withWeekdayBefore(date: WrittenDate, text: string, floor: number): WrittenDate {
  const before = text.slice(Math.max(floor, date.start - NEAR), date.start);
  const match = WEEKDAY_BEFORE.exec(before);
  const weekday = match ? weekdayNamed(match[1]) : undefined;
  if (weekday === undefined || match![1] === 'do' || FEAST.test(before.slice(0, match!.index))) return date;
  return { ...date, weekday, start: date.start - match![0].length };
}

export function withWeekdayAfter(date: WrittenDate, text: string): WrittenDate {
  const match = date.weekday === undefined ? WEEKDAY_AFTER.exec(text.slice(date.end, date.end + NEAR)) : null;
  const weekday = match ? weekdayNamed(match[1] ?? match[2] ?? match[4]) : undefined;
  return weekday === undefined ? date : { ...date, weekday, end: date.end + match![0].length };
}

/** The date that a text starts with, and the weekday beside it. */
export function leadingDate(text: string): WrittenDate | undefined {
  const found = dateAt(text, 0) ?? dateAt(text, /^[^\s\d]+ +(?:the |den |le )?/.exec(text)?.[0].length ?? 0);
  const date = found && withWeekdayAfter(found.start > 0 ? withWeekdayBefore(found, text, 0) : found, text);
  return date?.start === 0 ? date : undefined;
}

/** With plain spaces, hyphens and digits. Each replacement is one letter for one, so positions hold. */
export function plainText(text: string): string {
  return text
    .replace(/\s/g, ' ')
    .replace(/[\u2010-\u2014\u2212]/g, '-')
    .replace(/[\uff01-\uff5e]/g, (letter) => letter.normalize('NFKC'));
}
