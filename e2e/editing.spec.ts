import type { Page } from '@playwright/test';
import { designWith, expect, exportedDesign, nameField, openApp, test } from './support/app';

const design = designWith({
  blocks: [
    { id: 'shift', type: 'schedule', name: 'Shift', triggerDateTime: '2026-01-05T08:00', position: { x: 300, y: 0 } },
    { id: 'idle', type: 'not', position: { x: 620, y: 0 } },
  ],
  connections: [{ from: 'shift', to: 'idle.u' }],
});

const ids = async (page: Page) => (await exportedDesign(page)).blocks!.map(({ id }) => id);
const press = (page: Page, keys: string) => page.keyboard.press(`ControlOrMeta+${keys}`);

test('keys in a field leave the blocks alone; outside it they select all, duplicate, disable and delete, each in one undo step', async ({
  page,
}) => {
  await openApp(page, design, { selection: ['shift'] });
  const name = nameField(page);
  await name.click();
  await press(page, 'a');
  await page.keyboard.press('Backspace');
  await page.keyboard.type('Why?');
  await expect(name).toHaveValue('Why?');
  await press(page, 'z');
  await expect(name).toHaveValue('Test design');
  await expect(page.getByRole('button', { name: 'Undo', exact: true })).toBeDisabled();
  expect(await ids(page)).toEqual(['shift', 'idle']);

  const start = await exportedDesign(page);
  await press(page, 'a');
  await press(page, 'd');
  await press(page, 'e');
  const edited = await exportedDesign(page);
  expect(edited.blocks!.filter(({ disabled }) => disabled).map(({ id }) => id)).toEqual(['shift2', 'idle2']);
  expect(edited.connections![1]).toEqual({ from: 'shift2', to: 'idle2.u' });
  await page.keyboard.press('Delete');
  expect(await exportedDesign(page)).toEqual(start);

  for (let step = 0; step < 3; step++) await press(page, 'z');
  await expect(page.getByRole('button', { name: 'Undo', exact: true })).toBeDisabled();
  expect(await exportedDesign(page)).toEqual(start);
  await press(page, 'Shift+z');
  await page.getByRole('button', { name: 'Redo' }).click();
  expect(await exportedDesign(page)).toEqual(edited);
});

test('blocks are cut in one tab and pasted in another, with their wires', async ({ page, context }) => {
  await openApp(page, design);
  await press(page, 'a');
  await press(page, 'x');
  expect(await ids(page)).toEqual([]);
  const other = await context.newPage();
  await openApp(other, designWith({ name: 'Other' }));
  await press(other, 'v');
  await expect(other.locator('[data-lane]')).toHaveCount(2);
  expect(await exportedDesign(other)).toMatchObject({ ...design, name: 'Other' });
  await press(other, 'c');
  await press(other, 'v');
  await expect(other.locator('[data-lane]')).toHaveCount(4);
  expect(await ids(other)).toEqual(['shift', 'idle', 'shift2', 'idle2']);
});

test('a duplicate past the limit is refused by name', async ({ page }) => {
  const blocks = Array.from({ length: 2501 }, (_, n) => ({
    id: `c${n}`,
    type: 'constant',
    value: n,
    position: { x: 300 * (n % 50), y: 200 + 3 * n },
  }));
  await openApp(page, designWith({ blocks }));
  await press(page, 'a');
  await press(page, 'd');
  await expect(page.getByText('the limit is 5,000 blocks')).toBeVisible();
  expect(await ids(page)).toHaveLength(2501);
});
