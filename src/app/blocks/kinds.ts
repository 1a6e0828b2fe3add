import type { BlockType } from '../../engine/blocks/registry';
import type { ModelBlock } from '../../engine/model/model';
import type { Wording } from '../../engine/words/time';
import type { BlockKind } from '../parts/settings/blockKind';
import { and } from './and/index';
import { constant } from './constant/index';
import { daylight } from './daylight/index';
import { duty } from './duty/index';
import { edge } from './edge/index';
import { expect } from './expect/index';
import { hours } from './hours/index';
import { integrator } from './integrator/index';
import { not } from './not/index';
import { or } from './or/index';
import { product } from './product/index';
import { profile } from './profile/index';
import { rota } from './rota/index';
import { schedule } from './schedule/index';
import { simDateTime } from './simDateTime/index';
import { simPosixTime } from './simPosixTime/index';
import { simWeekday } from './simWeekday/index';
import { sine } from './sine/index';
import { sum } from './sum/index';
import { switchKind } from './switch/index';
import { timer } from './timer/index';
import { erasOf } from '../../engine/model/eras';
import { plural } from '../../engine/support/text';
import { eraInWords } from '../../engine/words/eras';

export const BLOCK_KINDS: { [T in BlockType]: BlockKind<T> } = {
  schedule,
  hours,
  rota,
  daylight,
  timer,
  simDateTime,
  simWeekday,
  simPosixTime,
  and,
  or,
  not,
  edge,
  expect,
  duty,
  profile,
  integrator,
  sum,
  product,
  switch: switchKind,
  constant,
  sine,
};

/** A block in words, or the cause if it is invalid. */
export function summaryOf(block: ModelBlock, wording: Wording): string {
  if (!block.type || block.problems.length > 0) return block.problems[0]?.message ?? '';
  // The compiler cannot see that a block and the kind looked up by its type go together.
  const inWords = (era: ModelBlock): string => BLOCK_KINDS[block.type].summary(era as never, wording);
  const [first, second, ...later] = erasOf(block);
  const change = second && `${eraInWords(second.era!)}: ${inWords(second)}`;
  return [inWords(first), change, later.length > 0 && plural(later.length, 'later change')].filter(Boolean).join('. ');
}
