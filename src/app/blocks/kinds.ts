import type { BlockType } from '../../engine/blocks/registry';
import type { ModelBlock } from '../../engine/design/model';
import type { Wording } from '../../engine/words/time';
import { and } from './and';
import { constant } from './constant';
import { edge } from './edge';
import { integrator } from './integrator';
import type { BlockKind } from './kind';
import { not } from './not';
import { or } from './or';
import { profile } from './profile';
import { schedule } from './schedule';
import { simDateTime } from './simDateTime';
import { simPosixTime } from './simPosixTime';
import { simWeekday } from './simWeekday';
import { sine } from './sine';
import { sum } from './sum';
import { timer } from './timer';

export const BLOCK_KINDS: { [T in BlockType]: BlockKind<T> } = {
  schedule,
  timer,
  simDateTime,
  simWeekday,
  simPosixTime,
  and,
  or,
  not,
  edge,
  profile,
  integrator,
  sum,
  constant,
  sine,
};

/** A block in words, or the cause if it is invalid. */
export function summaryOf(block: ModelBlock, wording: Wording): string {
  if (!block.type || block.problems.length > 0) return block.problems[0]?.message ?? '';
  // The compiler cannot see that a block and the kind looked up by its type go together.
  return BLOCK_KINDS[block.type].summary(block as never, wording);
}
