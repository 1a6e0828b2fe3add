import { capitalise } from '../support/text';
import type { Day } from '../time/units';
import { dayInWords } from './time';

/** "1 Jun 2027". A faulty date has no name. */
const dateInWords = (day: Day): string => (Number.isFinite(day) ? dayInWords(day).replace(/^\S+ /, '') : '?');

/** "Until 31 May 2027", "From 1 Jun 2027". `inFull` is for the middle of a sentence, and gives both ends. */
export function eraInWords({ from, to }: { from: Day; to: Day }, inFull = false): string {
  const until = `until ${dateInWords(to - 1)}`;
  if (from === -Infinity) return inFull ? until : capitalise(until);
  return inFull ? `from ${dateInWords(from)} ${to === Infinity ? 'on' : until}` : `From ${dateInWords(from)}`;
}
