import type { Finding } from '../design/finding';
import { blockFindings, findingsOf } from '../model/findings';
import type { Model } from '../model/model';
import { valueAt } from '../signals/value';
import type { Instant, Range } from '../time/units';
import type { Wording } from '../words/time';
import { lane, laneEstimate } from './lane/laneQuery';
import { nextTrigger, nextTriggers } from './triggers';

/** The queries of the cards, the inspector and the timeline. The first screen loads no others. */
export const EVERYDAY_QUERIES = {
  lane,
  laneEstimate,
  nextTrigger,
  nextTriggers,
  findings: (model: Model, wording: Wording) => findingsOf(model, model.system.span, wording),
  blockFindings({ blockById, system }: Model, input: Wording & { block: string; range?: Range }): readonly Finding[] {
    const block = blockById.get(input.block);
    return block ? blockFindings(block, input.range ?? system.span, input) : [];
  },
  /** A block's outputs by port. */
  values(model: Model, { block, at }: { block: string; at: Instant }): Record<string, number | boolean> {
    const outputs = Object.entries(model.blockById.get(block)?.outputs ?? {});
    return Object.fromEntries(outputs.map(([port, signal]) => [port, valueAt(signal, at)]));
  },
};
