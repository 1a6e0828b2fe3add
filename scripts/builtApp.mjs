import { chromium } from '@playwright/test';
import { preview } from 'vite';
import { findBrowser, QUIET_FLAGS } from './findBrowser.mjs';

/** Serves the built app on loopback and runs `visit` with a way to open fresh pages on it in Chromium. */
export async function withBuiltApp(visit) {
  const server = await preview({ logLevel: 'silent', preview: { host: '127.0.0.1', port: 0 } });
  const browser = await chromium.launch({ executablePath: findBrowser(), args: QUIET_FLAGS });
  const settings = {
    baseURL: `http://127.0.0.1:${server.httpServer.address().port}/`,
    viewport: { width: 1440, height: 900 },
    timezoneId: 'Europe/Berlin',
    serviceWorkers: 'block',
  };
  try {
    return await visit((options) => browser.newPage({ ...settings, ...options }), browser.version());
  } finally {
    await browser.close();
    await server.close();
  }
}
