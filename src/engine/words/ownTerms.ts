import type { Clock } from '../time/clock';
import { dayOf, justBefore, type Wall } from '../time/units';
import { shortZoneName } from './shortZoneName';
import { dayInWords } from './time';

/** "New York time: Mondays at 09:00; until Wed 30 Jun 2027". The zone comes first, as a card cuts a long sentence. */
export function withOwnTerms(sentence: string, clock: Clock | undefined, endWall: Wall | undefined): string {
  const zone = clock ? `${shortZoneName(clock)}${clock.zone.name.includes('/') ? ' time' : ''}: ` : '';
  return `${zone}${sentence}${endWall === undefined ? '' : `; until ${dayInWords(dayOf(justBefore(endWall)))}`}`;
}
