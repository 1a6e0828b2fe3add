// The Tidy button's layout, which fits the room that the canvas has.
import type { Model } from '../model/model';
import { arrange, type Layout } from './arrange';
import { graphOf, type Graph } from './circuits';
import { boundsOf, COLUMN_PITCH, type Size } from './geometry';
import { pack } from './pack';
import { columnsFor, tidyLayout } from './tidyLayout';
import { wrapped } from './wrapped';

/** The plainer layouts are tried first, and yield only to one that is this much larger. */
const LEAST_GAIN = 1.05;
/** As `LEAST_GAIN`, for folding at all: its wires have further to go. */
const LEAST_GAIN_OF_FOLDING = 1.2;
/** As `LEAST_GAIN`, for breaking a circuit, which is done only to cards that are smaller than `SPECK_ZOOM`. */
const LEAST_GAIN_OF_BREAKING = 1.6;
const SPECK_ZOOM = 0.35;
const FEWEST_FOLDED = 4;

/** Blocks whose only wire goes to the same port. Their wires may run together, so they can stand in a grid. */
interface Fan {
  ids: string[];
  isInward: boolean;
}

function fansOf({ model, sources, targets }: Graph): Fan[] {
  const fans = new Map<string, Fan>();
  for (const { from, to } of model.wires) {
    if (!sources.has(from.block) || !sources.has(to.block)) continue;
    for (const [{ block }, hub] of [
      [from, to],
      [to, from],
    ]) {
      if (sources.get(block)!.length + targets.get(block)!.length > 1) continue;
      const isInward = hub === to;
      const key = JSON.stringify([hub.block, hub.port, isInward]);
      if (!fans.get(key)?.ids.push(block)) fans.set(key, { ids: [block], isInward });
    }
  }
  return [...fans.values()].filter(({ ids }) => ids.length >= FEWEST_FOLDED);
}

/** Sets each fan in rows of at most `most` blocks, which grow away from the port that they share. */
function folded(graph: Graph, fans: Fan[], most: number): Graph {
  const [columns, leaders] = [new Map(graph.columns), new Map(graph.leaders)];
  for (const { ids, isInward } of fans) {
    const across = Math.ceil(ids.length / Math.ceil(ids.length / most));
    for (let first = 0; first < ids.length; first += across) {
      const row = ids.slice(first, first + across);
      row.forEach((id, i) => {
        columns.set(id, columns.get(id)! + i - (isInward ? row.length - 1 : 0));
        if (i > 0) leaders.set(row[i - 1], id);
      });
    }
  }
  return { ...graph, columns, leaders };
}

function zoomOf(cards: Layout, room: Size): number {
  const { width, height } = boundsOf(cards.values());
  return Math.min(1, room.width / width, room.height / height);
}

function largestOf(layouts: Layout[], room: Size): Layout {
  const zooms = layouts.map((cards) => zoomOf(cards, room));
  return layouts[zooms.findIndex((zoom) => zoom * LEAST_GAIN >= Math.max(...zooms))];
}

/** As `tidyLayout`, but packed to show the cards large in this room. No circuit is broken, so no wire runs backwards. */
export function unbrokenLayoutIn(room: Size, model: Model, ids: readonly string[]): Layout {
  const shape = room.width / room.height;
  const ideal = columnsFor(model, ids, shape);
  function packings(graph: Graph): Layout[] {
    const parts = arrange(graph);
    const { width, height } = boundsOf(parts.map((part) => ({ ...boundsOf(part.values()), x: 0, y: 0 })));
    const least = Math.max(1, ideal - 1, Math.ceil(width / COLUMN_PITCH));
    const besideTallest = Math.max(least, Math.floor((height * shape) / COLUMN_PITCH));
    const counts = new Set([least, least + 1, least + 2, least + 3, besideTallest]);
    // The first card, the system's, keeps its corner. Small parts fill gaps best when they come last.
    const bySize = [parts[0], ...parts.slice(1).sort((a, b) => b.size - a.size)];
    return [parts, bySize].flatMap((order) => [...counts].map((count) => pack(order, graph, count)));
  }
  const graph = graphOf(model, ids);
  const plain = largestOf([tidyLayout(model, ids), ...packings(graph)], room);
  const fans = fansOf(graph);
  if (fans.length === 0) return plain;
  const widths = new Set([2, 3, 4, ...[0.5, 0.7, 0.85, 1].map((share) => Math.max(2, Math.round(share * ideal)))]);
  const best = largestOf(
    [...widths].flatMap((most) => packings(folded(graph, fans, most))),
    room,
  );
  return zoomOf(best, room) >= zoomOf(plain, room) * LEAST_GAIN_OF_FOLDING ? best : plain;
}

/** Unbroken, unless a very long or very tall circuit would then be specks. */
export function tidyLayoutIn(room: Size, model: Model, ids: readonly string[]): Layout {
  const unbroken = unbrokenLayoutIn(room, model, ids);
  const zoom = zoomOf(unbroken, room);
  if (zoom >= SPECK_ZOOM) return unbroken;
  const { width, height } = boundsOf(unbroken.values());
  const shape = room.width / room.height;
  const ideal = columnsFor(model, ids, shape);
  const grids = [0, 1, -1].map((more) => wrapped(unbroken, Math.max(1, ideal + more), width / height > shape));
  const grid = largestOf(grids, room);
  return zoomOf(grid, room) >= zoom * LEAST_GAIN_OF_BREAKING ? grid : unbroken;
}
