import { DAY, mod, type Micros } from '../../time/units';
import { timesIn } from '../stored/keys';
import { crewOffset, crewsOf, cycleOf, shiftsOf, type StoredRota } from './stored';

/** What the bare cycle gives, before overrides, skipped days and clock changes. */
export interface Cover {
  fewest: number;
  most: number;
  /** Of each crew, on average. */
  weeklyWork: Micros;
  /** The days of the cycle on which, at some time, nobody works. */
  daysWithGap: ReadonlySet<number>;
}

export function coverOf(rota: StoredRota): Cover {
  const times = new Map(shiftsOf(rota).map(([letter, shift]) => [letter, timesIn(shift)]));
  const cycle = cycleOf(rota).map((letter) => times.get(letter));
  const offsets = crewsOf(rota).map(crewOffset);
  const [counts, daysWithGap] = [new Set<number>(), new Set<number>()];
  for (const day of cycle.keys()) {
    const changes = new Map<Micros, number>([[0, 0]]);
    const add = (at: Micros, change: number): unknown => at < DAY && changes.set(at, (changes.get(at) ?? 0) + change);
    for (const offset of offsets) {
      const [before, today] = [day - 1, day].map((each) => cycle[mod(each - offset, cycle.length)]);
      // A crew counts once where its night runs into its next shift.
      const carried = Math.max(0, (before?.to ?? 0) - DAY);
      add(0, 1);
      add(carried, -1);
      if (!today) continue;
      add(Math.max(carried, today.from), 1);
      add(Math.max(carried, today.to), -1);
    }
    let count = 0;
    for (const [, change] of [...changes].sort(([a], [b]) => a - b)) {
      counts.add((count += change));
      if (count === 0) daysWithGap.add(day);
    }
  }
  const work = cycle.reduce((sum, shift) => sum + (shift ? shift.to - shift.from : 0), 0);
  return { fewest: Math.min(...counts), most: Math.max(...counts), weeklyWork: (work * 7) / cycle.length, daysWithGap };
}
