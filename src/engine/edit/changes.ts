// Adding, moving and removing a block's changes from a date on. Each function gives the keys to change.
import { changesIn } from '../design/changes';
import type { Block } from '../design/types';
import { changingKeys, eraOn, erasOf } from '../model/eras';
import type { ModelBlock } from '../model/model';
import { InputError } from '../support/errors';
import { sameJson } from '../support/sameJson';
import { formatDate } from '../time/dateTimeText';
import type { Day } from '../time/units';
import { dayInWords } from '../words/time';
import { orNothing, withKeys } from './stored/keys';

type Stored = Record<string, unknown>;

/** An era that begins on `day` and is like the one before, and its place. One that begins then already is kept. */
export function withEraFrom(block: ModelBlock, day: Day): { patch: Partial<Block>; index: number } {
  const { index = 0, from } = eraOn(block, day).era ?? {};
  if (from === day) return { patch: {}, index };
  return { patch: { changes: changesIn(block.raw).toSpliced(index, 0, { from: formatDate(day) }) }, index: index + 1 };
}

/** Throws an `InputError` if the date would pass that of a neighbour. */
export function withEraMoved(block: ModelBlock, index: number, day: Day): Partial<Block> {
  const [before, after] = [index - 1, index + 1].map((other) => erasOf(block)[other]?.era!.from);
  if (day <= before) throw new InputError(`It must be after the change before it, on ${dayInWords(before)}.`);
  if (day >= after) throw new InputError(`It must be before the next change, on ${dayInWords(after)}.`);
  const changes = changesIn(block.raw);
  return { changes: changes.with(index - 1, { ...changes[index - 1], from: formatDate(day) }) };
}

/** The change that leads from one era's keys to the next's. It keeps its date and any unknown keys. */
function changeBetween(block: ModelBlock, stored: Stored, before: Stored, after: Stored): Stored {
  const change = { ...stored };
  for (const key in changingKeys(block)) {
    if (sameJson(before[key] ?? null, after[key] ?? null)) delete change[key];
    else change[key] = after[key] ?? null;
  }
  return change;
}

/** The era before takes over its dates. Later eras stay as they are, also in what they took over from it. */
export function withoutEra(block: ModelBlock, index: number): Partial<Block> {
  const [before, after] = [erasOf(block)[index - 1].raw, erasOf(block)[index + 1]?.raw];
  const changes = changesIn(block.raw).toSpliced(index - 1, 1);
  if (!after) return { changes: orNothing(changes) };
  return { changes: changes.with(index - 1, changeBetween(block, changes[index - 1], before, after)) };
}

/** Each era gets its own patch, and none takes over another's. A change that is then left with nothing goes. */
export function withEraPatches(block: ModelBlock, patches: readonly Partial<Block>[]): Partial<Block> {
  if (!block.hasChanges) return patches[0];
  const eras = erasOf(block).map(({ raw }, index) => withKeys(raw, patches[index]));
  const changes = changesIn(block.raw).flatMap((stored, index): Stored[] => {
    const change = changeBetween(block, stored, eras[index], eras[index + 1]);
    return Object.keys(change).length === 1 && Object.keys(patches[index + 1]).length > 0 ? [] : [change];
  });
  const whole: Stored = { ...patches[0] };
  for (const [key, value] of patches.slice(1).flatMap((patch) => Object.entries(patch))) {
    if (key in changingKeys(block)!) continue;
    // Each era moves its own skipped triggers in the one list.
    const [stored, sofar] = [block.raw[key], whole[key]];
    const isShared = Array.isArray(value) && Array.isArray(stored) && Array.isArray(sofar);
    whole[key] = isShared ? value.map((item, index) => (sameJson(item, stored[index]) ? sofar[index] : item)) : value;
  }
  return { ...whole, changes: orNothing(changes) };
}
