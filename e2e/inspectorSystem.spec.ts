import { expect, expectAccessible, exportedDesign, test } from './support/app';
import { BACKUP, button, field, inspect, pickZone, retype } from './support/inspector';

const systemOf = async (page) => (await exportedDesign(page)).system;

test('start and stop offer the readings of odd times and the nearest real dates', async ({ page }) => {
  const panel = await inspect(page, [], { system: { stopDateTime: '2026-06-01T00:00' } });
  const start = field(panel, 'Start');
  await retype(start, '2026-04-31');
  await expect(panel.getByRole('alert')).toContainText('that month has days 1 to 30');
  expect((await systemOf(page)).startDateTime).toBe('2026-01-01T00:00');
  await expect(start).toHaveValue('2026-04-31');
  await button(panel, '2026-04-30').click();
  await expect(start).toHaveValue('2026-04-30');

  await retype(start, '2026-03-29 02:30');
  await expect(panel.getByRole('alert')).toContainText('does not exist in Europe/Berlin');
  await expect(button(panel, '2026-03-29 01:30 CET')).toBeVisible();
  await expectAccessible(page);
  await button(panel, '2026-03-29 03:30 CEST').click();
  await retype(field(panel, 'Stop'), '2026-10-25 02:30');
  await button(panel, '2026-10-25 02:30 CET').click();
  expect(await systemOf(page)).toMatchObject({
    startDateTime: '2026-03-29T03:30 CEST',
    stopDateTime: '2026-10-25T02:30 CET',
  });

  await retype(field(panel, 'Stop'), '');
  expect(await systemOf(page)).not.toHaveProperty('stopDateTime');
});

test('a start past the stop can take the stop along', async ({ page }) => {
  const panel = await inspect(page, [], { system: { stopDateTime: '2026-01-08T00:00' } });
  await retype(field(panel, 'Start'), '1 Feb 2027 8:00 am');
  await button(panel, 'Move the stop along').click();
  await expect(field(panel, 'Stop')).toHaveValue('2027-02-08 08:00');
  await expect(page.getByRole('region', { name: 'Timeline' })).toContainText('Feb 2027');
});

test('zones are found by city, country, abbreviation and offset, and in every written form', async ({ page }) => {
  const panel = await inspect(page, []);
  // Entered at once, before any list has shown.
  await retype(field(panel, 'Time zone'), 'tokyo');
  await page.keyboard.press('Enter');
  await expect(field(panel, 'Time zone')).toHaveValue('Asia/Tokyo');

  const zone = field(panel, 'Time zone');
  const options = page.getByRole('listbox').getByRole('option');
  for (const [query, first] of [
    ['sweden', 'Europe/Stockholm'],
    ['nzdt', 'Pacific/Auckland'],
    ['UTC+5:45', 'UTC+5:45 all year'],
  ]) {
    await retype(zone, query);
    await expect(options.first()).toContainText(first);
  }
  await expectAccessible(page);
  await zone.press('ArrowDown');
  await zone.press('Enter');
  await expect(zone).toHaveValue('Asia/Kathmandu');

  for (const [text, reading] of [
    ['HKT+08:00:00', 'Library rule, east positive: UTC+8, no daylight saving'],
    ['posix:HKT+08:00:00', 'POSIX rule, west positive: UTC−8, no daylight saving'],
    ['Europe.CET_CEST', /^UTC\+1 \(CET\); UTC\+2 \(CEST\) from Sun 29 Mar 2026/],
    ['America.Buenos_Aires', /Buenos_Aires: UTC−3, no daylight saving$/],
  ] as const) {
    await retype(zone, text);
    await zone.press('Enter');
    await expect(zone).toHaveValue(text);
    await expect(zone).toHaveAccessibleDescription(reading);
  }

  await retype(zone, 'Europe/Berlni');
  await zone.press('Tab');
  await expect(panel.getByRole('alert')).toContainText('is not a known time zone');
  expect((await systemOf(page)).timezone).toBe('America.Buenos_Aires');
  await button(panel, 'Europe/Berlin').click();
  await expect(zone).toHaveValue('Europe/Berlin');
});

test('a form builds rule text of both kinds', async ({ page }) => {
  const panel = await inspect(page, []);
  await field(panel, 'Time zone').click();
  await page.getByRole('option', { name: 'Build a rule' }).click();
  const dialog = page.getByRole('dialog', { name: 'Build a zone rule' });
  await expect(field(dialog, 'Rule text')).toHaveValue('CET-1CEST,M3.5.0,M10.5.0/3');
  await field(dialog, 'Ends: month').selectOption('September');
  await retype(field(dialog, 'Summer time offset'), '+1:30');
  await expect(field(dialog, 'Rule text')).toHaveValue('CET-1CEST-1:30,M3.5.0,M9.5.0/3');
  await field(dialog, 'Written as').selectOption('DateTime library');
  await expectAccessible(page);
  await button(dialog, 'Use this rule').click();
  expect((await systemOf(page)).timezone).toBe('CET+01:00:00CEST+00:30:00,M3.5.0/02:00:00,M9.5.0/03:00:00');
});

