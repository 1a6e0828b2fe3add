import type { Layout } from './arrange';
import { COLUMN_PITCH, ROW_GAP } from './geometry';

/** The cards in the order of their flow, in a grid of so many columns: along its rows as text, or else down its columns. */
export function wrapped(layout: Layout, columns: number, isAlongRows: boolean): Layout {
  const inOrder = [...layout].sort(([, a], [, b]) => a.x - b.x || a.y - b.y);
  const rows = Math.ceil(inOrder.length / columns);
  const cards: Layout = new Map();
  for (let row = 0, y = 0; row < rows; row++) {
    let height = 0;
    for (let column = 0; column < columns; column++) {
      const entry = inOrder.at(isAlongRows ? row * columns + column : column * rows + row);
      if (!entry) break;
      cards.set(entry[0], { ...entry[1], x: column * COLUMN_PITCH, y });
      height = Math.max(height, entry[1].height);
    }
    y += height + ROW_GAP;
  }
  return cards;
}
