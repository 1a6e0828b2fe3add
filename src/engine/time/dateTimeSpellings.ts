// Other ways to write a date and a time, each turned into the extended form of ISO 8601.
import { InputError } from '../support/errors';
import { pad, quote } from '../support/text';
import { toDate, toDay, weekdayOf } from './calendar';
import { mod, type Day } from './units';

const BASIC_DATE = /^(\d{4})(\d\d)(\d\d)(?!\d)/;
const SLASHED_DATE = /^(\d{4})\/(\d\d?)\/(\d\d?)(?!\d)/;
const WEEK_DATE = /^(\d{4})-?W(\d\d)(?:-?(\d))?(?!\d)/i;
const BASIC_TIME = /^(\d{4}-\d\d?-\d\d?T)(\d\d)(\d\d)(\d\d)?(?![\d:])/i;
const TWELVE_HOURS = /(?<=^|\s|\dT)(\d\d?)((?::\d\d){1,2}(?:[.,]\d+)?)?\s?([ap])\.?m\.?(?=$|[\s+-])/i;
const TAG = /^(!?)([a-z_][\w-]*)=(.+)$/;

function firstMonday(year: number): Day {
  const fourth = toDay(year, 1, 4);
  return fourth - mod(weekdayOf(fourth) - 1, 7);
}

function fromWeekDate(whole: string, year: string, week: string, weekday: string | undefined): string {
  if (weekday === undefined)
    throw new InputError(`${quote(whole)} is a whole week. Add the day, as in ${year}-W${week}-1 for its Monday.`);
  const weeks = (firstMonday(Number(year) + 1) - firstMonday(Number(year))) / 7;
  if (Number(week) < 1 || Number(week) > weeks)
    throw new InputError(`${quote(whole)} does not exist: ${year} has weeks 1 to ${weeks}.`);
  if (Number(weekday) < 1 || Number(weekday) > 7)
    throw new InputError(`${quote(whole)} does not exist: a week has days 1 (Monday) to 7.`);
  const date = toDate(firstMonday(Number(year)) + 7 * (Number(week) - 1) + Number(weekday) - 1);
  return `${pad(date.year, 4)}-${pad(date.month)}-${pad(date.day)}`;
}

/** "20260329T0230", "2026/03/29 02:30" and "2026-W13-7T02:30" with hyphens and colons. Other text stays. */
export function toExtendedForm(text: string): string {
  return text
    .replace(BASIC_DATE, '$1-$2-$3')
    .replace(SLASHED_DATE, '$1-$2-$3')
    .replace(WEEK_DATE, fromWeekDate)
    .replace(BASIC_TIME, (_, date: string, hours: string, minutes: string, seconds: string | undefined) =>
      seconds ? `${date}${hours}:${minutes}:${seconds}` : `${date}${hours}:${minutes}`,
    );
}

/** "9:00 PM" and "9pm" as "21:00", wherever they stand in the text. */
export function to24Hours(text: string): string {
  return text.replace(TWELVE_HOURS, (whole, hours: string, rest: string | undefined, half: string) => {
    if (Number(hours) > 12) throw new InputError(`${quote(whole)} does not exist: with AM or PM, hours run to 12.`);
    return pad((Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0)) + (rest ?? ':00');
  });
}

/** Takes off the brackets of RFC 9557: a zone, then tags, which may be passed over unless marked with "!". */
export function splitBrackets(text: string): { plain: string; zone?: string } {
  const start = text.indexOf('[');
  if (start < 0 || !text.endsWith(']')) return { plain: text };
  const parts = text.slice(start + 1, -1).split('][');
  const zone = TAG.test(parts[0]) ? undefined : parts.shift()!.replace(/^!/, '');
  for (const part of parts) {
    const tag = TAG.exec(part);
    if (!tag || (tag[1] && !/^!u-ca=(iso8601|gregory)$/.test(part)))
      throw new InputError(`${quote(text)} has ${quote(`[${part}]`)}, which is not supported.`);
  }
  return { plain: text.slice(0, start).trimEnd(), zone };
}
