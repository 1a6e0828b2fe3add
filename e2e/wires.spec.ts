import { part } from '../scripts/styleNames.mjs';
import { designWith, expect, expectAccessible, exportedDesign, openApp, test } from './support/app';
import { canvasOf, card, drag, paletteItem, port, valueOf, wires } from './support/canvas';

const at = (column, row) => ({ position: { x: 304 * column, y: 128 * row } });
const parts = (connections = []) =>
  designWith({
    system: at(0, 0),
    blocks: [
      { id: 'shift', type: 'schedule', triggerDateTime: '2026-01-01T08:00', onTime: 3600, ...at(0, 1) },
      { id: 'two', type: 'constant', value: 2, ...at(0, 2) },
      { id: 'idle', type: 'not', ...at(1, 0) },
      { id: 'rise', type: 'edge', ...at(1, 1) },
      { id: 'either', type: 'or', ...at(2, 0) },
      { id: 'total', type: 'integrator', ...at(2, 2) },
    ],
    connections,
  });
const notices = (page) => page.getByRole('region', { name: 'Notifications' });

test('wires are dragged to a port, to a card or backwards, and values flow along them', async ({ page }) => {
  await openApp(page, parts(), { cursor: '2026-01-02T08:10+01:00' });
  await expect(valueOf(page, 'idle')).toHaveText('on');
  await drag(page, port(page, 'shift'), port(page, 'idle', 'Input'));
  await drag(page, port(page, 'rise', 'Input'), card(page, 'shift'));
  await drag(page, port(page, 'rise'), card(page, 'total'));
  await drag(page, port(page, 'two'), card(page, 'total'));

  await expect(valueOf(page, 'idle')).toHaveText('off');
  await expect(valueOf(page, 'total')).toHaveText('1,200');
  await expect(card(page, 'rise')).toContainText('Next: Sat 3 Jan, 08:00 CET');
  expect((await exportedDesign(page)).connections).toEqual([
    { from: 'shift', to: 'idle.u' },
    { from: 'shift', to: 'rise.u' },
    { from: 'rise', to: 'total.reset' },
    { from: 'two', to: 'total.u' },
  ]);
  await expectAccessible(page);
  await page.keyboard.press('Control+z');
  await expect(wires(page)).toHaveCount(3);
});

test('a wrong kind, a cycle, a full input and a block without inputs are refused with the reason', async ({ page }) => {
  await openApp(
    page,
    parts([
      { from: 'idle', to: 'either.u' },
      { from: 'shift', to: 'rise.u' },
    ]),
  );
  for (const [from, to, reason] of [
    ['two', 'idle', /gives a number, but the input of .idle. takes an on\/off signal/],
    ['either', 'idle', /closes a cycle: .*either/],
    ['idle', 'rise', /already a wire into the input/],
    ['idle', 'shift', /.shift. has no inputs/],
  ] as const) {
    await drag(page, port(page, from), card(page, to), () => expect(canvasOf(page)).toContainText(reason));
    await expect(notices(page)).toContainText(reason);
  }
  expect((await exportedDesign(page)).connections).toHaveLength(2);
});

test('a selected wire is deleted by its button or the Delete key, and its blocks stay', async ({ page }) => {
  await openApp(
    page,
    parts([
      { from: 'shift', to: 'idle.u' },
      { from: 'two', to: 'total.u' },
    ]),
  );
  const clickWire = async () => {
    const { x, y, width, height } = (await wires(page).first().boundingBox())!;
    await page.mouse.click(x + width / 2, y + height / 2);
  };
  await card(page, 'rise').click();
  await clickWire();
  await page.keyboard.press('Delete');
  await expect(wires(page)).toHaveCount(1);
  await clickWire();
  await page.getByRole('button', { name: 'Delete wire' }).click();
  await expect(wires(page)).toHaveCount(0);
  expect((await exportedDesign(page)).blocks).toHaveLength(6);
});

test('the names of inputs are within their card, clear of its text and of every wire', async ({ page }) => {
  const blocks = [
    { id: 'pick', type: 'switch', onValue: 21.5, offValue: 16.5, unit: 'degrees in the north hall', ...at(1, 0) },
    { id: 'sum', type: 'integrator', ...at(1, 1) },
    { id: 'limit', type: 'expect', atLeast: 1234567, atMost: 7654321, ...at(2, 1) },
  ];
  const connections = [{ from: 'pick', to: 'limit.u' }];
  await openApp(page, designWith({ version: 2, system: at(0, 0), blocks, connections }));
  for (const [block, ...names] of [
    ['pick', 'condition', 'while on', 'while off'],
    ['sum', 'reset'],
    ['limit', 'during'],
  ]) {
    const { x } = (await card(page, block).boundingBox())!;
    const rows = await card(page, block)
      .locator(['title', 'summary', 'status', 'chart'].map((name) => part('card', name)).join())
      .all();
    expect(rows).toHaveLength(4);
    for (const name of names) {
      const label = (await card(page, block).getByText(name, { exact: true }).boundingBox())!;
      expect(label.x).toBeGreaterThan(x);
      for (const row of rows) {
        const box = (await row.boundingBox())!;
        expect(
          box.x >= label.x + label.width - 2 || box.y + box.height <= label.y + 1 || box.y >= label.y + label.height,
        ).toBe(true);
      }
    }
  }
});

test('a port lists what fits it and its own wires, and a wire that is being dragged goes with its undone block', async ({
  page,
}) => {
  await openApp(page, parts());
  await port(page, 'two').click();
  const dialog = page.getByRole('dialog', { name: 'Wire from two' });
  await expect(dialog.getByRole('listitem')).toHaveText(['total']);
  await expectAccessible(page);
  await dialog.getByRole('searchbox').fill('idle');
  await expect(dialog).toContainText('takes an on/off signal');
  await dialog.getByRole('searchbox').fill('tot');
  await page.keyboard.press('Enter');
  await expect(wires(page)).toHaveAccessibleName('Wire from two to total');
  await expect(port(page, 'two')).toBeFocused();
  await page.keyboard.press('Enter');
  await dialog.getByRole('button', { name: 'Delete the wire to total' }).click();
  await page.keyboard.press('Escape');
  expect((await exportedDesign(page)).connections ?? []).toEqual([]);

  await paletteItem(page, 'Schedule').click();
  await drag(page, port(page, 'Schedule'), card(page, 'idle'), () => page.keyboard.press('Control+z'));
  await expect(card(page, 'Schedule')).toHaveCount(0);
  expect((await exportedDesign(page)).connections ?? []).toEqual([]);
});

test('a file’s invalid wires are marked with their cause, and deleting them spares the good one', async ({ page }) => {
  const good = { from: 'shift', to: 'idle.u' };
  await openApp(page, parts([good, { ...good }, { from: 'two', to: 'rise.u' }, { from: 'ghost', to: 'total.u' }]));
  await expect(canvasOf(page).getByText('Invalid', { exact: true })).toHaveCount(2);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Show the first' }).click();
  // In the banner, and where it can be removed.
  await expect(page.getByText('There is no block')).toHaveCount(2);
  for (const cause of ['already a wire', 'gives a number', 'There is no block']) {
    await page.locator('.callout', { hasText: cause }).getByRole('button', { name: 'Remove the wire' }).click();
  }
  expect((await exportedDesign(page)).connections).toEqual([good]);
});
