// Spans of time in a line of hours, such as "8-18" and "9am to noon".
import { spanTimes } from '../../engine/blocks/wallClock';
import { writtenTimes } from '../../engine/edit/window/spanTimes';
import type { Times } from '../../engine/edit/stored/keys';
import { InputError } from '../../engine/support/errors';
import { quote } from '../../engine/support/text';
import { DAY, HOUR } from '../../engine/time/units';
import { matchAt } from '../../engine/time/writtenTime';
import { ask, type Place } from './line';

export interface WrittenSpan extends Place {
  from: string;
  to: string;
}

export const TO = String.raw` *(?:-+|~|(?:to|until|till|through|thru|bis)(?![a-z])) *`;
/** As far as a time can reach. Whether it is one is the vocabulary's to say. */
const TIME = String.raw`(noon|midday|midnight|\d+(?:[:.h]\d+)*(?: ?(?:[ap]\.?m\.?|uhr|h)(?![a-z]))?)`;
const SPAN = new RegExp(`${TIME}${TO}${TIME}(?![:.]?\\d|st|nd|rd|th\\b)`, 'iy');
const HALF = /[ap]\.?m/i;
const PAST_MIDNIGHT = /^(2[5-9]|[34]\d|24(?!:00))(:\d\d)$/;
const NOON = 12 * HOUR;

/** A leading zero means the morning. */
const mayBeAfternoon = (time: string): boolean => /^(?:[1-9]|1[01])(?!\d)/.test(time) && !HALF.test(time);

export function spanAt(text: string, start: number): WrittenSpan | undefined {
  const [whole, from, to] = matchAt(SPAN, text, start) ?? [];
  // In "2027-03-10" and "24 Dec 2027-2 Jan 2028", four digits are a year.
  const isYear = whole && /^\d{4}/.test(from) !== /^\d{4}/.test(to) && /^\d+$/.test(from + to);
  return whole && !isYear ? { start, end: start + whole.length, from, to } : undefined;
}

/** "8–18", "8:30–12"; in full where the short form could be misread, as it could after `previous`. */
export function timesText(times: Times, previous?: Times): string {
  if (times.from === 0 && times.to === DAY) return 'all day';
  const { from, to } = writtenTimes(times);
  if (times.to >= DAY + 10 * HOUR && times.to < DAY + NOON && times.from < NOON + HOUR)
    return `${from}${times.from >= 10 * HOUR && times.from < NOON ? ' am' : ''}–${to} am`;
  if (previous && times.from < Math.min(previous.to, NOON))
    return `${from}${times.from >= 10 * HOUR ? ' am' : ''}–${to}`;
  const isPlain = times.to <= DAY || (times.from >= NOON + HOUR && times.from < DAY);
  return [from, to]
    .map((time) => (isPlain ? time.replace(/^(\d\d):00$/, '$1').replace(/^0(?=\d)/, '') : time))
    .join('–');
}

/** `previous` is the span before it, for the same days. */
export function readTimes(line: string, span: WrittenSpan, previous?: Times): Times {
  const text = quote(line.slice(span.start, span.end));
  const { from: start } = span;
  if (/^20[1-9]\d20[1-9]\d$/.test(start + span.to))
    throw new InputError(`${text} may be years, which cannot be held. Write dates, or times with a colon.`);
  const end = span.to.replace(PAST_MIDNIGHT, (_, hours: string, minutes: string) =>
    `0${Number(hours) - 24}${minutes}`.slice(-5),
  );
  const times = spanTimes({ from: start, to: end });
  const { from, to } = times;
  if (end !== span.to && to < DAY) throw new InputError(`${text} is longer than a day.`);
  const either = (doubt: string, other: Times): never =>
    ask(
      line,
      `${text} could ${doubt}.`,
      { ...span, text: timesText(other) },
      { ...span, text: timesText(times, times) },
    );

  if (mayBeAfternoon(start) && HALF.test(end)) {
    // In "1-5pm" the half of the day goes for both.
    if (from + NOON < to && to < DAY) return { from: from + NOON, to };
    if (to > DAY && to < DAY + NOON) either('start in the evening or in the morning', { from: from + NOON, to });
  }
  const mayEndSooner = to > DAY && to < DAY + NOON && (from < NOON + HOUR || (HALF.test(start) && from < to - NOON));
  if (mayEndSooner && end === span.to && mayBeAfternoon(end))
    either('end in the afternoon or the next morning', { from, to: to - NOON > from ? to - NOON : to + NOON });
  const later = { from: from + NOON, to: to <= NOON && !HALF.test(end) ? to + NOON : to };
  if (previous && mayBeAfternoon(start) && from < previous.to && previous.to <= later.from && later.from < later.to)
    either('be in the afternoon or at night', later);
  return times;
}
