import { memo, type ReactElement } from 'react';
import { isAlarm } from '../../../engine/blocks/registry';
import { CELLS_PER_DAY, type YearGrid } from '../../../engine/queries/year/yearGrid';
import type { YearPicture } from '../../../engine/queries/year/yearPicture';
import { useModel } from '../../state/results';
import { cellsBox } from './YearMarks';
import styles from './year.module.css';

/** Closer marks would hide each other and the picture. */
const APART = { days: 7, cells: 12 };

/** A mark where a check starts to fail, since one cell is too small to be noticed. */
export const YearFailures = memo(function YearFailures({
  grid,
  picture,
}: {
  grid: YearGrid;
  picture: YearPicture;
}): ReactElement[] {
  const { outputs, blockById } = useModel();
  const alarms = picture.outputs.map((key) => outputs.has(key) && isAlarm(blockById.get(outputs.get(key)!.block)!));
  const fails = (slice: number): boolean =>
    picture.values[slice] > 0 && alarms[picture.owners[slice]] && grid.cells[slice] >= 0;
  const marked: number[] = [];
  const isNear = (a: number, b: number): boolean =>
    a - b < APART.days * CELLS_PER_DAY && Math.abs((a % CELLS_PER_DAY) - (b % CELLS_PER_DAY)) < APART.cells;
  if (alarms.includes(true)) {
    grid.cells.forEach((cell, slice) => {
      if (fails(slice) && !fails(slice - 1) && !marked.some((other) => isNear(cell, other))) marked.push(cell);
    });
  }
  return marked.map((cell) => {
    const { left, top } = cellsBox(grid, cell, cell + 1);
    return (
      <span key={cell} className={styles.failure} style={{ left, top }} aria-hidden>
        !
      </span>
    );
  });
});
