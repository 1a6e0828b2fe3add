// A block with changes, seen one era at a time: as the block without changes that editors, checks and words know.
import { BLOCKS } from '../blocks/registry';
import { changesIn, patchOfEra, storedEra } from '../design/changes';
import type { Keys } from '../design/fields';
import { Place, type DesignProblem } from '../design/place';
import { readKeys } from '../design/readKeys';
import type { Block } from '../design/types';
import type { Schedule } from '../repeat/schedule';
import { attempt } from '../support/attempt';
import { parseDate } from '../time/dateTimeText';
import type { Day, Instant } from '../time/units';
import type { BlockOfType, ModelBlock } from './model';

/** A running schedule with one set of settings: a block without changes, or one era of a block. */
export type ScheduleBlock = BlockOfType<'schedule'> & { schedule: Schedule };

export function isSchedule(block: ModelBlock | undefined): block is ScheduleBlock {
  return block?.schedules?.length === 1;
}

/** The keys that a change may set. Undefined for a type without changes. */
export function changingKeys({ type }: Pick<ModelBlock, 'type'>): Keys | undefined {
  return type && BLOCKS[type].changing;
}

/** The faults that an era's fields show, under their keys in the era. */
function problemsIn({ problems }: ModelBlock, changing: Keys, index: number): DesignProblem[] {
  const prefix = `changes[${index - 1}].`;
  return problems.flatMap((problem) => {
    const key = problem.key.startsWith(prefix) ? problem.key.slice(prefix.length) : problem.key;
    const mayChange = key.split(/[.[]/)[0] in changing;
    return mayChange && index > 0 && key === problem.key ? [] : { ...problem, key: mayChange ? key : problem.key };
  });
}

const known = new WeakMap<ModelBlock, ModelBlock[]>();

/** Each era as a block. One without changes is its own only era. */
export function erasOf<B extends ModelBlock>(block: B): B[] {
  const changing = changingKeys(block);
  if (!changing || !block.hasChanges) return [block];
  if (known.has(block)) return known.get(block) as B[];
  const dates = changesIn(block.raw).map(({ from }) => attempt(() => parseDate(String(from))) ?? NaN);
  const eras = [-Infinity, ...dates].map((from, index): ModelBlock => {
    const raw = storedEra(block.raw, changing, index);
    const schedule = block.schedules?.[index];
    return {
      ...block,
      raw,
      settings: { ...block.settings, ...readKeys(changing, raw, new Place(''), Object.keys(raw)), changes: [] },
      problems: problemsIn(block, changing, index),
      schedule,
      schedules: schedule && [schedule],
      hasChanges: false,
      era: { index, from, to: dates[index] ?? Infinity, whole: block.raw },
    } as ModelBlock;
  });
  known.set(block, eras);
  return eras as B[];
}

export function eraOn<B extends ModelBlock>(block: B, day: Day): B {
  const eras = erasOf(block);
  return eras.findLast(({ era }) => era && era.from <= day) ?? eras[0];
}

/** Empty unless the block is a schedule that runs: neither faulty nor disabled. */
export function schedulesOf(block: ModelBlock | undefined): ScheduleBlock[] {
  return block?.schedule ? erasOf(block).filter(isSchedule) : [];
}

/** The era that gives a trigger, or else the one of that date. */
export function scheduleAt(block: ModelBlock | undefined, at: Instant): ScheduleBlock | undefined {
  if (!block?.schedule || isSchedule(block)) return isSchedule(block) ? block : undefined;
  const own = schedulesOf(block).find(({ schedule }) => schedule.triggers.next(at) === at);
  return own ?? (eraOn(block, block.schedule.clock.dayAt(at)) as ScheduleBlock);
}

/** What to change in the stored block, so that the era or block that was given gets this patch. */
export function patchOfWhole(block: ModelBlock, patch: Partial<Block>): Partial<Block> {
  const { era } = block;
  return era ? patchOfEra(era.whole, changingKeys(block)!, era.index, patch) : patch;
}
