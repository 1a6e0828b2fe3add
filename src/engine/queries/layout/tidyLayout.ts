import type { Model } from '../../model/model';
import {
  boundsOf,
  cardAt,
  cardHeight,
  COLUMN_PITCH,
  ROW_GAP,
  ROW_PITCH,
  shifted,
  type Rect,
  type Size,
} from './geometry';

/** Width to height, about that of the canvas. */
const USUAL_SHAPE = 1.8;
const FEWEST_COLUMNS = 3;
/** The plainer layouts are tried first, and yield only to one that is this much larger. */
const LEAST_GAIN = 1.05;

type Links = Map<string, string[]>;

interface Graph {
  model: Model;
  sources: Links;
  columns: Map<string, number>;
  circuits: string[][];
}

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

/** Stacks each column, with a block level with those that feed it where there is room. A taller one than `rows` is split. */
function arrange({ model, columns, sources }: Graph, circuit: string[], rows: number): Map<string, Rect> {
  const stacks: string[][] = [];
  for (const id of circuit) (stacks[columns.get(id)!] ??= []).push(id);
  const cards = new Map<string, Rect>();
  let x = 0;
  stacks.forEach((stack) => {
    const wishes = stack.map((id) => {
      const levels = sources.get(id)!.map((source) => cards.get(source)!.y);
      return { id, level: levels.length > 0 ? (Math.min(...levels) + Math.max(...levels)) / 2 : Infinity };
    });
    wishes.sort((a, b) => a.level - b.level || 0);
    for (; wishes.length > 0; x += COLUMN_PITCH) {
      const part = wishes.splice(0, Math.ceil(wishes.length / Math.max(1, Math.ceil(wishes.length / rows))));
      let free = 0;
      part.forEach(({ id, level }, index) => {
        const lowest = (rows - part.length + index) * ROW_PITCH;
        const y = level === Infinity ? free : Math.max(free, Math.min(lowest, Math.round(level)));
        const card = cardAt({ x, y }, model.blockById.get(id)?.ports);
        cards.set(id, card);
        free = y + card.height + ROW_GAP;
      });
    }
  });
  return cards;
}

/** Breaks a circuit that is wider than `columns` into bands, as text is broken into lines. */
function bandsOf(cards: Map<string, Rect>, columns: number): Map<string, Rect>[] {
  const bands: Map<string, Rect>[] = [];
  for (const [id, card] of cards) (bands[Math.floor(card.x / COLUMN_PITCH / columns)] ??= new Map()).set(id, card);
  return bands;
}

/** Puts each part where the columns are least filled. */
function pack(parts: Map<string, Rect>[], columnCount: number): Map<string, Rect> {
  const filledTo: number[] = Array.from({ length: columnCount }, () => 0);
  const cards = new Map<string, Rect>();
  for (const own of parts) {
    const { x, y, width, height } = boundsOf(own.values());
    const span = Math.ceil(width / COLUMN_PITCH);
    const tops = Array.from({ length: Math.max(1, columnCount - span + 1) }, (_, first) =>
      Math.max(...filledTo.slice(first, first + span)),
    );
    const top = Math.min(...tops);
    const first = tops.indexOf(top);
    filledTo.fill(top + height + ROW_GAP, first, first + span);
    for (const [id, card] of own) cards.set(id, shifted(card, { x: first * COLUMN_PITCH - x, y: top - y }));
  }
  return cards;
}

function graphOf(model: Model, ids: readonly string[]): Graph {
  const [sources, targets]: Links[] = [0, 1].map(() => new Map(ids.map((id) => [id, []])));
  for (const { from, to } of model.wires) {
    if (!sources.has(from.block) || !sources.has(to.block)) continue;
    sources.get(to.block)!.push(from.block);
    targets.get(from.block)!.push(to.block);
  }
  const order = new Set([...model.order.filter((id) => sources.has(id)), ...ids]);
  return {
    model,
    sources,
    columns: columnsOf([...order], sources, targets),
    circuits: circuitsOf(ids, sources, targets),
  };
}

/** How many columns the cards would fill in this shape, without gaps. */
function columnsFor(model: Model, ids: readonly string[], shape: number): number {
  const area = ids.reduce((sum, id) => sum + cardHeight(model.blockById.get(id)?.ports) + ROW_GAP, 0) * COLUMN_PITCH;
  return Math.round(Math.sqrt(area * shape) / COLUMN_PITCH);
}

/** Cards for these ids, from the origin: wires run left to right, and unconnected parts fill the gaps. */
export function tidyLayout(model: Model, ids: readonly string[]): Map<string, Rect> {
  const graph = graphOf(model, ids);
  const parts = graph.circuits.map((circuit) => arrange(graph, circuit, Infinity));
  return pack(parts, Math.max(FEWEST_COLUMNS, columnsFor(model, ids, USUAL_SHAPE)));
}

/** As `tidyLayout`, but tall columns are split and long chains broken where that shows the cards larger in this room. */
export function tidyLayoutIn(room: Size, model: Model, ids: readonly string[]): Map<string, Rect> {
  function zoomOf(cards: Map<string, Rect>): number {
    const { width, height } = boundsOf(cards.values());
    return Math.min(1, room.width / width, room.height / height);
  }
  const graph = graphOf(model, ids);
  const [first, second = [], ...rest] = graph.circuits;
  // A lone first card, the system's, would else take a whole row or column beside a large circuit.
  const groupings = first.length === 1 ? [graph.circuits, [[...first, ...second], ...rest]] : [graph.circuits];
  const shape = room.width / room.height;
  const ideal = columnsFor(model, ids, shape);
  const fullRows = Math.round((ideal * COLUMN_PITCH) / shape / ROW_PITCH);
  const around = (count: number): number[] => [0, 1, -1, 2, 3].map((more) => count + more).filter((one) => one > 0);

  const layouts = [tidyLayout(model, ids)];
  for (const rows of [Infinity, ...around(fullRows).sort((a, b) => b - a)]) {
    for (const circuits of groupings) {
      const parts = circuits.map((circuit) => arrange(graph, circuit, rows));
      for (const columns of around(ideal).sort((a, b) => b - a)) {
        const bands = parts.flatMap((part) => bandsOf(part, columns));
        layouts.push(pack(bands, columns));
      }
    }
  }
  const zooms = layouts.map(zoomOf);
  return layouts[zooms.findIndex((zoom) => zoom * LEAST_GAIN >= Math.max(...zooms))];
}
