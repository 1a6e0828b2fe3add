import { Copy, Download, Rows4 } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import type { Output } from '../../../engine/model/model';
import { outputTitle } from '../../../engine/model/outputLabel';
import { shownOutputs } from '../../../engine/model/shownOutputs';
import type { Totals } from '../../../engine/queries/totals/totals';
import { LIMITS } from '../../../engine/support/limits';
import { groupDigits } from '../../../engine/support/text';
import { shortZoneName } from '../../../engine/words/shortZoneName';
import { EXPORT_FORMATS } from '../../../formats/export/exportFormats';
import { totalsLines } from '../../../formats/table/write/totals';
import { fileNameFor } from '../../../formats/text/fileName';
import { PeriodChoice, useTotalsBy } from '../../parts/view/PeriodChoice';
import { Awaited, NoBlocks } from '../../parts/view/states';
import { useEngine, useModel } from '../../state/results';
import { useAxisClock, useAxisZone } from '../../state/results/useAxisClock';
import { openDialog } from '../../state/stores';
import { Button, classes, copyText, download, EmptyState, Segmented, Select } from '../../ui';
import { columnsOf, measureFor, MEASURES, type Column, type Measure } from './columns';
import { TotalsChart } from './TotalsChart';
import { TotalsTable } from './TotalsTable';
import { useCharted, useTotalsOf } from './useCharted';
import styles from './totals.module.css';

const MOST_COLUMNS = 60;
const MEASURE_OPTIONS = Object.entries(MEASURES).map(([value, { label }]) => ({ value: value as Measure, label }));

interface EarlyChartProps {
  output: Output;
  measure: Measure | undefined;
  /** The table's figures, once they are up to date. */
  ready: { totals: Totals; column: Column } | undefined;
}

/** Does not wait for the table. As a child it asks first, so a worker takes its question first. */
function EarlyChart({ output, measure, ready }: EarlyChartProps): ReactElement {
  const model = useModel();
  const { totals, isStale } = useTotalsOf(output, !ready);
  const column = totals && columnsOf(model, totals, measure).at(0);
  const shown = ready ?? (totals && column && { totals, column });
  return (
    <div className={styles.chart} aria-busy={!ready && isStale}>
      {shown && <TotalsChart key={shown.totals.by} {...shown} />}
    </div>
  );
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
  const outputs = useMemo(() => shownOutputs(model), [model]);
  const [charted, chart] = useCharted(outputs);
  const [zone, clock] = [useAxisZone(), useAxisClock()];
  const request = { ...model.system.span, by: useTotalsBy(), zone };
  const first = charted ? Math.floor(outputs.indexOf(charted) / MOST_COLUMNS) * MOST_COLUMNS : 0;
  const page = outputs.length > MOST_COLUMNS ? outputs.slice(first, first + MOST_COLUMNS) : undefined;
  const inWorker = page !== undefined;
  // The table's columns are asked for first, and do not wait for the rest, which only the CSV has.
  const query = useEngine('totals', { ...request, outputs: page?.map(({ key }) => key) }, { inWorker });
  const totals = query.data;
  const whole = useEngine('totals', request, { enabled: totals !== undefined, inWorker, mayStay: () => false }).data;
  const columns = useMemo(() => (totals ? columnsOf(model, totals, measure) : []), [model, totals, measure]);
  if (!charted) return <NoBlocks>Add a schedule, and its hours are summed up here.</NoBlocks>;

  function csv(): string {
    // As in the export, it also has the outputs that the view leaves out.
    const { periods, outputs: all } = whole!;
    const listed = all.map(({ output }) => model.outputs.get(output)!);
    return [...totalsLines(model, listed, periods, (column, _, row) => all[column].figures[row])].join('');
  }
  const { extension, mediaType } = EXPORT_FORMATS.totals;
  const column = columns.find(({ output }) => output.key === charted.key);
  const ready = totals && column && !query.isPlaceholderData ? { totals, column } : undefined;
  const hasCsv = whole !== undefined && !whole.isPastLimit;
  return (
    <div className="view">
      <div className={classes('view-bar', styles.bar)}>
        <PeriodChoice size="small" />
        <Select
          aria-label="Output in the chart"
          value={charted.key}
          options={outputs.map((output) => ({ value: output.key, label: outputTitle(model, output) }))}
          onChange={chart}
        />
        {outputs.some(({ signal }) => signal.kind === 'number') && (
          <Segmented
            label="Numbers as"
            size="small"
            value={measure ?? measureFor(model, charted)}
            options={MEASURE_OPTIONS}
            onChange={setMeasure}
          />
        )}
        {zone !== undefined && <span className="muted">Days begin at midnight in {shortZoneName(clock)}.</span>}
        <span className="view-bar-end row">
          <Button
            size="small"
            icon={Copy}
            title="Copy CSV"
            disabled={!hasCsv}
            onClick={() => void copyText(csv(), 'Totals')}
          >
            <span className={styles.wordy}>Copy CSV</span>
          </Button>
          <Button
            size="small"
            icon={Download}
            title="Download CSV"
            disabled={!hasCsv}
            onClick={() => download(fileNameFor(model.design.name, extension), csv(), mediaType)}
          >
            <span className={styles.wordy}>Download CSV</span>
          </Button>
        </span>
      </div>
      {totals?.isPastLimit ? (
        <div className="view-body">
          <PastLimit />
        </div>
      ) : (
        <div className={styles.body}>
          <EarlyChart output={charted} measure={measure} ready={ready} />
          <div className={styles.figures} aria-busy={query.isPlaceholderData}>
            {totals && column ? (
              <TotalsTable key={totals.by} totals={totals} columns={columns} charted={column} onChart={chart} />
            ) : (
              <Awaited query={query}>Working out the table…</Awaited>
            )}
            {page && (
              <p className="muted">
                Outputs {groupDigits(first + 1)}–{groupDigits(first + page.length)} of {groupDigits(outputs.length)}.
                Choose another above to see its column; the CSV has all.
              </p>
            )}
          </div>
        </div>
      )}
    </div>
  );
}
