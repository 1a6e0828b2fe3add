import { cpSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** As a build does: the folder is emptied, and the scripts come back under other names. */
export function rebuild(app: string): void {
  rmSync(app, { recursive: true });
  cpSync('dist/app', app, { recursive: true });
  const scripts = readdirSync(join(app, 'assets')).filter((name) => name.endsWith('.js'));
  for (const file of ['index.html', 'sw.js', ...scripts.map((name) => join('assets', name))]) {
    const text = readFileSync(join(app, file), 'utf8');
    writeFileSync(
      join(app, file),
      scripts.reduce((all, name) => all.replaceAll(name, `new-${name}`), text),
    );
  }
  const worker = join(app, 'sw.js');
  writeFileSync(worker, readFileSync(worker, 'utf8').replace('"release":"', '$&new-'));
  for (const name of scripts) renameSync(join(app, 'assets', name), join(app, 'assets', `new-${name}`));
}
