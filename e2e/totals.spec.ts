import { denseDesign, designWith, downloadedText, expect, expectAccessible, openApp, test } from './support/app';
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
  // Crew A works neither night.
  await expect(view.getByRole('img', { name: /Bar chart/ })).not.toContainText('1 h');
  await view.getByRole('button', { name: 'Mill kWh' }).click();
  await expect(view.getByRole('img', { name: /Bar chart/ })).toContainText(/−1 h.*\+1 h/);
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

test('a passing check gives way to what feeds it, and in a small window nothing is cut', async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  const design = {
    ...PLANT,
    blocks: [...PLANT.blocks, { id: 'cover', type: 'expect', name: 'Cover', atLeast: 1, atMost: 1 }],
    connections: [...PLANT.connections!, ...[...'abcd'].map((crew) => ({ from: `rota.${crew}`, to: 'cover.u' }))],
  };
  await openApp(page, design, { tab: 'totals', selection: ['cover'] });
  const view = totalsOf(page);
  await expect(view.getByRole('img', { name: 'Bar chart of Rota · Crew A' })).toBeVisible();
  const name = view.locator('[data-block-name] .truncate').first();
  expect(await name.evaluate((text) => text.scrollWidth - text.clientWidth)).toBe(0);

  const halfHidden = () =>
    view.getByRole('columnheader').evaluateAll((headings) => {
      const [fixed, ...boxes] = headings.map((heading) => heading.getBoundingClientRect());
      return boxes.filter(({ left, right }) => left < fixed.right - 1 && right > fixed.right + 1).length;
    });
  for (const key of ['rota.d', 'load', 'rota.b', 'cover']) {
    await view.getByLabel('Output in the chart').selectOption(key);
    await expect(view.getByRole('button', { pressed: true })).toBeInViewport({ ratio: 0.98 });
    await expect.poll(halfHidden).toBe(0);
  }
  await expect(view.getByRole('button', { pressed: true })).toHaveText('Cover hours failing');
  await expect(view.getByRole('status')).toHaveText('0 h over the span');
});

test('the chart does not wait for a slow table', async ({ page }) => {
  const design = { ...denseDesign, system: { ...denseDesign.system, stopDateTime: '2126-01-01' } };
  design.blocks = [schedule('Shift', '08:00', { onTime: 3600 }), ...design.blocks];
  await openApp(page, design, { tab: 'totals' });
  // A century takes seconds even for the chart. What counts is that the table is not there by then.
  await expect(totalsOf(page)).toContainText('36,524 h over the span', { timeout: 60_000 });
  await expect(totalsOf(page).getByText('Working out the table…')).toBeVisible();
});
