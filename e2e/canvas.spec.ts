import { part } from '../scripts/styleNames.mjs';
import { BLOCK_TYPES } from '../src/engine/blocks/registry';
import { designWith, downloadedText, expect, expectAccessible, exportedDesign, openApp, test } from './support/app';
import { canvasOf, canvasTool, card, centreOf, drag, paletteItem, spot } from './support/canvas';

const range = { from: '2026-10-23T00:00+02:00', to: '2026-10-28T00:00+01:00' };
const schedule = (id, more = {}) => ({ id, type: 'schedule', triggerDateTime: '2026-01-01T08:00', ...more });
const three = designWith({
  system: { position: { x: 0, y: 0 } },
  blocks: [
    schedule('a', { position: { x: 304, y: 0 } }),
    schedule('b', { position: { x: 304, y: 128 } }),
    schedule('c', { position: { x: 608, y: 0 } }),
  ],
});
const positions = async (page) => (await exportedDesign(page)).blocks!.map((block) => block.position);
const selected = (page) => canvasOf(page).locator('[aria-current=true]');

test('a Schedule from the palette lands under the pointer and fires at once, but not outside the canvas or after Escape', async ({
  page,
}) => {
  await openApp(page, designWith(), { range });
  await expect(canvasOf(page)).toContainText('Drag a Schedule here');
  await expectAccessible(page);
  await drag(page, paletteItem(page, 'Schedule'), page.getByRole('region', { name: 'Inspector' }));
  await drag(page, paletteItem(page, 'Schedule'), await spot(page, 500, 260), () => page.keyboard.press('Escape'));
  expect((await exportedDesign(page)).blocks ?? []).toEqual([]);

  const target = await spot(page, 500, 260);
  await drag(page, paletteItem(page, 'Schedule'), target, () =>
    expect(page.locator(part('palette', 'preview'))).toBeVisible(),
  );

  const added = card(page, 'Schedule');
  await expect(added).toContainText('Daily at 08:00 for 4 h');
  await expect(added).toContainText('Next: Fri 23 Oct, 08:00 CEST');
  await expect(added.locator(`${part('strip', 'strip')} path`)).toHaveAttribute('d', /^(M[^M]+){5}$/);
  const { x, y } = await centreOf(added);
  expect(Math.hypot(x - target.x, y - target.y)).toBeLessThan(8);
  await expect(canvasOf(page)).not.toContainText('Drag a Schedule here');
  expect((await exportedDesign(page)).blocks).toHaveLength(1);
});

test('the design stays in view when the canvas fills the window and goes back, and the selection after a reload', async ({
  page,
}) => {
  await openApp(
    page,
    designWith({
      blocks: Array.from({ length: 29 }, (_, i) =>
        schedule(`s${i}`, { position: { x: 304 * (i % 8), y: 128 * (1 + (i >> 3)) } }),
      ),
    }),
  );
  const width = async () => (await card(page, 's23').boundingBox())!.width;
  await canvasTool(page, 'Fit all blocks').click();
  await centreOf(card(page, 's23'));
  const fitted = await width();
  await canvasTool(page, 'Enlarge the canvas').click();
  await expect.poll(width).toBeGreaterThan(1.3 * fitted);
  await card(page, 's23').click();
  await canvasTool(page, 'Show all panes').click();
  await expect.poll(width).toBeCloseTo(fitted, 0);
  await expect(card(page, 's23')).toBeInViewport({ ratio: 0.99 });

  await page.reload();
  await expect(selected(page)).toHaveText([/^s23/]);
  await expect(card(page, 's23')).toBeInViewport({ ratio: 0.99 });
});

test('no line of the System card starts or ends in a dot', async ({ page }) => {
  await openApp(
    page,
    designWith({ system: { timezone: 'America/Los_Angeles', holidays: ['2026-01-01', '2026-12-25'] } }),
  );
  const dots = card(page, 'System').getByText('·', { exact: true });
  await expect(dots.first()).toBeInViewport();
  await expect(dots.last()).not.toBeInViewport();
  await expect(card(page, 'System').getByText('2 holidays')).toBeInViewport({ ratio: 0.99 });
});

test('click and Enter add valid blocks of every type, in view and clear of each other', async ({ page }) => {
  await openApp(page, designWith(), { range });
  await paletteItem(page, 'Schedule').press('Enter');
  await paletteItem(page, 'More blocks').click();
  for (const item of await page.getByRole('region', { name: 'Palette' }).getByRole('group').getByRole('button').all()) {
    await item.click();
    await expect(selected(page)).toBeInViewport({ ratio: 0.95 });
  }
  await expect(card(page, 'Schedule 2')).toBeAttached();
  await expect(canvasOf(page).locator('[data-invalid]')).toHaveCount(0);
  const placed = await positions(page);
  expect(placed).toHaveLength(BLOCK_TYPES.length + 1);
  const clashes = placed.filter((a, i) =>
    placed.slice(0, i).some((b) => Math.abs(a.x - b.x) < 240 && Math.abs(a.y - b.y) < 96),
  );
  expect(clashes).toEqual([]);
});

