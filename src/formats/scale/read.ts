import { ELAPSED_UNITS } from '../../engine/repeat/repetition';
import { refuse } from '../../engine/support/errors';
import { pad, quote } from '../../engine/support/text';
import { formatDate, formatWall } from '../../engine/time/dateTimeText';
import { dayOf, END_DAY, FIRST_YEAR, LAST_YEAR, SECOND, type Wall } from '../../engine/time/units';
import { Draft } from '../reading/draft';
import type { Reading, ReadOptions } from '../reading/reading';
import { refuseLargeFile } from '../text/fileText';
import { bytePlace, DATE_TIME_BYTES, decodeSchedule, fieldsOfWall, wallOfFields } from './codec';
import type { CrateDateTime, Series } from './codec';
import { asText, hexDigits } from './looksLikeScale';

const USUAL_ON_TIME = 60;

function bytesOfHex(text: string): Uint8Array {
  const stray = /(?!(?<=\b0)x)[^\da-f\s,]/iu.exec(text);
  if (stray)
    refuse(
      `line ${text.slice(0, stray.index).split('\n').length}`,
      `${quote(stray[0])} is not a hex digit. SCALE is read as bytes, or as hex such as 0xe407041e….`,
    );
  const digits = hexDigits(text);
  if (digits === '') refuse('', 'The file is empty.');
  if (digits.length % 2 === 1) refuse('', 'There is an odd number of hex digits, and a byte takes two.');
  return Uint8Array.from({ length: digits.length / 2 }, (_, at) => parseInt(digits.slice(2 * at, 2 * at + 2), 16));
}

function asWritten({ year, month, day, hour, minute, second, ms }: CrateDateTime): string {
  return `${year}-${pad(month)}-${pad(day)}T${pad(hour)}:${pad(minute)}:${pad(second)}.${pad(ms, 3)}`;
}

function isReal(fields: CrateDateTime): boolean {
  return asWritten(fields) === asWritten(fieldsOfWall(wallOfFields(fields)));
}

function readWall(fields: CrateDateTime, role: 'start' | 'end', offset: number, draft: Draft): Wall {
  const subject = `The ${role}, ${asWritten(fields)},`;
  if (fields.month === 0 || fields.day === 0)
    refuse(bytePlace(offset), `${subject} does not exist: months and days count from 1.`);
  const wall = wallOfFields(fields);
  if (fields.year < FIRST_YEAR || dayOf(wall) >= END_DAY)
    refuse(bytePlace(offset), `${subject} is outside the supported years, ${FIRST_YEAR} to ${LAST_YEAR}.`);
  if (!isReal(fields)) draft.note('changed', undefined, `${subject} is carried over to ${formatWall(wall)}.`);
  return wall;
}

/** Short enough that the windows of one series stay apart. */
function onTimeFor(series: readonly Series[]): number {
  const halves = series.map(({ unit, count }) => ((ELAPSED_UNITS[unit] ?? Infinity) * count) / SECOND / 2);
  return Math.min(USUAL_ON_TIME, ...halves.filter((half) => half <= USUAL_ON_TIME / 2));
}

/** One of chrono-light's schedules, from its SCALE bytes or from those as hex. */
export function readScale(content: Uint8Array | string, options: ReadOptions): Reading {
  refuseLargeFile(content.length);
  const text = typeof content === 'string' ? content : asText(content);
  const bytes = text === undefined ? (content as Uint8Array) : bytesOfHex(text);
  const { start, series, end } = decodeSchedule(bytes);
  const draft = new Draft();
  const first = readWall(start, 'start', 0, draft);
  const endOffset = bytes.length - DATE_TIME_BYTES;
  const last = end && readWall(end, 'end', endOffset, draft);
  if (last !== undefined && last < first)
    refuse(bytePlace(endOffset), `The end, ${formatWall(last)}, is before the start, ${formatWall(first)}.`);

  const countsMonths = series.some(({ unit }) => unit === 'month' || unit === 'year');
  if (countsMonths && !isReal(start))
    draft.note('note', undefined, 'The crate counts months from the start as written, so it may run on other days.');
  const onTime = onTimeFor(series);
  draft.note('note', undefined, `The bytes hold triggers alone, so each is given a window of ${onTime} s.`);
  if (options.timezone !== undefined && options.timezone !== 'UTC')
    draft.note('note', undefined, `chrono-light counts in UTC, so the zone ${quote(options.timezone)} is not used.`);

  const name = options.fileName?.replace(/^.*[\\/]/, '').replace(/\.\w+$/, '') || undefined;
  draft.add(
    {
      type: 'schedule',
      ...(name && { name }),
      triggerDateTime: formatWall(first),
      repetition: series.length === 0 ? '' : { every: series, ...(countsMonths && { monthEnd: 'overflow' }) },
      onTime,
      ...(last !== undefined && { endDateTime: formatWall(last) }),
    },
    { first: 1, last: text?.trimEnd().split('\n').length ?? 1 },
  );
  return draft.finish(name, { startDateTime: options.start ?? `${formatDate(dayOf(first))}T00:00`, timezone: 'UTC' });
}
