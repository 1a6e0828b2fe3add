import { readdirSync, readFileSync } from 'node:fs';
import { sep } from 'node:path';
import { defineConfig } from 'vitest/config';

const files = ['src', 'test']
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((path) => `${folder}/${path}`.replaceAll(sep, '/')))
  .filter((path) => /\.test\.tsx?$/.test(path));
/** The app keeps state in its modules, and `vi` replaces modules and globals. */
const isolated = files.filter((path) => path.startsWith('src/app/') || /\bvi\./.test(readFileSync(path, 'utf8')));
const testTimeout = 120_000;

export default defineConfig({
  test: {
    // The default leaves a core idle, which is half of a small machine. A project that extended this would ignore --maxWorkers.
    maxWorkers: '100%',
    projects: [
      { test: { name: 'isolated', include: isolated, testTimeout } },
      // The rest share their processes, as loading the engine costs more than most files' tests.
      {
        test: {
          name: 'shared',
          include: ['{src,test}/**/*.test.{ts,tsx}', 'peers/*/*.test.ts'],
          exclude: isolated,
          isolate: false,
          testTimeout,
        },
      },
    ],
  },
});
