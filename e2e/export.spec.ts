import { readFile } from 'node:fs/promises';
import { designWith, downloadedText, expect, expectAccessible, openApp, test } from './support/app';

const NAME = '=Night, "<script>" 夜';
const design = designWith({
  blocks: [
    { id: 'night', type: 'schedule', name: NAME, triggerDateTime: '2026-01-01T02:30' },
    { id: 'day', type: 'schedule', name: 'Day shift', triggerDateTime: '2026-01-01T08:00', repetition: 'workdays' },
    { id: 'load', type: 'profile', points: [[0, 5]] },
  ],
  connections: [{ from: 'day', to: 'load.trigger' }],
});

async function openExport(page, opened = design) {
  await openApp(page, opened, { range: { from: '2026-03-28T00:00+01:00', to: '2026-03-31T00:00+02:00' } });
  await page.getByRole('button', { name: 'More exports' }).click();
  await page.getByRole('menuitem', { name: /Export in another format/ }).click();
  const dialog = page.getByRole('dialog', { name: 'Export' });
  return {
    dialog,
    preview: dialog.getByRole('region', { name: 'Preview' }),
    download: dialog.getByRole('button', { name: 'Download' }),
    choose: (name) => dialog.getByRole('tab', { name }).click(),
  };
}

test('exports the windows of chosen blocks over a chosen range', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const { dialog, preview, download } = await openExport(page);
  await expect(preview).toContainText('The preview ends here');
  expect((await downloadedText(download)).trim().split('\n')).toHaveLength(1 + 365 + 261);

  await dialog.getByRole('radio', { name: 'In view' }).click();
  await dialog.getByRole('button', { name: /^Blocks/ }).click();
  await page.getByRole('checkbox', { name: 'Day shift' }).uncheck();
  await page.keyboard.press('Escape');
  await dialog.getByRole('textbox', { name: 'From' }).fill('2026-03-29 00:00');
  await expect(preview).not.toContainText(/2026-03-28|Day shift/);
  const text = await downloadedText(download);
  expect(text).toMatch(/^\uFEFFblock,name,/);
  expect(text).toContain(`\nnight,"'=Night, ""<script>"" 夜",2026-03-29T03:30:00+02:00,`);
  expect(text.trim().split('\n')).toHaveLength(3);

  await dialog.getByRole('button', { name: 'Copy' }).click();
  await expect(page.getByText('Export copied')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(text.slice(1));
});

test('says which blocks became tables or single events, and why', async ({ page }) => {
  const { dialog, preview, choose } = await openExport(page);
  const notes = dialog.getByRole('region', { name: 'Notes on this export' });
  await choose('Modelica model');
  await expect(notes).toContainText(`${NAME}: Written as a table of its times, because 02:30 does not exist`);
  await expect(preview).toContainText('model TestDesign');
  await expect(dialog).toContainText('TestDesign.mo');
  await expectAccessible(page);
  await choose('Calendar');
  await expect(notes).toContainText('2 occurrences at a clock change');
  await choose('Modelica table');
  await expect(preview).toContainText('double signals(');
  await choose('JSON Schema');
  await expect(preview).toContainText('"$schema"');
});

test('exports the chart as SVG and PNG', async ({ page }) => {
  const { preview, download, choose } = await openExport(page);
  await choose('Chart (SVG)');
  await expect(preview.getByRole('img')).toBeVisible();
  expect(await downloadedText(download)).toMatch(/^<svg[^]*Day shift/);
  await choose('Chart (PNG)');
  const file = page.waitForEvent('download');
  await download.click();
  expect((await readFile(await (await file).path())).toString('latin1', 1, 4)).toBe('PNG');
});

test('refuses too many rows by name, and a long export can be cancelled', async ({ page }) => {
  const { dialog, preview, download, choose } = await openExport(page);
  await choose('Time series');
  await dialog.getByRole('textbox', { name: 'Step' }).fill('1 s');
  await expect(dialog.getByRole('alert')).toContainText('limit of 5 million rows');
  await expect(download).toBeDisabled();
  await dialog.getByRole('textbox', { name: 'Step' }).fill('7 s');
  await download.click();
  await dialog.getByRole('button', { name: 'Cancel' }).click();
  await expect(dialog).not.toContainText('Writing');
  await dialog.getByRole('textbox', { name: 'Step' }).fill('8h');
  await expect(preview).toContainText('2026-01-01T08:00:00+01:00,28800,0,1,5');
});
