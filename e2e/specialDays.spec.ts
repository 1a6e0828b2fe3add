import type { Locator, Page } from '@playwright/test';
import { expect, expectAccessible, test } from './support/app';
import { button, exportedBlock, field, inspect } from './support/inspector';

const OPEN_DAYS = [1, 2, 3, 4, 5, 6];
const WEEK = { days: OPEN_DAYS, from: '09:00', to: '19:00' };

const open = (page: Page, periods: unknown[] = [WEEK]): Promise<Locator> =>
  inspect(page, [{ id: 'shop', type: 'hours', name: 'Shop', periods }], { version: 2 });
const track = (panel: Locator, name: string): Locator => panel.getByRole('application', { name });

async function drag(along: Locator, from: number, to: number): Promise<void> {
  await along.scrollIntoViewIfNeeded();
  const { x, y, width, height } = (await along.boundingBox())!;
  const { mouse } = along.page();
  await mouse.move(x + (width * from) / 24, y + height / 2);
  await mouse.down();
  await mouse.move(x + (width * to) / 24, y + height / 2, { steps: 2 });
  await mouse.up();
}

test('summer hours and two short days are made with the mouse', async ({ page }) => {
  const panel = await open(page);
  await button(panel, 'Add special days').click();
  await page.keyboard.type('24 and 31 Dec, Jul-Aug\n');
  await drag(track(panel, '1 Jul to 31 Aug'), 9, 15);
  await drag(track(panel, '24 Dec'), 10, 14);
  await drag(track(panel, '31 Dec'), 10, 14);
  await drag(track(panel, '31 Dec'), 13.9, 15.9);

  await button(panel, 'Add special days').click();
  await button(panel, 'Pick a date').click();
  await page.getByRole('button', { name: /^Thu 22 Oct 2026/ }).click();
  await expect(page.locator('[data-lane=shop]')).toBeVisible();
  await button(panel, 'Thu 22 Oct 2026').click();
  await button(panel, 'Repeat every year').click();
  await button(panel, 'Other seasons').click();
  await page.getByRole('menuitemcheckbox', { name: 'On the 4th Thu of Oct' }).click();
  await expectAccessible(page);

  expect((await exportedBlock(page)).specialDays).toEqual([
    { season: { from: '07-01', until: '08-31' }, days: OPEN_DAYS, periods: [{ from: '09:00', to: '15:00' }] },
    { season: { from: '12-24' }, days: OPEN_DAYS, periods: [{ from: '10:00', to: '14:00' }] },
    { season: { from: '12-31' }, days: OPEN_DAYS, periods: [{ from: '10:00', to: '16:00' }] },
    { season: { from: '4th Thu of Oct' }, periods: [] },
  ]);
});

test('one date gets its own hours with the keyboard, and the timeline says why', async ({ page }) => {
  const panel = await open(page);
  await button(panel, 'Add special days').press('Enter');
  await page.keyboard.type('26 Octember\n');
  await expect(panel.getByRole('alert')).toContainText('"26 Octember" is not a day');
  await field(panel, 'On which days?').press('ControlOrMeta+a');
  await page.keyboard.type('26 Oct 2026\n');
  await expect(track(panel, 'Mon 26 Oct 2026')).toBeFocused();
  for (const key of ['Shift+PageDown', 'Enter', 'Alt+ArrowRight', 'Shift+Tab', 'Shift+Tab', 'Enter'])
    await page.keyboard.press(key);
  await field(panel.getByRole('group', { name: 'Special day', exact: true }), 'Name').pressSequentially('Audit');

  await expect(page.getByRole('region', { name: 'Timeline' }).getByText('Audit').first()).toBeVisible();
  await expect(page.getByRole('region', { name: 'Canvas' })).toContainText(/Audit: 08:30\sto\s12:30/);
  expect((await exportedBlock(page)).specialDays).toEqual([
    { name: 'Audit', dates: ['2026-10-26'], periods: [{ from: '08:30', to: '12:30' }] },
  ]);
});

test('a short Friday that changes nothing is found, and made a special day', async ({ page }) => {
  const short = { from: '09:00', to: '13:00' };
  const panel = await open(page, [WEEK, { days: [5], ...short }]);
  await expect(panel.getByRole('list', { name: 'Findings' })).toContainText('never has an effect');
  await button(panel, 'Use these hours instead').click();
  await expect(track(panel, 'Hours of Fri')).toBeVisible();
  expect(await exportedBlock(page)).toMatchObject({ periods: [WEEK], specialDays: [{ days: [5], periods: [short] }] });
});
