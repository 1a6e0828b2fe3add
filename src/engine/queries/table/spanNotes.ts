import { firstBreaches, type Rule } from '../../checks/rules';
import type { Output } from '../../model/model';
import { spend } from '../../signals/work';
import { lastAtOrBefore } from '../../support/sorted';
import type { Instant, Range } from '../../time/units';

const MOST_SPANS = 50_000;
const MOST_BREACHES = 2000;
const MOST_NAMED = 4;

/**
 * By the start of each of an output's rows: the shifts or periods that it is made of, such as "Night, Day (override)",
 * or the breaches of a check's `rules`.
 */
export function spanNotes(
  { spans, signal }: Output,
  starts: Float64Array,
  range: Range,
  rules: readonly Rule[] = [],
): Map<Instant, { words: string; isClockTrouble: boolean }> {
  const listed = spans?.({ from: range.from, to: Math.min(range.to, range.from + (2 * MOST_SPANS) / signal.density) });
  spend(listed?.length ?? 0);
  const parts = listed
    ? listed.map(({ from, name, key, isOverride }) => ({
        from,
        words: isOverride ? `${name ?? key} (override)` : name,
      }))
    : firstBreaches(rules, range, {}, MOST_BREACHES);
  const names = new Map<Instant, Set<string>>();
  for (const { from, words } of parts) {
    const start = starts[Math.max(0, lastAtOrBefore(starts, from))];
    if (words) names.set(start, (names.get(start) ?? new Set<string>()).add(words));
  }
  const inWords = (all: Set<string>): string =>
    [...all].slice(0, MOST_NAMED).join(', ') + (all.size > MOST_NAMED ? ', …' : '');
  return new Map([...names].map(([start, all]) => [start, { words: inWords(all), isClockTrouble: false }]));
}
