import type { Model } from '../../model/model';
import { boundsOf, cardAt, cardHeight, COLUMN_PITCH, ROW_GAP, shifted, type Rect } from './geometry';

/** Width to height, about that of the canvas. */
const WANTED_SHAPE = 1.8;
const FEWEST_COLUMNS = 3;

type Links = Map<string, string[]>;

/** The sets of blocks that wires join. */
function circuitsOf(ids: readonly string[], sources: Links, targets: Links): string[][] {
  const seen = new Set<string>();
  return ids.flatMap((first) => {
    if (seen.has(first)) return [];
    const circuit = new Set([first]);
    for (const id of circuit) {
      seen.add(id);
      for (const other of [...sources.get(id)!, ...targets.get(id)!]) circuit.add(other);
    }
    return [[...circuit]];
  });
}

/** Each block right of all that feed it, and each source just left of the first that it feeds. */
function columnsOf(order: readonly string[], sources: Links, targets: Links): Map<string, number> {
  const columns = new Map<string, number>();
  const among = (ids: string[]): number[] => ids.map((id) => columns.get(id)!);
  for (const id of order) columns.set(id, Math.max(-1, ...among(sources.get(id)!)) + 1);
  for (const id of order) {
    const fed = targets.get(id)!;
    if (sources.get(id)!.length === 0 && fed.length > 0) columns.set(id, Math.min(...among(fed)) - 1);
  }
  return columns;
}

/** Stacks each column, with a block level with those that feed it where there is room. */
function arrange(model: Model, circuit: string[], columns: Map<string, number>, sources: Links): Map<string, Rect> {
  const stacks: string[][] = [];
  for (const id of circuit) (stacks[columns.get(id)!] ??= []).push(id);
  const cards = new Map<string, Rect>();
  stacks.forEach((stack, column) => {
    const wishes = stack.map((id) => {
      const levels = sources.get(id)!.map((source) => cards.get(source)!.y);
      return { id, level: levels.length > 0 ? (Math.min(...levels) + Math.max(...levels)) / 2 : Infinity };
    });
    let free = 0;
    for (const { id, level } of wishes.sort((a, b) => a.level - b.level || 0)) {
      const y = level === Infinity ? free : Math.max(free, Math.round(level));
      const card = cardAt({ x: column * COLUMN_PITCH, y }, model.blockById.get(id)?.ports);
      cards.set(id, card);
      free = y + card.height + ROW_GAP;
    }
  });
  return cards;
}

/** Cards for these ids, from the origin: wires run left to right, and unconnected parts fill the gaps. */
export function tidyLayout(model: Model, ids: readonly string[]): Map<string, Rect> {
  const [sources, targets]: Links[] = [0, 1].map(() => new Map(ids.map((id) => [id, []])));
  for (const { from, to } of model.wires) {
    if (!sources.has(from.block) || !sources.has(to.block)) continue;
    sources.get(to.block)!.push(from.block);
    targets.get(from.block)!.push(to.block);
  }
  const order = new Set([...model.order.filter((id) => sources.has(id)), ...ids]);
  const columns = columnsOf([...order], sources, targets);
  const area = ids.reduce((sum, id) => sum + cardHeight(model.blockById.get(id)?.ports) + ROW_GAP, 0) * COLUMN_PITCH;
  const columnCount = Math.max(FEWEST_COLUMNS, Math.round(Math.sqrt(area * WANTED_SHAPE) / COLUMN_PITCH));

  const filledTo: number[] = Array.from({ length: columnCount }, () => 0);
  const cards = new Map<string, Rect>();
  for (const circuit of circuitsOf(ids, sources, targets)) {
    const own = arrange(model, circuit, columns, sources);
    const { width, height } = boundsOf(own.values());
    const span = Math.ceil(width / COLUMN_PITCH);
    const tops = Array.from({ length: Math.max(1, columnCount - span + 1) }, (_, first) =>
      Math.max(...filledTo.slice(first, first + span)),
    );
    const top = Math.min(...tops);
    const first = tops.indexOf(top);
    filledTo.fill(top + height + ROW_GAP, first, first + span);
    for (const [id, card] of own) cards.set(id, shifted(card, { x: first * COLUMN_PITCH, y: top }));
  }
  return cards;
}
