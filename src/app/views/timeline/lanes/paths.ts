// Shapes in pixels from the start of a frame, so that a pan only moves them.
import { findCrowds } from '../../../../engine/queries/lane/crowds';
import type { BandLane, LineLane } from '../../../../engine/queries/lane/lane';
import { clamp, lengthOf } from '../../../../engine/time/range';
import type { Range } from '../../../../engine/time/units';
import { boxPath, tidy, type Scale } from '../plot/scale';
import { LANE_HEIGHT } from '../plot/sizes';
import type { SpanItem } from '../plot/spans';
import { columnsIn } from './totals';

const BOX_TOP = 9;
const BOX_HEIGHT = LANE_HEIGHT - 2 * BOX_TOP;
const STEPPED = { top: 6, drop: 12, height: 20 };
const CORNER = 3;
const LINE_TOP = 6;

/** Where a box starts and how wide it is, cut to the scale and at least `least` wide. */
export function pixelsOf({ from, to }: Range, scale: Scale, least: number): [number, number] {
  const [left, right] = [scale.x(Math.max(from, scale.from)), scale.x(Math.min(to, scale.to))];
  return [left, Math.max(least, right - left)];
}

function roundedBox(x: number, y: number, width: number, height: number): string {
  if (width < 2 * CORNER) return boxPath(x, y, width, height);
  const [across, down] = [tidy(width - 2 * CORNER), height - 2 * CORNER];
  const arc = (dx: number, dy: number): string => `a${CORNER} ${CORNER} 0 0 1 ${dx * CORNER} ${dy * CORNER}`;
  return `M${tidy(x)} ${y + CORNER}${arc(1, -1)}h${across}${arc(1, 1)}v${down}${arc(-1, 1)}h${-across}${arc(-1, -1)}z`;
}

/** Kinds of shifts or periods lie at different heights, which tells them apart at any zoom and without colour. */
export function placeInLane({ level }: Pick<SpanItem, 'level'>): { top: number; height: number } {
  return level === undefined
    ? { top: BOX_TOP, height: BOX_HEIGHT }
    : { top: Math.round(STEPPED.top + level * STEPPED.drop), height: STEPPED.height };
}

/** One box for each range, none under `least` pixels, grown all round by `outset`. */
export function boxesPath(ranges: readonly SpanItem[], scale: Scale, least: number, outset = 0): string {
  let path = '';
  for (const range of ranges) {
    if (range.to < scale.from || range.from > scale.to) continue;
    const [x, width] = pixelsOf(range, scale, least);
    const { top, height } = placeInLane(range);
    path += roundedBox(x - outset, top - outset, width + 2 * outset, height + 2 * outset);
  }
  return path;
}

/** Windows that start closer together than this, in pixels, are drawn as the share of time that is on. */
const CROWDED_PITCH = 3;
export const LONE_WIDTH = 2.5;

/** A box for each window, or bars as in a band where they crowd. A short one is widened as far as its neighbours allow. */
export function windowPaths(items: readonly SpanItem[], scale: Scale): { extent: string; windows: string } {
  // Kinds of shifts keep their own heights.
  const { apart, crowds } = findCrowds(items, items[0]?.level === undefined ? CROWDED_PITCH / scale.zoom : 0);
  let [extent, windows] = ['', ''];
  apart.forEach((item, i) => {
    const room = Math.min(item.from - (apart[i - 1]?.from ?? -Infinity), (apart[i + 1]?.from ?? Infinity) - item.from);
    windows += boxesPath([item], scale, room * scale.zoom < 4 * LONE_WIDTH ? 1 : LONE_WIDTH);
  });
  const { top, height } = placeInLane({});
  for (const crowd of crowds) {
    const [x, width] = pixelsOf(crowd, scale, 0);
    const bar = Math.max(2, Math.round(height * crowd.share));
    extent += boxPath(x, top, width, height);
    windows += boxPath(x, top + height - bar, width, bar);
  }
  return { extent, windows };
}

/** A diamond on the top left corner of each box. */
export function cornerMarksPath(items: readonly SpanItem[], scale: Scale): string {
  return items
    .map((item) => `M${tidy(pixelsOf(item, scale, 0)[0] + 1)} ${placeInLane(item).top - 5}l5 5l-5 5l-5 -5z`)
    .join('');
}

