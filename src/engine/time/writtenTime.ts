// A time of day and an offset from UTC, as people and programs write them.
import { InputError } from '../support/errors';
import { pad, quote } from '../support/text';
import { DAY, HOUR, MINUTE, SECOND, type Micros } from './units';

export interface WrittenTime {
  /** Since midnight, up to 24:00. A leap second is held as second 59. */
  time: Micros;
  end: number;
  /** With colons and 24 hours, and as it was written if it had them. */
  iso: string;
  isLeapSecond: boolean;
  /** `number` is "8" or "0830", and `loose` "8.30" or "8h30": elsewhere, those may be something else. */
  form: 'number' | 'loose' | 'clock' | 'twelveHours' | 'word';
}

const TIME = new RegExp(
  '(?<word>noon|midday|midnight)(?![a-z])|' +
    '(?<hours>\\d\\d?)(?:(?<mark>[:.h]|(?<=\\d\\d))(?<minutes>\\d\\d)(?:\\k<mark>(?<seconds>\\d\\d))?(?:[.,](?<fraction>\\d+))?)?(?!\\d)' +
    '(?:\\s?(?:(?<half>[ap])\\.?m\\.?|(?<oClock>uhr)|(?<h>h))(?![a-z]))?',
  'iy',
);
const OFFSET =
  /([+\u2212-])(\d\d?)(?::?([0-5]\d)(?:(?::|(?<=\d\d:?\d\d))([0-5]\d))?)?(?![\d.:/-])|(?:Z|UTC)(?![a-z\d+-])/iy;

export function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

export function impossible(text: string, cause: string, suggestions: string[] = []): never {
  const offer = suggestions.length > 0 ? ` The nearest real ones are ${suggestions.join(' and ')}.` : '';
  throw new InputError(`${quote(text)} does not exist: ${cause}.${offer}`, suggestions);
}

/** The time that starts at `index`. Throws if it is written as one, but no clock shows it. */
export function timeAt(text: string, index: number): WrittenTime | undefined {
  const match = matchAt(TIME, text, index);
  if (!match) return undefined;
  const { word, mark, minutes = '00', seconds, fraction, half, oClock, h } = match.groups!;
  const written = word ? (/night/i.test(word) ? '00' : '12') : match.groups!.hours;
  // "24.12.26" is a date, and in "8.30,9" the comma makes a list.
  if (/[.h]/i.test(mark ?? '') && (seconds || fraction)) return undefined;
  if (half && Number(written) > 12) impossible(text, 'with AM or PM, hours run to 12');
  if (Number(minutes) > 59) impossible(text, `there is no minute ${minutes}`);
  if (Number(seconds) > 60) impossible(text, `there is no second ${seconds}`);
  const hours = half ? (Number(written) % 12) + (/p/i.test(half) ? 12 : 0) : Number(written);
  const rest = Math.round(Number(`0.${fraction ?? 0}`) * (seconds ? SECOND : MINUTE));
  const time = hours * HOUR + Number(minutes) * MINUTE + Math.min(Number(seconds ?? 0), 59) * SECOND + rest;
  if (time > DAY) impossible(text, 'a day ends at 24:00');
  const isClock = oClock || (mark === ':' && (seconds || !fraction));
  const form = word ? 'word' : half ? 'twelveHours' : isClock ? 'clock' : mark || h ? 'loose' : 'number';
  const iso = /^\d+:[\d:.,]+$/.test(match[0])
    ? match[0]
    : `${pad(hours)}:${minutes}${seconds ? `:${seconds}` : ''}${fraction ? `.${fraction}` : ''}`;
  return { time, end: index + match[0].length, iso, isLeapSecond: seconds === '60', form };
}

/** "+05:30", "-0330", "Z" or "UTC". */
export function offsetAt(text: string, index: number): { offset: Micros; end: number } | undefined {
  const match = matchAt(OFFSET, text, index);
  if (!match) return undefined;
  const [hours, minutes, seconds] = match.slice(2).map((part) => Number(part ?? 0));
  const size = hours * HOUR + minutes * MINUTE + seconds * SECOND;
  return { offset: match[1] === '+' ? size : 0 - size, end: index + match[0].length };
}
