import { designWith, expect, exportedDesign, openApp, test } from './support/app';
import { canvasOf, card, centreOf, drag, paletteItem, port, spot, wires } from './support/canvas';
import { field, inspector, retype } from './support/inspector';

test('clicked blocks line up for wiring, and each wire means the number', async ({ page }) => {
  await openApp(page, designWith());
  await expect(canvasOf(page)).toContainText('paste or drop a crontab');
  const panel = inspector(page);
  for (const unit of ['kW', '$/kWh']) {
    await paletteItem(page, 'Weekly hours').click();
    await retype(field(panel, 'Or type the hours'), '7-22 = 2');
    await page.keyboard.press('Enter');
    await retype(field(panel, 'Unit'), unit);
  }
  await paletteItem(page, 'Multiply').click();
  const [first, second, product] = (await exportedDesign(page)).blocks!.map(({ position }) => position!);
  expect(second.x).toBe(first.x);
  expect(product.x).toBeGreaterThan(first.x);

  const options = page.getByRole('listbox').getByRole('option');
  await field(panel, 'Inputs').click();
  await expect(options).toHaveText([/number, kW$/, /number, \$\/kWh$/, /on\/off$/, /on\/off$/]);
  await options.first().click();
  await field(panel, 'Inputs').click();
  await page.keyboard.press('ArrowDown');
  await expect(options.nth(1)).toHaveAttribute('aria-selected', 'true');
  await page.keyboard.press('Escape');
  await drag(page, port(page, 'Multiply', 'Input'), card(page, 'Weekly hours 2'));
  expect((await exportedDesign(page)).connections!.map(({ from }) => from)).toEqual(['hours.value', 'hours2.value']);

  // A wire pans the canvas only from beyond its edge.
  const before = await centreOf(card(page, 'Multiply'));
  await drag(page, port(page, 'Multiply'), await spot(page, 10, 300), () => page.waitForTimeout(100));
  expect(await centreOf(card(page, 'Multiply'))).toEqual(before);
  await drag(page, port(page, 'Multiply'), await spot(page, -10, 400), () =>
    expect.poll(async () => (await card(page, 'Multiply').boundingBox())!.x).toBeGreaterThan(before.x),
  );
});

test('a check from the palette is wired to the selected crews, and in view with them', async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await openApp(page, designWith());
  await paletteItem(page, 'Rota').click();
  await paletteItem(page, 'Check').click();
  await expect(wires(page)).toHaveCount(4);
  await expect(card(page, 'No gaps: Rota')).toContainText('Passes throughout');
  for (const name of ['Rota', 'No gaps: Rota']) await expect(card(page, name)).toBeInViewport({ ratio: 1 });

  // The selected card's wires stay under the other card's port.
  await card(page, 'Rota').click();
  const at = await centreOf(port(page, 'No gaps: Rota', 'Input'));
  const topmost = await page.evaluate(({ x, y }) => document.elementFromPoint(x - 4, y)!.ariaLabel, at);
  expect(topmost).toBe('Input, number');
});
