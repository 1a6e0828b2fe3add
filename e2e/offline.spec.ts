import type { Page } from '@playwright/test';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import {
  denseDesign,
  designWith,
  expect,
  exportedDesign,
  messages,
  nameField,
  openApp,
  test as base,
} from './support/app';
import { part } from '../scripts/styleNames.mjs';
import { rebuild } from './support/rebuild';

const PATH = '/tools/schedules/';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** A copy of the built folder on a plain static server, under a sub-path. Nothing gets into the HTTP cache. */
const test = base.extend<{ site: { folder: string; url: string; stop: () => void } }>({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  site: async ({}, provide) => {
    const folder = mkdtempSync(join(tmpdir(), 'site-'));
    cpSync('dist/app', join(folder, PATH), { recursive: true });
    const server = createServer((request, response) => {
      const file = join(folder, new URL(request.url!, 'http://site').pathname.replace(/\/$/, '/index.html'));
      try {
        const body = readFileSync(file);
        const type = TYPES[extname(file)] ?? 'application/octet-stream';
        response.writeHead(200, { 'Content-Type': type, 'Cache-Control': 'no-store' }).end(body);
      } catch {
        response.writeHead(404).end();
      }
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const stop = () => server.close().closeAllConnections();
    await provide({ folder: join(folder, PATH), url: `http://127.0.0.1:${server.address().port}${PATH}`, stop });
    stop();
    rmSync(folder, { recursive: true });
  },
  baseURL: ({ site }, provide) => provide(site.url),
});
test.use({ serviceWorkers: 'allow', reuseContext: false });

const WHOLE_RELEASE = { timeout: 60_000 };
const releasesKept = (page: Page) => page.evaluate(async () => (await caches.keys()).length);

async function visit(page: Page) {
  await page.goto('./');
  await expect(nameField(page)).toBeVisible();
  await expect.poll(() => page.evaluate(() => Boolean(navigator.serviceWorker.controller)), WHOLE_RELEASE).toBe(true);
}

async function expectTotals(page: Page) {
  await page.getByRole('tab', { name: 'Totals' }).click();
  await expect(page.getByRole('region', { name: 'Totals' }).getByRole('table')).toBeVisible();
}

test('after one visit, views, holidays, examples, workers and the manual need no server', async ({ page, site }) => {
  test.slow();
  await visit(page);
  await expect(messages(page)).toBeEmpty();
  site.stop();
  await expectTotals(page);
  await page.getByRole('button', { name: 'Examples', exact: true }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Four crews', exact: true }).click();
  await expect(nameField(page)).toHaveValue('Four crews');
  await page.reload();
  await expect(nameField(page)).toHaveValue('Four crews');

  await openApp(page, designWith(), { selection: ['$system'] });
  await page.getByRole('button', { name: 'By region' }).click();
  await expect(page.getByRole('checkbox', { name: /Good Friday/ })).toBeChecked();

  await page.goto('about:blank');
  await openApp(page, denseDesign);
  await expect(page.locator(`[data-lane=both] ${part('laneName', 'totals')}`)).toHaveText(/^267K windows/);
  expect(await exportedDesign(page)).toMatchObject(denseDesign);

  await page.goto('help/guide.html#four-crews');
  await expect(page.locator('img[src$="four-crews.png"]')).toHaveJSProperty('complete', true);
  expect(await page.locator('img[src$="four-crews.png"]').evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
});

test('a new release is offered, and a tab that stays on the old one keeps working', async ({ page, context, site }) => {
  test.slow();
  await visit(page);
  rebuild(site.folder);
  await nameField(page).fill('In the middle');
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  await expect(messages(page)).toContainText('A new release is ready', WHOLE_RELEASE);
  await expect(nameField(page)).toBeFocused();

  const other = await context.newPage();
  await other.goto('./');
  await messages(other).getByRole('button', { name: 'Reload' }).click();
  await expect(other.locator('script[type=module]')).toHaveAttribute('src', /new-index/);
  await expect(nameField(other)).toHaveValue('In the middle');
  await other.close();

  await expectTotals(page);
  await expect(page.locator('script[type=module]')).not.toHaveAttribute('src', /new-index/);
  expect(await releasesKept(page)).toBe(2);
  await page.close();
  const later = await context.newPage();
  await later.goto('./');
  await expect(later.locator('script[type=module]')).toHaveAttribute('src', /new-index/);
  expect(await releasesKept(later)).toBe(1);
});

test('the app can be installed, and opens the file that it is started with', async ({ page, context, site }) => {
  // Only the system can start an installed app, so this stands in for its queue.
  await page.addInitScript(() => {
    Object.defineProperty(window, 'launchQueue', { value: { setConsumer: (consume) => (window.launch = consume) } });
  });
  await openApp(page);
  const session = await context.newCDPSession(page);
  const { errors, manifest, data } = await session.send('Page.getAppManifest');
  expect(errors).toEqual([]);
  expect(manifest).toMatchObject({ startUrl: site.url, scope: site.url, display: 'kStandalone' });
  expect(Object.values(JSON.parse(data).file_handlers[0].accept).flat()).toEqual(
    expect.arrayContaining(['.json', '.ics', '.crontab', '.mo']),
  );
  const { installabilityErrors } = await session.send('Page.getInstallabilityErrors');
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);

  await page.evaluate(
    async (text) => {
      const handle = await (await navigator.storage.getDirectory()).getFileHandle('mill.json', { create: true });
      await new Blob([text]).stream().pipeTo(await handle.createWritable());
      window.launch({ files: [handle] });
    },
    readFileSync('docs/rolling-mill.json', 'utf8'),
  );
  await expect(nameField(page)).toHaveValue('Rolling mill');
});
