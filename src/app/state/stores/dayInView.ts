import type { Clock } from '../../../engine/time/clock';
import { clamp } from '../../../engine/time/range';
import { END_DAY, type Day } from '../../../engine/time/units';
import { useView } from './index';

export function supportedDay(day: Day): Day {
  return clamp(day, 0, END_DAY - 1);
}

/** The day that the user is looking at: where a new date starts out. */
export function dayInView(clock: Clock): Day {
  const { cursor, range } = useView.getState();
  return supportedDay(clock.dayAt(cursor ?? (range.from + range.to) / 2));
}
