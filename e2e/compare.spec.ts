import { part } from '../scripts/styleNames.mjs';
import { expect, expectAccessible, exportedDesign, openApp, test } from './support/app';
import { BACKUP, designIn, NIGHT_SHIFT, openView, schedule, toasts } from './support/views';

test('opening the tab shows what edits changed, until a state is pinned or a file is chosen', async ({ page }) => {
  await openApp(page, designIn('Europe/Berlin', NIGHT_SHIFT, BACKUP), { selection: ['Backup'] });
  await page.getByRole('textbox', { name: 'Duration' }).fill('2 h');
  await page.getByRole('tab', { name: 'Compare' }).click();
  const view = page.getByRole('region', { name: 'Compare', exact: true });
  await expect(view.getByRole('list', { name: 'Differences' })).toContainText('Backup ends 1 h 30 min later.');
  await expect(view.locator(`[data-lane=Backup] ${part('changeMarks', 'gained')}`)).toHaveAttribute('d', /^M/);
  await expectAccessible(page);

  await view.getByRole('button', { name: 'Pin' }).click();
  await expect(view).toContainText('No result has changed since it was pinned');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(view).toContainText('Backup ends 1 h 30 min earlier.');
  await expect(view.locator(`[data-lane=Backup] ${part('changeMarks', 'lost')}`)).toHaveAttribute('d', /^M/);

  await view.getByLabel('Compare with').selectOption('A file');
  const choose = (name: string, text: string) =>
    view.locator('input[type=file]').setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
  await choose('broken.json', '{ "format": ');
  await expect(view.getByRole('alert')).toContainText('broken.json cannot be compared.');
  await choose('old.json', JSON.stringify(designIn('Europe/Berlin', NIGHT_SHIFT, schedule('Report', '09:00'))));
  await expect(view).toContainText('Backup is new.');
  await expect(view).toContainText('Report is removed.');
  await expect(view.locator('[data-what-if-lane=Report]')).toContainText('Removed');
  await expect(view.getByRole('list', { name: 'Findings that came or went' })).toContainText('New finding Backup');
  await choose('crontab', '0 9 * * * report');
  await expect(view).toContainText('It names no time zone, so it is read in this design’s, Europe/Berlin.');
});

test('a fix shows what it would change under the pointer and the focus, and warns of a check', async ({ page }) => {
  const check = { id: 'alone', type: 'expect', name: 'One at a time', atMost: 1 };
  const connections = ['Backup', 'Report'].map((from) => ({ from, to: 'alone.u' }));
  const design = designIn('Europe/Berlin', BACKUP, schedule('Report', '03:00'), check);
  const view = await openView(page, 'Findings', { ...design, version: 2, connections });
  const preview = page.getByRole('tooltip');
  await view.getByRole('button', { name: 'Move to 03:00' }).first().hover();
  await expect(preview).toContainText('Backup runs 30 minutes later.');
  await expect(preview).toContainText('This would make a check fail');
  await page.mouse.move(0, 0);
  await expect(preview).toBeHidden();

  await view.getByRole('button', { name: 'Other choices' }).first().press('Enter');
  await expect(page.getByRole('menuitem').first()).toBeFocused();
  await page.keyboard.press('End');
  await expect(preview).toContainText('On 29 March, Backup no longer runs.');
  await expect(preview).not.toContainText('fail');
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('menu')).toBeHidden();
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();
});

test('a link to What if opens Compare under its rules', async ({ page }) => {
  const whatIf = { timezone: 'CET-1', label: 'CET-1' };
  await openApp(page, designIn('Europe/Berlin', schedule('Shift', '08:00')), { tab: 'whatIf', whatIf } as object);
  const view = page.getByRole('region', { name: 'Compare', exact: true });
  await expect(view).toContainText('From 29 March to 24 October, Shift runs an hour later.');
  await expect(view.getByLabel('Rule', { exact: true })).toHaveValue('CET-1');
});

