import { designWith, downloadedText, expect, nameField, openApp, openFile, test } from './support/app';
import { card } from './support/canvas';
import { field } from './support/inspector';
import { lane } from './support/timeline';

const schedules = (count, more = {}) =>
  Array.from({ length: count }, (_, i) => ({
    id: `s${i}`,
    type: 'schedule',
    triggerDateTime: '2026-01-01T08:00',
    onTime: 60 * (i + 1),
    ...more,
  }));

/** Runs in the page: notes each value that a bar shows. */
function watchProgress() {
  window.shares = new Set();
  new MutationObserver(() => {
    const bar = document.querySelector('[role=progressbar][aria-label=Opening]');
    if (bar) window.shares.add(bar.ariaValueNow);
  }).observe(document.body, { subtree: true, childList: true, attributes: true });
}

test('thousands of blocks or jobs open whole, and show their progress', async ({ page }) => {
  await openApp(page, designWith());
  await page.evaluate(watchProgress);
  await openFile(page, designWith({ name: 'Large', blocks: schedules(2000, { onTime: 3600 }) }));
  await expect(nameField(page)).toHaveValue('Large');
  await expect(lane(page, 's0')).toContainText('window');
  await expect(page.getByRole('progressbar', { name: 'Opening' })).toHaveCount(0);
  expect(await page.evaluate(() => [...shares])).toEqual(['25', '50', '75', '100']);

  await page.evaluate(() => shares.clear());
  const jobs = Array.from({ length: 1200 }, (_, i) => `${i % 60} 8 * * * job${i}\n`);
  await openFile(page, `CRON_TZ=UTC\n${jobs.join('')}`, 'crontab');
  await page.getByRole('button', { name: 'Open as a new design' }).click();
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await expect(page.getByRole('region', { name: 'Timeline', exact: true })).toContainText('1,200');
  expect(await page.evaluate(() => [...shares])).toEqual(['42', '83', '100']);
});

test('every crew of a large rota gets its strip', async ({ page }) => {
  const crews = Array.from({ length: 20 }, (_, i) => ({ id: `c${i}`, offset: i % 2 }));
  const shifts = { D: { from: '06:00', to: '18:00' } };
  const rota = { id: 'rota', type: 'rota', startDate: '2026-01-01', pattern: 'D-', shifts, crews };
  await openApp(page, designWith({ version: 2, blocks: [rota] }));
  const strips = card(page, 'rota').locator('dd path');
  await expect(strips.nth(19)).toBeAttached();
  const paths = await strips.evaluateAll((all) => all.map((path) => path.getAttribute('d')));
  expect([paths[18], paths[19]]).toEqual([paths[0], paths[1]]);
  expect(paths[0]).not.toBe(paths[1]);
});

test('Totals shows 60 outputs at a time, and its CSV has all', async ({ page }) => {
  await openApp(page, designWith({ blocks: schedules(120) }), { tab: 'totals' });
  const view = page.getByRole('region', { name: 'Totals' });
  await expect(view).toContainText('Outputs 1–60 of 120.');
  await expect(view.locator('tfoot td').last()).toHaveText('365');
  await view.getByRole('combobox', { name: 'Output in the chart' }).selectOption('s119');
  await expect(view).toContainText('Outputs 61–120 of 120.');
  await expect(view.locator('tfoot td').last()).toHaveText('730');
  const csv = await downloadedText(view.getByRole('button', { name: 'Download CSV' }));
  expect(csv.trim().split('\n')).toHaveLength(1 + 12 * 120);
});

test('an all-clear does not outlast the edit that ends it, while a worker checks', async ({ page }) => {
  await openApp(page, designWith({ blocks: schedules(1000, { onTime: 60 }) }), { tab: 'findings', selection: ['s0'] });
  const view = page.getByRole('region', { name: 'Findings', exact: true });
  await expect(view).toContainText('Nothing needs your attention');
  await field(page.getByRole('region', { name: 'Inspector' }), 'Duration').selectText();
  await view.evaluate((element) => addEventListener('input', () => (window.seen = element.textContent)));
  await page.keyboard.insertText('20 h');
  expect(await page.evaluate('seen')).toBe('Checking…');
  await expect(view).toContainText('1 warning');
});
