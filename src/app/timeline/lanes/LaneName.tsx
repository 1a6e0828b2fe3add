import type { MouseEvent, ReactElement, ReactNode } from 'react';
import type { Lane } from '../../../engine/preview/lane';
import type { Instant, Range } from '../../../engine/time/units';
import { useSettledRange } from '../../canvas/settledRange';
import { useEngine, useLane } from '../../preview';
import { select, toggleSelected, useView } from '../../store';
import { outputInWords } from '../../time/valueInWords';
import { blockColor, Swatch } from '../../ui';
import { useFocus } from '../focus';
import { stateOf, type Row } from './rows';
import { isListed, totalsInWords } from './totals';

/** Asks for the range in view itself, once it has stopped moving. Until then the drawing gives an estimate. */
function AskedTotals({ row, lane, range }: { row: Row; lane: Lane; range: Range }): ReactNode {
  const settled = useSettledRange();
  const exact = useLane(
    { output: row.output, ...settled, width: 16 },
    { design: row.whatIf, enabled: !lane.isRough },
  ).lane;
  // While the drawing is rough nothing is asked, so what was last answered may be of an earlier design.
  const isCurrent = !lane.isRough && exact?.from === range.from && exact.to === range.to;
  return totalsInWords(isCurrent ? exact : lane, range, row.port);
}

function Totals({ row, lane }: { row: Row; lane: Lane }): ReactNode {
  const range = useView((view) => view.range);
  return isListed(lane) ? totalsInWords(lane, range, row.port) : <AskedTotals row={row} lane={lane} range={range} />;
}

function ValueAt({ row, at }: { row: Row; at: Instant }): ReactNode {
  const block = row.block.id;
  const value = useEngine('values', { block, at }, { block, design: row.whatIf }).data?.[row.port];
  if (value === undefined) return null;
  return (
    <span className="lane-value" data-off={value === false} title="At the cursor">
      {outputInWords(value, row.port)}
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
  if (shiftKey || ctrlKey || metaKey) toggleSelected(row.block.id);
  else select([row.block.id]);
  useFocus.setState({ lane: row, chosen: undefined });
}

export function LaneName({ row, lane }: { row: Row; lane: Lane | undefined }): ReactElement {
  const { block } = row;
  const state = stateOf(row);
  return (
    <div className="lane-name" title={row.name} onClick={(event) => selectLane(row, event)}>
      {row.whatIf ? <span className="swatch lane-swatch-other" /> : <Swatch color={blockColor(block.raw)} />}
      <strong className="truncate">{row.whatIf ? 'What if' : row.name}</strong>
      {!state && <CursorValue row={row} />}
      <span className="lane-totals truncate">{state ?? (lane && <Totals row={row} lane={lane} />)}</span>
    </div>
  );
}
