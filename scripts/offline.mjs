import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';

const WORKER = 'sw.js';

/** Tells the built folder's service worker its files. Any change in them changes the worker, which makes a new release. */
export function writeServiceWorker(folder) {
  const files = readdirSync(folder, { recursive: true })
    .filter((file) => file !== WORKER && statSync(join(folder, file)).isFile())
    .map((file) => file.replaceAll(sep, '/'))
    .sort();
  const source = readFileSync(join('public', WORKER), 'utf8');
  const hash = createHash('sha256').update(source);
  for (const file of files) hash.update(file).update(readFileSync(join(folder, file)));
  const build = JSON.stringify({ release: hash.digest('hex').slice(0, 16), files });
  writeFileSync(join(folder, WORKER), source.replace('self.BUILD', build));
}
