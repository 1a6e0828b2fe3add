import { refuseIncoming } from './incoming';

export async function openFiles(files: Iterable<File>): Promise<void> {
  // The browser empties a drop's list once its event is over.
  const copy = Array.from(files);
  try {
    await (await import('./readFiles')).readFiles(copy);
  } catch (error) {
    refuseIncoming('The file', error);
  }
}

export function pickDesignFile(): void {
  const input = document.createElement('input');
  input.type = 'file';
  // No list of endings: a crontab often has none.
  input.multiple = true;
  input.addEventListener('change', () => void openFiles(input.files ?? []));
  input.click();
}
