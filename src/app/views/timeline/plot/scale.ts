import { useMemo } from 'react';
import { usePlotArea, useXAxisDomain, useXAxisScale } from 'recharts';
import type { Instant, Range } from '../../../../engine/time/units';

/** The range in view, laid over the plot. Pixels count from the plot's left edge. */
export interface Scale extends Range {
  width: number;
  /** Pixels per microsecond. */
  zoom: number;
  x(at: Instant): number;
}

/** A scale across one lane. */
export interface LaneScale extends Scale {
  height: number;
}

export function scaleOf({ from, to }: Range, width: number): Scale {
  const zoom = width / (to - from);
  return { from, to, width, zoom, x: (at) => (at - from) * zoom };
}

/** The scale of the chart around the caller. Every layer takes it from there, so that all move in the same frame. */
export function useScale(): Scale | undefined {
  const toPixel = useXAxisScale();
  const [from, to] = (useXAxisDomain() ?? []) as Instant[];
  const { x: left = 0, width = 0 } = usePlotArea() ?? {};
  return useMemo(() => {
    if (!toPixel || !(to > from) || width <= 0) return undefined;
    return { ...scaleOf({ from, to }, width), x: (at) => toPixel(at)! - left };
  }, [toPixel, from, to, left, width]);
}

/** Enough digits for a path, and no more. */
export const tidy = (pixels: number): number => Math.round(pixels * 10) / 10;

export function boxPath(x: number, y: number, width: number, height: number): string {
  return `M${tidy(x)} ${y}h${tidy(width)}v${height}h${-tidy(width)}z`;
}
