// In pixels.

export const PERIODS_HEIGHT = 21;
export const STEPS_HEIGHT = 18;
export const NOTES_HEIGHT = 22;
/** Everything above the lanes. */
export const HEAD_HEIGHT = PERIODS_HEIGHT + STEPS_HEIGHT + NOTES_HEIGHT;
export const LANE_HEIGHT = 44;
export const COMPACT_HEIGHT = 22;
export const TALLEST_LANE = 440;

export const isNarrow = (width: number): boolean => width < 600;

/** The value axes stand at the right of the column of names. */
export const AXIS_WIDTH = 46;

/** The width of the column of names, which grows to hold value axes. */
export function namesWidthFor(width: number, hasAxes: boolean): number {
  return (isNarrow(width) ? 112 : width < 860 ? 176 : width < 1500 ? 200 : 240) + (hasAxes ? AXIS_WIDTH - 16 : 0);
}
