import type { Model } from '../model/model';
import { arrange, type Layout } from './arrange';
import { graphOf } from './circuits';
import { cardHeight, COLUMN_PITCH, ROW_GAP } from './geometry';
import { pack } from './pack';

/** Width to height, about that of the canvas. */
const USUAL_SHAPE = 1.8;
const FEWEST_COLUMNS = 3;

/** How many columns the cards would fill in this shape, without gaps. */
export function columnsFor(model: Model, ids: readonly string[], shape: number): number {
  const area = ids.reduce((sum, id) => sum + cardHeight(model.blockById.get(id)?.ports) + ROW_GAP, 0) * COLUMN_PITCH;
  return Math.round(Math.sqrt(area * shape) / COLUMN_PITCH);
}

/** Cards for these ids, from the origin: wires run left to right, and unconnected parts fill the gaps. */
export function tidyLayout(model: Model, ids: readonly string[]): Layout {
  const graph = graphOf(model, ids);
  return pack(arrange(graph), graph, Math.max(FEWEST_COLUMNS, columnsFor(model, ids, USUAL_SHAPE)));
}
