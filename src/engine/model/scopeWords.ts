import type { System } from '../design/system';
import { listWords, plural } from '../support/text';
import { justBefore } from '../time/units';
import { dayInWords } from '../words/time';

const MOST_NAMED = 3;

/** "from Thu 1 Jan 2026 to Thu 31 Dec 2026". */
export function spanInWords({ span, clock }: System): string {
  const [first, last] = [span.from, justBefore(span.to)].map((at) => dayInWords(clock.dayAt(at)));
  return `from ${first} to ${last}`;
}

/** "A, B and C", or "4 zones". */
export function namesOrCount(names: readonly string[], noun: string): string {
  return names.length > MOST_NAMED ? plural(names.length, noun) : listWords(names);
}
