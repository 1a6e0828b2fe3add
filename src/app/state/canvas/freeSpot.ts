import type { Ports } from '../../../engine/blocks/define';
import { isAlarm } from '../../../engine/blocks/registry';
import type { Position } from '../../../engine/design/types';
import type { ModelBlock } from '../../../engine/model/model';
import {
  boundsOf,
  CARD_WIDTH,
  cardAt,
  cardHeight,
  COLUMN_PITCH,
  GRID,
  overlap,
  portsOf,
  ROW_GAP,
  ROW_PITCH,
  snapped,
  type Rect,
} from '../../../engine/layout/geometry';
import { getModel } from '../results';
import { SYSTEM_ID, useView } from '../stores';
import { getCards } from './cards';
import { visibleArea } from './viewport';

/** The first value from `least` on that is a whole number of steps from `anchor`. */
function inStep(least: number, anchor: number, step: number): number {
  return anchor + Math.ceil((least - anchor - 1) / step) * step;
}

function areaInView(): Rect {
  return visibleArea() ?? { ...getCards().get(SYSTEM_ID)!, width: 3 * COLUMN_PITCH, height: 3 * ROW_PITCH };
}

function blocksInView(): ModelBlock[] {
  const [cards, area] = [getCards(), areaInView()];
  return getModel().blocks.filter(({ id }) => overlap(cards.get(id)!, area));
}

/** What a new block will most likely be wired from: the selection, and if it takes more, what is in view and feeds nothing. */
export function likelySources(ports: Ports): string[] {
  const inputs = Object.values(ports.inputs);
  if (inputs.length === 0) return [];
  const { blockById, wires } = getModel();
  const selected = useView.getState().selection.filter((id) => blockById.has(id));
  const takesSeveral = inputs.length > 1 || inputs[0].isMany;
  if (selected.length > (takesSeveral ? 1 : 0)) return selected;
  const feeding = new Set(wires.map(({ from }) => from.block));
  const loose = blocksInView().filter((block) => !feeding.has(block.id) && !isAlarm(block));
  return [...new Set([...selected, ...loose.map(({ id }) => id)])];
}

/** Where a new block goes: after its likely sources, or under the last source, or in the first gap from the view's top. */
export function freeSpot(ports: Ports): Position {
  const sources = likelySources(ports);
  if (sources.length > 0) return spotAfter(sources, ports);

  const [cards, area] = [getCards(), areaInView()];
  const system = cards.get(SYSTEM_ID)!;
  const others = [...cards.values()];
  const isFree = (card: Rect): boolean => !others.some((other) => overlap(card, other, ROW_GAP / 2));

  // Sources stand in a column, so that no wire from one has to pass another.
  const last = blocksInView().findLast((block) => portsOf(block.ports, 'inputs').length === 0);
  if (last) {
    const { x, y, height } = cards.get(last.id)!;
    // Weekly hours grow by a row or two once they have values.
    const below = cardAt({ x, y: y + Math.max(height + ROW_GAP, ROW_PITCH + 2 * GRID) }, ports);
    if (isFree(below)) return snapped(below);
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

/** The place itself, or if a card there would lie on another, the nearest free one beside a card. */
export function clearOfCards(place: Position, ports: Ports): Position {
  const others = [...getCards().values()];
  const isFree = (at: Position, margin = 0): boolean => !others.some((one) => overlap(cardAt(at, ports), one, margin));
  if (isFree(place)) return place;
  const distance = ({ x, y }: Position): number => Math.hypot(x - place.x, y - place.y);
  const beside = others.flatMap(({ x, y, height }) => [
    { x, y: y + height + ROW_GAP },
    { x, y: y - cardHeight(ports) - ROW_GAP },
    { x: x + COLUMN_PITCH, y },
    { x: x - COLUMN_PITCH, y },
  ]);
  return snapped(beside.sort((a, b) => distance(a) - distance(b)).find((at) => isFree(at, ROW_GAP / 2)) ?? place);
}

/** Where a block goes that these feed: in the next column, as near to their top as there is room. */
export function spotAfter(ids: readonly string[], ports?: Ports): Position {
  const cards = getCards();
  const { x, y, width } = boundsOf(ids.map((id) => cards.get(id)!));
  const others = [...cards.values()];
  const inRow = (row: number): Rect =>
    cardAt({ x: x + width - CARD_WIDTH + COLUMN_PITCH, y: y + row * ROW_PITCH }, ports);
  let row = 0;
  while (row <= 3 * others.length && others.some((other) => overlap(inRow(row), other, ROW_GAP / 2))) row++;
  return snapped(inRow(row));
}
