import { Copy, Download } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { Button, classes } from '../../ui';
import { copyFile, saveFile, sizeInWords, tellIfWriting, useWriting } from './delivery';
import type { Preview } from './makeExport';
import styles from './export.module.css';

export function ExportActions({ preview }: { preview: Preview | undefined }): ReactElement {
  const { job } = useWriting();
  useEffect(() => tellIfWriting, []);
  const size = preview?.whole && ` · ${sizeInWords(preview.whole.size)}`;
  const canCopy = preview?.text !== undefined || preview?.whole !== undefined;
  return (
    <>
      <span className={classes(styles.file, 'muted truncate')}>
        {job ? `Writing ${job.fileName}… ${sizeInWords(job.bytes)}` : preview && `${preview.fileName}${size ?? ''}`}
      </span>
      {job && <Button onClick={job.cancel}>Cancel</Button>}
      <Button icon={Copy} disabled={!canCopy} onClick={() => void copyFile(preview!)}>
        Copy
      </Button>
      <Button variant="primary" icon={Download} disabled={!preview} onClick={() => void saveFile(preview!)}>
        Download
      </Button>
    </>
  );
}
