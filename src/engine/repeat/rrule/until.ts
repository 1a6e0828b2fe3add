import { InputError } from '../../support/errors';
import { quote } from '../../support/text';
import { isLeapYear, toDay } from '../../time/calendar';
import { formatDate, parseDateTime } from '../../time/dateTimeText';
import { DAY, justBefore, LAST_YEAR, type Wall } from '../../time/units';

const CALENDAR_DATE = /^(\d{4})-?(\d\d)-?(\d\d)(?:T?(\d\d)(?::?(\d\d)(?::?(\d\d))?)?)?(?![\d:])/;
const ORDINAL_DATE = /^(\d{4})-?(\d{3})(?!\d)/;

function fromOrdinal(whole: string, year: string, day: string): string {
  const isReal = Number(day) >= 1 && Number(day) <= (isLeapYear(Number(year)) ? 366 : 365);
  return isReal ? formatDate(toDay(Number(year), 1, Number(day))) : whole;
}

function extended(_: string, ...[year, month, day, hours, minutes = '00', seconds]: (string | undefined)[]): string {
  return `${year}-${month}-${day}${hours ? `T${hours}:${minutes}${seconds ? `:${seconds}` : ''}` : ''}`;
}

/** A rule's UNTIL, in capitals and without spaces, in any form of ISO 8601. Undefined if it sets no end. */
export function readUntil(text: string): { wall: Wall; isUtc: boolean } | undefined {
  const iso = text.replace(ORDINAL_DATE, fromOrdinal).replace(CALENDAR_DATE, extended);
  // Calendars write "for ever" as a date in 9999.
  if (/^\d{4}-/.test(iso) && parseInt(iso) > LAST_YEAR) return undefined;
  let written;
  try {
    written = parseDateTime(iso);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (!error.message.includes('is not a date')) throw new InputError(`UNTIL: ${error.message}`);
  }
  if (!written || written.abbreviation || written.zone)
    throw new InputError(`UNTIL is written like 20261231 or 20261231T235959Z, not ${quote(text)}.`);
  const wall = written.isDateOnly ? justBefore(written.wall + DAY) : written.wall;
  return { wall: wall - (written.offset ?? 0), isUtc: written.offset !== undefined };
}
