import { expect, nameField, test } from './support/app';
import { BACKUP, designIn, openView, toasts } from './support/views';

const moves = {
  'an undo': (page) => page.keyboard.press('Control+z'),
  'another edit': async (page) => {
    await nameField(page).fill('Renamed');
    await nameField(page).press('Enter');
  },
  'a dialog': (page) => page.getByRole('button', { name: 'Converter' }).click(),
};

for (const [name, move] of Object.entries(moves)) {
  test(`a toast and its Undo go with ${name}`, async ({ page }) => {
    const view = await openView(page, 'Findings', designIn('Europe/Berlin', BACKUP));
    await view
      .getByRole('button', { name: /^Move to/ })
      .first()
      .click();
    await expect(toasts(page)).toContainText('Backup is now');
    // The pointer on it stops its timer.
    await page.locator('.toast').dispatchEvent('pointerover');
    await move(page);
    await expect(page.locator('.toast')).toHaveCount(0);
  });
}
