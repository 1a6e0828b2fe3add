import { randomUUID } from 'node:crypto';
import { open, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { getSystemErrorMap } from 'node:util';

/** The file is at every moment wholly old or wholly new. It keeps its mode and owner, and a link to it stays one. */
export async function replaceFile(file: string, bytes: Uint8Array): Promise<void> {
  const path = await realpath(file);
  const { mode, uid, gid } = await stat(path);
  // Cron passes over a name that starts with a dot.
  const draft = join(dirname(path), `.${randomUUID()}.tmp`);
  try {
    const handle = await open(draft, 'wx', 0o600);
    try {
      await handle.writeFile(bytes);
      const made = await handle.stat();
      if (made.uid !== uid || made.gid !== gid) await handle.chown(uid, gid);
      await handle.chmod(mode & 0o7777);
      await handle.sync();
    } finally {
      await handle.close();
    }
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true });
    const { errno = 0, message } = error as NodeJS.ErrnoException;
    // The error's own message names the draft, which the user never saw.
    const cause = getSystemErrorMap().get(errno)?.join(': ') ?? message;
    throw new Error(`${file} could not be replaced (${cause}), and is as it was`, { cause: error });
  }
}
