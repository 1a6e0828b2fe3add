import type { Clock } from '../time/clock';
import { lengthOf } from '../time/range';
import { DAY, type Range } from '../time/units';
import { dayInWords, durationInWords, timeInWords, type Wording } from './time';

/** "Tue 13 Jul 2027, 19:00 to 07:00 (12 h)". The end has its date if it is a day or more away. */
export function windowInWords(clock: Clock, window: Range, wording: Wording = {}): string {
  const [start, end] = [window.from, window.to].map((at) => timeInWords(clock.wallAt(at), wording));
  const endDay = lengthOf(window) < DAY ? '' : `${dayInWords(clock.dayAt(window.to), wording)}, `;
  return `${dayInWords(clock.dayAt(window.from), wording)}, ${start} to ${endDay}${end} (${durationInWords(lengthOf(window))})`;
}
