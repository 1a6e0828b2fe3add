import { designWith, downloadedText, expect, expectAccessible, openApp, test } from './support/app';
import { button, inspect } from './support/inspector';
import { PLANT } from './support/plant';
import { expectTimelineOn, schedule } from './support/views';

const totalsOf = (page) => page.getByRole('region', { name: 'Totals', exact: true });

test('sums up every output, marks clock changes and leads to the timeline', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openApp(page, PLANT);
  await page.getByRole('tab', { name: 'Totals' }).click();
  const view = totalsOf(page);
  const march = view.getByRole('row', { name: /March 2026/ });
  await expect(march).toContainText(/743.*74,300$/);
  await expect(view.getByRole('columnheader')).toHaveText([/Month/, /A/, /B/, /C/, /D/, /Crews at work/, /Mill/]);
  await expect(march.getByRole('img')).toHaveAccessibleName('A clock change makes this month 1 h shorter');
  await expect(view.getByRole('img', { name: /Bar chart/ })).toContainText(/−1 h.*\+1 h/);
  await view.getByRole('button', { name: 'Mill kWh' }).click();
  await expect(view.getByRole('status')).toHaveText('876,000 kWh over the span');
  await view.getByRole('radio', { name: 'Mean' }).click();
  await expect(view.getByRole('status')).toHaveText('100 kW over the span');
  await expectAccessible(page);

  const text = await downloadedText(view.getByRole('button', { name: 'Download CSV' }));
  expect(text).toContain('\n2026-03,rota,743,');
  expect(text).toContain('\n2026-10,load,,74500,100,100,Mill,kW\n');
  await view.getByRole('button', { name: 'Copy CSV' }).click();
  await expect(page.getByText('Totals copied')).toBeVisible();
  expect(`\uFEFF${await page.evaluate(() => navigator.clipboard.readText())}`).toBe(text);

  await view.getByRole('radio', { name: 'Year' }).click();
  await view.getByRole('img', { name: /Bar chart/ }).hover();
  await expect(view.getByRole('img', { name: /Bar chart/ })).toContainText('2026100 kW');
  await view.getByRole('img', { name: /Bar chart/ }).click();
  await expectTimelineOn(page, 'from Thu 1 Jan 2026, 00:00 CET to Fri 1 Jan 2027');
});

test('a year of days for 40 outputs works by keyboard, and is still there after a reload', async ({ page }) => {
  const blocks = Array.from({ length: 40 }, (_, index) =>
    schedule(`Line ${index + 1}`, '08:00', { onTime: 900 * (index + 1) }),
  );
  await openApp(page, designWith({ blocks }), { tab: 'totals' });
  const view = totalsOf(page);
  await view.getByRole('radio', { name: 'Week' }).focus();
  await page.keyboard.press('ArrowLeft');
  await expect(view.getByRole('radio', { name: 'Day' })).toBeFocused();
  await page.keyboard.press('Space');
  await page.keyboard.press('Tab');
  await page.keyboard.press('End');
  await expect(view.getByRole('status')).toHaveText('3,650 h over the span');
  await expect(view.getByRole('columnheader', { name: /Line 40/ })).toBeInViewport();

  await page.getByRole('textbox', { name: 'Design name' }).fill('Lines');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Saved', { exact: true })).toBeVisible();
  await page.reload();
  await view.getByRole('group', { name: 'Figures' }).press('End');
  await view.getByRole('button', { name: 'Thu 31 Dec 2026' }).press('Enter');
  await expectTimelineOn(page, 'from Thu 31 Dec 2026, 00:00 CET to Fri 1 Jan 2027');
});

test('a cost is offered its unit, and a price shows its mean', async ({ page }) => {
  const blocks = [
    { id: 'cost', type: 'product' },
    { id: 'load', type: 'constant', value: 40, unit: 'kW' },
    { id: 'price', type: 'constant', value: 0.25, unit: '$/kWh' },
  ];
  const connections = ['load', 'price'].map((from) => ({ from, to: 'cost.u' }));
  const panel = await inspect(page, blocks, { version: 2, connections });
  await page.getByRole('tab', { name: 'Totals' }).click();
  await expect(button(totalsOf(page), 'price mean, $/kWh')).toBeVisible();
  await button(panel, 'Use $/h').click();
  await expect(totalsOf(page).getByRole('status')).toHaveText('87,600 $ over the span');
});
