import { chooseFromMore, designWith, expect, expectAccessible, exportedDesign, openApp, test } from './support/app';
import { canvasOf, card } from './support/canvas';
import { AUTUMN, cursorField, lanes } from './support/timeline';

const design = designWith({ blocks: [{ id: 'mill', type: 'schedule', triggerDateTime: '2026-01-01T08:00' }] });
const CTRL = 2;

test('shortcuts work on a Russian and a Greek layout', async ({ page }) => {
  await openApp(page, design, { range: AUTUMN });
  const session = await page.context().newCDPSession(page);
  async function press(key, code, modifiers = 0) {
    for (const type of ['rawKeyDown', 'keyUp'] as const)
      await session.send('Input.dispatchKeyEvent', { type, key, code, modifiers });
  }
  await card(page, 'mill').click();
  await press('в', 'KeyD', CTRL);
  await expect(card(page, 'mill2')).toBeVisible();
  await press('ζ', 'KeyZ', CTRL);
  await expect(card(page, 'mill2')).toHaveCount(0);
  await card(page, 'mill').click();
  await press('е', 'KeyT');
  await expect.poll(async () => (await exportedDesign(page)).blocks![0].position).toBeDefined();
  await lanes(page).focus();
  await press('ν', 'KeyN');
  await expect(cursorField(page)).toHaveValue(/08:00/);
});

test('text that is being composed is no edit, and keeps Enter and Escape to itself', async ({ page }) => {
  await openApp(page, design, { selection: ['mill'] });
  const session = await page.context().newCDPSession(page);
  const compose = (text) => session.send('Input.imeSetComposition', { text, selectionStart: 1, selectionEnd: 1 });
  const press = (key) => session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, code: key });
  const name = page.getByRole('textbox', { name: 'Name', exact: true });
  await name.pressSequentially('A');
  await compose('こう');
  await press('Escape');
  await press('Enter');
  await expect(name).toHaveValue('Aこう');
  await expect(card(page, 'A')).toBeVisible();
  await session.send('Input.insertText', { text: '工場' });
  await expect(card(page, 'A工場')).toBeVisible();
  await name.press('Escape');
  await expect(card(page, 'mill')).toBeVisible();

  await chooseFromMore(page, 'Converter');
  await page.getByRole('dialog').getByRole('textbox').first().focus();
  await compose('に');
  await press('Escape');
  await expect(page.getByRole('dialog')).toBeVisible();
});

test('a chosen theme overrules the system, and applies before the app has loaded', async ({ page }) => {
  const [light, dark] = ['rgb(255, 255, 255)', 'rgb(20, 23, 29)'];
  const body = page.locator('body');
  async function choose(name) {
    await page.getByRole('button', { name: 'More', exact: true }).click();
    await page.getByRole('menuitemcheckbox', { name }).click();
  }
  await openApp(page, design);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(body).toHaveCSS('background-color', dark);
  await choose('Light theme');
  await expect(body).toHaveCSS('background-color', light);
  await choose('System theme');
  await expect(body).toHaveCSS('background-color', dark);
  await choose('Dark theme');
  await expectAccessible(page);

  await page.route('**/assets/*.js', (route) => route.fulfill({ contentType: 'text/javascript', body: '' }));
  await page.reload();
  await expect(canvasOf(page)).toHaveCount(0);
  await expect(body).toHaveCSS('background-color', dark);
});
