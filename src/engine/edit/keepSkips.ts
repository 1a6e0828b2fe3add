import type { Design } from '../design/types';
import { CHANGING_SCHEDULE_KEYS } from '../design/scheduleKeys';
import type { Model } from '../model/model';
import { straySkips, withSkipsOnTheirDates } from '../repeat/straySkips';
import { blocksOf, updateBlock } from './edits';
import type { Patch } from './window/held';

/** A design whose block was given `patch`. If that changed a schedule's times, what was skipped stays skipped. */
export function withSkipsKept(design: Design, id: string, patch: Patch, modelOf: (design: Design) => Model): Design {
  const movesTimes = Object.keys(patch).some((key) => key in CHANGING_SCHEDULE_KEYS || key === 'changes');
  if (!movesTimes || !blocksOf(design).find((block) => block.id === id)?.exceptTriggers) return design;
  const block = modelOf(design).blockById.get(id);
  if (block?.type !== 'schedule' || !block.schedules) return design;
  const exceptTriggers = withSkipsOnTheirDates(straySkips(block.schedules), block.settings.exceptTriggers);
  return exceptTriggers ? updateBlock(design, id, { exceptTriggers }) : design;
}
