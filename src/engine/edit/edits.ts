// Pure edits. Each returns a new design in which everything it did not touch keeps its identity.
import type { Block, Connection, Design, Position, SystemSettings } from '../design/types';

/** Stands for the system block in a selection or a move. No block can have it: ids start with a letter. */
export const SYSTEM_ID = '$system';

const NONE: readonly never[] = [];

export function blocksOf(design: Design): readonly Block[] {
  return design.blocks ?? NONE;
}

export function connectionsOf(design: Design): readonly Connection[] {
  return design.connections ?? NONE;
}

/** The block at one end of a wire: "mill" for "mill.trigger". */
export function blockIdOf(end: string): string {
  return String(end).split('.')[0].trim();
}

/** The wire with its blocks' ids replaced, or the same wire if none is in the map. */
export function rewired(wire: Connection, newIds: ReadonlyMap<string, string>): Connection {
  const [from, to] = [wire.from, wire.to].map((end) => {
    const id = blockIdOf(end);
    const newId = newIds.get(id);
    return newId === undefined ? end : String(end).replace(id, () => newId);
  });
  return from === wire.from && to === wire.to ? wire : { ...wire, from, to };
}

/** A value of `undefined` removes its key. */
function patched<T extends object>(target: T, patch: Partial<T>): T {
  const result = { ...target, ...patch };
  for (const key in patch) if (patch[key] === undefined) delete result[key];
  return result;
}

/** `wanted` if it is free, else its stem with the next free number: "shift2", "shift3". */
export function unusedId(wanted: string, taken: ReadonlySet<string>): string {
  if (!taken.has(wanted)) return wanted;
  const stem = wanted.replace(/(?<!\d)\d+$/, '');
  let number = 2;
  while (taken.has(stem + number)) number++;
  return stem + number;
}

/** The same for names: "Shift 2", "Shift 3". */
export function unusedName(wanted: string, taken: ReadonlySet<string | undefined>): string {
  const stem = wanted.replace(/ \d+$/, '');
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${stem} ${number}`;
  return name;
}

export function nameOf(design: Design): string {
  return String(design.name ?? '').trim() || 'Untitled design';
}

export function idsOf(design: Design): Set<string> {
  return new Set(blocksOf(design).map((block) => block.id));
}

export function updateDesign(design: Design, patch: Partial<Design>): Design {
  return patched(design, patch);
}

export function updateSystem(design: Design, patch: Partial<SystemSettings>): Design {
  return { ...design, system: patched(design.system, patch) };
}

export function updateBlocks(design: Design, ids: readonly string[], patch: Partial<Block>): Design {
  const chosen = new Set(ids);
  return {
    ...design,
    blocks: design.blocks?.map((block) => (chosen.has(block.id) ? patched(block, patch) : block)) ?? [],
  };
}

export function updateBlock(design: Design, id: string, patch: Partial<Block>): Design {
  return updateBlocks(design, [id], patch);
}

export type NewBlock = Partial<Block> & { type: string };

/** The new block comes last. Its id is the given one, or its type, made unique. */
export function addBlock(design: Design, block: NewBlock): Design {
  const { id = block.type, ...keys } = block;
  return { ...design, blocks: [...blocksOf(design), { id: unusedId(id, idsOf(design)), ...keys }] };
}

/** Their wires go with them. The system block stays. */
export function removeBlocks(design: Design, ids: readonly string[]): Design {
  const gone = new Set(ids);
  return patched(design, {
    blocks: design.blocks?.filter((block) => !gone.has(block.id)),
    connections: design.connections?.filter(({ from, to }) => !gone.has(blockIdOf(from)) && !gone.has(blockIdOf(to))),
  });
}

/** Positions by block id, or by SYSTEM_ID. */
export function moveBlocks(design: Design, positions: ReadonlyMap<string, Position>): Design {
  function moved<T extends { position?: Position }>(item: T, id: string): T {
    const position = positions.get(id);
    if (!position || (position.x === item.position?.x && position.y === item.position.y)) return item;
    return { ...item, position: { x: position.x, y: position.y } };
  }
  return patched(design, {
    system: moved(design.system, SYSTEM_ID),
    blocks: design.blocks?.map((block) => moved(block, block.id)),
  });
}

/** Its wires follow. The caller sees to it that the new id is valid and free. */
export function changeId(design: Design, id: string, newId: string): Design {
  const newIds = new Map([[id, newId]]);
  const connections = design.connections?.map((wire) => rewired(wire, newIds));
  return patched(updateBlock(design, id, { id: newId }), { connections });
}

function sameWire(a: Connection, b: Connection): boolean {
  return a.from === b.from && a.to === b.to;
}

export function connect(design: Design, wire: Connection): Design {
  if (connectionsOf(design).some((other) => sameWire(other, wire))) return design;
  return { ...design, connections: [...connectionsOf(design), wire] };
}

/** By identity, as a faulty wire may be a second copy of a good one. */
export function disconnect(design: Design, wire: Connection): Design {
  return patched(design, { connections: design.connections?.filter((other) => other !== wire) });
}
