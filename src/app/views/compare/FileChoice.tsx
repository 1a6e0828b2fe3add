import { FolderOpen } from 'lucide-react';
import { useRef, useState, type ReactElement } from 'react';
import { getModel } from '../../state/results';
import { compareWith, useView } from '../../state/stores';
import { Button, Callout, messageOf } from '../../ui';
import { useFirstFew } from '../../ui/useFirstFew';
import styles from './compare.module.css';

/** Picks the file to compare with, and tells how it was read. */
export function FileChoice(): ReactElement {
  const chosen = useView((view) => view.baselines.file?.file);
  const [notes, more] = useFirstFew(chosen?.notes ?? [], 2);
  const [refusal, setRefusal] = useState<{ name: string; cause: string }>();
  const input = useRef<HTMLInputElement>(null);

  async function take(file: File): Promise<void> {
    try {
      compareWith('file', await (await import('./readBaseline')).readBaseline(file, getModel()));
      setRefusal(undefined);
    } catch (error) {
      setRefusal({ name: file.name, cause: messageOf(error) });
    }
  }

  return (
    <>
      <div className="row">
        <Button size="small" icon={FolderOpen} onClick={() => input.current!.click()}>
          Choose a file…
        </Button>
        <span className="muted truncate">{chosen?.name ?? 'A design, a crontab, a calendar…'}</span>
      </div>
      <input
        ref={input}
        type="file"
        hidden
        onChange={({ target }) => {
          if (target.files?.[0]) void take(target.files[0]);
          // So that the same file can be chosen again once it has changed.
          target.value = '';
        }}
      />
      {refusal && (
        <Callout tone="error" role="alert" title={`${refusal.name} cannot be compared.`}>
          {refusal.cause}
        </Callout>
      )}
      {notes.length > 0 && (
        <ul className={styles.notes} aria-label="How the file was read">
          {notes.map((note, index) => (
            <li key={index}>{note}</li>
          ))}
        </ul>
      )}
      {more}
    </>
  );
}
