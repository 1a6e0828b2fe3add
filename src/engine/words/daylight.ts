import type { Coordinates, SunLevel } from '../time/sun';
import type { Micros } from '../time/units';
import { durationInWords } from './time';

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
