import { Duration } from 'luxon';
import { InputError } from '../../engine/support/errors';
import { quote } from '../../engine/support/text';
import { MILLISECOND, SECOND, toMicros } from '../../engine/time/units';
import { durationInWords } from '../../engine/words/time';
import { parseNumber } from './numberText';

const UNITS = {
  weeks: /^(w|wks?|weeks?)$/,
  days: /^(d|days?)$/,
  hours: /^(h|hrs?|hours?)$/,
  minutes: /^(m|mins?|minutes?)$/,
  seconds: /^(s|secs?|seconds?)$/,
  milliseconds: /^(ms|msecs?|milliseconds?)$/,
};
type Unit = keyof typeof UNITS;
const ORDER = Object.keys(UNITS) as Unit[];

const LONGEST_SECONDS = 1e11;
const PART = /([\d.,]+(?:e[+-]?\d+)?) ?([a-z]*)(?:,? (?:and )?)?/y;
const CLOCK = /^(\d+):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?(?: ?h)?$/;

/** The unit that a word such as "min" or "Hours" names. */
export function durationUnit(word: string): Unit | undefined {
  return ORDER.find((unit) => UNITS[unit].test(word.toLowerCase()));
}

function unreadable(text: string): never {
  throw new InputError(`${quote(text)} is not a duration. Write it like 4h, 90 min, 1:30 or a number of seconds.`);
}

function refuseCalendarUnits(): never {
  throw new InputError('Months and years differ in length. Write the duration in days, such as 30 d.');
}

function readParts(text: string): Duration {
  const amounts: Partial<Record<Unit, number>> = {};
  let last: Unit | undefined;
  for (PART.lastIndex = 0; PART.lastIndex < text.length;) {
    const [, digits, word] = PART.exec(text) ?? unreadable(text);
    if (/^(mo|months?|y|yrs?|years?)$/.test(word)) refuseCalendarUnits();
    // In "1h30" the bare number is of the next smaller unit.
    const bare: Unit | undefined = !last ? 'seconds' : last === 'seconds' ? undefined : ORDER[ORDER.indexOf(last) + 1];
    const unit: Unit | undefined = word ? durationUnit(word) : PART.lastIndex === text.length ? bare : undefined;
    if (!unit || unit in amounts) unreadable(text);
    try {
      // "1,500 h" is how durations are shown, so beside a unit such a comma groups digits.
      amounts[unit] = parseNumber(digits, word && /^[1-9]\d{0,2}(,\d{3})+$/.test(digits) ? '.' : undefined);
    } catch (error) {
      if (digits === text && error instanceof InputError && error.suggestions.length > 0) throw error;
      unreadable(text);
    }
    last = unit;
  }
  return Duration.fromObject(amounts);
}

function readDuration(text: string): Duration {
  const clock = CLOCK.exec(text);
  if (clock) {
    const [hours, minutes, seconds] = clock.slice(1).map((part = '0') => parseNumber(part.replace(',', '.')));
    return Duration.fromObject({ hours, minutes, seconds });
  }
  if (!text.startsWith('p')) return readParts(text);
  const iso = Duration.fromISO(text.toUpperCase());
  if (!iso.isValid || !/\d/.test(text) || text.includes('-')) unreadable(text);
  return iso.years || iso.months ? refuseCalendarUnits() : iso;
}

/** Seconds, to the microsecond, from "4h", "90 min", "1:30", "2 h 30 min", "250 ms", "PT4H" or a bare number. */
export function parseDuration(written: string, { mayBeNegative = false } = {}): number {
  const signed = written.trim().toLowerCase().replace(/\s+/g, ' ');
  const text = signed.replace(/^[+−-] ?/, '');
  if (text === '') throw new InputError('A duration is needed, such as 4h, 90 min or 1:30.');
  const duration = readDuration(text.replace(/(?<=\d) (?=\d{3}(?!\d))/g, ''));
  const micros = Math.round(duration.toMillis() * MILLISECOND);
  if (!(micros <= LONGEST_SECONDS * SECOND)) throw new InputError('The longest duration is 1e11 s, about 3,000 years.');
  if (micros === 0 && duration.toMillis() > 0) throw new InputError('The shortest duration is 0.001 ms.');
  if (micros === 0 || !/^[−-]/.test(signed)) return micros / SECOND;
  if (!mayBeNegative) throw new InputError('A duration cannot be negative.');
  return -micros / SECOND;
}

export function secondsInWords(seconds: number): string {
  return durationInWords(toMicros(seconds));
}
