import type { Finding } from '../../engine/checks/finding';
import { blockFindings, findingsOf } from '../../engine/checks/findings';
import type { Model } from '../../engine/design/model';
import { valueAt } from '../../engine/signals/value';
import type { Instant, Range } from '../../engine/time/units';
import type { Wording } from '../../engine/words/time';
import { nextTriggerOfCard } from '../canvas/cardTasks';
import { changeEffects } from '../changes/changeTask';
import { listing } from '../table/tableTask';
import { comparison } from '../whatIf/comparisonTask';
import { yearPicture } from '../year/yearTask';
import { triggersAround } from '../converter/triggersAround';
import { nextTriggers } from '../inspector/schedule/triggerTasks';
import { lane, laneEstimate } from './laneTasks';

/**
 * What the workers can be asked. A task takes the model and one argument, and returns plain data, never undefined.
 * Tasks run in a worker, so they import the engine and the formats but nothing of the page.
 */
export const TASKS = {
  lane,
  laneEstimate,
  nextTriggers,
  triggersAround,
  nextTriggerOfCard,
  changeEffects,
  comparison,
  listing,
  yearPicture,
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

export type TaskName = keyof typeof TASKS;
export type TaskInput<T extends TaskName> = Parameters<(typeof TASKS)[T]>[1];
export type TaskResult<T extends TaskName> = ReturnType<(typeof TASKS)[T]>;
