import { expect, exportedDesign, test } from './support/app';
import { BACKUP, button, exportedBlock, field, inspect, retype } from './support/inspector';

test('zones and date-times are taken in their other spellings', async ({ page }) => {
  const panel = await inspect(page, [], { system: { timezone: 'UTC+2' } });
  const zone = field(panel, 'Time zone');
  await expect(panel).toContainText('lies west of Greenwich');
  await button(panel, '+02:00').click();
  await expect(zone).toHaveAccessibleDescription('UTC+2, no daylight saving');
  await expect(panel).not.toContainText('lies west of Greenwich');

  for (const [text, key, reading] of [
    ['Eastern Standard Time', 'Enter', /^America\/New_York: /],
    ['-03:30', 'Tab', /^UTC−3:30/],
    ['Z', 'Tab', /^UTC: /],
    ['America/Los Angeles', 'Tab', /^America\/Los_Angeles: |^UTC−8/],
  ] as const) {
    await retype(zone, text);
    await zone.press(key);
    await expect(zone).toHaveAccessibleDescription(reading);
  }

  await retype(field(panel, 'Start'), '2026/07/01 9:00 PM');
  await retype(field(panel, 'Stop'), '20260801T023000 UTC');
  const { system } = await exportedDesign(page);
  expect([system.startDateTime, system.stopDateTime]).toEqual(['2026-07-01 21:00', '2026-08-01T02:30:00 UTC']);
});

test('a repetition opens as its kind, and lines pasted with a rule fill their settings', async ({ page }) => {
  const panel = await inspect(page, [{ ...BACKUP, repetition: 'PT15M' }]);
  await expect(field(panel, 'Interval')).toHaveValue('15 min');
  await field(panel, 'Repeats').selectOption('rrule');
  const text = field(panel, 'Rule text');
  await text.selectText();
  await page.keyboard.insertText(
    'DTSTART;TZID=America/New_York:20261005T090000\nRRULE:FREQ=WEEKLY;BYDAY=MO\nEXDATE:20261026T130000Z\nRDATE:20261027T100000',
  );
  await text.press('Enter');
  await expect(text).toHaveValue('FREQ=WEEKLY;BYDAY=MO');
  expect(await exportedBlock(page)).toMatchObject({
    triggerDateTime: '2026-10-05T09:00',
    triggerTimezone: 'America/New_York',
    exceptTriggers: ['2026-10-26T09:00'],
    extraTriggers: ['2026-10-27T10:00'],
  });
});
