// The values of iCalendar's properties. Each throws an `InputError` for text that it cannot read.
import { InputError } from '../../../engine/support/errors';
import { quote } from '../../../engine/support/text';
import { daysInMonth, toDay } from '../../../engine/time/calendar';
import { DAY, HOUR, MINUTE, SECOND, type Micros, type Wall } from '../../../engine/time/units';

export interface TimeValue {
  /** Of any year, also one that no design can hold. */
  wall: Wall;
  isDate: boolean;
  isUtc: boolean;
}

/** The days follow the wall clock, and the rest is elapsed time. */
export interface Duration {
  days: number;
  time: Micros;
}

const TIME_VALUE = /^(\d{4})-?(\d\d)-?(\d\d)(?:[T ](\d\d):?(\d\d)(?::?(\d\d)(?:\.0+)?)?)?(Z?)$/i;
const DURATION = /^([+-]?)P(?=.*\d)(?:(\d+)W)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)S)?)?$/i;
const OFFSET = /^([+-]?)([01]\d|2[0-3]):?([0-5]\d)([0-5]\d)?$/;

export function parseTimeValue(text: string): TimeValue {
  const match = TIME_VALUE.exec(text.trim());
  if (!match) throw new InputError(`${quote(text)} is not written like 20260329 or 20260329T080000.`);
  const [year, month, day, hours, minutes, seconds] = match.slice(1, 7).map((digits) => Number(digits ?? 0));
  const time = hours * HOUR + minutes * MINUTE + Math.min(seconds, 59) * SECOND;
  const isReal = year > 0 && month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
  if (!isReal || minutes > 59 || seconds > 60 || time > DAY) throw new InputError(`${quote(text)} does not exist.`);
  const isDate = match[4] === undefined;
  return { wall: toDay(year, month, day) * DAY + time, isDate, isUtc: !isDate && match[7] !== '' };
}

export function parseDuration(text: string): Duration {
  const match = DURATION.exec(text.trim());
  if (!match) throw new InputError(`${quote(text)} is not a duration such as PT1H30M or P2D.`);
  const [weeks, days, hours, minutes, seconds] = match.slice(2).map((digits) => Number(digits ?? 0));
  const duration = { days: 7 * weeks + days, time: hours * HOUR + minutes * MINUTE + seconds * SECOND };
  if (match[1] === '-' && duration.days + duration.time > 0) throw new InputError(`${quote(text)} is negative.`);
  return duration;
}

export function parseUtcOffset(text: string): Micros {
  const match = OFFSET.exec(text);
  if (!match) throw new InputError(`${quote(text)} is not an offset such as +0100.`);
  const size = Number(match[2]) * HOUR + Number(match[3]) * MINUTE + Number(match[4] ?? 0) * SECOND;
  return match[1] === '-' ? 0 - size : size;
}

/** The parts of a recurrence rule by name, without those that say nothing. */
export function ruleParts(text: string): Map<string, string> {
  const parts = text.replace(/\s/g, '').toUpperCase().split(';');
  const kept = parts.filter((part) => part !== '' && !/^X-|=$|^INTERVAL=1$|^RSCALE=GREGORIAN$|^SKIP=OMIT$/.test(part));
  return new Map(kept.map((part) => [part.split('=')[0], part.slice(part.indexOf('=') + 1)]));
}

export function ruleText(parts: ReadonlyMap<string, string>): string {
  return [...parts].map(([name, value]) => `${name}=${value}`).join(';');
}
