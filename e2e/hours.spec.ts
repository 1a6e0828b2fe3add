import type { Locator, Page } from '@playwright/test';
import { designWith, expect, expectAccessible, openApp, test } from './support/app';
import { button, exportedBlock, field, inspect, inspector, retype } from './support/inspector';

const OFFICE = { days: [1, 2, 3, 4, 5], from: '08:00', to: '18:00' };
const [MON, FRI, SAT, SUN, WORKDAYS] = [0, 4, 5, 6, 7];

const open = (page: Page, periods: unknown[]): Promise<Locator> =>
  inspect(page, [{ id: 'open', type: 'hours', name: 'Open', periods }], { version: 2 });
const grid = (page: Page): Locator => page.getByRole('application', { name: 'Week grid' });
const typed = (panel: Locator): Locator => field(panel, 'Or type the hours');
const card = (panel: Locator): Locator => panel.getByRole('group', { name: 'Period', exact: true });

type Spot = [row: number, hour: number];

async function pointAt(page: Page, [row, hour]: Spot): Promise<{ x: number; y: number }> {
  const { x, y, width, height } = (await grid(page).boundingBox())!;
  return { x: x + (width * hour) / 24, y: y + (height * (row + 0.5)) / 9 };
}

async function drag(page: Page, from: Spot, to: Spot, beforeRelease?: () => Promise<void>): Promise<void> {
  const [start, end] = [await pointAt(page, from), await pointAt(page, to)];
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(end.x, end.y, { steps: 3 });
  await beforeRelease?.();
  await page.mouse.up();
}

test('hours are painted, resized, moved and copied with the mouse', async ({ page }) => {
  const panel = await open(page, [OFFICE]);
  await expect(grid(page)).toBeInViewport({ ratio: 1 });
  await drag(page, [SAT, 9], [SUN, 13]);
  await drag(page, [FRI, 17.9], [FRI, 14.9]);
  const painted = 'Mon–Thu 8–18; Fri 8–15; Sat, Sun 9–13';
  await expect(typed(panel)).toHaveValue(painted);

  await drag(page, [MON, 12], [MON, 22], async () => {
    await expect(typed(panel)).toHaveValue(/Mon 18–4/);
    await page.keyboard.press('Escape');
  });
  await expect(typed(panel)).toHaveValue(painted);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(typed(panel)).toHaveValue('Mon–Fri 8–18; Sat, Sun 9–13');

  await button(panel, 'Sat: copy or clear').click();
  await page.getByRole('menuitem', { name: 'Holidays' }).click();
  await drag(page, [WORKDAYS, 14], [WORKDAYS, 20]);
  await retype(field(panel, 'Value'), '0.58');
  await retype(field(card(panel), 'Name'), 'Peak');
  await retype(field(panel, 'Season from'), 'Nov');
  await retype(field(panel, 'Season until'), 'Mar');
  await expectAccessible(page);
  expect((await exportedBlock(page)).periods).toEqual([
    OFFICE,
    { days: [6, 0, 'holiday'], from: '09:00', to: '13:00' },
    {
      days: ['workday'],
      from: '14:00',
      to: '20:00',
      value: 0.58,
      name: 'Peak',
      season: { from: '11-01', until: '03-31' },
    },
  ]);
});

test('hours are painted and typed with the keyboard', async ({ page }) => {
  const panel = await open(page, []);
  await grid(page).focus();
  for (const key of ['Shift+PageDown', 'Shift+ArrowDown', 'Shift+ArrowDown', 'Enter']) await page.keyboard.press(key);
  await expect(typed(panel)).toHaveValue('Mon–Wed 8–12');
  for (const key of ['Alt+ArrowRight', 'Alt+Shift+ArrowRight', 'ArrowUp', 'ArrowLeft', 'Delete'])
    await page.keyboard.press(key);
  await expect(typed(panel)).toHaveValue('Mon 8–12; Wed 8:30–13');

  await retype(typed(panel), 'Mon-Fri 9-5');
  await expect(panel.getByRole('alert')).toContainText('could end in the afternoon');
  await page.keyboard.type('pm; Sat 22-6; holidays off');
  expect(await exportedBlock(page)).toMatchObject({
    skipHolidays: true,
    periods: [
      { ...OFFICE, from: '09:00', to: '17:00' },
      { days: [6], from: '22:00', to: '06:00' },
    ],
  });
});

