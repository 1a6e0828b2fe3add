// Saves a design to a file of the user's choice, and to the same file from then on.
import { download, messageOf, toast } from '../../ui';
import { database, hasDatabase, type SavedFile } from '../keeping/database';

// Not yet in TypeScript's own types.
declare function showSaveFilePicker(options: object): Promise<FileSystemFileHandle>;
type Askable = FileSystemFileHandle & { requestPermission?: (options: object) => Promise<PermissionState> };

const JSON_TYPE = 'application/json';
/** By the design's id. They are in the database too, to outlive a reload. */
const files = new Map<string, SavedFile>();
let queue = Promise.resolve();
let cancellations = 0;

/** Not one that is gone, or that was changed since: the browser's dialog then asks before it is replaced. */
async function usualFile(id: string): Promise<FileSystemFileHandle | undefined> {
  try {
    const saved = files.get(id) ?? (hasDatabase() ? await (await database()).get('files', id) : undefined);
    if (!saved || !('handle' in saved)) return;
    if ((await (saved.handle as Askable).requestPermission?.({ mode: 'readwrite' })) === 'denied') return;
    if ((await saved.handle.getFile()).lastModified === saved.lastModified) return saved.handle;
    toast(`${saved.handle.name} has changed since it was saved from here. Choose where to save.`);
  } catch {
    // The user is asked for a file.
  }
  return undefined;
}

async function remember(id: string, handle: FileSystemFileHandle): Promise<void> {
  const saved = { handle, lastModified: (await handle.getFile()).lastModified };
  files.set(id, saved);
  if (hasDatabase()) await (await database()).put('files', saved, id);
}

async function write(id: string, name: string, text: string, isNewFile: boolean): Promise<void> {
  const saveAs = { label: 'Save as…', run: () => saveToFile(id, name, text, true) };
  let handle = isNewFile ? undefined : await usualFile(id);
  try {
    const types = [{ description: 'Design', accept: { [JSON_TYPE]: ['.json'] } }];
    handle ??= await showSaveFilePicker({ suggestedName: name, types });
  } catch (error) {
    if (error instanceof Error && error.name === 'AbortError') cancellations++;
    // Such as in a frame, where the browser shows no dialog.
    else download(name, text, JSON_TYPE);
    return;
  }
  try {
    // The file keeps its old content until `close`.
    const stream = await handle.createWritable();
    await stream.write(text);
    await stream.close();
  } catch (error) {
    return toast(`${handle.name} was not saved. ${messageOf(error)}`, { tone: 'error', action: saveAs });
  }
  await remember(id, handle).catch(() => {});
  toast(`Saved to ${handle.name}`, { action: saveAs });
}

/** One save follows the other. Cancelling the dialog also cancels those that wait behind it. */
export function saveToFile(id: string, name: string, text: string, isNewFile = false): void {
  const before = cancellations;
  queue = queue.then(() => (cancellations === before ? write(id, name, text, isNewFile) : undefined));
}
