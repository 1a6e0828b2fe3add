import { CalendarOff, Rows4 } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import { LIMITS } from '../../../engine/support/limits';
import { groupDigits, plural } from '../../../engine/support/text';
import { instantInWords } from '../../../engine/words/time';
import { OutputSelect } from '../../parts/view/OutputSelect';
import { Awaited, NoBlocks } from '../../parts/view/states';
import { useEngine, useModel } from '../../state/results';
import { useAxisClock } from '../../state/results/useAxisClock';
import { useView } from '../../state/stores';
import { useWording } from '../../state/stores/useWording';
import { classes, EmptyState, Segmented } from '../../ui';
import { CopyButton } from './CopyButton';
import { rowCount, type Table } from './rows';
import { WindowTable } from './WindowTable';
import styles from './table.module.css';

const SCOPES = [
  { value: 'range', label: 'Range in view' },
  { value: 'span', label: 'Whole span' },
] as const;

function Rows({ table, caption }: { table: Table; caption: string }): ReactElement {
  if (rowCount(table.listing) > 0) return <WindowTable table={table} caption={caption} />;
  return (
    <div className="view-body">
      {table.listing.isPastLimit ? (
        <EmptyState icon={Rows4} title={`More than the limit of ${groupDigits(LIMITS.rows)} rows`}>
          Choose a shorter range or a single block. The timeline can show any range.
        </EmptyState>
      ) : (
        <EmptyState icon={CalendarOff} title="No windows in this range">
          Choose another range or another block.
        </EmptyState>
      )}
    </div>
  );
}

export function TableView(): ReactElement {
  const model = useModel();
  const clock = useAxisClock();
  const wording = useWording();
  const inView = useView((view) => view.range);
  // The whole span is listed until the range is moved, so that the toolbar above always has an effect.
  const [setAside, setSetAside] = useState<typeof inView>();
  const scope = setAside === inView ? 'span' : 'range';
  const [chosen, setChosen] = useState<string>();
  const output = model.outputs.get(chosen ?? '')?.key;
  const range = scope === 'span' ? model.system.span : inView;
  const [from, to] = [Math.round(range.from), Math.round(range.to)];
  const query = useEngine('listing', { from, to, output, ...wording });
  const listing = query.data;
  const table = useMemo(() => listing && { listing, model, clock }, [listing, model, clock]);
  if (model.outputs.size === 0) return <NoBlocks>Add a schedule, and its windows are listed here.</NoBlocks>;

  const [first, last] = [(listing ?? range).from, (listing ?? range).to].map((at) =>
    instantInWords(clock, at, wording),
  );
  return (
    <div className="view">
      <div className="view-bar">
        <OutputSelect value={output} onChange={setChosen} />
        <Segmented
          label="Rows"
          size="small"
          value={scope}
          options={SCOPES}
          onChange={(value) => setSetAside(value === 'span' ? inView : undefined)}
        />
        <span role="status">
          <strong>{listing && !listing.isPastLimit && plural(rowCount(listing), 'row')}</strong>{' '}
          <span className={classes('muted', styles.range)}>
            from {first} to {last}
          </span>
        </span>
        <CopyButton table={table} />
      </div>
      {table ? (
        <Rows key={`${output} ${scope}`} table={table} caption={`Windows from ${first} to ${last}`} />
      ) : (
        <div className="view-body">
          <Awaited query={query} />
        </div>
      )}
    </div>
  );
}
