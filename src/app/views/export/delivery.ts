// Writing a file belongs to the page, not to the dialog, so closing that loses nothing.
import { create } from 'zustand';
import { useView } from '../../state/stores';
import { copyText, download, messageOf, toast } from '../../ui';
import type { ExportFile } from './makeExport';

interface Job {
  fileName: string;
  bytes: number;
  cancel: () => void;
}

const MEGABYTE = 1e6;
/** Beyond this the clipboard freezes the page. */
const MOST_COPIED = 20 * MEGABYTE;

export const useWriting = create<{ job?: Job }>(() => ({}));

export function sizeInWords(bytes: number): string {
  return bytes < MEGABYTE ? `${Math.ceil(bytes / 1000)} KB` : `${(bytes / MEGABYTE).toFixed(1)} MB`;
}

const isDialogOpen = (): boolean => useView.getState().dialog === 'export';
const askBeforeLeaving = (event: Event): void => event.preventDefault();

function tellOf({ fileName, cancel }: Job, more: string): void {
  toast(`Writing ${fileName}. ${more}`, { action: { label: 'Cancel', run: cancel } });
}

export function tellIfWriting(): void {
  const { job } = useWriting.getState();
  if (job) tellOf(job, 'You get it as soon as it is ready.');
}

/** Undefined if it was cancelled, or must wait for another. */
async function write(file: ExportFile): Promise<Blob | undefined> {
  const { job: other } = useWriting.getState();
  if (other) return void tellOf(other, 'Try again once it is ready.');
  const controller = new AbortController();
  const job = { fileName: file.fileName, bytes: 0, cancel: () => controller.abort() };
  // Progress comes by a channel of its own, so some may arrive after the file.
  const showProgress = (bytes: number): void => {
    if (useWriting.getState().job?.cancel === job.cancel) useWriting.setState({ job: { ...job, bytes } });
  };
  useWriting.setState({ job });
  addEventListener('beforeunload', askBeforeLeaving);
  if (!isDialogOpen()) tellIfWriting();
  try {
    return await file.make!(controller.signal, showProgress);
  } catch (error) {
    if (!controller.signal.aborted) throw error;
    return undefined;
  } finally {
    removeEventListener('beforeunload', askBeforeLeaving);
    useWriting.setState({ job: undefined });
  }
}

/** Says whether the file was handed over. */
async function deliver(file: ExportFile, hand: (content: Blob) => Promise<void> | void): Promise<boolean> {
  try {
    const content = file.whole ?? (await write(file));
    if (!content) return false;
    await hand(content);
    await file.remember?.(content);
    return true;
  } catch (error) {
    toast(messageOf(error), { tone: 'error' });
    return false;
  }
}

export function saveFile(file: ExportFile): Promise<boolean> {
  return deliver(file, (content) => {
    download(file.fileName, content, content.type);
    if (!isDialogOpen()) toast(`Downloaded ${file.fileName}`);
  });
}

export function copyFile(file: ExportFile): Promise<boolean> {
  return deliver(file, async (content) => {
    if (content.size > MOST_COPIED)
      throw new Error(`${sizeInWords(content.size)} is too much to copy. Download it instead.`);
    if (content.type !== 'image/png') return copyText(await content.text(), 'Export');
    await navigator.clipboard.write([new ClipboardItem({ [content.type]: content })]);
    toast('Picture copied');
  });
}
