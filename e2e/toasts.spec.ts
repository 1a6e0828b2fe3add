import { chooseFromMore, expect, nameField, test } from './support/app';
import { BACKUP, designIn, openView, schedule, toasts } from './support/views';

const moves = {
  'an undo': (page) => page.keyboard.press('Control+z'),
  'another edit': async (page) => {
    await nameField(page).fill('Renamed');
    await nameField(page).press('Enter');
  },
  'a dialog': (page) => chooseFromMore(page, 'Converter'),
};

test('a toast and its Undo go with an undo, another edit or a dialog', async ({ page }) => {
  const view = await openView(page, 'Findings', designIn('Europe/Berlin', BACKUP, schedule('Report', '02:10')));
  for (const [name, move] of Object.entries(moves)) {
    await view
      .getByRole('button', { name: /^Move to/ })
      .first()
      .click();
    await expect(toasts(page)).toContainText(/(Backup|Report) is now/);
    // The pointer on it stops its timer.
    await page.locator('.toast').dispatchEvent('pointerover');
    await move(page);
    await expect(page.locator('.toast'), name).toHaveCount(0);
  }
});
