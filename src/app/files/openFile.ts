import { openIncoming, refuseIncoming } from './incoming';

/** Each becomes a design of its own, and the last good one stays open. */
export async function openFiles(files: Iterable<File>): Promise<void> {
  const refusals: [string, unknown][] = [];
  // The browser empties a drop's list once its event is over.
  for (const file of Array.from(files)) {
    const source = `“${file.name}”`;
    try {
      const { readDesignFile, refuseLargeFile } = await import('../../formats/readDesignFile');
      refuseLargeFile(file.size);
      openIncoming(source, readDesignFile(await file.arrayBuffer()));
    } catch (error) {
      refusals.push([source, error]);
    }
  }
  // Last, because opening a design clears the messages.
  for (const [source, error] of refusals) refuseIncoming(source, error);
}

export function pickDesignFile(): void {
  const input = document.createElement('input');
  input.type = 'file';
  input.accept = '.json,application/json';
  input.addEventListener('change', () => void openFiles(input.files ?? []));
  input.click();
}
