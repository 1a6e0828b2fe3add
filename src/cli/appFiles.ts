import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';

export type AppFiles = (address: string) => Promise<Buffer | undefined>;

/**
 * The built app by address. Requests are looked up and never become paths, so none can leave the folder.
 * A file outlasts its removal, because a page that is open during a rebuild still loads parts of its own build.
 */
export async function appFiles(folder: string): Promise<AppFiles> {
  const known = new Map<string, { path: string; body: Buffer }>();

  async function load(address: string, path: string): Promise<void> {
    const body = await readFile(path).catch(() => undefined);
    if (body) known.set(address, { path, body });
  }

  async function discover(parent: string, address: string): Promise<void> {
    for (const entry of await readdir(parent, { withFileTypes: true }).catch(() => [])) {
      const [path, own] = [join(parent, entry.name), `${address}/${encodeURI(entry.name)}`];
      if (entry.isDirectory()) await discover(path, own);
      else if (entry.isFile() && !known.has(own)) await load(own, path);
    }
  }

  await discover(folder, '');
  return async (address) => {
    const file = known.get(address);
    await (file ? load(address, file.path) : discover(folder, ''));
    return known.get(address)?.body;
  };
}
