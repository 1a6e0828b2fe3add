import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { Check, FileText, FileUp, X } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { listWords, plural } from '../../../engine/support/text';
import type { DateOrder, HolidayReading } from '../../../formats/holidays';
import { SideWorker } from '../../state/results/sideWorker';
import { closeDialog, useDesign } from '../../state/stores';
import { offered } from '../../state/stores/offeredFile';
import { Button, Callout, Dialog, IconButton, messageOf } from '../../ui';
import type { ImportApi } from './importWorker';
import workerUrl from './importWorker?entry-url';
import { AddButtons, OfferList } from './OfferList';
import { useTicks } from './useTicks';
import styles from './holidayDialogs.module.css';

const EXAMPLE =
  'Paste dates here, or drop a file. For example:\n25.12.2026  Christmas Day\n2026-08-03 to 2026-08-14  Plant shutdown';
const ORDERS = [
  ['dmy', 'Day first'],
  ['mdy', 'Month first'],
] as const;
const MOST_FAULTS = 200;
const MOST_HEADINGS = 8;

const worker = new SideWorker<ImportApi>(workerUrl);

function Faults({ faults }: Pick<HolidayReading, 'faults'>): ReactElement {
  return (
    <Callout
      tone="error"
      className={styles.faults}
      role="region"
      aria-label="Unreadable rows"
      tabIndex={0}
      title={`${plural(faults.length, 'row')} cannot be read, and will not be added`}
    >
      <ul>
        {faults.slice(0, MOST_FAULTS).map(({ line, message }) => (
          <li key={line}>
            Line {line}: {message}
          </li>
        ))}
        {faults.length > MOST_FAULTS && <li>…and {plural(faults.length - MOST_FAULTS, 'more row')}.</li>}
      </ul>
    </Callout>
  );
}

function headingsInWords(lines: readonly number[]): string {
  const shown = lines.slice(0, MOST_HEADINGS).map(String);
  if (lines.length > MOST_HEADINGS) shown.push(`${lines.length - MOST_HEADINGS} more`);
  return lines.length === 1
    ? `Line ${lines[0]} is read as a heading.`
    : `Lines ${listWords(shown)} are read as headings.`;
}

export function ImportDialog(): ReactElement {
  const system = useDesign((design) => design.system);
  const picker = useRef<HTMLInputElement>(null);
  // The count stands for the content in the query's key, which would otherwise hold megabytes.
  const [{ source, count }, setSource] = useState<{ source: File | string; count: number }>({
    source: offered.file ?? '',
    count: 0,
  });
  useEffect(() => void delete offered.file, []);
  const [answer, setAnswer] = useState<{ order: DateOrder; question: HolidayReading['question'] }>();
  const isEmpty = typeof source === 'string' && source.trim() === '';
  const { data, error, isPlaceholderData } = useQuery({
    queryKey: ['holidays', 'import', count, answer?.order],
    // Not aborted: each keystroke would start a new worker.
    queryFn: () => worker.ask((api) => api.read(source, system, answer?.order)),
    enabled: !isEmpty,
    placeholderData: keepPreviousData,
    structuralSharing: false,
    gcTime: 0,
  });
  const reading = isEmpty ? undefined : data;
  const question = reading?.question ?? answer?.question;
  const ticks = useTicks(reading?.holidays);

  function take(next: File | string | undefined): void {
    if (next === undefined) return;
    setSource({ source: next, count: count + 1 });
    if (typeof next !== 'string' || next === '') setAnswer(undefined);
  }

  return (
    <Dialog
      title="Import holidays"
      description="From a calendar (.ics), a spreadsheet (CSV) or plain text."
      className={styles.dialog}
      onClose={closeDialog}
      footer={<AddButtons chosen={ticks.chosen} isBlocked={isPlaceholderData || reading?.question !== undefined} />}
    >
      <div
        className={styles.source}
        onDrop={(event) => take(event.dataTransfer.files[0])}
        onPaste={(event) => event.clipboardData.getData('text') || take(event.clipboardData.files[0])}
      >
        {typeof source === 'string' && (
          <textarea
            className="input"
            data-autofocus
            aria-label="Dates"
            rows={4}
            spellCheck={false}
            placeholder={EXAMPLE}
            value={source}
            onChange={(event) => take(event.target.value)}
          />
        )}
        <div className="row">
          <Button icon={FileUp} onClick={() => picker.current!.click()}>
            Choose a file
          </Button>
          <input
            ref={picker}
            type="file"
            hidden
            onChange={({ target }) => {
              take(target.files![0]);
              target.value = '';
            }}
          />
          {typeof source !== 'string' && (
            <>
              <FileText aria-hidden />
              <span className="truncate">{source.name}</span>
              <IconButton icon={X} size="small" label="Remove the file" onClick={() => take('')} />
            </>
          )}
        </div>
        {error && (
          <Callout tone="error" role="alert">
            {messageOf(error)}
          </Callout>
        )}
        {question && (
          <Callout
            title={`Which date is ${question.text}?`}
            role="status"
            actions={ORDERS.map(([order, words]) => (
              <Button
                key={order}
                size="small"
                icon={order === answer?.order ? Check : undefined}
                aria-pressed={order === answer?.order}
                onClick={() => setAnswer({ order, question })}
              >
                {words}: {question[order]}
              </Button>
            ))}
          >
            Nothing in the list tells day from month. Your answer holds for all its dates.
          </Callout>
        )}
        {reading && reading.faults.length > 0 && <Faults faults={reading.faults} />}
        {reading && reading.holidays.length > 0 && <OfferList ticks={ticks} />}
        {reading && reading.headings.length > 0 && <p className="field-hint">{headingsInWords(reading.headings)}</p>}
      </div>
    </Dialog>
  );
}
