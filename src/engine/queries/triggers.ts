import { scheduleAt } from '../model/eras';
import { isTrouble } from '../model/isTrouble';
import type { Model, ModelBlock } from '../model/model';
import { clockIncidents, openingsMeeting } from '../repeat/incidents';
import { countEvents } from '../signals/events';
import { triggerAfter, triggerBefore } from '../signals/seek';
import type { Events } from '../signals/types';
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

/** So many triggers, step by step from `start`, as far as there are any up to `last`. */
function walk(step: typeof triggerAfter, triggers: Events, start: Instant, count: number, last = Infinity): Instant[] {
  const found: Instant[] = [];
  for (let at = step(triggers, start); at !== undefined && at <= last; at = step(triggers, at))
    if (found.push(at) === count) break;
  return found;
}

/** A schedule's first triggers from an instant on, or its last ones if none is left. */
export function nextTriggers(
  model: Model,
  { block, from, count }: { block: string; from: Instant; count: number },
): { triggers: ListedTrigger[]; arePast: boolean } {
  const owner = model.blockById.get(block);
  const schedule = owner?.schedule;
  if (!schedule) return { triggers: [], arePast: false };
  const coming = walk(triggerAfter, schedule.triggers, justBefore(from), count);
  const past = coming.length > 0 ? [] : walk(triggerBefore, schedule.triggers, from, count).reverse();
  const triggers = [...past, ...coming].map((at) => ({ at, trouble: troubleAt(owner, at) }));
  return { triggers, arePast: past.length > 0 };
}

/** The first trigger of a schedule or an edge after an instant. */
export function nextTrigger(model: Model, { block, after }: { block: string; after: Instant }): Instant | null {
  const triggers = model.outputs.get(block)?.triggers;
  return (triggers && triggerAfter(triggers, after)) ?? null;
}

const MOST_LISTED = 20;

interface TriggersAround {
  /** The last one at or before the instant, and the first one after it. */
  previous?: Instant;
  next?: Instant;
  /** How many lie in `(since, at]`, and the first few of them. */
  missedCount: number;
  missed: Instant[];
}

export function triggersAround(
  model: Model,
  { block, at, since = at }: { block: string; at: Instant; since?: Instant },
): TriggersAround {
  const triggers = model.blockById.get(block)?.schedule?.triggers;
  if (!triggers) return { missedCount: 0, missed: [] };
  const missed = walk(triggerAfter, triggers, since, MOST_LISTED, at);
  return {
    previous: triggerBefore(triggers, justAfter(at)),
    next: triggerAfter(triggers, at),
    missedCount: missed.length < MOST_LISTED ? missed.length : countEvents(triggers, justAfter(since), justAfter(at)),
    missed,
  };
}
