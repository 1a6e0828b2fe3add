import type { ReactElement, ReactNode } from 'react';
import { Callout, classes, Dialog, messageOf, Progress } from '../../ui';
import { Questions } from './Questions';
import styles from './sheet.module.css';
import { SheetTable, type TableProps } from './SheetTable';
import { SourceBar } from './SourceBar';

interface SheetDialogProps<Role extends string, Result> extends TableProps<Role, Result> {
  title: string;
  description: string;
  /** The name of the box to paste into, and what it shows while empty. */
  paste: { label: string; example: string };
  /** Beside the encoding. */
  choices?: ReactNode;
  footer: ReactNode;
  onClose: () => void;
}

/** Takes a file or a paste, and shows what is read from it beside its source. */
export function SheetDialog<Role extends string, Result>(props: SheetDialogProps<Role, Result>): ReactElement {
  const { title, description, paste, choices, footer, onClose, ...table } = props;
  const { source, reading, error, isBusy, take } = table.state;
  return (
    <Dialog
      title={title}
      description={description}
      size="large"
      className={styles.dialog}
      onClose={onClose}
      footer={footer}
    >
      <div
        className={classes('fixed-stack', styles.body)}
        onDrop={(event) => take(event.dataTransfer.files[0])}
        onPaste={(event) => event.clipboardData.getData('text') || take(event.clipboardData.files[0])}
      >
        {typeof source === 'string' && (
          <textarea
            className="input"
            data-autofocus
            data-fills={!reading || undefined}
            aria-label={paste.label}
            rows={3}
            wrap="off"
            spellCheck={false}
            placeholder={paste.example}
            value={source}
            onChange={(event) => take(event.target.value)}
          />
        )}
        <SourceBar state={table.state}>{choices}</SourceBar>
        <div className="wait">{isBusy && <Progress label="Reading" />}</div>
        {error && (
          <Callout tone="error" role="alert">
            {messageOf(error)}
          </Callout>
        )}
        <Questions state={table.state} />
        {reading && <SheetTable {...table} />}
        {reading && reading.notes.length > 0 && <p className="field-hint">{reading.notes.join(' ')}</p>}
      </div>
    </Dialog>
  );
}
