import { scheduleAt } from '../model/eras';
import { isTrouble } from '../model/isTrouble';
import type { Model, ModelBlock } from '../model/model';
import { clockIncidents, openingsMeeting } from '../repeat/incidents';
import { triggerAfter, triggerBefore } from '../signals/seek';
import { DAY, justAfter, justBefore, type Instant } from '../time/units';

export interface ListedTrigger {
  at: Instant;
  trouble?: 'gap' | 'overlap' | 'crossing';
}

function troubleAt(block: ModelBlock, at: Instant): ListedTrigger['trouble'] {
  const { schedule } = scheduleAt(block, at)!;
  for (const { kind, fired } of clockIncidents(schedule, at, justAfter(at)))
    if (fired.includes(at) && isTrouble(block, kind)) return kind;
  const end = schedule.endAfter(at);
  const crosses = schedule.clock
    .changes(at - DAY, end + DAY)
    .some(
      (change) => (change.at > at && change.at < end) || openingsMeeting(schedule, change).some((one) => one.at === at),
    );
  return crosses && isTrouble(block, 'window-crosses-change') ? 'crossing' : undefined;
}

/** A schedule's first triggers from an instant on, or its last ones if none is left. */
export function nextTriggers(
  model: Model,
  { block, from, count }: { block: string; from: Instant; count: number },
): { triggers: ListedTrigger[]; arePast: boolean } {
  const owner = model.blockById.get(block);
  const schedule = owner?.schedule;
  if (!schedule) return { triggers: [], arePast: false };
  const walk = (step: typeof triggerAfter, start: Instant): ListedTrigger[] => {
    const found: ListedTrigger[] = [];
    for (let at = step(schedule.triggers, start); at !== undefined; at = step(schedule.triggers, at)) {
      if (found.push({ at, trouble: troubleAt(owner, at) }) === count) break;
    }
    return found;
  };
  const coming = walk(triggerAfter, justBefore(from));
  const past = coming.length > 0 ? [] : walk(triggerBefore, from).reverse();
  return { triggers: [...past, ...coming], arePast: past.length > 0 };
}

/** The first trigger of a schedule or an edge after an instant. */
export function nextTrigger(model: Model, { block, after }: { block: string; after: Instant }): Instant | null {
  const triggers = model.outputs.get(block)?.triggers;
  return (triggers && triggerAfter(triggers, after)) ?? null;
}
