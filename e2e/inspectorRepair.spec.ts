import { BLOCKS } from '../src/engine/blocks/registry';
import { designWith, expect, expectAccessible, exportedDesign, openApp, test } from './support/app';
import { BACKUP, button, exportedBlock, field, inspect, inspector, retype } from './support/inspector';

test('every fault of a block is shown at once and mended from its field', async ({ page }) => {
  const faults = {
    triggerDateTime: '2026-04-31T08:00',
    triggerTimezone: 'Tokyo',
    repetition: 'weekli',
    onTime: 'long',
    color: 7,
    exceptDates: ['2026-05-01', 4],
    skipHoliday: true,
    note: 1,
  };
  const panel = await inspect(page, [{ ...BACKUP, ...faults }], { connections: [{ from: 'backup', to: 'gone.u' }] });
  await expect(panel).toContainText('This block is off until it is repaired.');
  await expect(field(panel, 'First trigger')).toHaveAccessibleDescription(/that month has days 1 to 30/);
  await expect(button(panel, 'Remove row 2')).toBeVisible();
  await expectAccessible(page);
  await retype(field(panel, 'Duration'), '1h');
  for (const name of [
    '2026-04-30 08:00',
    'Asia/Tokyo',
    'weekly',
    'Reset color',
    'Remove row 2',
    'Rename to skipHolidays',
    'Remove note',
    'Remove the wire',
  ])
    await button(panel, name).click();
  await expect(panel.getByRole('list', { name: 'Next triggers' })).toContainText('Thu 29 Oct 2026, 08:00 JST');
  const { blocks, connections = [] } = await exportedDesign(page);
  expect(connections).toEqual([]);
  expect({ ...blocks![0], position: undefined }).toEqual({
    ...BACKUP,
    triggerDateTime: '2026-04-30T08:00',
    triggerTimezone: 'Asia/Tokyo',
    repetition: 'weekly',
    onTime: 3600,
    exceptDates: ['2026-05-01'],
    skipHolidays: true,
  });
});

test('an unknown type and an invalid id can be changed', async ({ page }) => {
  const panel = await inspect(page, [{ id: '1st wave', type: 'Oscillator', amplitude: 3 }]);
  await button(panel, 'Choose a type…').click();
  await page.getByRole('menuitem', { name: 'Sine' }).click();
  await button(panel, 'Reset f').click();
  await button(panel, 'st_wave').click();
  await expect(panel).not.toContainText('off until');
  expect(await exportedBlock(page)).toMatchObject({ id: 'st_wave', type: 'sine', amplitude: 3, f: 1 / 86_400 });
});

const JUNK = [null, 'junk', -1e300, [null, [{}], { date: 3, until: [] }], { every: [null, { unit: 1 }] }, { rrule: 5 }];

test('no editor fails on faulty values', async ({ page }) => {
  test.slow();
  for (const [type, { keys }] of Object.entries(BLOCKS).filter(([, block]) => Object.keys(block.keys).length > 0)) {
    const blocks = JUNK.map((junk, index) => ({
      ...Object.fromEntries([...Object.keys(keys), 'disabled'].map((key) => [key, junk])),
      id: type + index,
      type,
    }));
    await openApp(page, designWith({ version: 2, blocks }), { selection: blocks.map((block) => block.id) });
    const panel = inspector(page);
    for (const { id } of blocks) {
      await panel.getByRole('button', { name: id }).click();
      await expect(button(panel, `Id ${id}`)).toBeVisible();
      await page.keyboard.press('ControlOrMeta+a');
    }
  }
});
