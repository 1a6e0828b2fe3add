import { groupDigits } from '../support/text';
import { toDate, weekdayOf } from '../time/calendar';
import type { Clock, ClockChange } from '../time/clock';
import { formatTimeOfDay } from '../time/dateTimeText';
import { MONTH_NAMES, WEEKDAY_NAMES } from '../time/dateWords';
import {
  DAY,
  dayOf,
  HOUR,
  MILLISECOND,
  MINUTE,
  mod,
  SECOND,
  type Day,
  type Instant,
  type Micros,
  type Wall,
} from '../time/units';

// Findings and sentences are the same on every host, so these do not go through a locale.

export { MONTH_NAMES, WEEKDAY_NAMES };

export interface Wording {
  hour12?: boolean;
  withoutYear?: boolean;
}

/** "Sun 28 Mar 2027". */
export function dayInWords(day: Day, { withoutYear }: Wording = {}): string {
  const date = toDate(day);
  const words = `${WEEKDAY_NAMES[weekdayOf(day)].slice(0, 3)} ${date.day} ${MONTH_NAMES[date.month - 1].slice(0, 3)}`;
  return withoutYear ? words : `${words} ${date.year}`;
}

/** "14:30" or "2:30 PM", with seconds only where there are some. Takes a wall time or a time since midnight. */
export function timeInWords(wall: Wall, { hour12 }: Wording = {}, isLeapSecond = false): string {
  const time = mod(wall, DAY);
  const text = formatTimeOfDay(time, { isLeapSecond });
  if (!hour12) return text;
  return `${Math.floor(time / HOUR) % 12 || 12}${text.slice(2)} ${time < 12 * HOUR ? 'AM' : 'PM'}`;
}

/** "03:30 CEST". */
export function clockTimeInWords(clock: Clock, at: Instant, wording?: Wording): string {
  return `${timeInWords(clock.wallAt(at), wording, clock.scale.isLeapSecond(at))} ${clock.stateAt(at).abbreviation}`;
}

/** "Sun 28 Mar 2027, 03:30 CEST". */
export function instantInWords(clock: Clock, at: Instant, wording?: Wording): string {
  return `${dayInWords(clock.dayAt(at), wording)}, ${clockTimeInWords(clock, at, wording)}`;
}

/** "2 h 30 min", "45 s", "250 ms". Exact; days are used only for two or more whole ones, as a day is not always 24 h. */
export function durationInWords(length: Micros): string {
  if (length < 0) return `−${durationInWords(-length)}`;
  if (length > 0 && length < SECOND) return `${Number((length / MILLISECOND).toFixed(3))} ms`;
  if (length > DAY && length % DAY === 0) return `${groupDigits(length / DAY)} d`;
  const [hours, minutes, seconds] = [
    Math.floor(length / HOUR),
    Math.floor((length % HOUR) / MINUTE),
    Math.round(length % MINUTE) / SECOND,
  ];
  const parts = [hours && `${groupDigits(hours)} h`, minutes && `${minutes} min`, seconds && `${seconds} s`];
  return parts.filter(Boolean).join(' ') || '0 s';
}

/** "UTC+5:30", "UTC−3", "UTC". */
export function offsetInWords(offset: Micros): string {
  if (offset === 0) return 'UTC';
  return `UTC${offset < 0 ? '−' : '+'}${formatTimeOfDay(Math.abs(offset)).replace(/^0|:00$/g, '')}`;
}

/** The date whose length a clock change alters. */
export function dayOfChange({ wallBefore, wallAfter }: ClockChange): Day {
  return dayOf(Math.min(wallBefore, wallAfter));
}

/** "25 h · 03:00 CEST → 02:00 CET". */
export function changeInWords(change: ClockChange, wording?: Wording): string {
  const from = `${timeInWords(change.wallBefore, wording)} ${change.before.abbreviation}`;
  const to = `${timeInWords(change.wallAfter, wording)} ${change.after.abbreviation}`;
  return `${change.shift >= DAY ? 'Day skipped' : durationInWords(DAY - change.shift)} · ${from} → ${to}`;
}

/** "1st", "22nd". */
export function ordinal(nth: number): string {
  const isTeen = nth % 100 >= 11 && nth % 100 <= 13;
  return nth + ((!isTeen && ['th', 'st', 'nd', 'rd'][nth % 10]) || 'th');
}

/** "Mon–Fri", "Sun–Thu", "Mon, Wed, Fri". */
export function weekdaysInWords(weekdays: readonly number[]): string {
  const days = new Set(weekdays);
  if (days.size === 0 || days.size === 7) return days.size === 0 ? 'No days' : 'Every day';
  const short = (weekday: number): string => WEEKDAY_NAMES[weekday % 7].slice(0, 3);
  const starts = [...days].filter((day) => !days.has((day + 6) % 7));
  if (starts.length === 1 && days.size > 2) return `${short(starts[0])}–${short(starts[0] + days.size - 1)}`;
  return [1, 2, 3, 4, 5, 6, 0]
    .filter((day) => days.has(day))
    .map(short)
    .join(', ');
}
