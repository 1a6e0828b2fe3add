// Finds dates and times among the other words of a cell, where only what can be nothing else counts.
import { attempt } from '../../../../engine/support/attempt';
import type { Micros } from '../../../../engine/time/units';
import { dateAt, plainText, type WrittenDate } from '../../../../engine/time/writtenDate';
import { matchAt, offsetAt, timeAt } from '../../../../engine/time/writtenTime';

export { plainText, type WrittenDate };

const WORD_OR_NUMBER = /(?<![a-z\d])\d+|\p{L}+/giu;
const BEFORE_TIME = /T|,? +(?:at |um )?|_/iy;
const GMT = /GMT(?![\p{L}+-])/uy;

/** "13:00", "1 pm" or "noon", as the time since midnight. Alone in a cell, "8.30" is a number and "8h" a duration. */
export function timeOfDayIn(cell: string): Micros | undefined {
  const clock = attempt(() => timeAt(plainText(cell), 0));
  return clock?.end === cell.length && clock.form !== 'number' && clock.form !== 'loose' ? clock.time : undefined;
}

function withTime(date: WrittenDate, text: string): WrittenDate {
  const joint = matchAt(BEFORE_TIME, text, date.end)?.[0];
  const clock = joint ? attempt(() => timeAt(text, date.end + joint.length)) : undefined;
  if (!joint || !clock) return date;
  const { time, end, form, iso } = clock;
  const isMarked = /^T/i.test(joint);
  // "Midnight Mass" is a name, and "1.5.2026, 8.05" two dates.
  const endsCell = end === text.length && date.year !== undefined && joint !== ', ';
  const isSure = { clock: true, twelveHours: true, loose: endsCell, word: endsCell && time > 0, number: isMarked }[
    form
  ];
  if (!isSure) return date;
  const from = end + Number(text[end] === ' ');
  const zone = matchAt(GMT, text, from) ? { offset: 0, end: from + 3 } : offsetAt(text, from);
  // "08:00-12:00" is an interval. A program that writes an offset writes seconds or a T too.
  const isInterval = text[from] === '-' && !isMarked && !/:.*:/.test(iso);
  return { ...date, end, time, ...(!isInterval && zone) };
}

/** In order. Each has a day and a month, but perhaps no year. */
export function findDates(written: string): WrittenDate[] {
  if (!/[\d０-９]/.test(written)) return [];
  const text = plainText(written);
  const dates: WrittenDate[] = [];
  for (let at = 0, word; (word = matchAt(WORD_OR_NUMBER, text, at));) {
    const { index } = word;
    const found = attempt(() => dateAt(text, index));
    const date = found && withTime(found, text);
    if (date) dates.push({ ...date, text: written.slice(date.start, date.end) });
    at = date?.end ?? index + word[0].length;
  }
  return dates;
}
