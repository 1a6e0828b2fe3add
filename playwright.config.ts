import { defineConfig } from '@playwright/test';
import { findTestBrowser, QUIET_FLAGS } from './scripts/findBrowser.mjs';

const port = Number(process.env.E2E_PORT ?? 4390);

export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    viewport: { width: 1440, height: 900 },
    timezoneId: 'Europe/Berlin',
    locale: 'en-GB',
    // Storage, routes, scripts and the clock are reset for each test, but the tab keeps its compiled code, which halves
    // the cost of opening the page. The specs about storage turn this off.
    reuseContext: true,
    // Each test would download the whole app. The spec about working offline allows it.
    serviceWorkers: 'block',
    launchOptions: { executablePath: findTestBrowser(), args: QUIET_FLAGS },
  },
  webServer: { command: `npx vite preview --host 127.0.0.1 --strictPort --port ${port}`, port },
});
