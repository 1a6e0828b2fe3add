import type { Instant, Micros } from '../time/units';
import type { Resolution } from '../time/zone';
import type { Cron, Dialect } from './cron/cron';
import { LARGEST_CHANGE } from './cron/pauses';

export const GAP_CHOICES = ['later', 'earlier', 'transition', 'skip'] as const;
export const OVERLAP_CHOICES = ['first', 'second', 'both'] as const;
export const STRATEGY_NAMES = ['time_from_day_start', 'time_to_day_end'] as const;

export interface Strategy {
  gap: (typeof GAP_CHOICES)[number];
  overlap: (typeof OVERLAP_CHOICES)[number];
  /** Set for cron's own strategy: at a larger change than this it makes no allowance. */
  largestChange?: Micros;
}

export type WrittenStrategy = (typeof STRATEGY_NAMES)[number] | Partial<Pick<Strategy, 'gap' | 'overlap'>>;

const NAMED: Record<(typeof STRATEGY_NAMES)[number], Strategy> = {
  time_from_day_start: { gap: 'later', overlap: 'first' },
  time_to_day_end: { gap: 'earlier', overlap: 'second' },
};

/** It fires whenever the clock shows the time. */
const NO_ALLOWANCE: Strategy = { gap: 'skip', overlap: 'both' };

const OF_SCHEDULER: Record<Dialect, Strategy> = {
  cron: NO_ALLOWANCE,
  kubernetes: NO_ALLOWANCE,
  systemd: { gap: 'skip', overlap: 'first' },
  quartz: { gap: 'skip', overlap: 'second' },
  spring: NO_ALLOWANCE,
  cronie: NO_ALLOWANCE,
  // Its docs say nothing of a doubled time.
  github: { gap: 'transition', overlap: 'first' },
  aws: { gap: 'skip', overlap: 'first' },
};
const OF_FIXED_TIME_JOB: Strategy = { gap: 'transition', overlap: 'first', largestChange: LARGEST_CHANGE };

/** What is not written goes as in the scheduler of the expression, if there is one. */
export function readStrategy(written: WrittenStrategy, cron?: Cron): Strategy {
  if (typeof written === 'string') return NAMED[written];
  const usual = !cron ? NAMED.time_from_day_start : cron.isFixedTime ? OF_FIXED_TIME_JOB : OF_SCHEDULER[cron.dialect];
  if (!written.gap && !written.overlap) return usual;
  return { gap: written.gap ?? usual.gap, overlap: written.overlap ?? usual.overlap };
}

/** The strategy that results from choosing one half of it. */
export function withChoice({ gap, overlap }: Strategy, half: Partial<Strategy>): Strategy {
  return { gap, overlap, ...half };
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
  if (resolution.kind !== 'one' && strategy.largestChange !== undefined) {
    const size =
      resolution.kind === 'gap' ? resolution.later - resolution.earlier : resolution.second - resolution.first;
    if (size > strategy.largestChange) return choose(resolution, NO_ALLOWANCE);
  }
  if (resolution.kind === 'gap' && strategy.gap === 'skip') return [];
  if (resolution.kind === 'overlap' && strategy.overlap === 'both') return [resolution.first, resolution.second];
  return [chooseOne(resolution, strategy)];
}
