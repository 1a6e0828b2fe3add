// What the wires say about where blocks belong.
import type { Model } from '../model/model';
import { portsOf } from './geometry';

type Links = Map<string, string[]>;

export interface Graph {
  model: Model;
  /** From the top input down. */
  sources: Links;
  targets: Links;
  columns: Map<string, number>;
  /** The block in the next column that each stands in front of. These links form trees, which need no crossing. */
  leaders: Map<string, string>;
  /** The sets of blocks that wires join. */
  circuits: string[][];
}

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

export function graphOf(model: Model, ids: readonly string[]): Graph {
  const [sources, targets]: Links[] = [0, 1].map(() => new Map(ids.map((id) => [id, []])));
  const inputOf = ({ to }: Model['wires'][number]): number =>
    portsOf(model.blockById.get(to.block)!.ports, 'inputs').indexOf(to.port);
  for (const { from, to } of [...model.wires].sort((a, b) => inputOf(a) - inputOf(b))) {
    if (!sources.has(from.block) || !sources.has(to.block)) continue;
    sources.get(to.block)!.push(from.block);
    targets.get(from.block)!.push(to.block);
  }
  const order = [...new Set([...model.order.filter((id) => sources.has(id)), ...ids])];
  const columns = new Map<string, number>();
  for (const id of order) columns.set(id, Math.max(-1, ...sources.get(id)!.map((one) => columns.get(one)!)) + 1);
  const chosen = new Map<string, string>();
  for (const id of order.reverse()) {
    // The nearest that it feeds; of those, one that leads on, and then the one with the least else to be level with.
    const [leader] = [...targets.get(id)!].sort(
      (a, b) =>
        columns.get(a)! - columns.get(b)! ||
        Number(chosen.has(b)) - Number(chosen.has(a)) ||
        sources.get(a)!.length - sources.get(b)!.length,
    );
    if (leader === undefined) continue;
    chosen.set(id, leader);
    columns.set(id, columns.get(leader)! - 1);
  }
  const leaders = new Map<string, string>();
  for (const [id, own] of sources) for (const one of own) if (chosen.get(one) === id) leaders.set(one, id);
  return { model, sources, targets, columns, leaders, circuits: circuitsOf(ids, sources, targets) };
}
