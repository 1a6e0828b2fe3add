import { CELLS_PER_DAY } from '../../../../engine/queries/year/yearGrid';

/** Failures that follow each other at about the same time of day. */
export interface FailureRun {
  /** The first. */
  cell: number;
  days: number;
}

/** Closer marks would hide each other and the picture. A mark that tells its days is wider. */
const APART = { days: 16, daysAfterWide: 75, rows: 12 };
/** One a month. */
const MOST_RUNS = 12;

const dayOf = (cell: number): number => Math.floor(cell / CELLS_PER_DAY);

/** Groups the failing cells, which come in order. If they are scattered all over, they are one run. */
export function failureRuns(cells: readonly number[]): FailureRun[] {
  const runs: (FailureRun & { lastDay: number; top: number; bottom: number })[] = [];
  for (const cell of cells) {
    const [day, row] = [dayOf(cell), cell % CELLS_PER_DAY];
    const run = runs.find(
      (each) =>
        (day - each.lastDay < APART.days || (each.days > 1 && day - dayOf(each.cell) < APART.daysAfterWide)) &&
        row > each.top - APART.rows &&
        row < each.bottom + APART.rows,
    );
    if (run) {
      run.days += Number(day > run.lastDay);
      Object.assign(run, { lastDay: day, top: Math.min(run.top, row), bottom: Math.max(run.bottom, row) });
    } else if (runs.push({ cell, days: 1, lastDay: day, top: row, bottom: row }) > MOST_RUNS) {
      return [{ cell: cells[0], days: new Set(cells.map(dayOf)).size }];
    }
  }
  return runs.map(({ cell, days }) => ({ cell, days }));
}
