import { COST } from '../support/budgets';
import { MILLISECOND, type Instant, type Micros } from '../time/units';
import { FEWEST_REPEATS } from './rhythm';
import type { Paced } from './types';
import { spend } from './work';

export type Stretch =
  /** Short enough to list. */
  | { kind: 'plain'; from: Instant; to: Instant }
  /** Whatever holds at `from` holds throughout. */
  | { kind: 'steady'; from: Instant; to: Instant }
  /** `count` periods that are alike. */
  | { kind: 'repeat'; from: Instant; to: Instant; period: Micros; count: number; drifts: boolean };

const SMALLEST_CHUNK = 16;
const LARGEST_CHUNK = 8192;

/** How long a range may be to hold about `count` of the signal's edges. */
export function lengthHolding(signal: Paced, count: number): Micros {
  return Math.ceil(count / signal.density / MILLISECOND) * MILLISECOND;
}

/** Cuts a range into stretches that are each cheap to read, however dense the signal. */
export function* stretches(signal: Paced, from: Instant, to: Instant): Generator<Stretch> {
  let chunk = SMALLEST_CHUNK;
  for (let at = from; at < to;) {
    spend(COST.stretch);
    const chunkEnd = Math.min(to, at + lengthHolding(signal, chunk));
    const rhythm = chunkEnd < to ? signal.rhythm(at, (to - at) / FEWEST_REPEATS) : undefined;
    const until = Math.min(to, rhythm?.until ?? at);
    const count = rhythm?.period ? Math.floor((until - at) / rhythm.period) : 0;
    let stretch: Stretch;
    if (rhythm?.period === 0 && until > chunkEnd) {
      stretch = { kind: 'steady', from: at, to: until };
    } else if (rhythm && count >= FEWEST_REPEATS && until > chunkEnd) {
      const { period, drifts = false } = rhythm;
      stretch = { kind: 'repeat', from: at, to: at + count * period, period, count, drifts };
    } else {
      stretch = { kind: 'plain', from: at, to: chunkEnd };
      spend((chunkEnd - at) * signal.density);
    }
    yield stretch;
    chunk = stretch.kind === 'plain' ? Math.min(2 * chunk, LARGEST_CHUNK) : SMALLEST_CHUNK;
    at = stretch.to;
  }
}