test('a change of zone mends what it would break, in the same undo step', async ({ page }) => {
  const blocks = [{ ...BACKUP, triggerDateTime: '2026-10-25T02:30 CET' }];
  const panel = await inspect(page, [], { blocks, system: { startDateTime: '2026-03-08T02:30' } });
  await page.getByRole('region', { name: 'Canvas' }).getByText('System', { exact: true }).click();
  const before = await exportedDesign(page);
  await pickZone(field(panel, 'Time zone'), 'new york', 'America/New_York');
  await expect(page.getByRole('region', { name: 'Notifications' })).toContainText(
    'the start is now 2026-03-08 03:30 EDT',
  );
  expect((await exportedDesign(page)).blocks![0].triggerDateTime).toBe('2026-10-25T02:30');
  await button(page, 'Undo').click();
  expect(await exportedDesign(page)).toEqual(before);
});

test('leap seconds allow second 60, and switching them off mends it', async ({ page }) => {
  const panel = await inspect(page, [], { system: { timezone: 'UTC' } });
  await retype(field(panel, 'Start'), '2016-12-31 23:59:60');
  await expect(panel.getByRole('alert')).toContainText('only when the system counts them');
  await panel.getByRole('button', { name: 'Leap seconds' }).click();
  await panel.getByRole('switch', { name: 'Count leap seconds' }).check();
  await retype(field(panel, 'Start'), '2016-12-31 23:59:60');
  expect(await systemOf(page)).toMatchObject({ startDateTime: '2016-12-31 23:59:60', withLeapSeconds: true });
  await panel.getByRole('switch', { name: 'Count leap seconds' }).uncheck();
  await expect(field(panel, 'Start')).toHaveValue('2016-12-31 23:59:59');
});

test('workdays, and holidays with names and ranges', async ({ page }) => {
  const panel = await inspect(page, [], { system: { holidays: ['2026-04-03'] } });
  await button(panel, 'Sun').click();
  await button(panel, 'Fri').click();
  await button(panel, 'Add holiday').click();
  await expect(field(panel, 'Date')).toBeFocused();
  await page.keyboard.type('2026-08-03');
  await retype(field(panel, 'Until'), '2026-08-01');
  await expect(panel.getByRole('alert')).toContainText('before the first day');
  await retype(field(panel, 'Until'), '14 Aug 2026');
  await retype(field(panel, 'Holiday name'), 'Plant <b>shutdown</b>');
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(button(panel, 'Mon 3 Aug – Fri 14 Aug 2026 Plant <b>shutdown</b>')).toHaveAttribute(
    'aria-expanded',
    'false',
  );
  await button(panel, 'Remove Fri 3 Apr 2026').click();
  const { workdays, holidays } = await systemOf(page);
  expect(workdays).toEqual([0, 1, 2, 3, 4]);
  expect(holidays).toEqual([{ date: '2026-08-03', until: '2026-08-14', name: 'Plant <b>shutdown</b>' }]);
});

test('one of 50,000 holidays can be found and named, and no more added', async ({ page }) => {
  const holidays = Array.from({ length: 50_000 }, (_, day) =>
    new Date(day * 2 * 86_400_000).toISOString().slice(0, 10),
  );
  const panel = await inspect(page, [], { system: { holidays } });
  await expect(panel).toContainText('1–15 of 50,000');
  await button(panel, 'Add holiday').click();
  await expect(page.getByRole('region', { name: 'Notifications' })).toContainText('the limit is 50,000 holidays');
  await panel.getByRole('searchbox').fill(holidays[40_000]);
  await panel.getByRole('listitem').getByRole('button', { expanded: false }).click();
  await retype(field(panel, 'Holiday name'), 'Far');
  expect((await systemOf(page)).holidays![40_000]).toEqual({ date: holidays[40_000], name: 'Far' });
});

test('an own zone is built, used, renamed and deleted with its references whole', async ({ page }) => {
  const panel = await inspect(page, []);
  await panel.getByRole('button', { name: 'Own zones' }).click();
  await button(panel, 'Add zone').click();
  await button(panel, 'Add change').click();
  await expect(field(panel, 'Then follows')).toHaveValue('CEST-2');
  await retype(field(panel, 'From'), '2027-10-31T01:00Z');
  await button(panel, 'Use for the system').click();
  await retype(field(panel, 'Zone name'), 'noDst');
  await expectAccessible(page);
  expect(await systemOf(page)).toMatchObject({
    timezone: 'noDst',
    zones: { noDst: { base: 'Europe/Berlin', changes: [{ from: '2027-10-31T01:00Z', zone: 'CEST-2' }] } },
  });
  await button(panel, 'Delete noDst').click();
  await expect(field(panel, 'Time zone')).toHaveValue('Europe/Berlin');
  expect(await systemOf(page)).not.toHaveProperty('zones');
});

test('an unknown key of the system is renamed only if its value fits', async ({ page }) => {
  const panel = await inspect(page, [], { system: { holiday: ['soon'], workday: [6] } });
  await button(panel, 'Rename to holidays').click();
  await expect(page.getByRole('region', { name: 'Notifications' })).toContainText('"soon" is not a date');
  await button(panel, 'Rename to workdays').click();
  expect(await systemOf(page)).toMatchObject({ holiday: ['soon'], workdays: [6] });
});
