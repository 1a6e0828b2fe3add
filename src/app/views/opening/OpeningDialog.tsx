import { useMutation } from '@tanstack/react-query';
import { Boxes, CalendarOff, FileQuestion } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { plural } from '../../../engine/support/text';
import { offerHolidays, showOffered, sourceName } from '../../state/files/offers';
import { getModel } from '../../state/results/model';
import { useOpeningShare } from '../../state/results/prepareModel';
import { offered, type OfferedSchedules } from '../../state/stores/offeredFile';
import { Button, Callout, classes, Dialog, EmptyState, messageOf, Progress } from '../../ui';
import { addToOpen, openNew } from './actions';
import { FileChoices, ZoneQuestion } from './FileChoices';
import { LineTable } from './LineTable';
import styles from './opening.module.css';
import { useOpening, type Opening } from './useOpening';

function Contents({ opening: { choices, preview, use, choose } }: { opening: Opening }): ReactNode {
  if (!choices.kind)
    return (
      <EmptyState icon={FileQuestion} title="What kind of file is this?">
        Neither its name nor its content tells. Choose under “Read as”.
      </EmptyState>
    );
  if (!preview) return null;
  const { refusal, classes, zoneQuestion, encodingDoubt, design, rows, notes } = preview;
  const question = zoneQuestion ?? preview.zoneDoubt;
  if (use === 'holidays')
    return (
      <EmptyState icon={CalendarOff} title="Its dates become holidays of the open design">
        You tick the dates in the next step. To make a block of each event instead, choose Schedules.
      </EmptyState>
    );
  return (
    <>
      {encodingDoubt && <Callout>{encodingDoubt}</Callout>}
      {refusal && (
        <Callout tone="error" role="alert" title="It cannot be opened like this." className={styles.refusal}>
          {refusal}
        </Callout>
      )}
      {classes && (
        <EmptyState icon={Boxes} title={`There are ${plural(classes.length, 'model')}`}>
          Choose the one to open under “Model”.
        </EmptyState>
      )}
      {question && <ZoneQuestion text={question} onPick={(timezone) => choose({ timezone })} />}
      {design && <LineTable design={design} rows={rows} hasZone={!zoneQuestion} />}
      {notes.length > 0 && <p className="field-hint">{notes.join(' ')}</p>}
    </>
  );
}

interface FileProps {
  file: OfferedSchedules;
  waiting: number;
  onDone: () => void;
  onClose: () => void;
}

function FileDialog({ file, waiting, onDone, onClose }: FileProps): ReactElement {
  const opening = useOpening(file);
  const { preview, use, isBusy } = opening;
  const { source } = file;
  const design = isBusy || preview?.zoneQuestion ? undefined : preview?.design;
  const primary = useRef<HTMLButtonElement>(null);
  const isReady = use === 'holidays' || design !== undefined;
  useEffect(() => {
    // Once nothing is asked, Enter opens. A field keeps the focus.
    if (isReady && document.activeElement?.matches('body, [role=dialog]')) primary.current?.focus();
  }, [isReady]);

  const [refusal, setRefusal] = useState<unknown>();
  // Jobs that have no start of their own must run over the open design's span.
  const adding = useMutation({ mutationFn: opening.designFrom });
  function add(): void {
    const { clock, span } = getModel().system;
    // These are not called once the dialog is closed.
    adding.mutate(clock.iso(span.from), {
      onError: setRefusal,
      onSuccess(started) {
        try {
          addToOpen(started, preview!.rows);
          onDone();
        } catch (error) {
          setRefusal(error);
        }
      },
    });
  }
  const share = useOpeningShare((state) => state.share);
  const isWorking = adding.isPending || share !== undefined;
  async function open(): Promise<void> {
    if (use === 'holidays') offerHolidays(source);
    else await openNew(source, design!, preview!.rows, opening.choices);
    onDone();
  }

  return (
    <Dialog
      title={typeof source === 'string' ? 'Open the pasted text' : `Open ${sourceName(source)}`}
      description={`Only the times and names are read. Nothing is run, and the open design is kept.${waiting > 0 ? ` ${plural(waiting, 'more file')} to follow.` : ''}`}
      size="large"
      className={classes('fixed-stack', styles.dialog)}
      onClose={onClose}
      footer={
        <>
          <Button variant="ghost" onClick={waiting > 0 ? onDone : onClose}>
            {waiting > 0 ? 'Skip this file' : 'Cancel'}
          </Button>
          {use !== 'holidays' && (
            <Button disabled={!isReady || isWorking} onClick={add}>
              Add to the open design
            </Button>
          )}
          <Button ref={primary} variant="primary" disabled={!isReady || isWorking} onClick={() => void open()}>
            {use === 'holidays' ? 'Import holidays…' : 'Open as a new design'}
          </Button>
        </>
      }
    >
      <FileChoices opening={opening} />
      <div className="wait">{(isBusy || isWorking) && <Progress label="Reading" value={share} />}</div>
      {refusal !== undefined && (
        <Callout tone="error" role="alert" title="It was not added.">
          {messageOf(refusal)}
        </Callout>
      )}
      <Contents opening={opening} />
    </Dialog>
  );
}

/** Previews other programs' files, one after the other. */
export function OpeningDialog(): ReactElement {
  const [[file, ...rest], setFiles] = useState(offered.schedules!);
  function next(): void {
    if (rest.length > 0) setFiles(rest);
    showOffered(rest);
  }
  function close(): void {
    delete offered.file;
    showOffered([]);
  }
  return <FileDialog key={rest.length} file={file} waiting={rest.length} onDone={next} onClose={close} />;
}
