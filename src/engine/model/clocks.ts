import type { Clock } from '../time/clock';
import type { Model } from './model';

/** A clock for each zone that the design uses, the system's first, and for each other zone among `more`. */
export function clocksOf({ system, blocks }: Model, more: readonly (Clock | undefined)[] = []): Clock[] {
  const byName = new Map<string, Clock>();
  const add = (clock: Clock | undefined): unknown =>
    clock && !byName.has(clock.zone.name) && byName.set(clock.zone.name, clock);
  add(system.clock);
  for (const { clock } of blocks) if (clock !== system.clock) add(clock);
  more.forEach(add);
  return [...byName.values()];
}
