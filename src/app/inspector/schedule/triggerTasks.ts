import type { Model } from '../../../engine/design/model';
import { triggerAfter, triggerBefore } from '../../../engine/library';
import { clockIncidents } from '../../../engine/repeat/incidents';
import type { Schedule } from '../../../engine/repeat/schedule';
import { justAfter, justBefore, type Instant } from '../../../engine/time/units';

export interface ListedTrigger {
  at: Instant;
  trouble?: 'gap' | 'overlap' | 'crossing';
}

function troubleAt(schedule: Schedule, at: Instant): ListedTrigger['trouble'] {
  for (const { kind, fired } of clockIncidents(schedule, at, justAfter(at))) if (fired.includes(at)) return kind;
  return (schedule.clock.nextChange(at)?.at ?? Infinity) < schedule.end.after(at) ? 'crossing' : undefined;
}

/** A schedule's first triggers from an instant on, or its last ones if none is left. */
export function nextTriggers(
  model: Model,
  { block, from, count }: { block: string; from: Instant; count: number },
): { triggers: ListedTrigger[]; arePast: boolean } {
  const schedule = model.blockById.get(block)?.schedule;
  if (!schedule) return { triggers: [], arePast: false };
  const walk = (step: typeof triggerAfter, start: Instant): ListedTrigger[] => {
    const found: ListedTrigger[] = [];
    for (let at = step(schedule.triggers, start); at !== undefined; at = step(schedule.triggers, at)) {
      if (found.push({ at, trouble: troubleAt(schedule, at) }) === count) break;
    }
    return found;
  };
  const coming = walk(triggerAfter, justBefore(from));
  const past = coming.length > 0 ? [] : walk(triggerBefore, from).reverse();
  return { triggers: [...past, ...coming], arePast: past.length > 0 };
}
