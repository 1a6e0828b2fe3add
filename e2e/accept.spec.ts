import { designWith, expect, expectAccessible, exportedDesign, openApp, test } from './support/app';
import { BACKUP, designIn, openView, schedule, toasts } from './support/views';

const NIGHT_SHIFT = schedule('Night shift', '22:00', { onTime: 28_800 });
const inspector = (page) => page.getByRole('region', { name: 'Inspector' });
const badges = (page) => page.getByRole('button', { name: /^\d+ findings?:/ });

test('a chosen end leaves a clean design, until the time is changed', async ({ page }) => {
  await openApp(page, designIn('Europe/Berlin', NIGHT_SHIFT), { selection: [NIGHT_SHIFT.id] });
  const before = await exportedDesign(page);
  const findings = inspector(page).getByRole('list', { name: 'Findings' });
  const fix = findings.getByRole('button', { name: 'End at 06:00 by the wall clock' });
  await fix.click();
  await expect(findings).toContainText('Kept: The clocks go forward');
  await expect(badges(page)).toHaveCount(0);
  await expect(page.getByRole('tab', { name: 'Findings', exact: true })).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press('ControlOrMeta+z');
  expect(await exportedDesign(page)).toEqual(before);

  await fix.click();
  await inspector(page).getByRole('textbox', { name: 'Off at' }).fill('07:00');
  await expect(findings.getByRole('button', { name: 'Keep this' })).toBeVisible();
  await expect(page.getByRole('tab', { name: 'Findings (1)' })).toBeVisible();
});

test("a warning is kept and reopened by keyboard, the system's too", async ({ page }) => {
  const view = await openView(page, 'Findings', designIn('UTC+2', schedule('Shift', '08:00')));
  await view.getByRole('button', { name: 'Keep this', exact: true }).press('Enter');
  await expect(view).toContainText('Nothing needs your attention');
  await expect(view.getByRole('button', { name: 'Reopen' })).toBeFocused();
  expect(await exportedDesign(page)).toMatchObject({ version: 2, system: { accept: ['zone-sign'] } });
  await view.getByRole('button', { name: 'Reopen' }).press('Enter');
  await expect(view).toContainText('1 warning');
  expect((await exportedDesign(page)).version).toBe(1);
});

test('a choice is made for all blocks with the finding, in one undo step', async ({ page }) => {
  const design = designIn('Europe/Berlin', BACKUP, schedule('Report', '02:10'), schedule('Sync', '02:00'));
  const view = await openView(page, 'Findings', design);
  const gap = view.getByRole('listitem').filter({ hasText: '02:30 does not exist' });
  await gap.getByRole('button', { name: 'Other choices' }).click();
  await page
    .getByRole('group', { name: 'For all 3 blocks' })
    .getByRole('menuitem', { name: 'Start at 03:00 CEST' })
    .click();
  await expect(toasts(page)).toContainText('That choice is made in 3 blocks.');
  const settled = { strategy: { gap: 'transition' }, accept: ['gap'] };
  expect((await exportedDesign(page)).blocks).toMatchObject([settled, settled, settled]);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(view.getByRole('button', { name: 'Reopen' })).toHaveCount(0);
});

test('the region is asked for where regions differ, and holes in the data are named', async ({ page }) => {
  await openApp(page, designWith({ system: { timezone: 'Europe/London' } }), { selection: ['$system'] });
  await page.getByRole('button', { name: 'By region' }).click();
  const dialog = page.getByRole('dialog');
  const question = dialog.getByRole('group', { name: 'Which region?' });
  const add = dialog.getByRole('button', { name: /^Add \d+ holidays/ });
  await expect(question).toContainText('The national list lacks Summer bank holiday');
  await expect(add).toBeDisabled();
  await expectAccessible(page);
  await question.getByRole('button', { name: 'England' }).click();
  await expect(dialog.getByRole('checkbox', { name: /Summer bank holiday/ })).toBeChecked();

  await dialog.getByRole('combobox', { name: 'Country' }).selectOption('US');
  await question.getByRole('button', { name: 'National holidays only' }).click();
  await expect(add).toBeEnabled();
  await dialog.getByRole('combobox', { name: 'Country' }).selectOption('IN');
  await expect(dialog).toContainText('Holi and Diwali');
});

test('keeping a warning says so if it wakes a key that version 1 did not read', async ({ page }) => {
  const view = await openView(page, 'Findings', designIn('UTC', schedule('Pay', '09:00', { roll: 'next' })));
  await view.getByRole('button', { name: 'Keep this', exact: true }).click();
  await expect(toasts(page)).toContainText('The design is now of version 2, in which "roll" takes effect.');
});
