import { workbook } from '../src/testing/workbook';
import { expect, expectAccessible, exportedDesign, test } from './support/app';
import { inspect } from './support/inspector';
import { chooseFile } from './support/sheets';

async function openImport(page) {
  const panel = await inspect(page, [{ id: 'meter', type: 'profile', points: [[0, 0]] }]);
  await panel.getByRole('button', { name: 'Import' }).click();
  return page.getByRole('dialog');
}

const pointsOf = async (page) => (await exportedDesign(page)).blocks[0].points;

test('asks which column and which decimal mark, and lets the unit be changed', async ({ page }) => {
  const dialog = await openImport(page);
  await chooseFile(dialog, 'load.csv', 'Time;Heat;Power\n0;1;1.250\n15;2;980');
  await dialog.getByRole('button', { name: 'Power', exact: true }).click();
  await expect(dialog.getByRole('group', { name: 'Question' })).toContainText('"1.250" could mean 1250 or 1.25');
  await expect(dialog.getByRole('button', { name: 'Replace the table' })).toBeDisabled();
  await expectAccessible(page);
  await dialog.getByRole('button', { name: '1250' }).click();
  await dialog.getByRole('combobox', { name: 'Times are in' }).selectOption('Minutes');
  await expect(dialog.getByRole('status')).toHaveText('2 points over 15 min');
  await dialog.getByRole('button', { name: 'Replace the table' }).click();
  expect(await pointsOf(page)).toEqual([
    [0, 1250],
    [900, 980],
  ]);
});

test('takes a year of quarter-hour readings from a workbook', async ({ page }) => {
  test.slow();
  const dialog = await openImport(page);
  const readings = Array.from({ length: 35_040 }, (_, index) => [{ days: 46_023 + index / 96 }, index % 97]);
  await chooseFile(dialog, 'meter.xlsx', workbook({ Meter: [['Timestamp', 'kW'], ...readings] }));
  await expect(dialog.getByText('35,040 points over 8,759 h 45 min')).toBeVisible({ timeout: 30_000 });
  await dialog.getByRole('button', { name: 'Replace the table' }).click();
  await expect(page.getByRole('img', { name: /^35,040 points/ })).toBeVisible();
  expect(await pointsOf(page)).toEqual(readings.map(([, value], index) => [900 * index, value]));
});
