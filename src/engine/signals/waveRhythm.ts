import { ALL_TIME, MILLISECOND, SECOND, type Instant, type Micros } from '../time/units';
import type { Curve } from './curve';
import { lengthHolding } from './stretches';
import type { Numbers, Piece, Rhythm } from './types';

const MOST_TURNS = 1000;
/** The share of a turn by which a wave may slip against a period, and still count as repeating. */
const MOST_SLIP = 1e-8;
/** So near to whole turns that only rounding is left. */
const WHOLE = 1e-15;

/**
 * The shortest time after which a curve comes round again, drift apart, and for how long that holds.
 * With a `grid`, the period is a multiple of it.
 */
export function periodOf({ terms, waves }: Curve, grid?: Micros): { period: Micros; holds: Micros } | undefined {
  if (waves.some(({ power = 0 }) => power > 1) || terms.some((term, power) => power > 1 && term !== 0))
    return undefined;
  const turn = SECOND / Math.min(...waves.map(({ frequency }) => Math.abs(frequency)));
  for (let turns = 1; turns <= MOST_TURNS && turn > 0 && turn < Infinity; turns++) {
    const period = grid ? Math.max(1, Math.round((turns * turn) / grid)) * grid : turns * turn;
    const counts = waves.map(({ frequency }) => (Math.abs(frequency) * period) / SECOND);
    const most = Math.max(...counts);
    if (counts.every((count) => Math.abs(count - Math.round(count)) <= WHOLE * most))
      return { period, holds: (period * MOST_SLIP) / (WHOLE * most) };
  }
  return undefined;
}

/** The piece that starts at `at`, as far as it is cheap to find. */
export function pieceFrom(signal: Numbers, at: Instant): Piece {
  return signal.pieces(at, Math.max(at + MILLISECOND, Math.min(ALL_TIME.to, at + lengthHolding(signal, 2))))[0];
}

/** A signal's own rhythm, or else that of its waves, which it does not state because they are integrated without one. */
export function rhythmWithWaves(signal: Numbers, at: Instant, longest: Micros): Rhythm | undefined {
  const stated = signal.rhythm(at, longest);
  if (stated || !signal.shape?.frequencies.length) return stated;
  const { to, curve } = pieceFrom(signal, at);
  const found = periodOf(curve, MILLISECOND);
  if (!found || found.period > longest) return undefined;
  const drifts = Boolean(curve.terms[1]) || curve.waves.some(({ power }) => power);
  return {
    until: Math.min(to, at + Math.floor(found.holds / found.period) * found.period),
    period: found.period,
    drifts,
  };
}
