import type { Block, Connection, Design, Position } from '../design/types';
import { blockIdOf, blocksOf, connectionsOf, idsOf, rewired, unusedId, unusedName } from './edits';

/** Some blocks and the wires between them: what is copied, pasted and duplicated. */
export interface Fragment {
  blocks: Block[];
  connections: Connection[];
}

const CASCADE = 32;

export function fragmentOf(design: Design, ids: readonly string[]): Fragment {
  const chosen = new Set(ids);
  return {
    blocks: blocksOf(design).filter((block) => chosen.has(block.id)),
    connections: connectionsOf(design).filter(
      ({ from, to }) => chosen.has(blockIdOf(from)) && chosen.has(blockIdOf(to)),
    ),
  };
}

/** How far the copies must move, down and to the right, to hide no block exactly. */
function freeShift(design: Design, copies: readonly Block[]): number {
  const spot = ({ x, y }: Position, shift: number): string => `${x + shift},${y + shift}`;
  const used = new Set(blocksOf(design).map(({ position }) => position && spot(position, 0)));
  let steps = 0;
  const hides = ({ position }: Block): boolean => Boolean(position && used.has(spot(position, steps * CASCADE)));
  while (steps < used.size && copies.some(hides)) steps++;
  return steps * CASCADE;
}

/** The copies come last, with ids, names and places of their own. */
export function pasteFragment(design: Design, fragment: Fragment): Design {
  if (fragment.blocks.length === 0) return design;
  const ids = idsOf(design);
  const names = new Set(blocksOf(design).map((block) => block.name));
  const shift = freeShift(design, fragment.blocks);
  const newIds = new Map<string, string>();
  const copies = fragment.blocks.map((block) => {
    const copy = { ...block, id: unusedId(block.id, ids) };
    ids.add(copy.id);
    newIds.set(block.id, copy.id);
    if (typeof block.name === 'string') copy.name = unusedName(block.name, names);
    names.add(copy.name);
    if (block.position) copy.position = { x: block.position.x + shift, y: block.position.y + shift };
    return copy;
  });
  const wires = fragment.connections.map((wire) => rewired(wire, newIds));
  return {
    ...design,
    blocks: [...blocksOf(design), ...copies],
    ...(wires.length > 0 && { connections: [...connectionsOf(design), ...wires] }),
  };
}
