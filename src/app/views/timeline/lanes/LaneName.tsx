import { Ellipsis } from 'lucide-react';
import type { MouseEvent, ReactElement, ReactNode } from 'react';
import { readingInWords } from '../../../../engine/model/portWords';
import type { Lane } from '../../../../engine/queries/lane/lane';
import type { Instant, Range } from '../../../../engine/time/units';
import { useEngine } from '../../../state/results';
import { select, toggleSelected, useView } from '../../../state/stores';
import { useSettledRange } from '../../../state/stores/settledRange';
import { blockColor, classes, IconButton, Swatch } from '../../../ui';
import { dragHeight, dragLane, toggleHeight } from '../arranging/arrange';
import { useFocus } from '../plot/focus';
import { isNumberRow, JOINT, stateOf, type Row } from '../plot/rows';
import { isListed, termsOf, totalsInWords } from './totals';
import styles from './laneName.module.css';

/** Asks for the range in view itself, once it has stopped moving. Until then the drawing gives an estimate. */
function AskedTotals({ row, lane, range }: { row: Row; lane: Lane; range: Range }): ReactNode {
  const settled = useSettledRange();
  const request = { output: row.output, ...settled, width: 16 };
  const exact = useEngine('lane', request, { design: row.whatIf, enabled: !lane.isRough, mayStay: () => false }).data;
  const isCurrent = exact?.from === range.from && exact.to === range.to;
  return totalsInWords(isCurrent ? exact : lane, range, termsOf(row));
}

function Totals({ row, lane }: { row: Row; lane: Lane }): ReactNode {
  const range = useView((view) => view.range);
  return isListed(lane) ? (
    totalsInWords(lane, range, termsOf(row))
  ) : (
    <AskedTotals row={row} lane={lane} range={range} />
  );
}

function ValueAt({ row, at }: { row: Row; at: Instant }): ReactNode {
  const block = row.block.id;
  const value = useEngine('values', { block, at }, { design: row.whatIf }).data?.[row.port];
  if (value === undefined) return null;
  return (
    <span className={styles.value} data-off={value === false} title="At the cursor">
      {readingInWords(row.block, row.port, value)}
    </span>
  );
}

function CursorValue({ row }: { row: Row }): ReactNode {
  const cursor = useView((view) => view.cursor);
  return cursor !== undefined && <ValueAt row={row} at={cursor} />;
}

export function selectLane(
  row: Row,
  { shiftKey, ctrlKey, metaKey }: Pick<MouseEvent, 'shiftKey' | 'ctrlKey' | 'metaKey'>,
): void {
  if (row.isGone) return;
  if (shiftKey || ctrlKey || metaKey) toggleSelected(row.block.id);
  else select([row.block.id]);
  useFocus.setState({ lane: row, chosen: undefined });
}

function openLaneMenu(row: Row, event: MouseEvent): void {
  event.preventDefault();
  event.stopPropagation();
  useFocus.setState({ laneMenu: { row, x: event.clientX, y: event.clientY } });
}

export function LaneName({ row, lane }: { row: Row; lane: Lane | undefined }): ReactElement {
  const { block } = row;
  const ownName = row.name.slice(block.label.length + JOINT.length);
  const state = stateOf(row);
  const isTwin = row.whatIf && !row.isGone;
  return (
    <div
      className={styles.name}
      title={row.name}
      onClick={(event) => selectLane(row, event)}
      onPointerDown={(press) => dragLane(row, press)}
      onContextMenu={(event) => openLaneMenu(row, event)}
    >
      {row.whatIf ? (
        <span className={classes('swatch', styles.swatchOther)} />
      ) : (
        <Swatch color={blockColor(block.raw)} />
      )}
      <div className={styles.heading}>
        {/* A long block name gives way, or its crews could not be told apart. */}
        <strong className={styles.title}>
          <span className="truncate">{isTwin ? 'What if' : block.label}</span>
          {!isTwin && ownName && (
            <span className="truncate">
              <span className={styles.joint}>{JOINT}</span>
              {ownName}
            </span>
          )}
        </strong>
        {!state && <CursorValue row={row} />}
      </div>
      <span className={classes(styles.totals, 'truncate')}>{state ?? (lane && <Totals row={row} lane={lane} />)}</span>
      {/* The keys do all that these two do. */}
      <IconButton
        icon={Ellipsis}
        size="small"
        label="Lane menu"
        className={styles.more}
        tabIndex={-1}
        onClick={(event) => openLaneMenu(row, event)}
      />
      {isNumberRow(row) && (
        <div
          className={styles.resize}
          title="Drag to change the height"
          onPointerDown={(press) => dragHeight(row, press)}
          onDoubleClick={() => toggleHeight(row)}
        />
      )}
    </div>
  );
}
