import type { ReactElement } from 'react';
import { outputTitle } from '../../../../engine/model/outputLabel';
import { cellWords } from '../../../../engine/queries/year/cellWords';
import { CELLS_PER_DAY, type YearGrid } from '../../../../engine/queries/year/yearGrid';
import type { YearPicture } from '../../../../engine/queries/year/yearPicture';
import { BlockName } from '../../../parts/view/BlockName';
import { useModel } from '../../../state/results';
import { useWording } from '../../../state/stores/useWording';
import { classes } from '../../../ui';
import { cellsBox } from './YearMarks';
import styles from './year.module.css';

const MOST_LINES = 5;

interface CellDetailsProps {
  grid: YearGrid;
  picture: YearPicture;
  /** Of the picture's outputs. */
  colors: readonly string[];
  cell: number;
}

/** A cross-hair on the cell, and what is on there, on whichever side has room. */
export function CellDetails({ grid, picture, colors, cell }: CellDetailsProps): ReactElement {
  const model = useModel();
  const { title, trouble, aside, lines } = cellWords(model, grid, picture, cell, useWording());
  const box = cellsBox(grid, cell, cell + 1);
  const isRight = cell / CELLS_PER_DAY > grid.dayCount / 2;
  return (
    <>
      <span className={styles.hair} style={{ left: box.left, width: box.width, insetBlock: 0 }} />
      <span className={styles.hair} style={{ top: box.top, height: box.height, insetInline: 0 }} />
      <div className={styles.anchor} style={box} data-right={isRight || undefined}>
        {/* The lower the cell, the more of the box lies above it, so that it never leaves the plot. */}
        <div className={classes(styles.details, 'floating')} style={{ translate: `0 -${box.top}` }}>
          <strong>{title}</strong> {trouble && <span className={styles.trouble}>{trouble} </span>}
          {aside && <span className="muted">{aside} </span>}
          {lines.slice(0, MOST_LINES).map(({ output: key, words }) => {
            const output = model.outputs.get(key)!;
            return (
              <span key={key + words} className={styles.detailsLine}>
                <BlockName
                  id={output.block}
                  label={outputTitle(model, output)}
                  color={colors[picture.outputs.indexOf(key)]}
                />{' '}
                {words}{' '}
              </span>
            );
          })}
          {lines.length > MOST_LINES && <span className="muted">and {lines.length - MOST_LINES} more</span>}
          {lines.length === 0 && !trouble && <span className="muted">Off</span>}
        </div>
      </div>
    </>
  );
}
