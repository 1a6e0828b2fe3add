import { DAY, mod, WEEK, type Micros, type Wall } from './units';

/** What a curve on the wall clock repeats with. */
export const CYCLES = ['daily', 'weekly'] as const;

export type Cycle = (typeof CYCLES)[number];

export const CYCLE_LENGTHS: Record<Cycle, Micros> = { daily: DAY, weekly: WEEK };

const FIRST_MONDAY = 4 * DAY;

/** The wall time since midnight, or since Monday's. */
export function timeInCycle(wall: Wall, cycle: Cycle): Micros {
  return mod(wall - FIRST_MONDAY, CYCLE_LENGTHS[cycle]);
}