/** A warning sign over the start of each stretch, as far as there is room: the triangles, and the marks in them. */
export function warningPaths(stretches: readonly Range[], scale: Scale): { signs: string; marks: string } {
  const places: number[] = [];
  for (const stretch of stretches) {
    const x = tidy(pixelsOf(stretch, scale, 0)[0] + 2);
    if (x - (places.at(-1) ?? -Infinity) >= 20) places.push(x);
  }
  return {
    signs: places.map((x) => `M${x} 1l8 14h-16z`).join(''),
    marks: places.map((x) => boxPath(x - 0.8, 6, 1.6, 4.5) + boxPath(x - 0.8, 11.8, 1.6, 1.6)).join(''),
  };
}

/** A pin for each trigger: a stem, with a head if there is room. */
export function pinsPath(triggers: readonly Range[], scale: Scale): string {
  const hasHeads = triggers.length * 10 < scale.width;
  return triggers
    .map(({ from }) => scale.x(from))
    .map((x) =>
      hasHeads
        ? `${boxPath(x - 0.75, BOX_TOP, 1.5, BOX_HEIGHT)}M${tidy(x - 4)} ${BOX_TOP}h8l-4 7z`
        : boxPath(x - 0.5, BOX_TOP, 1, BOX_HEIGHT),
    )
    .join('');
}

function columnX(lane: Range, count: number, scale: Scale): (column: number) => number {
  return (column) => clamp(scale.x(lane.from + (column * lengthOf(lane)) / count), 0, scale.width);
}

/** Where a dense signal is active at all, and bars as high as the share that it is on. */
export function bandPaths(lane: BandLane, scale: Scale): { extent: string; shares: string } {
  const { coverage } = lane;
  const x = columnX(lane, coverage.length, scale);
  const [first, end] = columnsIn(lane, coverage.length, scale);
  // A column holds now two windows and now three; averaging hides that beat, which is not in the signal.
  const barHeight = (column: number): number => {
    if (!(coverage[column] > 0)) return 0;
    const near = coverage.subarray(Math.max(0, column - 3), column + 4).filter((share) => share > 0);
    return Math.max(2, Math.round((BOX_HEIGHT * near.reduce((sum, share) => sum + share)) / near.length));
  };
  const runs = (heightOf: (column: number) => number): string => {
    let path = '';
    for (let column = first; column < end;) {
      const [start, height] = [column, heightOf(column)];
      while (++column < end && heightOf(column) === height);
      if (height > 0)
        path += boxPath(x(start), BOX_TOP + BOX_HEIGHT - height, Math.max(1, x(column) - x(start)), height);
    }
    return path;
  };
  return { extent: runs((column) => (coverage[column] > 0 ? BOX_HEIGHT : 0)), shares: runs(barHeight) };
}

interface Point {
  x: number;
  y: number;
}

function addPoint(points: Point[], x: number, y: number): void {
  const last = points.length - 1;
  if (last > 0 && points[last].y === y && points[last - 1].y === y) points[last].x = x;
  else points.push({ x, y });
}

/** The highest and the lowest values as two lines, which fall together where the signal is smooth. */
export function linePoints(
  lane: LineLane,
  scale: Scale,
  min: number,
  max: number,
): { highs: Point[]; lows: Point[]; base: number } {
  const bottom = LANE_HEIGHT - LINE_TOP;
  const share = (value: number): number => (max > min ? (value - min) / (max - min) : value === 0 ? 0 : 0.5);
  const y = (value: number): number => tidy(bottom - clamp(share(value), -1, 2) * (bottom - LINE_TOP));
  const x = columnX(lane, lane.low.length, scale);
  const [highs, lows]: Point[][] = [[], []];
  const [first, end] = columnsIn(lane, lane.low.length, scale);
  for (let column = first; column < end; column++) {
    if (!Number.isFinite(lane.low[column] + lane.high[column])) continue;
    const middle = tidy(x(column === 0 ? 0 : column === lane.low.length - 1 ? column + 1 : column + 0.5));
    addPoint(highs, middle, y(lane.high[column]));
    addPoint(lows, middle, y(lane.low[column]));
  }
  return { highs, lows, base: max > min ? clamp(y(0), LINE_TOP, bottom) : bottom };
}
