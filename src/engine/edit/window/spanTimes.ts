// Periods and shifts are moved on the wall clock.
import { InputError } from '../../support/errors';
import { formatTimeOfDay } from '../../time/dateTimeText';
import { DAY, dayOf, mod, type Micros } from '../../time/units';
import type { Times } from '../stored/keys';

export function writtenTimes({ from, to }: Times): { from: string; to: string } {
  const written = (time: Micros): string => (time === DAY ? '24:00' : formatTimeOfDay(mod(time, DAY)));
  return { from: written(from), to: written(to) };
}

/** A span's times once its ends have moved, and by how many days its date has. */
export function shiftedTimes(span: Times, by: Times): { times: { from: string; to: string }; days: number } {
  const [from, to] = [span.from + by.from, span.to + by.to];
  if (to <= from) throw new InputError('It must end after it starts.');
  if (to - from > DAY) throw new InputError('It lasts 24 hours at most.');
  const days = dayOf(from);
  return { times: writtenTimes({ from: from - days * DAY, to: to - days * DAY }), days };
}
