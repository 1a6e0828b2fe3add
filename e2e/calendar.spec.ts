import type { Locator, Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { denseDesign, expect, expectAccessible, test } from './support/app';
import { designIn, NIGHT_SHIFT, openView, schedule } from './support/views';

const crews = JSON.parse(readFileSync('public/examples/four-crews.json', 'utf8'));
const on = (date: string, calendarBy: string) => ({
  calendarBy,
  range: { from: `${date}T00:00Z`, to: `${date}T23:00Z` },
});
const day = (view: Locator, date: string) => view.getByRole('group', { name: new RegExp(`^\\w+ ${date} `) });
const entries = (view: Locator, date: string) => day(view, date).getByRole('button');
const scope = (page: Page, name: RegExp) => page.getByRole('menuitem', { name });

async function drag(page: Page, from: Locator, right: number, down: number) {
  const { x, y, width, height } = (await from.boundingBox())!;
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + right, y + height / 2 + down, { steps: 3 });
  await page.mouse.up();
}

test('a week draws the missing and the doubled hour, and says why a window is not there', async ({ page }) => {
  const backup = schedule('Backup', '02:30', { onTime: 900, strategy: { gap: 'skip', overlap: 'both' } });
  const view = await openView(page, 'Calendar', designIn('Europe/Berlin', backup), on('2026-03-29', 'week'));
  await expect(day(view, '29 Mar')).toContainText('1 h missing');
  await expect(entries(view, '29 Mar')).toHaveText([/No 02:30, skipped/]);
  await expect(view.getByRole('listitem')).toHaveText(['Sun 29 Mar, Backup: No 02:30, skipped']);
  await expectAccessible(page);

  await view.getByRole('button', { name: '23 – 29 Mar 2026' }).click();
  await page.getByRole('combobox', { name: 'Month' }).selectOption('October');
  await page.getByRole('button', { name: 'Sun 25 Oct 2026' }).click();
  await expect(day(view, '25 Oct')).toContainText('1 h doubled');
  const [first, second] = await Promise.all((await entries(view, '25 Oct').all()).map((each) => each.boundingBox()));
  expect(second!.y - first!.y).toBeCloseTo((await day(view, '25 Oct').boundingBox())!.height / 25, 0);
});

test('with the globe on London, a meeting in New York moves between the two changes', async ({ page }) => {
  const meeting = schedule('Meeting', '09:00', { repetition: 'weekly', onTime: 3600 });
  const view = await openView(page, 'Calendar', designIn('America/New_York', meeting), on('2026-03-12', 'month'));
  const meetings = view.getByRole('application').getByRole('button');
  await expect(meetings).toHaveText(Array(4).fill(/09:00/));
  await page.getByRole('button', { name: 'Axis' }).click();
  await page.getByRole('combobox', { name: 'Another zone' }).fill('London');
  await page.getByRole('option', { name: /Europe\/London/ }).click();
  await expect(meetings).toHaveText([/^14:00/, /^13:00/, /^13:00/, /^13:00/]);
  await expect(day(view, '8 Mar')).toContainText('New York +1 h');
  await expect(day(view, '29 Mar')).toContainText('London +1 h');
  await page.getByRole('radio', { name: 'Week' }).click();
  await expect(meetings).toHaveAccessibleDescription(/13:00 GMT to 14:00 GMT.*New York: Thu 12 Mar 2026, 09:00 EDT/);
});

