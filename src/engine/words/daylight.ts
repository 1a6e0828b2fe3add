import type { OnOff } from '../signals/types';
import { listWords } from '../support/text';
import type { Clock } from '../time/clock';
import type { Coordinates, SunLevel } from '../time/sun';
import { MINUTE, type Day, type Micros } from '../time/units';
import { dayInWords, durationInWords, timeInWords, type Wording } from './time';

/** What the morning's and the evening's crossing are called. */
export function crossingNames(level: SunLevel): [morning: string, evening: string] {
  return level === 'sun' ? ['sunrise', 'sunset'] : [`${level} dawn`, `${level} dusk`];
}

/** "30 min before sunset". */
export function crossingInWords(name: string, offset: Micros): string {
  return offset === 0 ? name : `${durationInWords(Math.abs(offset))} ${offset < 0 ? 'before' : 'after'} ${name}`;
}

/** "59.91° N, 10.75° E". */
export function coordinatesInWords({ latitude, longitude }: Coordinates): string {
  const angle = (degrees: number, [positive, negative]: string): string =>
    `${Number(Math.abs(degrees).toFixed(2))}° ${degrees < 0 ? negative : positive}`;
  return `${angle(latitude, 'NS')}, ${angle(longitude, 'EW')}`;
}

/** "Fri 23 Oct 2026: light from 08:22 to 17:40." */
export function lightOnDayInWords(light: OnOff, clock: Clock, day: Day, wording: Wording): string {
  const [from, to] = [day, day + 1].map((each) => clock.startOfDay(each));
  const ends = light.windows(from, to);
  const times = ends.map((at) => timeInWords(Math.round(clock.wallAt(at) / MINUTE) * MINUTE, wording));
  const parts = times.flatMap((start, i) => (i % 2 === 0 ? `from ${start} to ${times[i + 1]}` : []));
  const isAllDay = ends[0] === from && ends[1] === to;
  return `${dayInWords(day, wording)}: ${ends.length === 0 ? 'dark all day' : `light ${isAllDay ? 'all day' : listWords(parts)}`}.`;
}
