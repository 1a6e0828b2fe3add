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

/** The era before takes over its dates. Later eras stay as they are, also in what they took over from it. */
export function withoutEra(block: ModelBlock, index: number): Partial<Block> {
  const [before, after] = [erasOf(block)[index - 1].raw, erasOf(block)[index + 1]?.raw];
  const changes = changesIn(block.raw).toSpliced(index - 1, 1);
  if (after) {
    const next = { ...changes[index - 1] };
    for (const key in changingKeys(block)) {
      if (sameJson(before[key] ?? null, after[key] ?? null)) delete next[key];
      else next[key] = after[key] ?? null;
    }
    changes[index - 1] = next;
  }
  return { changes: changes.length > 0 ? changes : undefined };
}
