// The values of a meter's day at their times, also on a day that is an hour shorter or longer.
import { InputError } from '../../../../engine/support/errors';
import type { Clock } from '../../../../engine/time/clock';
import { timeInCycle, type Cycle } from '../../../../engine/time/cycle';
import { DAY, SECOND, type Day, type Micros, type Wall } from '../../../../engine/time/units';
import type { Row } from '../sheet/reading';
import type { Intervals } from './intervalColumns';
import type { PointReading } from './reading';
import { notesOnDates } from './timeline';
import { BARE_NUMBER } from './writtenTimes';

interface DayCells {
  from: Wall;
  cells: string[];
  /** For a day on which the clocks change: whether it has just as many cells as it has intervals. */
  fits?: boolean;
}

export interface DayValues extends DayCells {
  /** Of its row. */
  index: number;
  values: (number | undefined)[];
}

export const NO_VALUE = /^(|-+|nan|null|none|#?n\/?a)$/i;

/** Some meters fill the intervals that a day lacks with zeros. */
const isVoid = (cell: string): boolean => NO_VALUE.test(cell) || /^0[.,]?0*$/.test(cell);

/** `width` is that of the header. */
export function cellsOfDay({ cells: all }: Row, day: Day, intervals: Intervals, width: number, clock: Clock): DayCells {
  const { columns, spare, start, step } = intervals;
  const from = day * DAY + start;
  const [cells, more] = [columns, spare.columns].map((some) => some.map((index) => all[index] ?? ''));
  const count = (clock.reaches(from + cells.length * step) - clock.reaches(from)) / step;
  const [surplus, overhang] = [cells.length - count, all.findLastIndex(Boolean) + 1 - width];
  // The values of a shorter or longer day may also run on without regard to the titles.
  const packed = overhang === -surplus ? all.slice(columns[0], columns[0] + count) : undefined;
  if (overhang > 0 || more.some((cell) => BARE_NUMBER.test(cell) && !isVoid(cell))) {
    const whole = packed ?? cells.toSpliced(spare.after, 0, ...more);
    if (surplus < 0 && whole.length === count) return { from, cells: whole, fits: true };
    throw new InputError(
      `It has more values than the ${Math.ceil(count)} intervals that this day has in the design's zone.`,
    );
  }
  if (surplus === 0 || !Number.isInteger(surplus)) return { from, cells };
  const isGap = (index: number): boolean => clock.resolve(from + index * step).kind === 'gap';
  const zeros = cells.filter(isVoid).length;
  const isFiller = (cell: string): boolean => NO_VALUE.test(cell) || (isVoid(cell) && zeros === surplus);
  const without = (isOut: (index: number) => boolean): string[] | undefined => {
    const rest = cells.filter((cell, index) => !(isOut(index) && isFiller(cell)));
    return rest.length === count ? rest : undefined;
  };
  const fitting =
    surplus < 0
      ? more.length === -surplus &&
        !more.some((cell) => NO_VALUE.test(cell)) &&
        cells.toSpliced(spare.after, 0, ...more)
      : (without(isGap) ??
        packed ??
        without((index) => index >= count) ??
        without((index) => NO_VALUE.test(cells[index])));
  return { from, cells: fitting || cells, fits: Boolean(fitting) };
}

/** Gives each row its points, and returns the notes. A curve that repeats has no place for a repeated hour. */
export function placeValues(
  days: readonly DayValues[],
  step: Micros,
  rows: PointReading['rows'],
  clock: Clock,
  cycle?: Cycle,
): string[] {
  // A meter that has the same intervals on the days of clock changes keeps one time all year.
  const changes = days.flatMap(({ fits }) => fits ?? []);
  const follows = changes.length === 0 || changes.includes(true);
  const instantOf = (wall: Wall): number => (follows ? clock.reaches(wall) : wall);
  const first = days.reduce((least, { from }) => Math.min(least, from), Infinity);
  const origin = cycle ? first - timeInCycle(first, cycle) : instantOf(first);
  for (const { from, fits, index, values } of days) {
    let before = -Infinity;
    for (const [nth, value] of values.entries()) {
      const wall = from + nth * step;
      const at = fits ? instantOf(from) + nth * step : instantOf(wall);
      const time = !cycle ? at : fits ? clock.wallAt(at) : wall;
      const isSkipped = time <= before || (!fits && instantOf(wall + step) === at);
      if (isSkipped && value) rows[index].message = 'The values of the hour in which the clocks change are left out.';
      if (!isSkipped && value !== undefined) rows[index].results.push([((before = time) - origin) / SECOND, value]);
    }
  }
  return [
    'Each value stands at the start of its interval.',
    ...(cycle ? [] : notesOnDates(first, '', changes.length > 0 ? follows : undefined)),
  ];
}
