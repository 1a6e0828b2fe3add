// Where each card is. A block without a stored position gets one here, and the design is left as it is.
import type { Position } from '../../../engine/design/types';
import { tidyLayoutIn } from '../../../engine/layout/tidyLayoutIn';
import type { Model, ModelBlock } from '../../../engine/model/model';
import {
  boundsOf,
  cardAt,
  COLUMN_PITCH,
  overlap,
  ROW_GAP,
  shifted,
  type Rect,
  type Size,
} from '../../../engine/layout/geometry';
import { tidyLayout } from '../../../engine/layout/tidyLayout';
import { getModel } from '../results';
import { edit, moveBlocks, SYSTEM_ID, useView } from '../stores';

export type Cards = ReadonlyMap<string, Rect>;

let latest: { model: Model; cards: Cards } | undefined;
/** Kept while a design is open, so that an edit does not rearrange the cards. */
const laidOut = new Map<string, Position>();

useView.subscribe((view, before) => {
  if (view.openCount === before.openCount) return;
  laidOut.clear();
  latest = undefined;
});

function layOut(model: Model, ids: string[], placed: Rect[]): Map<string, Position> {
  const cards = tidyLayout(model, ids);
  const own = boundsOf(cards.values());
  if (!placed.some((card) => overlap(card, own, ROW_GAP / 2))) return cards;
  const { x, y, height } = boundsOf(placed);
  const isSystemAlone = ids.length === 1 && ids[0] === SYSTEM_ID;
  const corner = isSystemAlone ? { x: x - COLUMN_PITCH, y } : { x, y: y + height + ROW_GAP };
  return new Map([...cards].map(([id, card]) => [id, shifted(card, corner)]));
}

function standsAlike(a: ModelBlock, b: ModelBlock): boolean {
  return (
    a === b ||
    (a.raw.position === b.raw.position &&
      a.raw.color === b.raw.color &&
      a.label === b.label &&
      a.isDisabled === b.isDisabled)
  );
}

/** A model keeps its list of wires only while its blocks and their ports stay. */
function isArrangedAlike(a: Model, b: Model): boolean {
  return (
    a === b ||
    (a.wires === b.wires &&
      a.design.system.position === b.design.system.position &&
      a.blocks.every((block, index) => standsAlike(block, b.blocks[index])))
  );
}

/** A model with the same cards and wires as this one. It stays the same object through edits inside the cards. */
export function arrangementOf(model: Model): Model {
  cardsOf(model);
  return latest!.model;
}

/** By block id, the system first. */
export function cardsOf(model: Model): Cards {
  if (latest && isArrangedAlike(latest.model, model)) return latest.cards;
  const parts = [{ id: SYSTEM_ID, ports: undefined, settings: { position: model.systemPosition } }, ...model.blocks];
  type Part = (typeof parts)[number];
  const positionOf = ({ id, settings }: Part): Position | undefined =>
    (settings as { position?: Position }).position ?? laidOut.get(id);
  const cardOf = (part: Part): Rect => cardAt(positionOf(part)!, part.ports);

  const unplaced = parts.filter((part) => !positionOf(part)).map((part) => part.id);
  if (unplaced.length > 0) {
    for (const [id, position] of layOut(model, unplaced, parts.filter(positionOf).map(cardOf)))
      laidOut.set(id, position);
  }
  latest = { model, cards: new Map(parts.map((part) => [part.id, cardOf(part)])) };
  return latest.cards;
}

export function getCards(): Cards {
  return cardsOf(getModel());
}

/** Stores every card's position, not only these, so that the design opens again as it now looks. */
export function moveCards(ids: readonly string[], by: Position, mergeKey?: string): void {
  if (by.x === 0 && by.y === 0) return;
  const moved = new Set(ids);
  const positions = new Map([...getCards()].map(([id, card]) => [id, moved.has(id) ? shifted(card, by) : card]));
  edit((design) => moveBlocks(design, positions), mergeKey);
}

/** `room` is the canvas's, in pixels. */
export function tidyCards(room: Size): void {
  const positions = tidyLayoutIn(room, getModel(), [...getCards().keys()]);
  edit((design) => moveBlocks(design, positions));
}
