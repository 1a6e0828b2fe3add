import { memo, type ReactElement } from 'react';
import { isAlarm } from '../../../../engine/blocks/registry';
import type { YearGrid } from '../../../../engine/queries/year/yearGrid';
import type { YearPicture } from '../../../../engine/queries/year/yearPicture';
import { useModel } from '../../../state/results';
import { failureRuns } from './failureRuns';
import { cellsBox } from './YearMarks';
import styles from './year.module.css';

/** A mark where a check starts to fail, since one cell is too small to be noticed. One stands for a whole run. */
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
  return failureRuns(grid.cells.filter((_, slice) => fails(slice))).map(({ cell, days }) => {
    const { left, top } = cellsBox(grid, cell, cell + 1);
    return (
      <span
        key={cell}
        className={styles.failure}
        style={{ left: days > 1 ? `min(${left}, 100% - 48px)` : left, top }}
        aria-hidden
      >
        !{days > 1 && ` ${days} days`}
      </span>
    );
  });
});
