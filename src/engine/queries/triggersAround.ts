import type { Model } from '../model/model';
import { countEvents } from '../signals/events';
import { triggerAfter, triggerBefore } from '../signals/seek';
import { justAfter, type Instant } from '../time/units';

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
  const missed: Instant[] = [];
  for (
    let each = triggerAfter(triggers, since);
    each !== undefined && each <= at;
    each = triggerAfter(triggers, each)
  ) {
    if (missed.push(each) === MOST_LISTED) break;
  }
  return {
    previous: triggerBefore(triggers, justAfter(at)),
    next: triggerAfter(triggers, at),
    missedCount: missed.length < MOST_LISTED ? missed.length : countEvents(triggers, justAfter(since), justAfter(at)),
    missed,
  };
}
