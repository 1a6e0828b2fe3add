import { designWith, expect, exportedDesign, openApp, test } from './support/app';
import { canvasOf, canvasTool, card, centreOf, drag, port, wires } from './support/canvas';

const schedule = (id, more = {}) => ({ id, type: 'schedule', triggerDateTime: '2026-01-01T08:00', ...more });
const at = (column, row) => ({ position: { x: 304 * column, y: 128 * row } });

/** The wires that run behind a card, as they are drawn. */
const hiddenWires = (page) =>
  canvasOf(page).evaluate((canvas) => {
    const cards = [...canvas.querySelectorAll('.react-flow__node')].map((node) => node.getBoundingClientRect());
    const isCovered = ({ x, y }) =>
      cards.some((box) => x > box.left + 1 && x < box.right - 1 && y > box.top + 1 && y < box.bottom - 1);
    return [...canvas.querySelectorAll('.react-flow__edge-path')]
      .filter((path) => {
        const [length, toScreen] = [path.getTotalLength(), path.getScreenCTM()];
        const points = Array.from({ length: 60 }, (_, i) => path.getPointAtLength((length * i) / 60));
        return points.some((point) => isCovered(point.matrixTransform(toScreen)));
      })
      .map((path) => path.parentElement.ariaLabel);
  });

test('a wire goes around a card, also while that is dragged into its way', async ({ page }) => {
  const blocks = [schedule('a', at(0, 1)), schedule('b', at(1, 0)), { id: 'c', type: 'not', ...at(2, 1) }];
  await openApp(page, designWith({ system: at(0, 0), blocks, connections: [{ from: 'a', to: 'c.u' }] }));
  const { x, y } = await centreOf(card(page, 'b'));
  const path = wires(page).locator('.react-flow__edge-path');
  const straight = await path.getAttribute('d');
  await drag(page, { x, y }, { x, y: y + 136 }, async () => {
    await expect(path).not.toHaveAttribute('d', straight!);
    await expect.poll(() => hiddenWires(page)).toEqual([]);
  });
  expect(await hiddenWires(page)).toEqual([]);
  await page.keyboard.press('Control+z');
  await expect(path).toHaveAttribute('d', straight!);
});

test('a wire that has no way around the cards is drawn over them', async ({ page }) => {
  const walls = [
    [880, 320],
    [900, 220],
    [1100, 220],
    [1300, 220],
    [900, 420],
    [1100, 420],
    [1300, 420],
    [1420, 320],
    [880, 270],
    [880, 370],
    [1420, 270],
    [1420, 370],
  ].map(([x, y], i) => ({ id: `wall${i}`, type: 'constant', position: { x, y: 320 + (y - 320) * 1.3 } }));
  const blocks = [
    schedule('a', { position: { x: 560, y: 320 } }),
    { id: 'c', type: 'not', position: { x: 1160, y: 320 } },
  ];
  await openApp(
    page,
    designWith({ system: at(2, 1), blocks: [...blocks, ...walls], connections: [{ from: 'a', to: 'c.u' }] }),
  );
  await canvasTool(page, 'Fit all blocks').click();
  const { x } = await centreOf(card(page, 'wall0'));
  const { y } = await centreOf(port(page, 'a'));
  expect(await hiddenWires(page)).toEqual(['Wire from a to c']);
  const onTop = await page.evaluate(
    (point) => document.elementFromPoint(...point).closest('[aria-label]').ariaLabel,
    [x, y],
  );
  expect(onTop).toBe('Wire from a to c');
});

test('Tidy fills the canvas with 40 blocks, and no wire is hidden', async ({ page }) => {
  const lines = ['Mill', 'Kiln', 'Press', 'Dryer'];
  const jobs = (line) => Array.from({ length: 7 }, (_, i) => `${line}${i + 1}`);
  const blocks = lines.flatMap((line) => [
    ...jobs(line).map((id) => schedule(id)),
    { id: `${line}Busy`, type: 'or' },
    { id: `${line}Idle`, type: 'not' },
  ]);
  blocks.push({ id: 'AllIdle', type: 'and' }, { id: 'Stop', type: 'edge' }, schedule('Audit'), schedule('Backup'));
  const connections = lines.flatMap((line) => [
    ...jobs(line).map((from) => ({ from, to: `${line}Busy.u` })),
    { from: `${line}Busy`, to: `${line}Idle.u` },
    { from: `${line}Idle`, to: 'AllIdle.u' },
  ]);
  await openApp(page, designWith({ blocks, connections: [...connections, { from: 'AllIdle', to: 'Stop.u' }] }));
  await canvasTool(page, 'Tidy layout').click();
  await expect(card(page, 'Stop')).toBeInViewport({ ratio: 0.99 });
  await centreOf(card(page, 'Stop'));
  await expect(wires(page)).toHaveCount(37);
  expect((await card(page, 'Stop').boundingBox())!.width).toBeGreaterThan(80);
  expect(await hiddenWires(page)).toEqual([]);
});

test('each duplicate lands in free space, in a colour of its own', async ({ page }) => {
  await openApp(page, designWith({ blocks: [schedule('a', { color: '#2563eb' }), schedule('b'), schedule('c')] }));
  await card(page, 'a').click();
  for (const copy of ['a2', 'a3']) {
    await page.keyboard.press('Control+d');
    await expect(card(page, copy)).toBeInViewport({ ratio: 0.99 });
    await centreOf(card(page, copy));
  }
  const centres = await Promise.all(['System', 'a', 'b', 'c', 'a2', 'a3'].map((name) => centreOf(card(page, name))));
  const clashes = centres.filter((one, i) =>
    centres.slice(0, i).some(({ x, y }) => Math.abs(one.x - x) < 240 && Math.abs(one.y - y) < 96),
  );
  expect(clashes).toEqual([]);
  const copies = (await exportedDesign(page)).blocks!.filter(({ id }) => id.startsWith('a'));
  expect(new Set(copies.map(({ color }) => color)).size).toBe(3);
});
