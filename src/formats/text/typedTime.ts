// Between what people type or read in a field and the design's ISO text.
import { attempt } from '../../engine/support/attempt';
import { InputError } from '../../engine/support/errors';
import { quote } from '../../engine/support/text';
import { formatDate, parseDate, parseDateTime } from '../../engine/time/dateTimeText';
import type { DaysInSpan } from '../../engine/time/settleDate';
import { dayOf } from '../../engine/time/units';
import { timeAt } from '../../engine/time/writtenTime';
import type { Wording } from '../../engine/words/time';

interface Surroundings {
  span: DaysInSpan;
  /** The zone's. */
  abbreviations?: readonly string[];
  /** The field's value, whose date a time alone keeps. */
  current?: string;
}

/** Typed text in the extended form of ISO 8601. Throws the cause for what is no date, or is in doubt. */
export function toDesignText(typed: string, { span, abbreviations, current = '' }: Surroundings): string {
  const text = typed.trim();
  const [time, kept] = [attempt(() => timeAt(text, 0)), attempt(() => parseDateTime(current, abbreviations))];
  if (!kept || !time || time.form === 'number' || text[time.end] === '.')
    return parseDateTime(text, abbreviations, span).iso;
  const atThatTime = `${formatDate(dayOf(kept.wall))}T${time.iso}${text.slice(time.end)}`;
  const day = /^\d+\.(0\d|1[0-2])\b/.test(text) ? attempt(() => parseDate(text, span)) : undefined;
  if (day === undefined) return atThatTime;
  throw new InputError(`${quote(text)} may be a date or a time.`, [formatDate(day), atThatTime]);
}

/** A design's date-time or time of day as a field shows it: a space for the T, and 12 hours for those who prefer them. */
export function toFieldText(text: string, { hour12 }: Wording): string {
  const spaced = text.replace(/^(\d{4}-\d\d?-\d\d?)T(?=\d)/, '$1 ');
  if (!hour12 || /\d\s?[ap]\.?m\b/i.test(spaced)) return spaced;
  return spaced.replace(
    /(?:^(?=[\d:.,]+$)|(?<=^\d\S+ ))([01]?\d|2[0-3])((?::\d\d){1,2}(?:[.,]\d+)?)\s*(.*)$/,
    (_, hours: string, rest: string, suffix: string) =>
      `${Number(hours) % 12 || 12}${rest} ${Number(hours) < 12 ? 'AM' : 'PM'} ${suffix}`.trim(),
  );
}
