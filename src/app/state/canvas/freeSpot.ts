import type { Ports } from '../../../engine/blocks/define';
import type { Position } from '../../../engine/design/types';
import {
  boundsOf,
  CARD_WIDTH,
  cardAt,
  COLUMN_PITCH,
  contains,
  overlap,
  portsOf,
  ROW_GAP,
  ROW_PITCH,
  snapped,
  type Rect,
} from '../../../engine/queries/layout/geometry';
import { SYSTEM_ID, useView } from '../stores';
import { getCards } from './cards';
import { visibleArea } from './viewport';

/** The first value from `least` on that is a whole number of steps from `anchor`. */
function inStep(least: number, anchor: number, step: number): number {
  return anchor + Math.ceil((least - anchor - 1) / step) * step;
}

/** Where a new block goes: in view if there is room, else in the first gap below. */
export function freeSpot(ports: Ports): Position {
  const cards = getCards();
  const system = cards.get(SYSTEM_ID)!;
  const area = visibleArea() ?? { ...system, width: 3 * COLUMN_PITCH, height: 3 * ROW_PITCH };
  const others = [...cards.values()];
  const isFree = (card: Rect): boolean => !others.some((other) => overlap(card, other, ROW_GAP / 2));

  // A block that takes wires most likely continues from the selected one.
  const selected = cards.get(useView.getState().selection.at(-1) ?? '');
  if (selected && portsOf(ports, 'inputs').length > 0) {
    const beside = cardAt({ x: selected.x + COLUMN_PITCH, y: selected.y }, ports);
    if (contains(area, beside) && isFree(beside)) return snapped(beside);
  }

  const left = inStep(area.x, system.x, COLUMN_PITCH);
  // The count is bounded because far from the origin a step may be lost in rounding.
  for (let row = 0; row <= 3 * others.length; row++) {
    const y = inStep(area.y, system.y, ROW_PITCH) + row * ROW_PITCH;
    for (let column = 0; column <= area.width / COLUMN_PITCH; column++) {
      const card = cardAt({ x: left + column * COLUMN_PITCH, y }, ports);
      const fitsAcross = column === 0 || card.x + card.width <= area.x + area.width + 1;
      if (fitsAcross && isFree(card)) return snapped(card);
    }
  }
  return snapped(area);
}

/** Where a block goes that these feed: in the next column, as near to their top as there is room. */
export function spotAfter(ids: readonly string[]): Position {
  const cards = getCards();
  const { x, y, width } = boundsOf(ids.map((id) => cards.get(id)!));
  const others = [...cards.values()];
  const inRow = (row: number): Rect =>
    cardAt({ x: x + width - CARD_WIDTH + COLUMN_PITCH, y: y + row * ROW_PITCH }, undefined);
  let row = 0;
  while (row <= 3 * others.length && others.some((other) => overlap(inRow(row), other, ROW_GAP / 2))) row++;
  return snapped(inRow(row));
}
