import { toast } from './toasts';

export function download(fileName: string, content: BlobPart, type = 'text/plain'): void {
  const link = document.createElement('a');
  // Without a byte-order mark, Excel reads names in the machine's old code page.
  link.href = URL.createObjectURL(new Blob(type === 'text/csv' ? ['\uFEFF', content] : [content], { type }));
  link.download = fileName;
  link.click();
  // Revoking at once cancels the download in some browsers.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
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
