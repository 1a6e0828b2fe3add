import { TriangleAlert } from 'lucide-react';
import { memo, type CSSProperties, type ReactElement } from 'react';
import { NO_END } from '../../../engine/time/noEnd';
import { rangeAround } from '../../../engine/time/range';
import { DAY, MINUTE, SECOND, type Instant } from '../../../engine/time/units';
import { durationInWords, instantInWords } from '../../../engine/words/time';
import { BlockName } from '../../parts/view/BlockName';
import { select, setCursor, showRange } from '../../state/stores';
import { useWording } from '../../state/stores/useWording';
import { classes } from '../../ui';
import { plainUtc, rowAt, rowCount, type Row, type Table } from './rows';
import { ROW_HEIGHT, useVirtualRows } from './useVirtualRows';
import styles from './table.module.css';

const COLUMNS = ['Block', 'Start', 'End', 'Length', 'Notes', 'Start (UTC)', 'End (UTC)', 'Start (s)', 'End (s)'];

function showRow({ block, start, end }: Row): void {
  select([block]);
  showRange(rangeAround((start + end) / 2, start === end ? DAY : 6 * (end - start)));
  setCursor(start);
}

const TableRow = memo(function TableRow({ table, index }: { table: Table; index: number }): ReactElement {
  const wording = useWording();
  const { clock, model } = table;
  const row = rowAt(table, index);
  const notes = row.notes.join('; ');
  const cell = (text: string): ReactElement => <td title={text}>{text}</td>;
  const atEnd = (words: (at: Instant) => string): ReactElement =>
    cell(row.isEndless ? NO_END : row.end > row.start ? words(row.end) : '');
  return (
    <tr aria-rowindex={index + 2} data-trouble={row.isClockTrouble || undefined}>
      <th scope="row">
        <BlockName id={row.block} label={row.label} />
      </th>
      <td>
        <button type="button" className="text-button" title="Show on the timeline" onClick={() => showRow(row)}>
          {instantInWords(clock, row.start, wording)}
        </button>
      </td>
      {atEnd((end) => instantInWords(clock, end, wording))}
      {atEnd((end) => durationInWords(end - row.start))}
      <td title={notes}>
        {row.isClockTrouble && <TriangleAlert aria-hidden />}
        {notes}
      </td>
      {cell(plainUtc(clock, row.start))}
      {atEnd((end) => plainUtc(clock, end))}
      {cell(String(model.system.toSeconds(row.start)))}
      {atEnd((end) => String(model.system.toSeconds(end)))}
    </tr>
  );
});

/** Room for the digits that the first rows have, so that the columns stay put while scrolling. */
function columnWidths({ listing: { starts, ends } }: Table, hour12 = false): CSSProperties {
  const sample = [...starts.subarray(0, 100), ...ends.subarray(0, 100)];
  const hasDigitsBelow = (unit: number): boolean => sample.some((at) => at % unit !== 0);
  const fraction = hasDigitsBelow(SECOND) ? 30 : 0;
  const local = 200 + fraction + (hasDigitsBelow(MINUTE) ? 20 : 0) + (hour12 ? 22 : 0);
  const length = hasDigitsBelow(MINUTE) ? 130 : 100;
  return {
    '--local-width': `${local}px`,
    '--length-width': `${length}px`,
    '--utc-width': `${155 + fraction}px`,
  } as CSSProperties;
}

/** Only the rows in view exist; the table stays in place while a spacer scrolls behind it. */
export function WindowTable({ table, caption }: { table: Table; caption: string }): ReactElement {
  const count = rowCount(table.listing);
  const { scroller, position, viewHeight, travel, onScroll, onKeyDown } = useVirtualRows(count);
  const { hour12 } = useWording();
  const first = Math.floor(position);
  const length = Math.max(0, Math.min(count - first, Math.ceil(viewHeight / ROW_HEIGHT)));
  return (
    <div
      ref={scroller}
      className={classes('view-body', styles.table)}
      role="group"
      aria-label="Rows; the arrow, page, Home and End keys scroll them"
      tabIndex={0}
      onScroll={onScroll}
      onKeyDown={onKeyDown}
    >
      <div className={styles.view} style={{ height: viewHeight, ...columnWidths(table, hour12) }}>
        <table aria-label={caption} aria-rowcount={count + 1}>
          <thead>
            <tr aria-rowindex={1}>
              {COLUMNS.map((name) => (
                <th key={name} scope="col">
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody style={{ translate: `0 ${Math.round((first - position) * ROW_HEIGHT)}px` }}>
            {/* Keyed by place, so that the focus stays in the table while it scrolls. */}
            {Array.from({ length }, (_, place) => (
              <TableRow key={place} table={table} index={first + place} />
            ))}
          </tbody>
        </table>
      </div>
      <div style={{ height: travel }} />
    </div>
  );
}