test('a finger paints too', async ({ page, context }) => {
  const panel = await open(page, []);
  const session = await context.newCDPSession(page);
  for (const [type, hour] of [
    ['touchStart', 6],
    ['touchMove', 10],
    ['touchMove', 14],
  ] as const)
    await session.send('Input.dispatchTouchEvent', { type, touchPoints: [await pointAt(page, [SAT, hour])] });
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await expect(typed(panel)).toHaveValue('Sat 6–14');
});

test('a faulty period opens with its cause, and is mended there', async ({ page }) => {
  const panel = await open(page, [OFFICE, { days: [6], from: '9 o’clock', to: '13:00' }]);
  await expect(card(panel)).toContainText('is not a time of day');
  await retype(field(panel, 'From'), '9');
  await expect(typed(panel)).toHaveValue('Mon–Fri 8–18; Sat 9–13');
  await expect(panel.getByRole('alert')).toHaveCount(0);
});

test('a setpoint is asked for, and a period on every weekday says that it lacks the holidays', async ({ page }) => {
  const panel = await open(page, [OFFICE]);
  await retype(field(panel, 'Value at other times'), '16');
  await retype(field(panel, 'Value in all periods'), '21');
  await expect(typed(panel)).toHaveValue('Mon–Fri 8–18 = 21');
  await retype(typed(panel), 'Mon-Fri 8-18 = 21 °C; all day 16 Apr-14 Oct = 10; holidays off');
  await expect(grid(page)).toContainText('16 °C, as at other times');
  await expect(grid(page)).toContainText('10 · 16 Apr–14 Oct');
  await expect(panel.getByRole('note')).toContainText('They are skipped, so they get 16 °C.');
  await button(panel, 'On holidays too').click();
  await expect(panel.getByRole('note')).toBeHidden();
  expect(await exportedBlock(page)).toMatchObject({
    unit: '°C',
    periods: [{ value: 21 }, { value: 10, days: [1, 2, 3, 4, 5, 6, 0, 'holiday'] }],
  });
});

test('a long line is asked about, shown whole and explained, by keyboard', async ({ page }) => {
  const panel = await open(page, [OFFICE]);
  const height = async () => (await typed(panel).boundingBox())!.height;
  const oneRow = await height();
  await retype(typed(panel), 'Mon-Fri 9-17; Fri 9-13; Thu 18-20');
  await expect(panel.getByRole('alert')).toContainText('could add to the hours of those days, or replace them');
  await page.keyboard.press('Tab');
  await expect(button(panel, 'Mon-Fri 9-17; Fri 9-13, Thu 18-20')).toBeFocused();
  for (const key of ['Enter', 'ControlOrMeta+End']) await page.keyboard.press(key);
  await page.keyboard.type('; holidays off; Dec 24 9-12\n');
  await expect(typed(panel)).toHaveValue('Mon–Thu 9–17; Fri 9–13, Thu 18–20; holidays off; 24 Dec 9–12');
  expect(await height()).toBeGreaterThan(oneRow);
  await expect(panel.getByRole('group', { name: 'Understood' })).toContainText(
    /Thu09:00 to 17:00 and 18:00 to 20:00.*Holidaysclosed24 Decinstead 09:00 to 12:00/,
  );
  await expectAccessible(page);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(typed(panel)).not.toHaveValue(/Dec/);
  await retype(typed(panel), 'Mon-Fri 9-17; holidays 11-13; Sat 9-12');
  await expect(grid(page)).toContainText('set by the special days below');
});

test('hours that are pasted on the canvas become a block, after any question', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openApp(page, designWith({ blocks: [] }));
  await page.evaluate(() => navigator.clipboard.writeText('Mo-Fr 9-12, 1-5\nSa 09:00-13:00\nPH off'));
  await page.keyboard.press('ControlOrMeta+V');
  await expect(page.getByText('"1-5" could be in the afternoon or at night.')).toBeVisible();
  await page.getByRole('button', { name: 'Use the first' }).click();
  await expect(typed(inspector(page))).toHaveValue('Mon–Fri 9–12, 13–17; Sat 9–13; holidays off');
});
