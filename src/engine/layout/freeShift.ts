import type { Position } from '../design/types';
import { boundsOf, COLUMN_PITCH, overlap, ROW_GAP, ROW_PITCH, shifted, type Rect } from './geometry';

/** Whole rows down and columns across, the nearest first. */
const SHIFTS = Array.from({ length: 60 }, (_, i) => ({
  x: [0, 1, -1, 2, 3][i % 5] * COLUMN_PITCH,
  y: Math.floor(i / 5) * ROW_PITCH,
})).sort((a, b) => Math.hypot(a.x, a.y) - Math.hypot(b.x, b.y));

/** How far a group of cards must move to be clear of the others: to a gap nearby, or else below them all. */
export function freeShift(group: Rect, others: readonly Rect[]): Position {
  const near = SHIFTS.find((by) => !others.some((other) => overlap(shifted(group, by), other, ROW_GAP / 2)));
  if (near) return near;
  const { y, height } = boundsOf(others);
  return { x: 0, y: y + height + ROW_GAP - group.y };
}
