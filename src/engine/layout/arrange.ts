import type { Graph } from './circuits';
import { cardAt, COLUMN_PITCH, ROW_GAP, type Rect } from './geometry';

export type Layout = Map<string, Rect>;

/** Each circuit by itself. A block is level with the one in front of it, or midway between several, so a chain keeps its row. */
export function arrange({ model, sources, columns, leaders, circuits }: Graph): Layout[] {
  const followers = new Map<string, string[]>();
  for (const [id, leader] of leaders) if (!followers.get(leader)?.push(id)) followers.set(leader, [id]);
  return circuits.map((circuit) => {
    // Each block comes right after all that stand in front of it, and the longest tree is first.
    const order: string[] = [];
    const waiting = circuit.filter((id) => !leaders.has(id)).sort((a, b) => columns.get(b)! - columns.get(a)!);
    while (waiting.length > 0) {
      order.push(waiting.pop()!);
      waiting.push(...(followers.get(order.at(-1)!) ?? []));
    }
    const cards: Layout = new Map();
    const placed: Rect[] = [];
    const treeStarts = new Map<string, number>();
    const freeFrom = new Map<number, number>();
    for (const id of order.reverse()) {
      const own = followers.get(id);
      const levels = (own ?? sources.get(id)!).flatMap((one) => cards.get(one)?.y ?? []);
      const y = levels.length > 0 ? (Math.min(...levels) + Math.max(...levels)) / 2 : 0;
      const card = cardAt({ x: columns.get(id)! * COLUMN_PITCH, y: Math.round(y) }, model.blockById.get(id)?.ports);
      treeStarts.set(id, own ? treeStarts.get(own[0])! : placed.length);
      cards.set(id, card);
      placed.push(card);
      // If its place is taken, its whole tree moves down with it.
      const drop = Math.max(0, (freeFrom.get(card.x) ?? 0) - card.y);
      for (const moved of drop > 0 ? placed.slice(treeStarts.get(id)) : [card]) {
        moved.y += drop;
        freeFrom.set(moved.x, moved.y + moved.height + ROW_GAP);
      }
    }
    return cards;
  });
}
