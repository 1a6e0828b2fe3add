import { designWith, expect, expectAccessible, exportedDesign, openApp, test } from './support/app';
import { BACKUP, designIn, expectTimelineOn, NIGHT_SHIFT, openView, schedule, toasts } from './support/views';

test('the first screen leads to a clock problem and its fix in three clicks', async ({ page }) => {
  await openApp(page);
  const before = await exportedDesign(page);
  await page.getByRole('button', { name: /findings?: 02:30 (does not exist|happens twice)/ }).click();
  const findings = page.getByRole('region', { name: 'Inspector' }).getByRole('list', { name: 'Findings' });
  await findings.getByRole('button', { name: 'Move to 03:00 for good' }).click();
  await expect(toasts(page)).toContainText('is now “Daily at 03:00');
  await expect(findings).toBeHidden();
  await toasts(page).getByRole('button', { name: 'Undo' }).click();
  expect(await exportedDesign(page)).toEqual(before);
});

test('the inspector unfolds the occurrence in view', async ({ page }) => {
  const design = designWith({ system: { stopDateTime: '2029-01-01' }, blocks: [BACKUP] });
  const range = { from: '2027-10-29T00:00Z', to: '2027-11-02T00:00Z' };
  await openApp(page, design, { range, selection: ['Backup'] });
  const findings = page.getByRole('region', { name: 'Inspector' }).getByRole('list', { name: 'Findings' });
  await expect(findings).toContainText('02:30 happens twice on Sun 31 Oct 2027');
  await expect(findings).toContainText('3 times in all');
  const gap = findings.getByRole('listitem').filter({ hasText: 'does not exist' });
  await expect(gap.getByRole('button')).toHaveCount(1);
  await expectAccessible(page);
  await findings.getByRole('button', { name: '02:30 does not exist on Sun 29 Mar 2026' }).click();
  await expect(gap.getByRole('button')).toHaveText([/does not exist/, 'Move to 03:00 for good', 'Keep this', '']);
});

test('the list makes a choice undoably, and a click goes to the place', async ({ page }) => {
  const view = await openView(page, 'Findings', designIn('Europe/Berlin', BACKUP, NIGHT_SHIFT));
  await expect(page.getByRole('tab', { name: 'Findings (3)' })).toBeVisible();
  const overlap = view.getByRole('listitem').filter({ hasText: 'happens twice' });
  await overlap.getByRole('button', { name: 'Other choices' }).click();
  await page.getByRole('menuitem', { name: 'Use the second' }).click();
  await expect(toasts(page)).toContainText('Backup now starts the second time when the hour repeats.');
  await expect(view).toContainText('It starts at the second, 02:30 CET (01:30 UTC).');
  await expectAccessible(page);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(view).toContainText('It starts at the first, 02:30 CEST (00:30 UTC).');

  await view.getByRole('button', { name: /02:30 does not exist/ }).click();
  await expect(page.getByRole('region', { name: 'Inspector' })).toContainText('It starts at 03:30 CEST');
  await expectTimelineOn(page, 'from Fri 27 Mar 2026, 14:30 CET to Mon 30 Mar 2026, 15:30 CEST');
});

test('faulty blocks and wires are listed, and a wire can be removed there', async ({ page }) => {
  const blocks = [schedule('Broken', '08:00', { onTime: -1 }), schedule('Fine', '08:00')];
  const view = await openView(page, 'Findings', designWith({ blocks, connections: [{ from: 'Fine', to: 'gone.u' }] }));
  await expect(view).toContainText('2 errors');
  await expect(view.getByRole('listitem').first()).toContainText('blocks[0].onTime');
  await expectAccessible(page);
  await view.getByRole('button', { name: 'Remove the wire' }).click();
  await expect(view.getByRole('listitem')).toHaveCount(1);
  expect((await exportedDesign(page)).connections ?? []).toEqual([]);
});

test('holidays that run out can be extended from the list', async ({ page }) => {
  const system = { stopDateTime: '2028-01-01', holidays: ['2026-10-03', '2026-12-25'] };
  const blocks = [schedule('Shift', '08:00', { repetition: 'workdays' })];
  const view = await openView(page, 'Findings', designWith({ system, blocks }));
  await view.getByRole('button', { name: 'Extend the holidays' }).click();
  const dialog = page.getByRole('dialog', { name: 'Extend the holidays' });
  await dialog.getByLabel('Country').selectOption({ label: 'Germany' });
  await dialog.getByRole('button', { name: 'National holidays only' }).click();
  await dialog.getByRole('button', { name: 'Add 9 holidays' }).click();
  await expect(view).toContainText('Nothing needs your attention');
});

test('a healthy design has no noise, and says so', async ({ page }) => {
  const view = await openView(page, 'Findings', designIn('Australia/Sydney', schedule('Shift', '08:00')));
  await expect(view).toContainText('Nothing needs your attention');
  await expect(view).toContainText('from Thu 1 Jan 2026 to Thu 31 Dec 2026, in Australia/Sydney');
  await expect(page.getByRole('button', { name: /^\d+ findings?:/ })).toHaveCount(0);
});
