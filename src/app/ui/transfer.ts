import { toast } from './toasts';

export function download(fileName: string, content: BlobPart, type = 'text/plain'): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = fileName;
  link.click();
  // Revoking at once cancels the download in some browsers.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** "Plant Munich" and "json" give "plant-munich.json". */
export function fileNameFor(name: string | undefined, extension: string): string {
  const words = String(name ?? '')
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['design'];
  return `${[...words.join('-')].slice(0, 60).join('')}.${extension}`;
}

/** Copies, and says whether it worked. `what` starts the message: "Link" gives "Link copied". */
export async function copyText(text: string, what: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    toast(`${what} copied`);
  } catch {
    toast('The browser did not allow copying to the clipboard.', { tone: 'error' });
  }
}
