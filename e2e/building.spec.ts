// Whole jobs, from an empty canvas to the values at the cursor and the exported file.
import type { Locator, Page } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import { designWith, expect, expectAccessible, exportedDesign, openApp, test } from './support/app';
import {
  canvasOf,
  canvasTool,
  card,
  centreOf,
  drag,
  paletteItem,
  port,
  reach,
  spot,
  touchDrag,
  valueOf,
  wires,
} from './support/canvas';

const SELECTS = ['Repeats', 'On'];
const inspector = (page: Page): Locator => page.getByRole('region', { name: 'Inspector' });
const field = (page: Page, name: string): Locator =>
  inspector(page).getByRole(name === 'Time zone' || SELECTS.includes(name) ? 'combobox' : 'textbox', {
    name,
    exact: true,
  });
const cursorField = (page: Page): Locator => page.getByRole('textbox', { name: 'Time cursor' });

async function fillIn(page: Page, values: Record<string, string>): Promise<void> {
  for (const [name, text] of Object.entries(values)) {
    if (SELECTS.includes(name)) {
      await field(page, name).selectOption({ label: text });
    } else {
      await field(page, name).fill(text);
      await field(page, name).press('Enter');
    }
  }
}

async function dragIn(page: Page, type: string, x: number, y: number, values: Record<string, string>): Promise<void> {
  await paletteItem(page, type).scrollIntoViewIfNeeded();
  await drag(page, paletteItem(page, type), await spot(page, x, y));
  await fillIn(page, values);
}

async function expectAt(page: Page, time: string, values: Record<string, string>): Promise<void> {
  await cursorField(page).fill(time);
  await cursorField(page).press('Enter');
  for (const [block, value] of Object.entries(values)) await expect(valueOf(page, block)).toHaveText(value);
}

test('the rolling mill, built by dragging and wiring', async ({ page }) => {
  await openApp(page, designWith());
  await fillIn(page, { 'Time zone': 'UTC', Start: '2026-03-26 00:00', Stop: '2026-03-31' });
  await dragIn(page, 'Schedule', 200, 240, {
    Name: 'Shift',
    'Time zone': 'Europe.CET_CEST',
    'First trigger': '2026-03-26 08:00',
    Repeats: 'Workdays',
    Duration: '4h',
  });
  await dragIn(page, 'Profile', 600, 240, { Name: 'Mill', 'Multiplied by': '0.00001' });
  await inspector(page).getByRole('button', { name: 'Import' }).click();
  await page
    .getByRole('textbox', { name: 'Rows from a spreadsheet' })
    .fill(
      '0\t0\n1800\t500000\n3600\t600000\n7200\t600000\n9000\t800000\n9900\t800000\n10800\t600000\n12600\t100000\n14400\t0',
    );
  await page.getByRole('button', { name: 'Replace the table' }).click();
  await drag(page, port(page, 'Shift'), port(page, 'Mill', 'Input trigger'));

  await expect(card(page, 'Mill')).toContainText('9 points over 4 h, peak 8');
  await expectAt(page, '2026-03-26 07:15', { Shift: 'on', Mill: '2.5' });
  await expectAt(page, '2026-03-26 09:35', { Shift: 'on', Mill: '8' });
  await expectAt(page, '2026-03-28 08:00', { Shift: 'off', Mill: '0' });
  await expectAt(page, '2026-03-30 06:30', { Shift: 'on', Mill: '5' });
});

test('the power meter, built by dragging and wiring', async ({ page }) => {
  await openApp(page, designWith());
  await fillIn(page, { 'Time zone': 'Europe.CET_CEST', Start: '2026-03-01 00:00', Stop: '2026-07-01 01:00' });
  await paletteItem(page, 'More blocks').click();
  await dragIn(page, 'Sine', 200, 200, {
    Name: 'Power',
    Amplitude: '5',
    Offset: '5',
    Period: '24h',
    'Starts after': '-18h',
  });
  await dragIn(page, 'Schedule', 200, 340, {
    Name: 'Reading',
    'First trigger': '2026-03-01 02:30',
    Repeats: 'Monthly',
    On: 'The first day',
    Duration: '15 min',
  });
  await dragIn(page, 'Integrator', 600, 260, { Name: 'Meter', 'Multiplied by': '0.001' });
  await drag(page, port(page, 'Power'), port(page, 'Meter', 'Input'));
  await drag(page, port(page, 'Reading'), card(page, 'Meter'));

  await expectAt(page, '2026-03-15 12:00', { Reading: 'off', Power: '10', Meter: '1.73913' });
  await expectAt(page, '2026-04-01 02:29', { Reading: 'off', Power: '0.372297', Meter: '3.71931' });
  await expectAt(page, '2026-04-01 02:30', { Reading: 'on', Power: '0.380602', Meter: '0' });
});

