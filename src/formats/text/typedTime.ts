// Between what people type or read in a field and the design's ISO text.
import { DateTime } from 'luxon';
import { attempt } from '../../engine/support/attempt';
import { pad } from '../../engine/support/text';
import { to24Hours, toExtendedForm } from '../../engine/time/dateTimeSpellings';
import { parseTimeOfDay } from '../../engine/time/dateTimeText';
import type { Wording } from '../../engine/words/time';

const DAY_FIRST = /^(?:[a-z]{3,9},? )?(\d\d?)\.? ([a-z]{3,9})\.?,? (\d{4}),?(?= |$)/i;
const MONTH_FIRST = /^(?:[a-z]{3,9},? )?([a-z]{3,9})\.? (\d\d?),? (\d{4}),?(?= |$)/i;
const DOTTED = /^(\d\d?)\.(\d\d?)\.(\d{4}),?(?= |$)/;

/** Whether the day exists is left to the engine, which offers the nearest real ones. */
function isoDate(whole: string, year: string, month: string, day: string): string {
  const named = ['MMM', 'MMMM'].map((format) => DateTime.fromFormat(month, format, { locale: 'en-US', zone: 'utc' }));
  const number = Number(month) || named.find((date) => date.isValid)?.month;
  return number ? `${year}-${pad(number)}-${pad(Number(day))}` : whole;
}

/** Stored text may be faulty, and is still shown. */
function extended(text: string): string {
  return attempt(() => toExtendedForm(text.trim())) ?? text;
}

/**
 * A time alone keeps the date of `current`. Extended ISO text stays as it was typed.
 * "25 Dec 2026 2:30 pm" and "25.12.2026" are rewritten, as a design cannot hold them.
 */
export function toDesignText(typed: string, current = ''): string {
  const [date] = /^\d{4}-\d\d?-\d\d?/.exec(extended(current)) ?? [];
  return to24Hours(toExtendedForm(typed.trim()))
    .replace(/^(?=\d\d?:\d\d)/, date ? `${date}T` : '')
    .replace(DAY_FIRST, (whole, day, month, year) => isoDate(whole, year, month, day))
    .replace(MONTH_FIRST, (whole, month, day, year) => isoDate(whole, year, month, day))
    .replace(DOTTED, (whole, day, month, year) => isoDate(whole, year, month, day));
}

/** A time of day for the design, from "06:00", "6" or "2:30 pm". */
export function toDesignTime(typed: string): string {
  const text = to24Hours(typed.trim()).replace(/^\d\d?$/, (hours) => `${pad(Number(hours))}:00`);
  parseTimeOfDay(text);
  return text;
}

/** A design's date-time or time of day as a field shows it: a space for the T, and 12 hours for those who prefer them. */
export function toFieldText(text: string, { hour12 }: Wording): string {
  const spaced = text.replace(/^(\d{4}-\d\d?-\d\d?)T(?=\d)/, '$1 ');
  if (!hour12 || /\d\s?[ap]\.?m\b/i.test(spaced)) return spaced;
  return spaced.replace(
    /(?<=^|^\S+ )([01]?\d|2[0-3])((?::\d\d){1,2}(?:[.,]\d+)?)\s*(.*)$/,
    (_, hours: string, rest: string, suffix: string) =>
      `${Number(hours) % 12 || 12}${rest} ${Number(hours) < 12 ? 'AM' : 'PM'} ${suffix}`.trim(),
  );
}
