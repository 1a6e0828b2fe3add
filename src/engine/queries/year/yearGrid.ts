import { toDay } from '../../time/calendar';
import { Clock } from '../../time/clock';
import { findZone } from '../../time/findZone';
import { DAY, MINUTE, type Day, type Instant } from '../../time/units';
import { Zone } from '../../time/zone';

export type TimeBase = 'wall' | 'standard' | 'utc';

export const CELL = 15 * MINUTE;
export const CELLS_PER_DAY = DAY / CELL;

/** A year cut into slices of elapsed time, each inside one cell of the grid. A gap has none; a doubled cell has two. */
export interface YearGrid {
  clock: Clock;
  firstDay: Day;
  dayCount: number;
  /** One more than there are slices. */
  edges: Instant[];
  /** Each slice's cell, counted from the year's first midnight. */
  cells: number[];
}

export function clockOn(base: TimeBase, clock: Clock): Clock {
  const { zone, scale } = clock;
  if (base === 'wall') return clock;
  if (base === 'utc') return new Clock(findZone('UTC'), scale);
  const periods = Array.from(zone.periods(-Infinity, Infinity), ({ start }) => ({
    start,
    state: zone.standardStateAt(start),
  }));
  return new Clock(new Zone(zone.name, zone.form, periods), scale);
}

export function yearGrid(clock: Clock, year: number): YearGrid {
  const firstDay = toDay(year, 1, 1);
  const dayCount = toDay(year + 1, 1, 1) - firstDay;
  const { zone, scale } = clock;
  const [start, end] = [firstDay, firstDay + dayCount].map((day) => scale.toUnix(clock.startOfDay(day)));
  const edges = [scale.fromUnix(start)];
  const cells: number[] = [];
  for (let unix = start, period = zone.periodAt(start); unix < end; edges.push(scale.fromUnix(unix))) {
    if (unix === zone.starts[period + 1]) period++;
    const { offset } = zone.states[period];
    const cell = Math.floor((unix + offset) / CELL);
    cells.push(cell - firstDay * CELLS_PER_DAY);
    unix = Math.min(zone.starts[period + 1], (cell + 1) * CELL - offset);
  }
  return { clock, firstDay, dayCount, edges, cells };
}

/** The slices in a cell. */
export function slicesIn({ cells }: YearGrid, cell: number): number[] {
  const slices: number[] = [];
  for (let slice = cells.indexOf(cell); slice >= 0; slice = cells.indexOf(cell, slice + 1)) slices.push(slice);
  return slices;
}
