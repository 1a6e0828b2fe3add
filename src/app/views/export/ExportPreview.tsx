import { useCallback, type ReactElement } from 'react';
import { plural } from '../../../engine/support/text';
import type { ExportNote } from '../../../formats/export/exportFormats';
import { useModel } from '../../state/results';
import { Callout } from '../../ui';
import type { Preview } from './makeExport';
import styles from './export.module.css';

const MOST_NOTES = 200;

function Notes({ notes }: { notes: readonly ExportNote[] }): ReactElement {
  const blockById = useModel((model) => model.blockById);
  return (
    <Callout className={styles.notes} role="region" aria-label="Notes on this export" tabIndex={0}>
      <ul>
        {notes.slice(0, MOST_NOTES).map(({ block, message }, index) => (
          <li key={index}>
            {block && <strong>{blockById.get(block)?.label}: </strong>}
            {message}
          </li>
        ))}
        {notes.length > MOST_NOTES && <li>…and {plural(notes.length - MOST_NOTES, 'more note')}.</li>}
      </ul>
    </Callout>
  );
}

function Picture({ file }: { file: Blob }): ReactElement {
  const show = useCallback(
    (image: HTMLImageElement) => {
      const url = (image.src = URL.createObjectURL(file));
      return () => URL.revokeObjectURL(url);
    },
    [file],
  );
  return <img ref={show} alt="The timeline as it will be exported" />;
}

export function ExportPreview({ preview, isStale }: { preview: Preview; isStale: boolean }): ReactElement {
  const { notes, text, whole, fileName } = preview;
  return (
    <>
      {notes.length > 0 && <Notes notes={notes} />}
      <div
        key={fileName}
        className={styles.preview}
        role="region"
        aria-label="Preview"
        aria-busy={isStale}
        tabIndex={0}
      >
        {text === undefined ? <Picture file={whole!} /> : <pre>{text}</pre>}
        {!whole && <p className="muted">The preview ends here; the file goes on.</p>}
      </div>
    </>
  );
}
