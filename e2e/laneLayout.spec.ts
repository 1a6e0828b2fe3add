import { part } from '../scripts/styleNames.mjs';
import { designWith, expect, expectAccessible, openApp, test } from './support/app';
import { centreOf, drag } from './support/canvas';
import { AUTUMN, lane, lanes, timelineOf, tool } from './support/timeline';
import { schedule } from './support/views';

const PRICE = {
  id: 'price',
  type: 'hours',
  name: 'Price',
  unit: '€/kWh',
  otherwise: 0.1,
  periods: [{ from: '07:00', to: '22:00', value: 0.4 }],
};
const pumps = Array.from({ length: 38 }, (_, index) => schedule(`Pump ${index}`, '08:00', { onTime: 14_400 }));
const PLANT = designWith({ version: 2, blocks: [PRICE, ...pumps, schedule('Kühler', '09:00')] } as never);

const nameOf = (page, output) => lane(page, output).locator(part('laneName', 'name'));
const heightOf = async (page, output) => (await lane(page, output).boundingBox())!.height;
const firstLanes = (page, count) =>
  page.locator('[data-lane]').evaluateAll((all, end) => all.slice(0, end).map((each) => each.dataset.lane), count);

test('lanes are moved, hidden, searched and made compact by mouse, out of undo, and stay so', async ({ page }) => {
  test.slow();
  await openApp(page, PLANT, { range: AUTUMN });
  const first = await centreOf(nameOf(page, 'price'));
  await drag(page, nameOf(page, 'Pump0'), { x: first.x, y: first.y - 10 });
  await nameOf(page, 'price').hover();
  await lane(page, 'price').getByRole('button', { name: 'Lane menu' }).click();
  await page.getByRole('menuitem', { name: 'Hide' }).click();
  await nameOf(page, 'Pump1').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Move to the top' }).click();
  await expect.poll(() => firstLanes(page, 3)).toEqual(['Pump1', 'Pump0', 'price.value']);

  await timelineOf(page).getByRole('button', { name: '40 of 41 lanes' }).click();
  await page.getByRole('switch', { name: 'Compact lanes' }).click();
  await page.getByRole('checkbox', { name: 'Pump 10', exact: true }).uncheck();
  await page.getByRole('textbox', { name: 'Search lanes' }).fill('pump 1');
  await expectAccessible(page);
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();

  await page.reload();
  await expect.poll(() => firstLanes(page, 3)).toEqual(['Pump1', 'Pump11', 'Pump12']);
  expect(await heightOf(page, 'Pump1')).toBe(22);
  await timelineOf(page).getByRole('button', { name: '12 of 41 lanes' }).click();
  await page.getByRole('button', { name: 'Show all' }).click();
  await page.getByRole('button', { name: 'Reset order' }).click();
  await expect.poll(() => firstLanes(page, 3)).toEqual(['price', 'price.value', 'Pump0']);
});

test('the keys do the same', async ({ page }) => {
  await openApp(page, PLANT, { range: AUTUMN });
  await lanes(page).focus();
  for (const key of ['ArrowDown', 'h', 'Shift+ArrowDown', 'Alt+ArrowDown', 'c']) await page.keyboard.press(key);
  await expect.poll(() => firstLanes(page, 3)).toEqual(['Pump0', 'price.value', 'Pump1']);
  await expect.poll(async () => [await heightOf(page, 'Pump0'), await heightOf(page, 'price.value')]).toEqual([22, 88]);
  await page.keyboard.press('/');
  await expect(page.getByRole('textbox', { name: 'Search lanes' })).toBeFocused();
  await page.keyboard.type('kuhl');
  await page.keyboard.press('Enter');
  await expect(lanes(page)).toBeFocused();
  await expect(page.locator('[data-lane]')).toHaveText([/^Kühler/]);
});

test('a number lane has an axis with its unit, upright steps, and a height that is dragged', async ({ page }) => {
  await openApp(page, PLANT, { range: AUTUMN });
  const price = lane(page, 'price.value');
  const ticks = price.locator(part('drawing', 'tick'));
  await expect(ticks).toHaveText(['0.1', '0.4']);
  await expect(price.locator(part('drawing', 'unit'))).toHaveText('€/kWh');
  const [label, plot] = [await ticks.last().boundingBox(), await price.locator(part('lane', 'plot')).boundingBox()];
  expect(label!.x + label!.width).toBeLessThan(plot!.x);
  const edge = await centreOf(price.getByTitle('Drag to change the height'));
  await drag(page, edge, { x: edge.x, y: edge.y + 80 });
  await expect.poll(() => heightOf(page, 'price.value')).toBe(124);
  await expect(ticks).toHaveText(['0.1', '0.2', '0.3', '0.4']);

  const line = price.locator(part('drawing', 'line'));
  const points = [...(await line.getAttribute('d'))!.matchAll(/([\d.]+),([\d.]+)/g)];
  const rises = points.slice(1).flatMap(([, x, y], i) => (y === points[i][2] ? [] : [+x - +points[i][1]]));
  expect(rises.length).toBeGreaterThan(20);
  expect(new Set(rises)).toEqual(new Set([0]));
  expect(Math.abs((await line.boundingBox())!.y - (await centreOf(ticks.last())).y)).toBeLessThan(3);
});

test('a link opens on its selected lane, and the toolbar fits a narrow pane', async ({ page }) => {
  await openApp(page, PLANT, { range: AUTUMN, selection: ['Pump30'] });
  await expect(lane(page, 'Pump30')).toBeInViewport({ ratio: 0.9 });
  await page.setViewportSize({ width: 1024, height: 768 });
  await page.locator(part('shell', 'preview')).evaluate((pane) => (pane.style.width = '660px'));
  await expect(lane(page, 'Pump30')).toBeInViewport({ ratio: 0.9 });
  for (const name of ['Previous clock change', 'Axis']) await expect(tool(page, name)).toBeInViewport({ ratio: 1 });
});

test('a number that swings faster than the pixels is a pale band with a line at its mean', async ({ page }) => {
  const job = { id: 'job', type: 'schedule', triggerDateTime: '2026-01-01T00:00', repetition: 300, onTime: 60 };
  const blocks = [job, { id: 'flow', type: 'switch', onValue: 100 }, { id: 'limit', type: 'expect', atMost: 50 }];
  const connections = [
    { from: 'job', to: 'flow.when' },
    { from: 'flow', to: 'limit.u' },
  ];
  await openApp(page, designWith({ version: 2, blocks, connections }), { range: AUTUMN });
  const boxOf = (shape) => lane(page, 'flow').locator(part('drawing', shape)).boundingBox();
  const [band, line] = [(await boxOf('band'))!, (await boxOf('line'))!];
  expect(line.height).toBeLessThan(4);
  expect((band.y + band.height - line.y - line.height / 2) / band.height).toBeCloseTo(0.2, 1);
  // Failures all year are one thin bar, above the overview's labels.
  await expect.poll(async () => (await page.locator(part('overview', 'failures')).boundingBox())?.height).toBe(3);
});
