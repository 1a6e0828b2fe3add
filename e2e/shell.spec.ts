import { designWith, expect, expectAccessible, exportedDesign, openApp, test } from './support/app';

test('shows the three regions and exports what was opened', async ({ page }) => {
  const design = designWith();
  await openApp(page, design);
  for (const name of ['Canvas', 'Inspector', 'Timeline']) {
    await expect(page.getByRole('region', { name, exact: true })).toBeVisible();
  }
  expect(await exportedDesign(page)).toMatchObject(design);
  await expectAccessible(page);
});

test('the menus and the shortcut sheet are accessible', async ({ page }) => {
  await openApp(page, designWith());
  await page.getByRole('button', { name: 'More', exact: true }).click();
  await expectAccessible(page);
  await page.getByRole('menuitem', { name: 'Keyboard shortcuts' }).click();
  await expect(page.getByRole('dialog')).toContainText('Duplicate');
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('button', { name: 'More', exact: true })).toBeFocused();
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toBeVisible();
});
