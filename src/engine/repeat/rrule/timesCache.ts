import type { Micros } from '../../time/units';

// One rule can have 86,400 times a day, and a design 5,000 rules. All their caches share one bound.

const MOST_TIMES = 4_000_000;
/** Smaller lists are not worth tracking. */
const LARGE = 100;

const holders = new Set<Map<number, readonly Micros[]>>();
let held = 0;

/** `compute`, remembered by its key for as long as there is room. */
export function cachedTimes(compute: (key: number) => readonly Micros[]): (key: number) => readonly Micros[] {
  const cache = new Map<number, readonly Micros[]>();
  let size = 0;
  return (key) => {
    let times = cache.get(key);
    if (times) return times;
    times = compute(key);
    if ((size += times.length + 1) > LARGE) {
      if ((held += times.length + 1) > MOST_TIMES) {
        for (const holder of holders) holder.clear();
        holders.clear();
        held = 0;
      }
      holders.add(cache);
    }
    cache.set(key, times);
    return times;
  };
}
