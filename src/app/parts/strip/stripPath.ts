import { findCrowds } from '../../../engine/queries/lane/crowds';
import type { Lane, LineLane } from '../../../engine/queries/lane/lane';
import { allOrNothing, stretchesOn } from '../../../engine/queries/lane/marks';
import type { Instant } from '../../../engine/time/units';

export const STRIP = { width: 216, height: 16 };
export const BAR = { top: 4, height: 10, leastWidth: 1.5 };
/** In pixels, from one column to the next. Less is drawn as a slope. */
const LEAST_STEP = 2;

const round = (value: number): number => Math.round(value * 10) / 10;

function bar(left: number, right: number, share = 1): string {
  const width = Math.max(BAR.leastWidth, right - left);
  const height = round(Math.max(1.5, share * BAR.height));
  return `M${round(Math.min(left, STRIP.width - width))} ${BAR.top + BAR.height}h${round(width)}v${-height}h${-round(width)}z`;
}

/** Along the highs and back along the lows, so that no peak is lost. */
function sparkline({ low, high, min, max }: LineLane): string {
  const level = (value: number): number => (max > min ? (value - min) / (max - min) : 0.5);
  const x = (column: number): number => round(((column + 0.5) * STRIP.width) / low.length);
  const y = (value: number): number => round(STRIP.height - 1 - level(value) * (STRIP.height - 2));
  const spread = (column: number): number => high[column] - low[column];
  const points = (values: Float64Array): string[] =>
    [...values].flatMap((value, i) => {
      if (!Number.isFinite(value) || !Number.isFinite(y(value))) return [];
      const [point, before] = [`${x(i)} ${y(value)}`, y(values[i - 1])];
      if (!(Math.abs(y(value) - before) > LEAST_STEP)) return point;
      // A step stands upright, in the column that holds it. A steep ramp takes its neighbour too.
      const held = spread(i - 1) > spread(i) ? i - 1 : i;
      if ([held - 1, held + 1].some((beside) => spread(beside) > spread(held) / 4)) return point;
      return [held < i ? `${x(i - 1)} ${y(value)}` : `${x(i)} ${before}`, point];
    });
  const outline = [...points(high), ...points(low).reverse()];
  return outline.length > 0 ? `M${outline.join('L')}z` : '';
}

/** A lane in miniature, as one SVG path. An alarm is at full height wherever it is on at all. */
export function stripPath(whole: Lane, isAlarm = false): string {
  const lane = isAlarm ? allOrNothing(whole) : whole;
  const x = (at: Instant): number => Math.max(0, Math.min(1, (at - lane.from) / (lane.to - lane.from))) * STRIP.width;
  switch (lane.kind) {
    case 'windows': {
      const pitch = isAlarm ? 0 : (2 * BAR.leastWidth * (lane.to - lane.from)) / STRIP.width;
      const { apart, crowds } = findCrowds(stretchesOn(lane), pitch);
      return [...apart.map((window) => ({ ...window, share: 1 })), ...crowds]
        .map(({ from, to, share }) => bar(x(from), x(to), share))
        .join('');
    }
    case 'events':
      return lane.events.map((at) => bar(x(at), x(at))).join('');
    case 'band': {
      const step = STRIP.width / lane.coverage.length;
      return Array.from(lane.coverage, (share, i) => (share > 0 ? bar(i * step, (i + 1) * step, share) : '')).join('');
    }
    case 'line':
      return sparkline(lane);
  }
}