const backupAndNot = {
  blocks: [{ name: 'Backup', triggerDateTime: '2026-01-01 02:30', repetition: 'daily' }, { type: 'not' }],
  connections: [{ from: 'schedule', to: 'not.u' }],
};

test('the main job by keyboard alone', async ({ page }) => {
  const { keyboard } = page;
  async function typeInto(target: Locator, text: string, key = 'Tab'): Promise<void> {
    await reach(target, key);
    await keyboard.press('Control+a');
    await keyboard.type(text);
    await keyboard.press('Enter');
  }
  await openApp(page, designWith({ system: { timezone: 'UTC' } }));
  await typeInto(field(page, 'Time zone'), 'Europe/Berlin');
  await reach(paletteItem(page, 'Schedule'), 'Shift+Tab');
  await keyboard.press('Enter');
  await reach(paletteItem(page, 'Not'), 'ArrowDown');
  await keyboard.press('Enter');

  await reach(card(page, 'Schedule'));
  await keyboard.press('Enter');
  await keyboard.press('Shift+ArrowDown');
  await keyboard.press('ArrowDown');
  await keyboard.press('F2');
  await keyboard.type('Backup');
  await keyboard.press('Enter');
  await reach(port(page, 'Backup'));
  await keyboard.press('Enter');
  await expect(page.getByRole('searchbox')).toBeFocused();
  await keyboard.press('ArrowDown');
  await keyboard.press('Enter');
  await expect(port(page, 'Backup')).toBeFocused();

  await reach(card(page, 'Backup'), 'Shift+Tab');
  await keyboard.press('Enter');
  await expect(inspector(page).locator(':focus')).toBeVisible();
  await typeInto(field(page, 'First trigger'), '2026-01-01 02:30');
  await typeInto(cursorField(page), '2026-03-29 01:00');
  await expect(card(page, 'Backup')).toContainText('Next: Sun 29 Mar, 03:30 CEST');
  await expect(valueOf(page, 'Not')).toHaveText('on');

  await reach(page.getByRole('button', { name: 'Export JSON' }), 'Shift+Tab');
  const download = page.waitForEvent('download');
  await keyboard.press('Enter');
  const design = JSON.parse(await readFile(await (await download).path(), 'utf8'));
  expect(design).toMatchObject({ system: { timezone: 'Europe/Berlin' }, ...backupAndNot });
  expect(design.blocks[0].position).toEqual({ x: 304, y: 40 });
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });
  const showPane = (page: Page, name: string) => page.getByRole('navigation').getByRole('button', { name }).tap();

  test('the main job by touch', async ({ page }) => {
    await openApp(page, designWith(), { range: { from: '2026-03-29T00:00+01:00', to: '2026-04-02T00:00+02:00' } });
    await touchDrag(page, paletteItem(page, 'Schedule'), await spot(page, 150, 220));
    await canvasTool(page, 'Edit').tap();
    await fillIn(page, { Name: 'Backup', 'First trigger': '2026-01-01 02:30' });
    await showPane(page, 'Canvas');
    await expect(card(page, 'Backup')).toContainText('Next: Sun 29 Mar, 03:30 CEST');

    await paletteItem(page, 'Not').scrollIntoViewIfNeeded();
    await touchDrag(page, paletteItem(page, 'Not'), await spot(page, 200, 400));
    const dropped = await centreOf(card(page, 'Not'));
    await touchDrag(page, dropped, { x: dropped.x, y: dropped.y + 100 });
    expect((await centreOf(card(page, 'Not'))).y).toBeGreaterThan(dropped.y + 60);
    await touchDrag(page, port(page, 'Backup'), card(page, 'Not'));
    await expect(wires(page)).toHaveCount(1);
    await expectAccessible(page);
    expect(await exportedDesign(page)).toMatchObject(backupAndNot);
  });

  test('taps wire, select several and delete', async ({ page }) => {
    await openApp(page, designWith());
    await paletteItem(page, 'Schedule').tap();
    await paletteItem(page, 'Not').tap();
    await port(page, 'Schedule').tap();
    await page.getByRole('dialog').getByRole('button', { name: 'Not' }).tap();
    await expect(wires(page)).toHaveCount(1);

    await canvasTool(page, 'Select several').tap();
    await card(page, 'Not').tap();
    await expect(canvasOf(page)).toContainText('2 blocks');
    await canvasTool(page, 'Delete').tap();
    await expect(canvasOf(page)).toContainText('Drag a Schedule here');
  });
});
