import { designWith, expect, expectAccessible, exportedDesign, openApp, test } from './support/app';
import { BACKUP, button, exportedBlock, field, inspect, inspector, pickZone, retype } from './support/inspector';

test('name, id, colour and disable', async ({ page }) => {
  const panel = await inspect(page, [BACKUP, { id: 'idle', type: 'not' }], {
    connections: [{ from: 'backup', to: 'idle.u' }],
  });
  await button(panel, 'Id backup').click();
  await retype(field(panel, 'Id'), 'idle');
  await expect(panel.getByRole('alert')).toContainText('Another block has the id "idle"');
  await retype(field(panel, 'Id'), 'night_run');
  await button(panel, 'Colour').click();
  await button(page, 'Teal').click();
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await panel.getByRole('switch', { name: 'Enabled' }).uncheck();
  const { blocks, connections } = await exportedDesign(page);
  expect(blocks![0]).toMatchObject({ id: 'night_run', color: '#0d8075', disabled: true });
  expect(connections).toEqual([{ from: 'night_run', to: 'idle.u' }]);
});

test('several blocks are coloured and disabled together', async ({ page }) => {
  await openApp(page, designWith({ blocks: [BACKUP, { id: 'one', type: 'constant', value: 1 }] }), {
    selection: ['backup', 'one'],
  });
  const panel = inspector(page);
  await expect(panel.getByRole('heading')).toHaveText('2 blocks selected');
  await button(panel, 'Pink').click();
  await button(panel, 'Disable').click();
  await expectAccessible(page);
  expect((await exportedDesign(page)).blocks).toMatchObject(Array(2).fill({ color: '#d42672', disabled: true }));
  await button(panel, 'one Disabled').click();
  await retype(field(panel, 'Value'), '1,500');
  await button(panel, '1500').click();
  expect((await exportedDesign(page)).blocks![1].value).toBe(1500);
});

test('a timer must start at one instant', async ({ page }) => {
  const panel = await inspect(page, [{ id: 'timer', type: 'timer', triggerDateTime: '2026-01-01T08:00' }]);
  await pickZone(field(panel, 'Time zone'), 'london', 'Europe/London');
  await retype(field(panel, 'Starts'), '2026-10-25 01:30');
  await button(panel, '2026-10-25 01:30 GMT').click();
  await retype(field(panel, 'Counts down'), '1:30');
  expect(await exportedBlock(page)).toMatchObject({
    triggerDateTime: '2026-10-25T01:30 GMT',
    triggerTimezone: 'Europe/London',
    countdownTime: 5400,
  });
});

test('a sine is set by period or frequency', async ({ page }) => {
  const panel = await inspect(page, [{ id: 'wave', type: 'sine', f: 1 }]);
  await retype(field(panel, 'Frequency in Hz'), '50');
  await expect(field(panel, 'Period')).toHaveValue('20 ms');
  await retype(field(panel, 'Period'), '24h');
  await retype(field(panel, 'Amplitude'), '2,5');
  await retype(field(panel, 'Offset'), '-1');
  await retype(field(panel, 'Starts after'), '-6 h');
  await expect(field(panel, 'Starts after')).toHaveAccessibleDescription('Wed 31 Dec 2025, 18:00 CET');
  expect(await exportedBlock(page)).toMatchObject({ f: 1 / 86_400, amplitude: 2.5, offset: -1, startTime: -21_600 });
});

test('inputs are wired and unwired by keyboard, and only what fits is offered', async ({ page }) => {
  const blocks = [
    { id: 'meter', type: 'integrator' },
    BACKUP,
    { id: 'clock', type: 'simDateTime' },
    { id: 'total', type: 'sum' },
  ];
  const panel = await inspect(page, blocks, { connections: [{ from: 'meter', to: 'total.u' }] });
  const options = page.getByRole('listbox').getByRole('option');
  await field(panel, 'Input').focus();
  await page.keyboard.type('total');
  await expect(panel).toContainText('This wire closes a cycle');
  await page.keyboard.press('Escape');
  await page.keyboard.type('hours');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowDown');
  await expect(options).toHaveText([/^Backup/, /^clock · Holiday/]);
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await retype(field(panel, 'Multiplied by'), '1/3600');
  const design = await exportedDesign(page);
  expect(design.blocks![0].k).toBe(1 / 3600);
  expect(design.connections!.slice(1)).toEqual([
    { from: 'clock.hours', to: 'meter.u' },
    { from: 'backup', to: 'meter.reset' },
  ]);
  await button(panel, 'Unwire Backup').press('Enter');
  await expect(field(panel, 'Input: reset')).toBeFocused();
  expect((await exportedDesign(page)).connections).toHaveLength(2);
});

test('a profile is edited in its table and pasted from a spreadsheet', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-write']);
  const paste = async (text) => {
    await page.evaluate((rows) => navigator.clipboard.writeText(rows), text);
    await field(panel, 'Value of point 1').press('ControlOrMeta+v');
  };
  const panel = await inspect(page, [{ id: 'mill', type: 'profile', points: [[0, 0]] }]);
  await button(panel, 'Add point').click();
  await expect(field(panel, 'Time of point 2')).toBeFocused();
  await page.keyboard.type('2h');
  await page.keyboard.press('Tab');
  await page.keyboard.type('800');
  await button(panel, 'Add a point after point 1').click();
  await expect(field(panel, 'Value of point 2')).toHaveValue('400');
  await retype(field(panel, 'Time of point 2'), '3:00');
  await expect(panel.getByRole('alert')).toHaveText('Times must rise: the point below is at 2 h.');
  await button(panel, 'Remove point 2').click();
  await expect(panel.getByRole('img', { name: '2 points over 2 h, from 0 to 800' })).toBeVisible();

  await paste('Zeit (min)\tkW\r\n0\t0\r\n30\t1.500,5\r\n1:30\tmany\r\n');
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('row', { name: /^4 / })).toContainText('"many" is not a number.');
  await field(dialog, 'Rows from a spreadsheet').fill('Zeit (min)\tkW\n0\t0\n30\t1.500,5\n1:30\t2,5');
  await expect(dialog.getByRole('alert')).toHaveCount(0);
  await button(dialog, 'Replace the table').click();
  await expect(field(panel, 'Value of point 2')).toHaveValue('1500.5');
  await expectAccessible(page);
  expect((await exportedBlock(page)).points).toEqual([
    [0, 0],
    [1800, 1500.5],
    [5400, 2.5],
  ]);
});
