import type { Block, Design } from '../../design/types';
import { blocksOf, changeId, idsOf, unusedId } from '../../edit/edits';

const settingsOf = (block: Block): string =>
  JSON.stringify({ ...block, id: undefined, name: undefined, color: undefined, position: undefined });

/**
 * Another program's file has no ids: they are made from names, and numbered in order. This gives each block of `before`
 * the id of the one with its settings in `after`, so that renaming or reordering jobs changes nothing.
 */
export function alignIds(before: Design, after: Design): Design {
  const wanted = new Map(blocksOf(after).map((block) => [block.id, settingsOf(block)]));
  const unmatched = blocksOf(before).filter(
    (block) => wanted.get(block.id) !== settingsOf(block) || !wanted.delete(block.id),
  );
  const free = new Map<string, string[]>();
  for (const [id, settings] of wanted) free.set(settings, [...(free.get(settings) ?? []), id]);
  const twins = unmatched.map((block) => free.get(settingsOf(block))?.shift());
  const [claimed, taken] = [new Set(twins), new Set([...idsOf(before), ...idsOf(after)])];

  let design = before;
  const moves: [spare: string, id: string][] = [];
  for (const [index, { id }] of unmatched.entries()) {
    const twin = twins[index];
    if (twin === undefined && !claimed.has(id)) continue;
    // By way of a spare id, as two may swap theirs.
    const spare = unusedId(id, taken);
    taken.add(spare);
    design = changeId(design, id, spare);
    if (twin !== undefined) moves.push([spare, twin]);
  }
  return moves.reduce((moved, [spare, id]) => changeId(moved, spare, id), design);
}
