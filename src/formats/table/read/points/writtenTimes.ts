// What a cell of a time column can hold.
import { attempt } from '../../../../engine/support/attempt';
import { SECOND } from '../../../../engine/time/units';
import { withWeekdayAfter, withWeekdayBefore } from '../../../../engine/time/writtenDate';
import { anyWord } from '../sheet/dateWords';
import { findDates, plainText, timeOfDayIn, type WrittenDate } from '../sheet/writtenDates';
import { durationUnit, parseDuration } from '../../../text/durationText';

export type WrittenTime =
  | { kind: 'number' }
  | { kind: 'clock' | 'duration'; seconds: number; isInterval?: boolean }
  | { kind: 'date'; date: WrittenDate; isInterval: boolean };

export const BARE_NUMBER = /^[+−-]?[.,]?\d[\d\s.,'’]*(e[+-]?\d+)?$/i;
const DOTTED_DATE = /^\d{1,4}\.\d\d?\.\d/;
const INTERVAL = /^(.*?[\dm]) ?(?:-|to|bis) ?(\d.*)$/i;
const LONGEST_TIME = 80;

export const TIME_TITLE =
  anyWord(`t x time times timestamp datetime date elapsed offset since zeit uhrzeit zeitpunkt datum temps
  tiempo tempo tijd время 時刻 時間 时间`);
const FOREIGN_UNITS: [RegExp, number][] = [
  [/^(sek|sekunden?|secondes?|segundos?|seconden|秒)$/, 1],
  [/^(minuten|minutos?|minut[io]|minuut|分)$/, 60],
  [/^(viertelstunden?|quarter)$/, 900],
  [/^(std|stunden?|heures?|horas?|or[ae]|uur|uren|час|時|小时)$/, 3600],
  [/^(tage?|jours?|d[ií]as?|giorn[oi]|dag|dagen)$/, 86_400],
];

function secondsOf(word: string): number | undefined {
  // A lone W is a watt.
  if (word !== 'w' && durationUnit(word)) return parseDuration(`1 ${word}`);
  return FOREIGN_UNITS.find(([words]) => words.test(word))?.[1];
}

/** The seconds in the unit that a title names. "Hour of day" names hours, and "Time of day (min)" minutes. */
export function unitIn(title: string): number | undefined {
  const text = title.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ').toLowerCase();
  const marked = /(?:[([/]|\bin )\s*(\p{L}+)\.?\s*(?:[)\]]|$)/u.exec(text)?.[1];
  // "15 min" or "half hour" counts steps of some length.
  if (/:|\d|half/.test(marked && secondsOf(marked) ? '' : text)) return undefined;
  const words = text.replace(/(?:\b|_)(of|des|du|del|per|since)[ _].*/, '').match(/\p{L}+/gu) ?? [];
  return [marked ?? '', ...words].map(secondsOf).find(Boolean);
}

function dateIn(text: string): WrittenTime | undefined {
  const [found, second] = findDates(text);
  if (found?.year === undefined) return undefined;
  const date = withWeekdayAfter(withWeekdayBefore(found, text, 0), text);
  const after = text.slice((second ?? date).end).replace(/^ ?- ?/, '');
  const isWhole = date.start === 0 && (!after || timeOfDayIn(after) !== undefined);
  return isWhole ? { kind: 'date', date, isInterval: Boolean(second ?? after) } : undefined;
}

/** Of an interval, its start. */
export function writtenTime(cell: string): WrittenTime | undefined {
  if (cell.length > LONGEST_TIME) return undefined;
  if (BARE_NUMBER.test(cell) && !DOTTED_DATE.test(cell)) return { kind: 'number' };
  const text = plainText(cell);
  const clock = timeOfDayIn(text);
  if (clock !== undefined) return { kind: 'clock', seconds: clock / SECOND };
  if (!/\d/.test(cell)) return undefined;
  const date = dateIn(text);
  if (date) return date;
  const [start, end] = INTERVAL.exec(text)?.slice(1).map(timeOfDayIn) ?? [];
  if (start !== undefined && end !== undefined) return { kind: 'clock', seconds: start / SECOND, isInterval: true };
  const seconds = attempt(() => parseDuration(cell, { mayBeNegative: true }));
  return seconds === undefined ? undefined : { kind: 'duration', seconds };
}

function shapeOf(cell: string): string {
  return cell.replace(/\p{L}+/gu, 'a').replace(/\d+/g, '0');
}

/** Whether a cell was meant as a time, readable or not: it is figures without a word, or is built like a `sound` time. */
export function looksLikeTime(cell = '', sound = ''): boolean {
  const isFigures = /^[+−-]?\d|:\d/.test(cell) && !/\p{L}{2}/u.test(cell.replace(/[ap]m$/i, ''));
  return isFigures || (/\d/.test(cell) && shapeOf(cell) === shapeOf(sound));
}
