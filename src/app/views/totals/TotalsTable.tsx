import { useLayoutEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import type { Period, PeriodName } from '../../../engine/time/periods';
import type { Totals } from '../../../engine/queries/totals/totals';
import { gainInWords, gainSentence, periodName } from '../../../engine/queries/totals/totalWords';
import { capitalise } from '../../../engine/support/text';
import { BlockName } from '../../parts/view/BlockName';
import { showRange } from '../../state/stores';
import { Badge } from '../../ui';
import { alignedFigures } from './alignedFigures';
import type { Column } from './columns';
import { revealColumn } from './columnScroll';
import styles from './totals.module.css';

const ROW_HEIGHT = 26;
/** More than the tallest pane shows. They are drawn anew every `ROW_STEP` rows, with that many to spare above. */
const ROWS_DRAWN = 72;
const ROW_STEP = 10;

interface TotalsTableProps {
  totals: Totals;
  columns: readonly Column[];
  charted: Column;
  onChart: (key: string) => void;
}

function PeriodHeading({
  by,
  period,
  isChanged,
}: {
  by: PeriodName;
  period: Period;
  isChanged: boolean;
}): ReactElement {
  const { from, to, isCut } = period;
  return (
    <th scope="row">
      <button
        type="button"
        className="text-button"
        title="Show on the timeline"
        onClick={() => showRange({ from, to })}
      >
        {periodName(by, period)}
      </button>
      {isChanged && (
        <Badge tone="trouble" role="img" aria-label={gainSentence(by, period)} title={gainSentence(by, period)}>
          {gainInWords(period)}
        </Badge>
      )}
      {isCut && <Badge title={`The span holds only a part of this ${by}`}>part</Badge>}
    </th>
  );
}

function Spacer({ rows }: { rows: number }): ReactElement | null {
  return rows > 0 ? <tr aria-hidden style={{ height: rows * ROW_HEIGHT }} /> : null;
}

/** A row for each period and a column for each output. Only those near the ones in view exist. */
export function TotalsTable({ totals: { by, periods }, columns, charted, onChart }: TotalsTableProps): ReactElement {
  const [scrolledTo, setScrolledTo] = useState(0);
  const first = Math.max(0, Math.min(scrolledTo - ROW_STEP, periods.length - ROWS_DRAWN));
  const rows = periods.slice(first, first + ROWS_DRAWN);
  const writers = useMemo(
    () => columns.map(({ values, overSpan }) => alignedFigures([...values, overSpan])),
    [columns],
  );
  const changed = useMemo(() => new Set(columns.flatMap(({ changedRows }) => changedRows)), [columns]);

  const scroller = useRef<HTMLDivElement>(null);
  const chartedKey = charted.output.key;
  const headings = columns.map(({ shortLabel, heading }) => shortLabel + heading).join();
  useLayoutEffect(() => {
    const element = scroller.current!;
    const reveal = (): void => revealColumn(element, element.querySelector('thead [data-charted]')!);
    reveal();
    // A frame later, since revealing can itself change the size.
    let frame = 0;
    const observer = new ResizeObserver(() => (frame = requestAnimationFrame(reveal)));
    observer.observe(element, { box: 'border-box' });
    return () => {
      observer.disconnect();
      cancelAnimationFrame(frame);
    };
  }, [chartedKey, headings]);

  const cells = (valueOf: (column: Column) => number): ReactElement[] =>
    columns.map((column, at) => (
      <td
        key={column.output.key}
        data-charted={column === charted || undefined}
        data-zero={valueOf(column) === 0 || undefined}
      >
        {writers[at](valueOf(column))}
      </td>
    ));

  return (
    <div
      ref={scroller}
      className={styles.table}
      role="group"
      aria-label="Figures"
      tabIndex={0}
      onScroll={({ currentTarget }) =>
        setScrolledTo(Math.floor(currentTarget.scrollTop / ROW_HEIGHT / ROW_STEP) * ROW_STEP)
      }
    >
      <table aria-label={`Totals by ${by}`} aria-rowcount={periods.length + 2}>
        <thead>
          <tr aria-rowindex={1}>
            <th scope="col">{capitalise(by)}</th>
            {columns.map((column) => (
              <th key={column.output.key} scope="col" data-charted={column === charted || undefined}>
                <button
                  type="button"
                  aria-pressed={column === charted}
                  onClick={() => onChart(column.output.key)}
                  onFocus={({ target }) =>
                    target.matches(':focus-visible') && revealColumn(scroller.current!, target.closest('th')!)
                  }
                >
                  <BlockName id={column.output.block} label={column.shortLabel} />{' '}
                  <span className="muted truncate">{column.heading}</span>
                </button>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          <Spacer rows={first} />
          {rows.map((period, index) => (
            <tr
              key={period.label}
              aria-rowindex={first + index + 2}
              data-trouble={changed.has(first + index) || undefined}
            >
              <PeriodHeading by={by} period={period} isChanged={changed.has(first + index)} />
              {cells(({ values }) => values[first + index])}
            </tr>
          ))}
          <Spacer rows={periods.length - first - rows.length} />
        </tbody>
        <tfoot>
          <tr aria-rowindex={periods.length + 2}>
            <th scope="row">Whole span</th>
            {cells(({ overSpan }) => overSpan)}
          </tr>
        </tfoot>
      </table>
    </div>
  );
}
