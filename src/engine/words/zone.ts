import type { Clock } from '../time/clock';
import { DAY, type Instant } from '../time/units';
import { dayInWords, dayOfChange, offsetInWords, timeInWords, type Wording } from './time';

/** How a zone behaves in the year from `at`: "UTC+8, no daylight saving", or each change in turn. */
export function zoneInWords(clock: Clock, at: Instant, wording?: Wording): string {
  const { offset, abbreviation } = clock.stateAt(at);
  const changes = clock.changes(at + 1000, at + 366 * DAY).slice(0, 2);
  if (changes.length === 0) {
    const later = clock.nextChange(at);
    return `${offsetInWords(offset)}, no daylight saving${later ? ` until ${dayInWords(dayOfChange(later))}` : ''}`;
  }
  const steps = changes.map((change) => {
    const when = `${dayInWords(dayOfChange(change), wording)}, ${timeInWords(change.wallBefore, wording)}`;
    return `${offsetInWords(change.after.offset)} (${change.after.abbreviation}) from ${when}`;
  });
  return [`${offsetInWords(offset)} (${abbreviation})`, ...steps].join('; ');
}
