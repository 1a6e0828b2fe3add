import { CYCLE_LENGTHS, type Cycle } from '../time/cycle';
import { WEEKDAY_NAMES } from '../time/dateWords';
import { DAY, type Micros } from '../time/units';
import { durationInWords, timeInWords, type Wording } from './time';

export const CYCLE_NOUNS: Record<Cycle, string> = { daily: 'day', weekly: 'week' };

/** "08:00" or "Tue 08:00". The end is 24:00, and a time outside the cycle is given as a length. */
export function cycleTimeInWords(time: Micros, cycle: Cycle, wording?: Wording): string {
  const length = CYCLE_LENGTHS[cycle];
  if (time < 0 || time > length) return durationInWords(time);
  const [day, clock] = time === length ? [6, '24:00'] : [Math.floor(time / DAY), timeInWords(time, wording)];
  return cycle === 'daily' ? clock : `${WEEKDAY_NAMES[(day + 1) % 7].slice(0, 3)} ${clock}`;
}
