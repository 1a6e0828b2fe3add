import type { Finding } from '../../engine/checks/finding';
import { blockFindings, findingsOf } from '../../engine/checks/findings';
import type { Model } from '../../engine/design/model';
import { valueAt } from '../../engine/signals/value';
import type { Instant, Range } from '../../engine/time/units';
import type { Wording } from '../../engine/words/time';
import { nextTriggerOfCard } from '../canvas/cardTasks';
import { nextTriggers } from '../inspector/schedule/triggerTasks';
import { lane, laneEstimate } from './laneTasks';
import type * as viewTasks from './viewTasks';

/**
 * What the workers can be asked. A task takes the model and one argument, and returns plain data, never undefined.
 * Tasks run in a worker, so they import the engine and the formats but nothing of the page.
 */
export const TASKS = {
  lane,
  laneEstimate,
  nextTriggers,
  nextTriggerOfCard,
  findings: (model: Model, wording: Wording) => findingsOf(model, model.system.span, wording),
  blockFindings({ blockById, system }: Model, input: Wording & { block: string; range?: Range }): Finding[] {
    const block = blockById.get(input.block);
    return block ? blockFindings(block, system, input.range ?? system.span, input) : [];
  },
  /** A block's outputs by port. */
  values(model: Model, { block, at }: { block: string; at: Instant }): Record<string, number | boolean> {
    const outputs = Object.entries(model.blockById.get(block)?.outputs ?? {});
    return Object.fromEntries(outputs.map(([port, signal]) => [port, valueAt(signal, at)]));
  },
};

type Tasks = typeof TASKS & typeof viewTasks;

export type TaskName = keyof Tasks;
export type TaskInput<T extends TaskName> = Parameters<Tasks[T]>[1];
export type TaskResult<T extends TaskName> = ReturnType<Tasks[T]>;
