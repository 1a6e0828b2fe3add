import { chooseFromMore, expect, expectAccessible, test } from './support/app';
import { BACKUP, button, field, inspect, pickZone, retype } from './support/inspector';

async function openConverter(page, blocks, system = {}) {
  await inspect(page, blocks, { system });
  await chooseFromMore(page, 'Converter');
  return page.getByRole('dialog', { name: 'Converter' });
}

test('each of date-time, simulation seconds and Unix time gives the others, in any zone', async ({ page }) => {
  const dialog = await openConverter(page, [], { holidays: [{ date: '2026-01-01', name: 'New Year' }] });
  const [dateTime, seconds, unix] = ['Date and time', 'Simulation seconds', 'Unix time'].map((name) =>
    field(dialog, name),
  );
  await expect(dateTime).toBeFocused();
  await expect(dialog).toContainText('Thursday · Holiday: New Year');
  await retype(dateTime, '2026-10-25 02:30');
  await button(dialog, '2026-10-25 02:30 CET').click();
  await expect(unix).toHaveValue('1792891800');
  await expect(seconds).toHaveValue('25669800');

  await retype(seconds, '-60.5');
  await expect(dateTime).toHaveValue('2025-12-31 23:58:59.500');
  await retype(unix, '1000000000');
  await pickZone(field(dialog, 'Time zone'), 'mumbai', 'Asia/Kolkata');
  await expect(dateTime).toHaveValue('2001-09-09 07:16:40');
  await expect(dialog).toContainText('2001-09-09T01:46:40Z');
  await retype(unix, '1e15');
  await expect(dialog.getByRole('alert')).toContainText('outside the supported years');
});

test('a leap second', async ({ page }) => {
  const dialog = await openConverter(page, [], {
    startDateTime: '2016-12-31T23:59',
    timezone: 'UTC',
    withLeapSeconds: true,
  });
  await retype(field(dialog, 'Simulation seconds'), '60');
  await expect(field(dialog, 'Date and time')).toHaveValue('2016-12-31 23:59:60');
  await retype(field(dialog, 'Unix time'), '1483228800');
  await expect(field(dialog, 'Simulation seconds')).toHaveValue('61');
});

test('previous, next and missed triggers, also of a dense schedule', async ({ page }) => {
  const dense = { id: 'tick', type: 'schedule', triggerDateTime: '2026-01-01', repetition: 0.001, onTime: 0 };
  const dialog = await openConverter(page, [BACKUP, dense]);
  await retype(field(dialog, 'Date and time'), '2026-03-29 12:00');
  await retype(field(dialog, 'Triggers missed since'), '2026-03-27 02:30');
  const backup = dialog.getByRole('row', { name: 'Backup' }).getByRole('cell');
  await expect(backup).toContainText([
    'Sun 29 Mar 2026, 03:30 CEST8 h 30 min ago',
    'Mon 30 Mar 2026, 02:30 CESTin 14 h 30 min',
    '2 missed',
  ]);
  await expect(dialog.getByRole('row', { name: 'tick' })).toContainText('203,400,000 missed');
  await dialog.getByText('2 missed').click();
  await expectAccessible(page);
  await button(backup.last(), 'Sat 28 Mar 2026, 02:30 CET').click();
  await expect(dialog).toBeHidden();
  await expect(page.getByRole('region', { name: 'Timeline' })).toContainText('Sat 28');
});
