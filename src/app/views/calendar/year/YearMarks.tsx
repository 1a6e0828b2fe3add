import type { ReactElement } from 'react';
import { CELL, CELLS_PER_DAY, type YearGrid } from '../../../../engine/queries/year/yearGrid';
import { toDate, toDay } from '../../../../engine/time/calendar';
import { DAY, HOUR } from '../../../../engine/time/units';
import { durationInWords, MONTH_NAMES, timeInWords } from '../../../../engine/words/time';
import { useWording } from '../../../state/stores/useWording';
import { percent } from '../../../ui/percent';
import styles from './year.module.css';

/** Where the cells `[from, to)` of one day lie in the plot. */
export function cellsBox(
  { dayCount }: YearGrid,
  from: number,
  to: number,
): Record<'left' | 'top' | 'width' | 'height', string> {
  const day = Math.floor(from / CELLS_PER_DAY);
  return {
    left: percent(day / dayCount),
    width: percent(1 / dayCount),
    top: percent(from / CELLS_PER_DAY - day),
    height: percent((to - from) / CELLS_PER_DAY),
  };
}

/** The lines and names of the months and the hours. */
export function YearAxes({ grid: { firstDay, dayCount } }: { grid: YearGrid }): ReactElement {
  const wording = useWording();
  const { year } = toDate(firstDay);
  return (
    <div aria-hidden>
      {MONTH_NAMES.map((name, index) => (
        <span
          key={name}
          className={styles.month}
          style={{ left: percent((toDay(year, index + 1, 1) - firstDay) / dayCount) }}
        >
          <span>
            {name[0]}
            <span>{name.slice(1, 3)}</span>
          </span>
        </span>
      ))}
      {[0, 3, 6, 9, 12, 15, 18, 21].map((hour) => (
        <span key={hour} className={styles.hour} style={{ top: percent(hour / 24) }}>
          <span>{timeInWords(hour * HOUR, wording).replace(':00 ', ' ')}</span>
        </span>
      ))}
    </div>
  );
}

/** A frame around each missing or doubled stretch, named below the plot. */
export function YearChanges({ grid }: { grid: YearGrid }): ReactElement[] {
  const { clock, edges, firstDay, dayCount } = grid;
  return clock.changes(edges[0], edges.at(-1)!).map(({ at, shift, wallBefore, wallAfter }) => {
    const [from, to] = [wallBefore, wallAfter].map((wall) => (wall - firstDay * DAY) / CELL).sort((a, b) => a - b);
    const midnight = (Math.floor(from / CELLS_PER_DAY) + 1) * CELLS_PER_DAY;
    const kind = shift > 0 ? 'missing' : 'doubled';
    const share = from / CELLS_PER_DAY / dayCount;
    return (
      <div key={at}>
        <span className={styles.change} data-kind={kind} style={cellsBox(grid, from, Math.min(to, midnight))} />
        {to > midnight && <span className={styles.change} data-kind={kind} style={cellsBox(grid, midnight, to)} />}
        <span className={styles.changeName} style={{ left: `min(${percent(share)}, 100% - 32px)` }}>
          {durationInWords(Math.abs(shift))} {kind}
        </span>
      </div>
    );
  });
}