test('a window is dragged, resized, deleted and restored in a week', async ({ page }) => {
  const design = designIn('Europe/Berlin', schedule('Shop', '09:00', { offTime: '17:00' }));
  const view = await openView(page, 'Calendar', design, on('2026-06-03', 'week'));
  const hour = (await day(view, '3 Jun').boundingBox())!.height / 24;
  const week = view.getByRole('application').getByRole('button');
  const times = () => week.evaluateAll((all) => all.map((each) => each.querySelector('time')!.textContent));
  const [usual, later, longer] = ['09:00–17:00', '10:00–18:00', '10:00–20:00'];

  await drag(page, entries(view, '3 Jun'), 0, hour);
  await scope(page, /^This and following/).click();
  await expect.poll(times).toEqual([usual, usual, later, later, later, later, later]);
  await drag(page, entries(view, '5 Jun').locator('[data-grip=end]'), 0, 2 * hour);
  await scope(page, /^This one/).click();
  await expect.poll(times).toEqual([usual, usual, later, later, longer, later, later]);

  await entries(view, '2 Jun').click();
  await page.keyboard.press('Delete');
  await expect(entries(view, '2 Jun')).toHaveText(/Skipped/);
  await entries(view, '2 Jun').click({ button: 'right' });
  await scope(page, /^Restore/).click();
  await expect(entries(view, '2 Jun')).not.toHaveText(/Skipped/);
});

test('a month is edited by the keys, and by a drag to another day', async ({ page }) => {
  const design = designIn('Europe/Berlin', { ...NIGHT_SHIFT, repetition: 'weekly' });
  const view = await openView(page, 'Calendar', design, on('2026-06-01', 'month'));
  await view.getByRole('application').focus();
  for (const key of ['n', 'ArrowDown', 'Alt+ArrowDown', 'Alt+ArrowDown', 'Enter']) await page.keyboard.press(key);
  await scope(page, /^This and following/).press('Enter');
  await expect(view.getByRole('application').getByRole('button')).toHaveText([/^22:00/, /^22:30/, /^22:30/, /^22:30/]);
  await expect(view.getByRole('application')).toBeFocused();
  await expectAccessible(page);

  await drag(page, entries(view, '4 Jun'), (await day(view, '4 Jun').boundingBox())!.width, 0);
  await scope(page, /^All/).click();
  await expect(entries(view, '5 Jun')).toHaveText(/^22:00/);
  await expect(entries(view, '12 Jun')).toHaveText(/^22:30/);
  await page.keyboard.press('PageDown');
  await expect(view.getByRole('application', { name: 'July 2026' })).toBeVisible();
});

test('a month of six weeks prints on one sheet, for all crews or one', async ({ page }) => {
  const view = await openView(page, 'Calendar', crews, on('2027-05-12', 'month'));
  const sheets = async (format: string) =>
    (await page.pdf({ format })).toString('latin1').match(/\/Type \/Page\b/g)!.length;
  await expect(entries(view, '12 May')).toHaveCount(2);
  expect([await sheets('A4'), await sheets('Letter')]).toEqual([1, 1]);

  await view.getByLabel('Block').selectOption('rota.a');
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('banner')).toContainText(/May 2027.*Crew A.*Times in/);
  await expect(page.getByRole('tablist')).toBeHidden();
});

test('dense outputs are summed up by day', async ({ page }) => {
  const design = {
    ...denseDesign,
    blocks: [...denseDesign.blocks!, schedule('Poll', '00:00', { repetition: 1800, onTime: 60 })],
  };
  const view = await openView(page, 'Calendar', design, on('2026-03-29', 'week'));
  await expect(entries(view, '28 Mar')).toHaveText([/pulse 11 h 59 min in all/, /other/, /both/, /Poll 48 times/]);
  await expect(entries(view, '29 Mar').last()).toHaveText(/Poll 46 times/);
});

test('a crew gets leave and a shift on a free day, and the leave is stretched by its end', async ({ page }) => {
  const view = await openView(page, 'Calendar', crews, on('2027-05-05', 'month'));
  await view.getByLabel('Block').selectOption('rota.a');
  await day(view, '5 May').click({ button: 'right' });
  await page.getByRole('menuitemcheckbox', { name: 'Night' }).click();
  await expect(entries(view, '5 May')).toHaveText(/18:00–06:00\s+Night/);

  await entries(view, '3 May').click({ button: 'right' });
  await scope(page, /^Leave/).click();
  await expect(entries(view, '3 May')).toHaveText(/Leave/);
  await drag(
    page,
    entries(view, '3 May').locator('[data-grip=end]'),
    (await day(view, '3 May').boundingBox())!.width,
    0,
  );
  await expect(entries(view, '4 May')).toHaveText(/Leave/);
});