test('blocks without a position are laid out, and stored only once one is moved', async ({ page }) => {
  const design = designWith({
    blocks: [{ id: 'off', type: 'not' }, schedule('on')],
    connections: [{ from: 'on', to: 'off.u' }],
  });
  await openApp(page, design);
  const [on, off] = [await centreOf(card(page, 'on')), await centreOf(card(page, 'off'))];
  expect([off.x - on.x, off.y - on.y]).toEqual([304, 0]);
  await card(page, 'on').click();
  const exported = () => downloadedText(page.getByRole('button', { name: 'Export JSON' }));
  const before = await exported();
  expect(before).not.toContain('position');

  await drag(page, card(page, 'System'), await spot(page, 150, 300));
  expect((await exportedDesign(page)).system.position!.y).toBeGreaterThan(150);
  expect((await centreOf(card(page, 'System'))).y).toBeGreaterThan(on.y + 150);
  expect(await centreOf(card(page, 'on'))).toEqual(on);
  await page.keyboard.press('Control+z');
  expect(await exported()).toBe(before);
  await expect.poll(async () => (await centreOf(card(page, 'System'))).y).toBeCloseTo(on.y, -1);
});

test('Shift-click and a box select several, which move together in one undo step', async ({ page }) => {
  await openApp(page, three);
  await card(page, 'a').click();
  await card(page, 'c').click({ modifiers: ['Shift'] });
  await expect(selected(page)).toHaveText([/^a/, /^c/]);

  await page.keyboard.down('Shift');
  await drag(page, await spot(page, 600, 330), await spot(page, 400, 60));
  await page.keyboard.up('Shift');
  await expect(selected(page)).toHaveText([/^a/, /^b/]);

  await drag(page, card(page, 'b'), await spot(page, 500, 315));
  const [a, b, c] = await positions(page);
  expect(a.y).toBeGreaterThan(100);
  expect([b, c]).toEqual([{ x: a.x, y: a.y + 128 }, three.blocks![2].position]);
  await page.keyboard.press('Control+z');
  expect(await positions(page)).toEqual(three.blocks!.map((block) => block.position));

  await card(page, 'a').click();
  await expect(selected(page)).toHaveText([/^a/]);
  await canvasOf(page).click({ position: { x: 100, y: 300 } });
  await expect(selected(page)).toHaveCount(0);
});

test('a block is renamed in place, Escape keeps the old name, and one dropped on a card lands beside it', async ({
  page,
}) => {
  await openApp(page, three);
  await card(page, 'a').getByText('a', { exact: true }).dblclick();
  await page.keyboard.type('<b>Fit</b> + test');
  await page.keyboard.press('Enter');
  await expect(card(page, '<b>Fit</b> + test')).toBeFocused();
  await page.keyboard.press('F2');
  await page.keyboard.type('Other');
  await page.keyboard.press('Escape');
  expect((await exportedDesign(page)).blocks![0].name).toBe('<b>Fit</b> + test');

  await drag(page, paletteItem(page, 'Schedule'), card(page, 'c'));
  await expect(card(page, 'Schedule')).toBeInViewport({ ratio: 0.99 });
  const { x, y } = (await positions(page)).at(-1)!;
  expect([x, Math.abs(y)]).toEqual([608, 128]);
});

test('the toolbar and the context menu colour, disable, duplicate, rename and delete', async ({ page }) => {
  await openApp(page, three);
  await card(page, 'b').click();
  await canvasTool(page, 'Colour').click();
  await page.getByRole('menuitemcheckbox', { name: 'Pink' }).click();
  await canvasTool(page, 'Disable').click();
  await expect(card(page, 'b')).toContainText('Disabled');
  await expect(card(page, 'b')).toContainText('Daily at 08:00 for 30 min');
  await expectAccessible(page);

  const choose = async (block, item) => {
    await card(page, block).click({ button: 'right' });
    await page.getByRole('menuitem', { name: item }).click();
  };
  await choose('c', 'Rename');
  await page.getByLabel('Block name').fill('Third');
  await page.keyboard.press('Enter');
  await choose('a', 'Delete');
  await expect(card(page, 'a')).toHaveCount(0);
  await choose('b', 'Duplicate');
  await expect(card(page, 'b2')).toBeVisible();
  await card(page, 'System').click();
  await page.keyboard.press('Delete');
  await expect(card(page, 'System')).toBeVisible();
  const pink = { color: '#d42672', disabled: true };
  expect((await exportedDesign(page)).blocks).toMatchObject([
    { id: 'b', ...pink },
    { name: 'Third' },
    { disabled: true },
  ]);
});

