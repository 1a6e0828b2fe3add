import { useEffect, useRef, useState, type KeyboardEvent, type MouseEvent, type ReactElement } from 'react';
import { CELL, CELLS_PER_DAY, type YearGrid } from '../../../../engine/queries/year/yearGrid';
import type { YearPicture } from '../../../../engine/queries/year/yearPicture';
import { addMonths } from '../../../../engine/time/calendar';
import { clamp } from '../../../../engine/time/range';
import { DAY } from '../../../../engine/time/units';
import { setCursor, showRange } from '../../../state/stores';
import { dayInView } from '../../../state/stores/dayInView';
import { CellDetails } from './CellDetails';
import { PIXELS_PER_DAY, pixelsOf } from './pixels';
import { YearFailures } from './YearFailures';
import { YearAxes, YearChanges } from './YearMarks';
import styles from './year.module.css';

function cellAt({ dayCount }: YearGrid, column: number, row: number): number {
  return clamp(Math.floor(column), 0, dayCount - 1) * CELLS_PER_DAY + clamp(Math.floor(row), 0, CELLS_PER_DAY - 1);
}

function cellUnder(grid: YearGrid, { clientX, clientY, currentTarget }: MouseEvent): number {
  const { left, top, width, height } = currentTarget.getBoundingClientRect();
  return cellAt(grid, ((clientX - left) / width) * grid.dayCount, ((clientY - top) / height) * CELLS_PER_DAY);
}

function cellAfterKey(grid: YearGrid, cell: number, { key, shiftKey }: KeyboardEvent): number | undefined {
  const [column, row] = [Math.floor(cell / CELLS_PER_DAY), cell % CELLS_PER_DAY];
  const [days, rows] = shiftKey ? [7, 12] : [1, 1];
  const monthsOn = (months: number): number => addMonths(grid.firstDay + column, months) - grid.firstDay;
  const targets: Record<string, [number, number] | undefined> = {
    ArrowLeft: [column - days, row],
    ArrowRight: [column + days, row],
    ArrowUp: [column, row - rows],
    ArrowDown: [column, row + rows],
    PageUp: [monthsOn(-1), row],
    PageDown: [monthsOn(1), row],
    Home: [0, row],
    End: [grid.dayCount, row],
  };
  const target = targets[key];
  return target && cellAt(grid, ...target);
}

function openDay({ clock, firstDay }: YearGrid, cell: number): void {
  const day = firstDay + Math.floor(cell / CELLS_PER_DAY);
  const [from, to] = [clock.startOfDay(day), clock.startOfDay(day + 1)];
  // A day that was skipped whole is shown by its neighbours.
  showRange(from < to ? { from, to } : { from: from - DAY, to: to + DAY });
  setCursor(clock.reaches(firstDay * DAY + cell * CELL));
}

interface YearPlotProps {
  grid: YearGrid;
  picture: YearPicture;
  /** Of the picture's outputs. */
  colors: readonly string[];
}

export function YearPlot({ grid, picture, colors }: YearPlotProps): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [mark, setMark] = useState<{ cell: number; isByKeys?: boolean }>();
  const width = grid.dayCount * PIXELS_PER_DAY;
  const cellInView = (): number => cellAt(grid, dayInView(grid.clock) - grid.firstDay, CELLS_PER_DAY / 2);

  useEffect(() => {
    const image = new ImageData(width, CELLS_PER_DAY);
    image.data.set(pixelsOf(grid, picture, colors));
    canvas.current?.getContext('2d')?.putImageData(image, 0, 0);
  }, [grid, picture, colors, width]);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const cell = mark?.cell ?? cellInView();
    const next = cellAfterKey(grid, cell, event);
    if (next !== undefined) setMark({ cell: next, isByKeys: true });
    else if (event.key === 'Enter' || event.key === ' ') openDay(grid, cell);
    else if (event.key === 'Escape' && mark) setMark(undefined);
    else return;
    event.preventDefault();
  }

  return (
    <div
      className={styles.plot}
      role="application"
      aria-label={`The year ${picture.year}, days across and time of day down. Arrow keys move, Enter opens the day.`}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onFocus={({ target }) => target.matches(':focus-visible') && setMark({ cell: cellInView(), isByKeys: true })}
      onBlur={() => setMark(undefined)}
      onPointerMove={(event) => setMark({ cell: cellUnder(grid, event) })}
      onPointerLeave={() => setMark(undefined)}
      onClick={(event) => openDay(grid, cellUnder(grid, event))}
    >
      <YearAxes grid={grid} />
      <canvas ref={canvas} width={width} height={CELLS_PER_DAY} />
      <YearChanges grid={grid} />
      <YearFailures grid={grid} picture={picture} />
      <div aria-live={mark && !mark.isByKeys ? 'off' : 'polite'} aria-atomic>
        {mark && <CellDetails grid={grid} picture={picture} colors={colors} cell={mark.cell} />}
      </div>
    </div>
  );
}
