// chrono-light 0.1.5's `Schedule`, as SCALE lays it out.
import { compact, Option, Struct, u16, u32, u8, Vector, type CodecType } from 'scale-ts';
import type { Unit } from '../../engine/repeat/repetition';
import { refuse } from '../../engine/support/errors';
import { refuseAbove } from '../../engine/support/limits';
import { plural } from '../../engine/support/text';
import { toDate, toDay } from '../../engine/time/calendar';
import { DAY, dayOf, HOUR, MILLISECOND, MINUTE, SECOND, type Wall } from '../../engine/time/units';

/** In the order of their bytes. */
export const CRATE_UNITS = ['year', 'month', 'week', 'day', 'hour', 'minute', 'second', 'millisecond'] satisfies Unit[];

export type CrateUnit = (typeof CRATE_UNITS)[number];

export interface Series {
  unit: CrateUnit;
  count: number;
}

export const MOST_COUNT = 2 ** 32 - 1;
export const DATE_TIME_BYTES = 9;
const SERIES_BYTES = 5;
const MOST_SERIES = 100;

const dateTime = Struct({ year: u16, month: u8, day: u8, hour: u8, minute: u8, second: u8, ms: u16 });
const schedule = Struct({ start: dateTime, items: Vector(Struct({ unit: u8, count: u32 })), end: Option(dateTime) });

export type CrateDateTime = CodecType<typeof dateTime>;

export interface CrateSchedule {
  start: CrateDateTime;
  series: Series[];
  end?: CrateDateTime;
}

/** What a field holds too much is carried over, as in the crate. */
export function wallOfFields({ year, month, day, hour, minute, second, ms }: CrateDateTime): Wall {
  const date = toDay(year + Math.floor((month - 1) / 12), ((month - 1) % 12) + 1, 1) + day - 1;
  return date * DAY + hour * HOUR + minute * MINUTE + second * SECOND + ms * MILLISECOND;
}

export function fieldsOfWall(wall: Wall): CrateDateTime {
  const time = wall - dayOf(wall) * DAY;
  const count = (unit: number, limit: number): number => Math.floor(time / unit) % limit;
  return {
    ...toDate(dayOf(wall)),
    hour: count(HOUR, 24),
    minute: count(MINUTE, 60),
    second: count(SECOND, 60),
    ms: count(MILLISECOND, 1000),
  };
}

export function encodeSchedule({ start, series, end }: CrateSchedule): Uint8Array {
  const items = series.map(({ unit, count }) => ({ unit: CRATE_UNITS.indexOf(unit), count }));
  return schedule.enc({ start, items, end });
}

/** A place in messages, counted from 1. */
export function bytePlace(offset: number): string {
  return `byte ${offset + 1}`;
}

/** scale-ts neither says where bytes run out nor minds those left over. Gives the offset of the first series. */
function checkLength(bytes: Uint8Array): number {
  const need = (length: number, part: string): void => {
    if (bytes.length < length) refuse('', `The schedule is cut off in ${part}, after ${plural(bytes.length, 'byte')}.`);
  };
  need(DATE_TIME_BYTES, 'its start');
  const mode = bytes[DATE_TIME_BYTES] % 4;
  if (mode === 3) refuse(bytePlace(DATE_TIME_BYTES), `The number of series is past the limit of ${MOST_SERIES}.`);
  const first = DATE_TIME_BYTES + 2 ** (mode || 0);
  need(first, 'its number of series');
  const count = Number(compact.dec(Uint8Array.from(bytes.subarray(DATE_TIME_BYTES, first))));
  refuseAbove(MOST_SERIES, count, 'series', bytePlace(DATE_TIME_BYTES));
  const flag = first + count * SERIES_BYTES;
  need(flag, 'its series');
  need(flag + 1, 'its end');
  if (bytes[flag] > 1) refuse(bytePlace(flag), `Expected 0 for no end or 1 for an end, not ${bytes[flag]}.`);
  const length = flag + 1 + bytes[flag] * DATE_TIME_BYTES;
  need(length, 'its end');
  if (bytes.length > length)
    refuse(bytePlace(length), `The schedule is complete, with ${plural(bytes.length - length, 'byte')} left over.`);
  return first;
}

export function decodeSchedule(bytes: Uint8Array): CrateSchedule {
  const first = checkLength(bytes);
  // A copy, because scale-ts reads a view from the start of its buffer.
  const { start, items, end } = schedule.dec(Uint8Array.from(bytes));
  const series = items.map(({ unit, count }, index) => {
    const at = first + index * SERIES_BYTES;
    if (unit >= CRATE_UNITS.length)
      refuse(bytePlace(at), `There is no unit ${unit}: they run from 0 for years to 7 for milliseconds.`);
    if (count === 0) refuse(bytePlace(at + 1), `A series cannot repeat every 0 ${CRATE_UNITS[unit]}s.`);
    return { unit: CRATE_UNITS[unit], count };
  });
  return { start, series, end };
}
