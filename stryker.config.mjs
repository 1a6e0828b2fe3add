// `npm run faults`: one-line faults, and whether the unit tests catch them.
export default {
  testRunner: 'vitest',
  mutate: ['src/**/*.{ts,tsx}', '!src/**/*.test.*', '!src/testing/**'],
  // The other tests run the built package, which has none of the faults.
  testFiles: ['src/**/*.test.{ts,tsx}', 'test/{cases,cron,format?,spellings}.test.ts'],
  ignorePatterns: ['dist', 'bench', 'peers', 'test-results'],
  // Stryker would rewrite this file through TypeScript's JavaScript API, which TypeScript 7 does not have.
  tsconfigFile: '',
  dryRunTimeoutMinutes: 30,
  // A run that times out counts as caught, so a busy machine must not cause one.
  timeoutMS: 60_000,
  reporters: ['progress', 'clear-text'],
  clearTextReporter: { reportTests: false, logTests: false },
  cleanTempDir: 'always',
};
