import type { System } from '../../design/system';
import { DAY, HOUR, MILLISECOND, MINUTE, mod, SECOND, type Range } from '../../time/units';

export interface CreateContext {
  system: System;
  /** The range in view. */
  range: Range;
}

const ROUND_LENGTHS = [4 * HOUR, HOUR, 15 * MINUTE, MINUTE, SECOND, MILLISECOND];
const MORNING = 8 * HOUR;

/** A window for a new block: at a round time in view, and inside the design's span if the view touches it. */
export function firstWindow({ system: { clock, span }, range }: CreateContext): Range {
  const shared = { from: Math.max(range.from, span.from), to: Math.min(range.to, span.to) };
  const { from, to } = shared.from < shared.to ? shared : range;
  const length = ROUND_LENGTHS.find((round) => round <= (to - from) / 4) ?? MILLISECOND;
  const wall = clock.wallAt(from);
  const morning = clock.reaches(wall + mod(MORNING - wall, DAY));
  const start = morning >= from && morning < to ? morning : from + length - mod(wall, length);
  return { from: start, to: start + length };
}

/** The settings of a daily schedule that has the first window. */
export function firstSchedule(context: CreateContext): Record<string, unknown> {
  const { clock, span } = context.system;
  const { from, to } = firstWindow(context);
  // It starts with the span, so that it covers every clock change of the design and not only those from here on.
  const startWall = clock.wallAt(span.from);
  const first = clock.resolve(startWall + mod(clock.wallAt(from) - startWall, DAY));
  // In a repeated hour only the trigger itself can say which reading is meant.
  const isPlain = first.kind === 'one' && clock.resolve(clock.wallAt(from)).kind === 'one';
  const trigger = isPlain ? Math.min(first.at, from) : from;
  return { triggerDateTime: clock.text(trigger), repetition: 'daily', onTime: (to - from) / SECOND };
}