test('summer time for good is compared without an edit, then adopted undoably', async ({ page }) => {
  const view = await openView(page, 'Compare', designIn('Europe/Berlin', NIGHT_SHIFT));
  const before = await exportedDesign(page);
  await view.getByRole('button', { name: 'Summer time for good' }).click();
  await expect(view).toContainText('The clocks do not go back on Sun 25 Oct 2026, and stay on CEST');
  await expect(view.getByRole('list', { name: 'Differences' })).toContainText(
    'From 25 October, Night shift runs an hour earlier. 2,914 h → 2,913 h (−1 h)',
  );
  await expect(view).toContainText('3 windows · 25 h');
  await expect(view).toContainText('3 windows · 24 h');
  await expectAccessible(page);
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();
  expect(await exportedDesign(page)).toEqual(before);

  await view.getByRole('button', { name: 'Adopt' }).click();
  const { system } = await exportedDesign(page);
  expect(system.zones![system.timezone]).toEqual({
    base: 'Europe/Berlin',
    changes: [{ from: '2026-10-25T01:00Z', zone: 'CEST-2' }],
  });
  await toasts(page).getByRole('button', { name: 'Undo' }).click();
  expect(await exportedDesign(page)).toEqual(before);
});

test('standard time for good gives Lord Howe its half hour back', async ({ page }) => {
  const view = await openView(page, 'Compare', designIn('Australia/Lord_Howe', NIGHT_SHIFT));
  await view.getByRole('button', { name: 'Standard time for good' }).click();
  await expect(view).toContainText(
    'From 4 October, Night shift runs 30 minutes later. 2,914 h → 2,914 h 30 min (+30 min)',
  );
  await view.getByLabel('From the year').fill('2027');
  await expect(view).toContainText('No block changes');
});

test('a zone without summer time says so, and can be compared with Santiago', async ({ page }) => {
  const report = schedule('Report', '00:00 JST', { strategy: { gap: 'skip' } });
  const view = await openView(page, 'Compare', designIn('Asia/Tokyo', report));
  await view.getByRole('button', { name: 'Summer time for good' }).click();
  await expect(view).toContainText('Asia/Tokyo makes no change out of summer time in 2026');
  await expect(view.getByRole('button', { name: 'Adopt' })).toBeDisabled();
  await view.getByLabel('Compare with').selectOption('Another zone');
  await view.getByRole('combobox', { name: 'Other zone' }).fill('America/Santiago');
  await page.keyboard.press('Enter');
  await expect(view).toContainText('On 6 September, Report no longer runs. 182 h 30 min → 182 h (−30 min)');
});

test('a custom rule holds throughout or from a date', async ({ page }) => {
  const view = await openView(page, 'Compare', designIn('Australia/Sydney', schedule('Shift', '08:00')));
  await view.getByRole('button', { name: 'Custom rule' }).click();
  await expect(view).toContainText('No block changes');
  await view.getByLabel('Rule', { exact: true }).fill('AEST');
  await expect(view.getByRole('alert')).toContainText('expected an offset');
  await view.getByLabel('Rule', { exact: true }).fill('AEST-10');
  await expect(view).toContainText('Until 4 April and from 4 October, Shift runs an hour later.');
  await view.getByLabel('In force from').fill('2026-07-01');
  await expect(view).toContainText('From 4 October, Shift runs an hour later.');
  await expectAccessible(page);
  await view.getByRole('button', { name: 'Stop comparing' }).click();
  await expect(view).toContainText('No result has changed since it was opened');
});

test('in a small window and on a phone the lanes stay in sight beside a long summary', async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  const lines = Array.from({ length: 12 }, (_, index) => schedule(`Line ${index}`, '08:00'));
  const view = await openView(page, 'Compare', designIn('Europe/Berlin', ...lines));
  const lane = view.locator('[data-lane=Line0]').first();
  await expect(lane).toBeInViewport({ ratio: 0.9 });
  await view.getByRole('button', { name: 'Summer time for good' }).click();
  await expect(view).toContainText('12 blocks change');
  await expect(lane).toBeInViewport({ ratio: 0.9 });
  await page.setViewportSize({ width: 390, height: 844 });
  await expect(lane).toBeInViewport({ ratio: 0.9 });
});
