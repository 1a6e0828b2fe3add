// Shapes in pixels from the start of a frame, so that a pan only moves them.
import { findCrowds } from '../../../../engine/queries/lane/crowds';
import type { BandLane } from '../../../../engine/queries/lane/lane';
import { clamp, lengthOf } from '../../../../engine/time/range';
import type { Range } from '../../../../engine/time/units';
import { boxPath, tidy, type LaneScale, type Scale } from '../plot/scale';
import { LANE_HEIGHT } from '../plot/sizes';
import type { SpanItem } from '../plot/spans';
import { columnsIn } from './totals';

const BOXES = {
  usual: { plain: { top: 9, height: 26 }, stepped: { top: 6, drop: 12, height: 20 } },
  compact: { plain: { top: 3, height: 15 }, stepped: { top: 1, drop: 6, height: 13 } },
};
const CORNER = 3;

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
export function placeInLane({ level }: Pick<SpanItem, 'level'>, lane: LaneScale): { top: number; height: number } {
  const { plain, stepped } = BOXES[lane.height < LANE_HEIGHT ? 'compact' : 'usual'];
  return level === undefined ? plain : { top: Math.round(stepped.top + level * stepped.drop), height: stepped.height };
}

/** One box for each range, none under `least` pixels, grown all round by `outset`. */
export function boxesPath(ranges: readonly SpanItem[], scale: LaneScale, least: number, outset = 0): string {
  let path = '';
  for (const range of ranges) {
    if (range.to < scale.from || range.from > scale.to) continue;
    const [x, width] = pixelsOf(range, scale, least);
    const { top, height } = placeInLane(range, scale);
    path += roundedBox(x - outset, top - outset, width + 2 * outset, height + 2 * outset);
  }
  return path;
}

/** Windows that start closer together than this, in pixels, are drawn as the share of time that is on. */
const CROWDED_PITCH = 3;
export const LONE_WIDTH = 2.5;

/** A box for each window, or bars as in a band where they crowd. A short one is widened as far as its neighbours allow. */
export function windowPaths(items: readonly SpanItem[], scale: LaneScale): { extent: string; windows: string } {
  // Kinds of shifts keep their own heights.
  const { apart, crowds } = findCrowds(items, items[0]?.level === undefined ? CROWDED_PITCH / scale.zoom : 0);
  let [extent, windows] = ['', ''];
  apart.forEach((item, i) => {
    const room = Math.min(item.from - (apart[i - 1]?.from ?? -Infinity), (apart[i + 1]?.from ?? Infinity) - item.from);
    windows += boxesPath([item], scale, room * scale.zoom < 4 * LONE_WIDTH ? 1 : LONE_WIDTH);
  });
  const { top, height } = placeInLane({}, scale);
  for (const crowd of crowds) {
    const [x, width] = pixelsOf(crowd, scale, 0);
    const bar = Math.max(2, Math.round(height * crowd.share));
    extent += boxPath(x, top, width, height);
    windows += boxPath(x, top + height - bar, width, bar);
  }
  return { extent, windows };
}

/** A diamond on the top left corner of each box. */
export function cornerMarksPath(items: readonly SpanItem[], scale: LaneScale): string {
  return items
    .map((item) => `M${tidy(pixelsOf(item, scale, 0)[0] + 1)} ${placeInLane(item, scale).top - 5}l5 5l-5 5l-5 -5z`)
    .join('');
}

/** A warning sign over the start of each stretch, as far as there is room: the triangles, and the marks in them. */
export function warningPaths(stretches: readonly Range[], scale: Scale): { signs: string; marks: string } {
  const places: number[] = [];
  // Many failures get a sign now and then, not a wall of them.
  const pitch = stretches.length * 20 > scale.width ? 160 : 20;
  for (const stretch of stretches) {
    const x = tidy(pixelsOf(stretch, scale, 0)[0] + 2);
    if (x - (places.at(-1) ?? -Infinity) >= pitch) places.push(x);
  }
  return {
    signs: places.map((x) => `M${x} 1l8 14h-16z`).join(''),
    marks: places.map((x) => boxPath(x - 0.8, 6, 1.6, 4.5) + boxPath(x - 0.8, 11.8, 1.6, 1.6)).join(''),
  };
}

/** A pin for each trigger: a stem, with a head if there is room. */
export function pinsPath(triggers: readonly Range[], scale: LaneScale): string {
  const box = placeInLane({}, scale);
  const hasHeads = triggers.length * 10 < scale.width;
  return triggers
    .map(({ from }) => scale.x(from))
    .map((x) =>
      hasHeads
        ? `${boxPath(x - 0.75, box.top, 1.5, box.height)}M${tidy(x - 4)} ${box.top}h8l-4 7z`
        : boxPath(x - 0.5, box.top, 1, box.height),
    )
    .join('');
}

export function columnX(lane: Range, count: number, scale: Scale): (column: number) => number {
  return (column) => clamp(scale.x(lane.from + (column * lengthOf(lane)) / count), 0, scale.width);
}

/** Where a dense signal is active at all, and bars as high as the share that it is on. */
export function bandPaths(lane: BandLane, scale: LaneScale): { extent: string; shares: string } {
  const box = placeInLane({}, scale);
  const { coverage } = lane;
  const x = columnX(lane, coverage.length, scale);
  const [first, end] = columnsIn(lane, coverage.length, scale);
  // A column holds now two windows and now three; averaging hides that beat, which is not in the signal.
  const barHeight = (column: number): number => {
    if (!(coverage[column] > 0)) return 0;
    const near = coverage.subarray(Math.max(0, column - 3), column + 4).filter((share) => share > 0);
    // A window by itself, which may lie across two columns, is drawn as it would be in a sparse lane.
    const own = coverage.subarray(Math.max(0, column - 1), column + 2).filter((share) => share > 0);
    if (!lane.isRough && near.length <= 2 && near.length === own.length) return box.height;
    return Math.max(2, Math.round((box.height * near.reduce((sum, share) => sum + share)) / near.length));
  };
  const runs = (heightOf: (column: number) => number): string => {
    let path = '';
    for (let column = first; column < end;) {
      const [start, height] = [column, heightOf(column)];
      while (++column < end && heightOf(column) === height);
      if (height > 0)
        path += boxPath(x(start), box.top + box.height - height, Math.max(1, x(column) - x(start)), height);
    }
    return path;
  };
  return { extent: runs((column) => (coverage[column] > 0 ? box.height : 0)), shares: runs(barHeight) };
}
