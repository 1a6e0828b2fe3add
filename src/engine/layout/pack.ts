import type { Layout } from './arrange';
import type { Graph } from './circuits';
import { boundsOf, COLUMN_PITCH, ROW_GAP, shifted } from './geometry';

interface Span {
  top: number;
  bottom: number;
}

/** By column, the height that a part's cards and wires take, with the gap below. */
function outlineOf(part: Layout, { targets }: Graph): Span[] {
  const { x, y } = boundsOf(part.values());
  const outline: Span[] = [];
  for (const [id, card] of part) {
    for (const other of [id, ...targets.get(id)!].map((one) => part.get(one)!)) {
      const { y: top, height } = boundsOf([card, other]);
      const first = other === card ? card.x : card.x + COLUMN_PITCH;
      for (let left = first; left === card.x || left < other.x; left += COLUMN_PITCH) {
        const span = (outline[(left - x) / COLUMN_PITCH] ??= { top: Infinity, bottom: 0 });
        span.top = Math.min(span.top, top - y);
        span.bottom = Math.max(span.bottom, top - y + height + ROW_GAP);
      }
    }
  }
  return outline;
}

/** Where a part's top would be if it began in column `first`. The search ends once it is no higher than `best`. */
function highestFit(outline: readonly Span[], taken: readonly Span[][], first: number, best: number): number {
  let y = 0;
  for (let before = -1; before < y && y < best;) {
    before = y;
    for (let column = 0; column < outline.length; column++) {
      const { top, bottom } = outline[column];
      for (const span of taken[first + column] ?? [])
        if (span.top < y + bottom && y + top < span.bottom) y = span.bottom - top;
    }
  }
  return y;
}

/** Puts each part as high as it fits, which may be in a corner that an earlier one left empty. */
export function pack(parts: Layout[], graph: Graph, columnCount: number): Layout {
  const taken: Span[][] = [];
  const cards: Layout = new Map();
  for (const part of parts) {
    const outline = outlineOf(part, graph);
    let [first, y] = [0, Infinity];
    for (let column = 0; column === 0 || column + outline.length <= columnCount; column++) {
      const top = highestFit(outline, taken, column, y);
      if (top < y) [first, y] = [column, top];
    }
    outline.forEach(({ top, bottom }, column) => {
      const spans = (taken[first + column] ??= []);
      const above = spans.find((span) => span.bottom === y + top);
      if (above) above.bottom = y + bottom;
      else spans.push({ top: y + top, bottom: y + bottom });
    });
    const corner = boundsOf(part.values());
    for (const [id, card] of part)
      cards.set(id, shifted(card, { x: first * COLUMN_PITCH - corner.x, y: y - corner.y }));
  }
  return cards;
}
