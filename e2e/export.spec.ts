import { strFromU8, unzipSync } from 'fflate';
import { readFile } from 'node:fs/promises';
import { designWith, downloadedText, expect, expectAccessible, openApp, test } from './support/app';
import { card } from './support/canvas';
import { PLANT } from './support/plant';
import { toasts } from './support/views';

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
  await dialog.getByRole('radio', { name: 'Leave out' }).click();
  await expect(notes).toContainText('The model needs the Standard Library alone');
  await expectAccessible(page);
  await choose('Calendar');
  await expect(notes).toContainText('2 occurrences at a clock change');
  await choose('Modelica table');
  await expect(preview).toContainText('double signals(');
  await choose('JSON Schema');
  await expect(preview).toContainText('"$schema"');
});

test('too many rows are refused, and a long export is cancelled or outlives the dialog', async ({ page, context }) => {
  // Routed before any worker runs: a change of routes waits for each, and a cancelled one is slow to end.
  let gate = Promise.resolve();
  await context.route(/exportWorker/, (route) => gate.then(() => route.continue()));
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

  await dialog.getByRole('textbox', { name: 'Step' }).fill('15 min');
  await expect(preview).toContainText('2026-01-01T00:15:00');
  await expect(download).toBeEnabled();
  // The worker that writes is held back until the dialog has gone.
  let openGate;
  gate = new Promise((resolve) => (openGate = resolve));
  await download.click();
  await expect(dialog).toContainText('Writing');
  await page.keyboard.press('Escape');
  await expect(toasts(page)).toContainText('Writing test-design.series.csv');
  const file = page.waitForEvent('download');
  openGate();
  expect((await readFile(await (await file).path(), 'utf8')).trim().split('\n')).toHaveLength(1 + 4 * 8760);
  await expect(toasts(page)).toContainText('Downloaded test-design.series.csv');
});

test('totals take a period, a series its headers, EnergyPlus a second file, and each crew a calendar', async ({
  page,
}) => {
  const { dialog, preview, choose } = await openExport(page, PLANT);
  await choose('Time series');
  await expect(preview).toContainText(/^utc,local,t,Rota · Crew A,.*,Mill \(kW\)/);
  await dialog.getByRole('radio', { name: 'Ids' }).press('Space');
  await expect(preview).toContainText(/^utc,local,t,rota\.a,/);
  await page.getByRole('tab', { name: 'Time series' }).press('ArrowDown');
  await expect(preview).toContainText('2026-03,load,,74300');
  await dialog.getByRole('radio', { name: 'Week' }).click();
  await expect(preview).toContainText('2026-W13,load,,16700');
  await choose('EnergyPlus');
  await dialog.getByRole('textbox', { name: 'Year' }).fill('2028');
  await expect(preview).toContainText('2028-01-01T00:00,');
  const idf = await downloadedText(dialog.getByRole('button', { name: 'Download plant.idf' }));
  expect(idf).toMatch(/Schedule:File,\s+Rota Crew A,[^;]*plant\.energyplus\.csv,[^;]*8784,/);
  await expectAccessible(page);

  await choose('Crew calendars');
  const crewB = await downloadedText(dialog.getByRole('button', { name: 'Download crew-b.ics' }));
  expect(new Set(crewB.match(/SUMMARY:.*/g))).toEqual(new Set(['SUMMARY:Crew B: Day', 'SUMMARY:Crew B: Night']));
  await expectAccessible(page);
  await page.keyboard.press('Escape');

  await page.getByRole('button', { name: 'More exports' }).press('Enter');
  await expect(page.getByRole('menuitem', { name: 'Copy JSON' })).toBeFocused();
  const zip = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: 'A calendar for each crew' }).press('Enter');
  const files = unzipSync(await readFile(await (await zip).path()));
  expect(Object.keys(files)).toEqual(['crew-a.ics', 'crew-b.ics', 'crew-c.ics', 'crew-d.ics']);
  expect(strFromU8(files['crew-b.ics'])).toBe(crewB);
  await toasts(page).getByRole('button', { name: 'Show' }).click();
  await expect(dialog).toContainText('Crew D: Nothing has changed since the earlier export.');
  await page.keyboard.press('Escape');

  await page.getByRole('button', { name: 'More exports' }).click();
  const hourly = await downloadedText(page.getByRole('menuitem', { name: 'Hourly values' }));
  expect(hourly.trim().split('\n')).toHaveLength(1 + 8760);
  expect(hourly).toContain('Mill (kW)\n');
});

test('a calendar is remembered over a reload, and its next export is an update', async ({ page }) => {
  const { dialog, preview, download, choose } = await openExport(page);
  const update = dialog.getByRole('checkbox', { name: /^Update the export of/ });
  await choose('Calendar (ICS)');
  await expect(preview).toContainText('SUMMARY:Day shift');
  await expect(update).toBeHidden();
  const first = await downloadedText(download);
  await expect(dialog).toContainText('Nothing has changed since the earlier export.');

  await page.keyboard.press('Escape');
  await card(page, 'Day shift').click();
  await page.keyboard.press('Delete');
  await expect(card(page, 'Day shift')).toBeHidden();
  await page.reload();
  await page.getByRole('button', { name: 'More exports' }).click();
  await page.getByRole('menuitem', { name: /Export in another format/ }).click();
  await choose('Calendar (ICS)');
  await expect(dialog).toContainText('An update: 1 event cancelled.');
  await update.uncheck();
  await expect(preview).not.toContainText('Day shift');
  await update.check();
  await expect(preview).toContainText('STATUS:CANCELLED');
  const second = await downloadedText(download);
  expect(second.match(/UID:.*/g)).toEqual(first.match(/UID:.*/g));
  expect(second).toMatch(/SEQUENCE:1\s+STATUS:CANCELLED\s+SUMMARY:Day shift/);
});

test('chrono-light gets one schedule, or the reason why not', async ({ page }) => {
  const { dialog, preview, choose } = await openExport(page, {
    ...design,
    system: { ...design.system, timezone: 'UTC', holidays: ['2026-05-01'] },
  });
  await choose('chrono-light');
  await expect(preview).toHaveText('0xea070101021e00000004030100000000');
  await dialog.getByRole('combobox', { name: 'Schedule' }).selectOption('Day shift');
  await expect(dialog.getByRole('alert')).toContainText('"Day shift" cannot be written for chrono-light, because');
});
