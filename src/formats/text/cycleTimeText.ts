import { attempt } from '../../engine/support/attempt';
import { InputError } from '../../engine/support/errors';
import { quote } from '../../engine/support/text';
import { CYCLE_LENGTHS, type Cycle } from '../../engine/time/cycle';
import { readTimeOfDay } from '../../engine/time/dateTimeText';
import { weekdayNamed } from '../../engine/time/dateWords';
import { DAY, SECOND, toMicros } from '../../engine/time/units';
import { parseDuration } from './durationText';

const DAY_SECONDS = DAY / SECOND;

/** The seconds from Monday's midnight to that of a weekday, if the word names one. */
export function weekdayStart(word: string): number | undefined {
  const weekday = weekdayNamed(word.trim());
  return weekday === undefined ? undefined : ((weekday + 6) % 7) * DAY_SECONDS;
}

const secondsOfDay = (typed: string): number => readTimeOfDay(typed).time / SECOND;

/** The seconds since Monday's midnight, if the text is like "Tue 08:00". */
export function weekTimeIn(text: string): number | undefined {
  const [, day = '', time] = /^(\p{L}+\.?),? *(\d.*)$/u.exec(text.trim()) ?? [];
  const start = weekdayStart(day);
  return start === undefined ? undefined : attempt(() => start + secondsOfDay(time));
}

/** Seconds into a day or a week, from "08:00", "Tue 08:00" or "32 h". In a week, a time alone keeps the day of `current`. */
export function parseCycleTime(typed: string, cycle: Cycle, current = 0): number {
  const text = typed.trim();
  const day = cycle === 'daily' ? 0 : Math.max(0, Math.min(6, Math.floor(current / DAY_SECONDS) || 0));
  const seconds =
    (cycle === 'weekly' ? (weekdayStart(text) ?? weekTimeIn(text)) : undefined) ??
    attempt(() => day * DAY_SECONDS + secondsOfDay(text)) ??
    (/\p{L}/u.test(text) ? attempt(() => parseDuration(text)) : undefined);
  if (seconds !== undefined && toMicros(seconds) <= CYCLE_LENGTHS[cycle]) return seconds;
  const bounds = cycle === 'daily' ? 'of day, from 00:00 to 24:00' : 'of the week, from Mon 00:00 to Sun 24:00';
  throw new InputError(`${quote(typed)} is not a time ${bounds}.`);
}
