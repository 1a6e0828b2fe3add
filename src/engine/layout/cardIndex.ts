import { overlap, type Rect } from './geometry';

const CELL = 256;
/** An area of more cells than this is quicker to compare with every card. */
const MOST_CELLS = 64;

/** Whether some card that overlaps the area, and not just touches it, counts. */
export type CardIndex = (area: Rect, counts?: (card: Rect) => boolean) => boolean;

function cellsOf({ x, y, width, height }: Rect): number[] {
  const [left, top] = [Math.floor(x / CELL), Math.floor(y / CELL)];
  const [columns, rows] = [Math.floor((x + width) / CELL) - left, Math.floor((y + height) / CELL) - top];
  const cells: number[] = [];
  // Two cells may share a number, which costs only a few comparisons.
  for (let column = 0; column <= columns; column++)
    for (let row = 0; row <= rows; row++) cells.push((left + column) * 4099 + top + row);
  return cells;
}

export function indexOfCards(cards: readonly Rect[]): CardIndex {
  const byCell = new Map<number, Rect[]>();
  for (const card of cards) {
    for (const cell of cellsOf(card)) {
      if (!byCell.get(cell)?.push(card)) byCell.set(cell, [card]);
    }
  }
  return (area, counts) => {
    const isHit = (card: Rect): boolean => overlap(card, area) && (counts?.(card) ?? true);
    if ((area.width / CELL + 1) * (area.height / CELL + 1) > MOST_CELLS) return cards.some(isHit);
    return cellsOf(area).some((cell) => byCell.get(cell)?.some(isHit));
  };
}
