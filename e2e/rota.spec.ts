import type { Locator, Page } from '@playwright/test';
import { KNOWN_PATTERNS } from '../src/engine/edit/rota/patterns';
import { expect, expectAccessible, exportedDesign, test } from './support/app';
import { button, exportedBlock, field, inspect, retype } from './support/inspector';

const ROTA = { id: 'rota', type: 'rota', name: 'Rota', startDate: '2026-01-01', ...KNOWN_PATTERNS.twoTwoFour.settings };

const open = (page: Page, keys = {}): Promise<Locator> => inspect(page, [{ ...ROTA, ...keys }], { version: 2 });
const day = (panel: Locator, number: number): Locator => panel.getByRole('button', { name: `Day ${number}:` });
const letters = (panel: Locator): Locator => field(panel, 'Or type the cycle');
const unfold = (panel: Locator, title: string): Promise<void> =>
  panel.getByRole('button', { name: new RegExp(`^${title}`) }).click();

test('a cycle is painted with the mouse, or taken from a known pattern', async ({ page }) => {
  const panel = await open(page);
  await expect(panel).toContainText('Always 1 crew at work · 42 h a week each');
  await button(panel, 'Night').click();
  await day(panel, 5).dragTo(day(panel, 7));
  await expect(letters(panel)).toHaveValue('DDNNNNN-');
  await day(panel, 8).hover();
  await page.mouse.down();
  await expect(letters(panel)).toHaveValue('DDNNNNNN');
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(letters(panel)).toHaveValue('DDNN----');
  await day(panel, 3).click();
  await expect(panel).toContainText('0 to 1 crew at work');

  await field(panel, 'Pattern').selectOption('Panama');
  await expect(day(panel, 28)).toBeInViewport();
  await unfold(panel, 'Overrides');
  await button(panel, 'Add override').click();
  await retype(field(panel, 'Override date'), '2026-03-02');
  await field(panel, 'Override crew').selectOption('Crew B');
  await expect(panel).toContainText('By the cycle, without its 1 override: Always 1 crew');
  await unfold(panel, 'Shifts');
  await unfold(panel, 'Crews');
  await expectAccessible(page);
  expect(await exportedBlock(page)).toMatchObject({
    ...KNOWN_PATTERNS.panama.settings,
    overrides: [{ crew: 'b', date: '2026-03-02', shift: '-' }],
  });
});

test('a rota is made with the keyboard', async ({ page }) => {
  const panel = await open(page);
  await field(panel, 'Days').selectText();
  await page.keyboard.type('10');
  await expect(letters(panel)).toHaveValue('DDNN------');
  await panel.getByRole('button', { name: /^Shifts/ }).press('Enter');
  await button(panel, 'Add shift').press('Enter');
  await day(panel, 1).focus();
  await page.keyboard.type('e-d');
  for (const key of ['Delete', 'End', 'Space']) await page.keyboard.press(key);
  await expect(letters(panel)).toHaveValue('E-D------E');
  await field(panel, 'Shift E letter').focus();
  for (const text of ['F', 'First', '5', '1pm']) {
    await page.keyboard.type(text);
    await page.keyboard.press('Tab');
  }
  expect(await exportedBlock(page)).toMatchObject({
    pattern: 'F-D------F',
    shifts: { F: { name: 'First', from: '05:00', to: '13:00' } },
  });
});

test('faults are mended in place, and wires and overrides follow their crew', async ({ page }) => {
  const overrides = ['a', 'b'].map((crew) => ({ crew, date: '2026-01-05', shift: 'D' }));
  const panel = await inspect(
    page,
    [
      { ...ROTA, pattern: 'DDXN----', overrides },
      { id: 'any', type: 'or' },
    ],
    {
      version: 2,
      connections: ['a', 'b'].map((crew) => ({ from: `rota.${crew}`, to: 'any.u' })),
    },
  );
  await expect(panel).toContainText('Day 3 is "X", which is not one of the shifts.');
  await day(panel, 3).press('n');
  await unfold(panel, 'Crews');
  await retype(field(panel, 'Crew 2 id'), 'blue');
  await button(panel, 'Remove Crew A').click();
  await expect(panel.getByRole('alert')).toHaveCount(0);
  const { blocks, connections } = await exportedDesign(page);
  expect(blocks![0]).toMatchObject({ pattern: 'DDNN----', overrides: [{ crew: 'blue' }] });
  expect(connections).toEqual([{ from: 'rota.blue', to: 'any.u' }]);
});

test('shift letters are typed on a Russian layout', async ({ page }) => {
  const panel = await open(page);
  await day(panel, 5).dispatchEvent('keydown', { key: 'т', code: 'KeyN' });
  await expect(letters(panel)).toHaveValue('DDNNN---');
});
