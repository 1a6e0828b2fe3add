import { Copy, Download, Rows4 } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import { LIMITS } from '../../../engine/support/limits';
import { groupDigits } from '../../../engine/support/text';
import { EXPORT_FORMATS } from '../../../formats/export/exportFormats';
import { totalsLines } from '../../../formats/tables/totals';
import { fileNameFor } from '../../../formats/text/fileName';
import { PeriodChoice, useTotalsBy } from '../../parts/view/PeriodChoice';
import { Awaited, NoBlocks } from '../../parts/view/states';
import { useEngine, useModel } from '../../state/results';
import { openDialog, useView } from '../../state/stores';
import { Button, copyText, download, EmptyState, Segmented, Select } from '../../ui';
import { columnsOf, MEASURES, type Column, type Measure } from './columns';
import { TotalsChart } from './TotalsChart';
import { TotalsTable } from './TotalsTable';
import styles from './totals.module.css';

const MEASURE_OPTIONS = Object.entries(MEASURES).map(([value, { label }]) => ({ value: value as Measure, label }));

/** The chart shows the output that was picked, until another block is selected. */
function useCharted(columns: readonly Column[]): [Column | undefined, (key: string) => void] {
  const selection = useView((view) => view.selection);
  const [picked, setPicked] = useState<{ key: string; selection: typeof selection }>();
  const ofPick = columns.find(({ output }) => output.key === picked?.key);
  const ofSelection = columns.find(({ output }) => selection.includes(output.block));
  const charted = picked?.selection === selection ? (ofPick ?? ofSelection) : (ofSelection ?? ofPick);
  return [charted ?? columns[0], (key) => setPicked({ key, selection })];
}

function PastLimit(): ReactElement {
  return (
    <EmptyState
      icon={Rows4}
      title={`More than the limit of ${groupDigits(LIMITS.totalsInPage)} totals`}
      actions={<Button onClick={() => openDialog('export')}>Export…</Button>}
    >
      Choose a longer period, or export them as a file.
    </EmptyState>
  );
}

export function TotalsView(): ReactElement {
  const model = useModel();
  const [measure, setMeasure] = useState<Measure>();
  const query = useEngine('totals', { ...model.system.span, by: useTotalsBy() });
  const totals = query.data;
  const columns = useMemo(() => (totals ? columnsOf(model, totals, measure) : []), [model, totals, measure]);
  const [charted, chart] = useCharted(columns);
  if (model.outputs.size === 0) return <NoBlocks>Add a schedule, and its hours are summed up here.</NoBlocks>;

  function csv(): string {
    // As in the export, it also has the outputs that the view leaves out.
    const { periods, outputs: all } = totals!;
    const outputs = all.map(({ output }) => model.outputs.get(output)!);
    return [...totalsLines(model, outputs, periods, (column, _, row) => all[column].figures[row])].join('');
  }
  const { extension, mediaType } = EXPORT_FORMATS.totals;
  const isReady = Boolean(charted) && !query.isPlaceholderData;
  return (
    <div className="view">
      <div className="view-bar">
        <PeriodChoice size="small" />
        {charted && (
          <Select
            aria-label="Output in the chart"
            value={charted.output.key}
            options={columns.map(({ output, label }) => ({ value: output.key, label }))}
            onChange={chart}
          />
        )}
        {columns.some(({ output }) => output.signal.kind === 'number') && (
          <Segmented
            label="Numbers as"
            size="small"
            value={charted?.measure ?? 'total'}
            options={MEASURE_OPTIONS}
            onChange={setMeasure}
          />
        )}
        <span className="view-bar-end row">
          <Button size="small" icon={Copy} disabled={!isReady} onClick={() => void copyText(csv(), 'Totals')}>
            Copy CSV
          </Button>
          <Button
            size="small"
            icon={Download}
            disabled={!isReady}
            onClick={() => download(fileNameFor(model.design.name, extension), csv(), mediaType)}
          >
            Download CSV
          </Button>
        </span>
      </div>
      {totals && charted ? (
        <div key={totals.by} className={styles.body} aria-busy={query.isPlaceholderData}>
          <TotalsChart totals={totals} column={charted} />
          <TotalsTable totals={totals} columns={columns} charted={charted} onChart={chart} />
        </div>
      ) : (
        <div className="view-body">{totals?.isPastLimit ? <PastLimit /> : <Awaited query={query} />}</div>
      )}
    </div>
  );
}
