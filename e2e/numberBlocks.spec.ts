import { part } from '../scripts/styleNames.mjs';
import { designWith, expect, expectAccessible, exportedDesign, openApp, test } from './support/app';
import { canvasTool, card, drag, paletteItem, port, reach, wires } from './support/canvas';
import { BACKUP, field, inspector, retype } from './support/inspector';
import { AUTUMN, drawnBoxes, lane } from './support/timeline';

test('a switch, a product and a check are made by mouse, and read in words', async ({ page }) => {
  await openApp(page, designWith({ blocks: [BACKUP] }), { range: AUTUMN });
  const panel = inspector(page);
  await expect(paletteItem(page, 'More blocks')).toBeInViewport({ ratio: 1 });

  await paletteItem(page, 'Switch').click();
  await retype(field(panel, 'While on'), '450');
  await retype(field(panel, 'Unit'), 'kW');
  await drag(page, port(page, 'Backup'), card(page, 'Switch'));
  await expect(card(page, 'Switch')).toContainText('450 kW while on, else 0 kW');
  await expect(lane(page, 'switch')).toContainText('0 to 450 kW');

  await paletteItem(page, 'Multiply').click();
  await retype(field(panel, 'Multiplied by'), '2');
  await retype(field(panel, 'Unit'), 'kW');
  await drag(page, port(page, 'Switch'), card(page, 'Multiply'));
  await expect(card(page, 'Multiply')).toContainText('0 to 900 kW in view');

  await paletteItem(page, 'Check').click();
  await expect(card(page, 'Check')).toContainText('Nothing to check yet');
  await field(panel, 'Rule').selectOption('At most …');
  await retype(field(panel, 'At most'), '800');
  await drag(page, port(page, 'Multiply'), card(page, 'Check'));
  await expect(card(page, 'Check')).toContainText('At most 800 kW');
  await expect(card(page, 'Check')).toContainText('Fails 365 times');
  await expect(panel).toContainText('Multiply is 900 kW');
  await retype(field(panel, 'At most'), '900');
  await expect(card(page, 'Check')).toContainText('Passes throughout');
  expect((await exportedDesign(page)).version).toBe(2);
});

test('they are made by keyboard, with an integrator that counts hours', async ({ page }) => {
  await openApp(page, designWith({ blocks: [BACKUP] }), { range: AUTUMN });
  const panel = inspector(page);
  async function add(type: string, input: string, source: string): Promise<void> {
    await paletteItem(page, type).press('Enter');
    await reach(field(panel, input));
    await page.keyboard.type(source);
    await expect(page.getByRole('listbox').getByRole('option')).toHaveCount(1);
    await page.keyboard.press('Enter');
  }
  await add('Switch', 'Input: condition', 'Backup');
  await add('Multiply', 'Inputs', 'Switch');
  await add('Check', 'Inputs', 'Multiply');
  await reach(field(panel, 'Rule'));
  await page.keyboard.press('ArrowUp');
  await expect(card(page, 'Check')).toContainText('Always at least one');
  await expect(card(page, 'Check')).toContainText('Fails 366 times');
  await paletteItem(page, 'More blocks').press('Enter');
  await add('Integrator', 'Input', 'Backup');
  await expect(card(page, 'Integrator')).toContainText('Per hour');
  await expect(field(panel, 'Multiplied by')).toHaveValue('1');
  await expect(wires(page)).toHaveCount(4);
});

test('a selection is checked in one step, and one hour of failure shows in a whole year', async ({ page }) => {
  const blocks = [
    { ...BACKUP, triggerDateTime: '2026-01-01T12:00', onTime: 3600 },
    {
      id: 'audit',
      type: 'schedule',
      name: 'Audit',
      triggerDateTime: '2026-06-10T11:00',
      repetition: '',
      onTime: 14_400,
    },
  ];
  await openApp(page, designWith({ blocks }), { range: AUTUMN, selection: ['backup', 'audit'] });
  await canvasTool(page, 'Check for collisions').click();
  await expect(card(page, 'No collisions: Backup and Audit')).toContainText('Fails once');
  await expect(wires(page)).toHaveCount(2);
  await expect(page.locator(part('overview', 'failures'))).toBeVisible();
  await expect(lane(page, 'check')).toContainText('Passes in view');
  await page.getByRole('button', { name: 'Go to the first failure, Wed 10 Jun 2026, 12:00' }).click();
  await expect(lane(page, 'check')).toContainText('1 failure · 1 h');

  await page.getByRole('radio', { name: 'Year' }).click();
  await expect(lane(page, 'backup')).toContainText('365 windows');
  const [[left, right]] = await drawnBoxes(lane(page, 'check'));
  expect(right - left).toBeGreaterThan(3.5);
  await expect(lane(page, 'check').locator(part('drawing', 'signs'))).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('tab', { name: 'Calendar' }).click();
  await page.getByRole('radio', { name: 'Year' }).click();
  await expect(page.locator(part('year', 'failure'))).toHaveCount(1);

  await page.getByRole('button', { name: 'Undo' }).click();
  expect(await exportedDesign(page)).toEqual({ ...designWith({ blocks }), tzdb: expect.any(String) });
});
