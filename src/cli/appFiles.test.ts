import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { appFiles } from './appFiles';

test('the app is served before, during and after a rebuild, and an open page keeps its parts', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'app-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  function build(name) {
    mkdirSync(join(folder, 'assets'), { recursive: true });
    for (const file of ['index.html', `assets/${name}.js`]) writeFileSync(join(folder, file), name);
  }
  build('old');
  const files = await appFiles(folder);
  const served = () =>
    Promise.all(['/index.html', '/assets/old.js', '/assets/new.js'].map(async (at) => (await files(at))?.toString()));
  rmSync(folder, { recursive: true });
  expect(await served()).toEqual(['old', 'old', undefined]);
  build('new');
  expect(await served()).toEqual(['new', 'old', 'new']);
});
