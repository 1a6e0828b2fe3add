// Cards and ports have known places, so layout, hit tests and wires need nothing to be rendered or measured.
import type { Ports } from '../blocks/define';
import type { Position } from '../design/types';

export interface Size {
  width: number;
  height: number;
}

export interface Rect extends Position, Size {}

export type Side = 'inputs' | 'outputs';

export const GRID = 8;
export const CARD_WIDTH = 240;
/** A sentence of two lines makes a card taller than this, by less than the gap between rows. */
export const CARD_HEIGHT = 96;
export const COLUMN_GAP = 64;
export const COLUMN_PITCH = CARD_WIDTH + COLUMN_GAP;
export const ROW_GAP = 32;
export const ROW_PITCH = CARD_HEIGHT + ROW_GAP;
/** What a sentence's second line adds to a card. */
export const SECOND_LINE = 18;
export const PORT_SIZE = 12;
export const OUTPUT_ROW_HEIGHT = 20;
export const OUTPUT_ROWS_TOP = 72;
const INPUT_PITCH = 32;

/** The system has no ports. */
export function portsOf(ports: Ports | undefined, side: Side): string[] {
  return ports ? Object.keys(ports[side]) : [];
}

/** Whether the card lists its outputs, a row each. */
export function hasOutputRows(ports: Ports | undefined): boolean {
  return portsOf(ports, 'outputs').length > 1;
}

export function cardHeight(ports: Ports | undefined): number {
  if (!hasOutputRows(ports)) return CARD_HEIGHT;
  return OUTPUT_ROWS_TOP + portsOf(ports, 'outputs').length * OUTPUT_ROW_HEIGHT + GRID;
}

export function cardAt({ x, y }: Position, ports: Ports | undefined): Rect {
  return { x, y, width: CARD_WIDTH, height: cardHeight(ports) };
}

/** A port's centre, from its card's top left corner. */
export function portOffset(ports: Ports | undefined, side: Side, port: string): Position {
  const index = portsOf(ports, side).indexOf(port);
  if (side === 'inputs') {
    // Two hang from the middle; more are spread over the whole side.
    const count = portsOf(ports, side).length;
    return { x: 0, y: count > 2 ? (CARD_HEIGHT * (index + 1)) / (count + 1) : CARD_HEIGHT / 2 + index * INPUT_PITCH };
  }
  const y = hasOutputRows(ports) ? OUTPUT_ROWS_TOP + (index + 0.5) * OUTPUT_ROW_HEIGHT : CARD_HEIGHT / 2;
  return { x: CARD_WIDTH, y };
}

export function isAt(a: Position, b: Position): boolean {
  return a.x === b.x && a.y === b.y;
}

export function snapped({ x, y }: Position): Position {
  return { x: Math.round(x / GRID) * GRID + 0, y: Math.round(y / GRID) * GRID + 0 };
}

export function shifted<T extends Position>(place: T, by: Position): T {
  return { ...place, x: place.x + by.x, y: place.y + by.y };
}

/** The rectangle with these opposite corners. */
export function between(a: Position, b: Position): Rect {
  return { x: Math.min(a.x, b.x), y: Math.min(a.y, b.y), width: Math.abs(a.x - b.x), height: Math.abs(a.y - b.y) };
}

export function overlap(a: Rect, b: Rect, margin = 0): boolean {
  return (
    a.x < b.x + b.width + margin &&
    b.x < a.x + a.width + margin &&
    a.y < b.y + b.height + margin &&
    b.y < a.y + a.height + margin
  );
}

export function contains(outer: Rect, inner: Rect): boolean {
  return (
    inner.x >= outer.x &&
    inner.y >= outer.y &&
    inner.x + inner.width <= outer.x + outer.width &&
    inner.y + inner.height <= outer.y + outer.height
  );
}

/** Of one or more rectangles. */
export function boundsOf(rects: Iterable<Rect>): Rect {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width, height } of rects) {
    [left, top] = [Math.min(left, x), Math.min(top, y)];
    [right, bottom] = [Math.max(right, x + width), Math.max(bottom, y + height)];
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}
