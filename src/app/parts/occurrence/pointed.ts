// What a view hands over to have it edited: something in an output's lane or calendar.
import { hasOwnWindows, holdAt } from '../../../engine/edit/editWindow';
import type { Held } from '../../../engine/edit/window/held';
import type { ModelBlock } from '../../../engine/model/model';
import type { Ghost } from '../../../engine/queries/lane/ghosts';
import type { NamedSpan } from '../../../engine/signals/dayPlan';
import { holds, lengthOf } from '../../../engine/time/range';
import { justBefore, type Day, type Instant, type Range } from '../../../engine/time/units';

/** A window, a shift or period, a trigger, the outline of a ghost, or whole days of a crew. */
export interface Item extends Range {
  span?: NamedSpan;
  ghost?: Ghost;
  /** The date that a span belongs to, or the first of the days. */
  day?: Day;
}

export interface Pointed {
  block: ModelBlock;
  port: string;
  item: Item;
  /** Where the pointer is. Windows that have merged hold several. */
  at?: Instant;
}

export type Grip = 'body' | 'start' | 'end';

/** In the window's coordinates. */
export interface Point {
  x: number;
  y: number;
}

/** Whether a drag or the keys can move it. */
export function isMovable({ block, port, item }: Pointed): boolean {
  if (item.ghost) return item.ghost.leave !== undefined;
  return hasOwnWindows(block, port) && Number.isFinite(lengthOf(item)) && !isWholeDays(item);
}

/** Leave, a free day or a marked range. */
export function isWholeDays({ day, span, ghost }: Item): boolean {
  return ghost ? ghost.leave !== undefined : day !== undefined && !span;
}

/** Of windows that have merged, the first has their start, the last their end, and the one pointed at the rest. */
export function heldOf({ block, port, item, at }: Pointed, grip: Grip = 'body'): Held | undefined {
  if (item.ghost || isWholeDays(item)) return undefined;
  if (grip === 'end' && item.to > item.from) return holdAt(block, port, justBefore(item.to));
  return holdAt(block, port, grip === 'body' && at !== undefined && holds(item, at) ? at : item.from);
}
