import { designWith, expect, exportedDesign, openApp, test } from './support/app';
import { card, paletteItem } from './support/canvas';
import { BACKUP, field, inspector, retype } from './support/inspector';

test('a switch, a product and a check are made and read in words', async ({ page }) => {
  await openApp(page, designWith({ blocks: [BACKUP] }));
  const panel = inspector(page);
  async function wire(input: string, source: string): Promise<void> {
    await field(panel, input).fill(source);
    await page.getByRole('option', { name: source }).click();
  }

  await paletteItem(page, 'Switch').click();
  await retype(field(panel, 'While on'), '900');
  await retype(field(panel, 'Unit'), 'kW');
  await wire('Input: when', 'Backup');
  await expect(card(page, 'Switch')).toContainText('900 kW while on, else 0 kW');

  await paletteItem(page, 'Multiply').press('Enter');
  await retype(field(panel, 'Multiplied by'), '2');
  await expect(card(page, 'Multiply')).toContainText('Product of the inputs × 2');

  await paletteItem(page, 'Check').press('Enter');
  await retype(field(panel, 'At most'), '800');
  await wire('Inputs', 'Switch');
  await expect(card(page, 'Check')).toContainText('At most 800 kW');
  await expect(panel).toContainText('Switch (900) is on');
  expect((await exportedDesign(page)).version).toBe(2);
});
