import { readdirSync, readFileSync } from 'node:fs';
import { sep } from 'node:path';
import { defineConfig } from 'vitest/config';

const files = ['src', 'test']
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((path) => `${folder}/${path}`.replaceAll(sep, '/')))
  .filter((path) => /\.test\.tsx?$/.test(path));
/** The app keeps state in its modules, and `vi` replaces modules and globals. */
const isolated = files.filter((path) => path.startsWith('src/app/') || /\bvi\./.test(readFileSync(path, 'utf8')));

export default defineConfig({
  test: {
    testTimeout: 120_000,
    // The default leaves a core idle, which is half of a small machine.
    maxWorkers: '100%',
    projects: [
      { extends: true, test: { name: 'isolated', include: isolated } },
      // The rest share their processes, as loading the engine costs more than most files' tests.
      {
        extends: true,
        test: {
          name: 'shared',
          include: ['{src,test}/**/*.test.{ts,tsx}', 'peers/*/*.test.ts'],
          exclude: isolated,
          isolate: false,
        },
      },
    ],
  },
});
