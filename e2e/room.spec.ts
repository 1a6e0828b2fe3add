import { designWith, expect, expectAccessible, openApp, test } from './support/app';
import { card, paletteItem } from './support/canvas';

const region = (page, name) => page.getByRole('region', { name, exact: true });
const sizeOf = async (page, name, side) => Math.round((await region(page, name).boundingBox())![side]);

test('the inspector has the whole height, and stored sizes apply', async ({ page }) => {
  await openApp(page);
  expect(await sizeOf(page, 'Inspector', 'height')).toBe(852);
  const [tab, tool] = [page.getByRole('tab', { name: 'Compare' }), page.getByRole('button', { name: 'Go to date' })];
  expect((await tool.boundingBox())!.y - (await tab.boundingBox())!.y).toBeLessThan(20);
  await page.addInitScript(() => {
    for (const [name, size] of Object.entries({ palette: '220', inspector: '400', preview: '50' }))
      localStorage.setItem(`schedule-designer:size:${name}`, size);
  });
  await page.reload();
  await expect.poll(() => sizeOf(page, 'Inspector', 'width')).toBe(400);
  expect(await sizeOf(page, 'Palette', 'width')).toBe(220);
  expect(await sizeOf(page, 'Canvas', 'height')).toBeCloseTo(426, -1);
});

test('the preview has the room that few cards leave, unless its size was set', async ({ page }) => {
  await openApp(page);
  const canvas = () => sizeOf(page, 'Canvas', 'height');
  const usual = await canvas();
  await page.getByRole('button', { name: 'New', exact: true }).click();
  await expect.poll(canvas).toBeLessThan(usual - 100);
  for (let count = 0; count < 4; count++) await paletteItem(page, 'Schedule').click();
  await expect.poll(canvas).toBe(usual);
  await expect(card(page, 'Schedule 4')).toBeInViewport({ ratio: 0.95 });
  await page.getByRole('separator', { name: 'Resize the preview' }).press('ArrowDown');
  await expect.poll(canvas).toBeGreaterThan(usual);
  const set = await canvas();
  await page.getByRole('button', { name: 'New', exact: true }).click();
  await expect(card(page, 'Schedule')).toHaveCount(0);
  expect(await canvas()).toBe(set);
});

test('a key or a button lets each pane fill the window', async ({ page }) => {
  await openApp(page);
  await card(page, 'Backup').click();
  await page.keyboard.press('m');
  await expect.poll(() => sizeOf(page, 'Canvas', 'height')).toBe(852);
  await expect(region(page, 'Timeline')).toBeHidden();
  // Going to a block's settings brings the inspector back.
  await page.keyboard.press('Enter');
  await page.getByRole('textbox', { name: 'Duration' }).press('F4');
  await expect.poll(() => sizeOf(page, 'Inspector', 'width')).toBe(1440);
  await page.getByRole('button', { name: 'Show all panes' }).click();
  await expect.poll(() => sizeOf(page, 'Inspector', 'width')).toBe(348);
  await page.getByRole('button', { name: 'Enlarge the preview' }).click();
  await expect.poll(() => sizeOf(page, 'Timeline', 'width')).toBe(1440);
  await expectAccessible(page);
  await page.keyboard.press('m');
  await expect(card(page, 'Backup')).toBeInViewport();
  await expect(region(page, 'Inspector')).toBeVisible();
  await page.keyboard.press('?');
  for (const text of ['Fill the window', 'Weekly hours', 'Rota cycle'])
    await expect(page.getByRole('dialog')).toContainText(text);
});

test.describe('at 1024x768', () => {
  test.use({ viewport: { width: 1024, height: 768 } });
  test('the palette and the fix buttons are whole', async ({ page }) => {
    await openApp(page);
    await expect(paletteItem(page, 'More blocks')).toBeVisible();
    const fixes = region(page, 'Inspector').getByRole('button', { name: /for good|Keep this|Other choices/ });
    await expect(fixes).toHaveCount(3);
    for (const button of await region(page, 'Palette').getByRole('button').or(fixes).all()) {
      await expect(button).toBeInViewport({ ratio: 1 });
      const isCut = (element) => [element, ...element.children].some((one) => one.scrollWidth > one.clientWidth);
      expect(await button.evaluate(isCut)).toBe(false);
    }
  });
});

test('at 1024x768 a lane keeps its whole name beside a long value at the cursor', async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  const periods = [{ from: '07:00', to: '22:00', value: 0.29 }];
  const blocks = [{ id: 'price', type: 'hours', name: 'Tariff', unit: '$/kWh', periods }];
  await openApp(page, designWith({ version: 2, blocks }), { cursor: '2026-01-01T12:00+01:00' });
  const lane = page.locator('[data-lane="price.value"]');
  await expect(lane).toContainText('0.29');
  const isCut = (title) => [...title.children].some((one) => one.scrollWidth > one.clientWidth);
  expect(await lane.locator('strong').evaluate(isCut)).toBe(false);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });
  test('the timeline is in sight at once', async ({ page }) => {
    await openApp(page);
    await expect(page.locator('[data-lane=backup]')).toBeInViewport({ ratio: 0.9 });
  });
});
