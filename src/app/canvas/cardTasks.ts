import type { Model } from '../../engine/design/model';
import { triggerAfter } from '../../engine/library';
import type { Instant } from '../../engine/time/units';

/** A worker task: an edge's next trigger may take a search. */
export function nextTriggerOfCard(model: Model, { block, after }: { block: string; after: Instant }): Instant | null {
  const triggers = model.outputs.get(block)?.triggers;
  return (triggers && triggerAfter(triggers, after)) ?? null;
}
