// From the pointer to the plot.
import { createRef } from 'react';
import { lengthOf } from '../../../../engine/time/range';
import type { Instant, Micros } from '../../../../engine/time/units';
import { getRange } from './commands';

/** The element that lies exactly over the plot. */
export const plotRef = createRef<HTMLDivElement>();

export function plotBox(): DOMRect {
  return plotRef.current?.getBoundingClientRect() ?? new DOMRect(0, 0, 1, 1);
}

export function microsPerPixel(): Micros {
  return lengthOf(getRange()) / plotBox().width;
}

export function instantUnder(clientX: number): Instant {
  return getRange().from + Math.round((clientX - plotBox().left) * microsPerPixel());
}

export function clientXOf(at: Instant): number {
  return plotBox().left + (at - getRange().from) / microsPerPixel();
}
