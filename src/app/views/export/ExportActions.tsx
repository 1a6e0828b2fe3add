import { Copy, Download } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { Button, classes, copyText, download, messageOf, toast } from '../../ui';
import type { Preview } from './makeExport';
import styles from './export.module.css';

const MEGABYTE = 1e6;
/** Beyond this the clipboard freezes the page. */
const MOST_COPIED = 20 * MEGABYTE;

function sizeInWords(bytes: number): string {
  return bytes < MEGABYTE ? `${Math.ceil(bytes / 1000)} KB` : `${(bytes / MEGABYTE).toFixed(1)} MB`;
}

async function copy(file: Blob): Promise<void> {
  if (file.size > MOST_COPIED) throw new Error(`${sizeInWords(file.size)} is too much to copy. Download it instead.`);
  if (file.type !== 'image/png') return copyText(await file.text(), 'Export');
  await navigator.clipboard.write([new ClipboardItem({ [file.type]: file })]);
  toast('Picture copied');
}

async function save(file: Blob, fileName: string): Promise<void> {
  download(fileName, file, file.type);
}

export function ExportActions({ preview }: { preview: Preview | undefined }): ReactElement {
  const [job, setJob] = useState<AbortController>();
  const [bytes, setBytes] = useState(0);
  useEffect(() => () => job?.abort(), [job]);

  async function deliver(hand: (file: Blob, fileName: string) => Promise<void>): Promise<void> {
    if (!preview || job) return;
    const controller = new AbortController();
    setBytes(0);
    if (!preview.whole) setJob(controller);
    try {
      await hand(preview.whole ?? (await preview.make!(controller.signal, setBytes)), preview.fileName);
    } catch (error) {
      if (!controller.signal.aborted) toast(messageOf(error), { tone: 'error' });
    }
    setJob(undefined);
  }

  const size = preview?.whole && ` · ${sizeInWords(preview.whole.size)}`;
  return (
    <>
      <span className={classes(styles.file, 'muted truncate')}>
        {job ? `Writing… ${sizeInWords(bytes)}` : preview && `${preview.fileName}${size ?? ''}`}
      </span>
      {job && <Button onClick={() => job.abort()}>Cancel</Button>}
      <Button icon={Copy} disabled={!preview} onClick={() => void deliver(copy)}>
        Copy
      </Button>
      <Button variant="primary" icon={Download} disabled={!preview} onClick={() => void deliver(save)}>
        Download
      </Button>
    </>
  );
}