test('the canvas pans, zooms, fits and tidies', async ({ page }) => {
  const far = schedule('far', { position: { x: 1200, y: 600 } });
  await openApp(page, { ...three, blocks: [...three.blocks!, far] });
  const width = async () => (await card(page, 'a').boundingBox())!.width;
  const opening = await width();
  await drag(page, await spot(page, 100, 300), await spot(page, 800, 300));
  await expect(card(page, 'far')).not.toBeInViewport();
  await page.mouse.wheel(0, -300);
  await expect.poll(width).toBeGreaterThan(opening);
  await canvasTool(page, 'Fit all blocks').click();
  await expect(card(page, 'far')).toBeInViewport({ ratio: 0.99 });
  await expect(card(page, 'System')).toBeInViewport({ ratio: 0.99 });

  await canvasTool(page, 'Tidy layout').click();
  await expect.poll(width).toBe(240);
  await page.keyboard.press('Control+z');
  expect((await positions(page)).at(-1)).toEqual(far.position);
});

test('an invalid block shows its cause while the others work', async ({ page }) => {
  const blocks = [schedule('good'), schedule('bad', { triggerDateTime: '2026-04-31' }), { id: 'odd', type: 'pump' }];
  await openApp(page, designWith({ blocks }), { range });
  await expect(card(page, 'good')).toContainText('Next: Fri 23 Oct, 08:00 CEST');
  await expect(card(page, 'bad')).toContainText(/Start: .*has days 1 to 30/);
  await expect(card(page, 'odd')).toContainText(/Type: .*block type/);
  await expectAccessible(page);
});

test('a large design renders only what is in view, and the keys reach the rest', async ({ page }) => {
  await openApp(page, designWith({ blocks: Array.from({ length: 300 }, (_, i) => schedule(`s${i}`)) }));
  await card(page, 'System').click();
  expect(await canvasOf(page).locator(part('card', 'card')).count()).toBeLessThan(40);
  await page.keyboard.press('PageUp');
  await expect(card(page, 's299')).toBeFocused();
  await expect(card(page, 's299')).toBeInViewport({ ratio: 0.99 });
  await page.keyboard.press('f');
  await expect(canvasOf(page).getByRole('img', { name: 'The whole design from afar' })).toBeAttached();
  await expect(canvasOf(page).locator(part('card', 'card'))).toHaveCount(0);
  await canvasOf(page).click({ position: { x: 30, y: 30 } });
  await expect(card(page, 'System')).toBeInViewport();
});

test('from afar the cards show their names alone, and a check its whole verdict', async ({ page }) => {
  const checks = [0, 1].map((atMost) => ({ id: `check${atMost}`, type: 'expect', atMost }));
  const blocks = [...Array.from({ length: 60 }, (_, i) => schedule(`s${i}`)), ...checks];
  const connections = checks.map(({ id }) => ({ from: 's0', to: `${id}.u` }));
  await openApp(page, designWith({ version: 2, blocks, connections }));
  await canvasTool(page, 'Fit all blocks').click();
  await expect(card(page, 's59')).toHaveText('s59');
  await expect(canvasOf(page).locator(part('strip', 'strip'))).toHaveCount(0);
  for (const verdict of ['Fails 365 times', 'Passes']) {
    const text = canvasOf(page).getByText(verdict, { exact: true });
    expect(await text.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
  }
});

test('a block selected on the timeline comes into view', async ({ page }) => {
  const far = schedule('far', { position: { x: 4000, y: 3000 } });
  await openApp(page, { ...three, blocks: [far, ...three.blocks!] }, { range });
  await expect(card(page, 'far')).not.toBeInViewport();
  await page.getByRole('region', { name: 'Timeline' }).getByText('far', { exact: true }).click();
  await expect(card(page, 'far')).toBeInViewport({ ratio: 0.99 });
  await expect(selected(page)).toHaveText([/^far/]);

  await expect(card(page, 'far')).toContainText('Next: Fri 23 Oct, 08:00 CEST');
  await page.getByRole('button', { name: 'Zoom out', exact: true }).click();
  await expect(card(page, 'far')).toContainText(/Next: (Tue 20|Wed 21|Thu 22) Oct/);
});
