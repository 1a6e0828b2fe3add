import type { Instant } from '../time/units';
import type { Resolution } from '../time/zone';

export const GAP_CHOICES = ['later', 'earlier', 'transition', 'skip'] as const;
export const OVERLAP_CHOICES = ['first', 'second', 'both'] as const;
export const STRATEGY_NAMES = ['time_from_day_start', 'time_to_day_end'] as const;

export interface Strategy {
  gap: (typeof GAP_CHOICES)[number];
  overlap: (typeof OVERLAP_CHOICES)[number];
}

export type WrittenStrategy = (typeof STRATEGY_NAMES)[number] | Partial<Strategy>;

const NAMED: Record<(typeof STRATEGY_NAMES)[number], Strategy> = {
  time_from_day_start: { gap: 'later', overlap: 'first' },
  time_to_day_end: { gap: 'earlier', overlap: 'second' },
};

export function readStrategy(written: WrittenStrategy): Strategy {
  return typeof written === 'string'
    ? NAMED[written]
    : { gap: written.gap ?? 'later', overlap: written.overlap ?? 'first' };
}

/** The strategy's name where it has one, since the DateTime library knows only those. */
export function writeStrategy({ gap, overlap }: Strategy): WrittenStrategy {
  return STRATEGY_NAMES.find((name) => NAMED[name].gap === gap && NAMED[name].overlap === overlap) ?? { gap, overlap };
}

/** For places that need exactly one instant: `skip` reads as `later`, and `both` as `first`. */
export function chooseOne(resolution: Resolution, { gap, overlap }: Strategy): Instant {
  if (resolution.kind === 'one') return resolution.at;
  if (resolution.kind === 'gap') return resolution[gap === 'skip' ? 'later' : gap];
  return resolution[overlap === 'both' ? 'first' : overlap];
}

/** The triggers that a wall time gives. */
export function choose(resolution: Resolution, strategy: Strategy): Instant[] {
  if (resolution.kind === 'gap' && strategy.gap === 'skip') return [];
  if (resolution.kind === 'overlap' && strategy.overlap === 'both') return [resolution.first, resolution.second];
  return [chooseOne(resolution, strategy)];
}
