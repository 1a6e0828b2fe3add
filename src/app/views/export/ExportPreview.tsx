import { Download } from 'lucide-react';
import { useCallback, type ReactElement } from 'react';
import { plural } from '../../../engine/support/text';
import type { ExportNote } from '../../../formats/export/exportFormats';
import { useModel } from '../../state/results';
import { Button, Callout } from '../../ui';
import { saveFile } from './delivery';
import type { Part, Preview } from './makeExport';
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

function Parts({ parts, isStale }: { parts: readonly Part[]; isStale: boolean }): ReactElement {
  return (
    <ul className={styles.parts} aria-label="Files">
      {parts.map((part) => (
        <li key={part.fileName}>
          <span className="truncate">{part.about}</span>
          <Button
            size="small"
            icon={Download}
            aria-label={`Download ${part.fileName}`}
            disabled={isStale}
            onClick={() => void saveFile(part)}
          >
            <span className="truncate">{part.fileName}</span>
          </Button>
        </li>
      ))}
    </ul>
  );
}

export function ExportPreview({ preview, isStale }: { preview: Preview; isStale: boolean }): ReactElement {
  const { notes, text, whole, fileName, parts } = preview;
  return (
    <>
      {notes.length > 0 && <Notes notes={notes} />}
      {parts && <Parts parts={parts} isStale={isStale} />}
      {(text !== undefined || whole) && (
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
      )}
    </>
  );
}
