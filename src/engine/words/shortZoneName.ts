import type { Clock } from '../time/clock';

/** "New York" for America/New_York. */
export function shortZoneName({ zone }: Clock): string {
  return /^[\w/+-]+$/.test(zone.name) ? zone.name.split('/').at(-1)!.replaceAll('_', ' ') : zone.name;
}
