import { expect, expectAccessible, test } from './support/app';
import { BACKUP, button, exportedBlock, field, inspect, pickZone, retype } from './support/inspector';

const nextTriggers = (panel) => panel.getByRole('list', { name: 'Next triggers' }).getByRole('button');

test('a field edit is one undo step; invalid text stays with its cause; Escape takes the edit back', async ({
  page,
}) => {
  const panel = await inspect(page, [BACKUP]);
  const duration = field(panel, 'Duration');
  await retype(duration, '90 min');
  await expect(page.getByRole('region', { name: 'Canvas' })).toContainText('Daily at 02:30 for 1 h 30 min');
  await retype(field(panel, 'Name'), 'Night backup');
  await expect(duration).toHaveValue('90 min');

  await retype(duration, 'soon');
  await expect(duration).toHaveAccessibleDescription(/"soon" is not a duration/);
  expect(await exportedBlock(page)).toMatchObject({ onTime: 5400, name: 'Night backup' });
  await expect(duration).toHaveValue('soon');
  await retype(duration, '4 hx');
  await duration.press('Escape');
  await expect(duration).toHaveValue('1 h 30 min');

  await button(page, 'Undo').click();
  await expect(field(panel, 'Name')).toHaveValue('Backup');
  await button(page, 'Undo').click();
  await expect(duration).toHaveValue('30 min');
  await expect(button(page, 'Undo')).toBeDisabled();
});

test('next triggers mark the clock change, follow the strategy and lead to the timeline', async ({ page }) => {
  const panel = await inspect(page, [BACKUP]);
  await expect(nextTriggers(panel).nth(2)).toHaveText('Sun 25 Oct 2026, 02:30 CEST Twice');
  await expectAccessible(page);
  await field(panel, 'A time that happens twice').selectOption('both');
  await expect(nextTriggers(panel).nth(3)).toHaveText('Sun 25 Oct 2026, 02:30 CET Twice');
  await page.getByRole('tab', { name: 'Table' }).click();
  await nextTriggers(panel).nth(4).click();
  await expect(page.getByRole('region', { name: 'Timeline' }).getByRole('textbox', { name: /cursor/i })).toHaveValue(
    /2026-10-26.02:30/,
  );
  await expect(nextTriggers(panel).first()).toHaveText('Fri 23 Oct 2026, 02:30 CEST');

  await field(panel, 'A time that happens twice').selectOption('second');
  await field(panel, 'A time that is skipped').selectOption('earlier');
  await panel.getByRole('switch', { name: 'Correct skipped' }).uncheck();
  expect(await exportedBlock(page)).toMatchObject({ strategy: 'time_to_day_end', autocorrect: false });
});

test('the trigger is typed or picked, and a doubled time offers its readings', async ({ page }) => {
  const panel = await inspect(page, [BACKUP]);
  await retype(field(panel, 'First trigger'), '2026-09-24T02:30:17,5');
  expect((await exportedBlock(page)).triggerDateTime).toBe('2026-09-24T02:30:17,5');

  await button(panel, 'Pick a date and time').first().click();
  const calendar = page.getByRole('dialog', { name: 'Pick a date and time' });
  await expect(button(calendar, 'Thu 24 Sep 2026')).toBeFocused();
  await retype(field(calendar, 'Time of day'), '2:30 am');
  await expectAccessible(page);
  await button(calendar, 'Thu 24 Sep 2026').focus();
  await page.keyboard.press('PageDown');
  await page.keyboard.press('ArrowRight');
  await expect(button(calendar, 'Sun 25 Oct 2026, 25 h · 03:00 CEST → 02:00 CET')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(field(panel, 'First trigger')).toHaveValue('2026-10-25 02:30');
  await button(panel, '2026-10-25 02:30 CET').click();
  expect((await exportedBlock(page)).triggerDateTime).toBe('2026-10-25T02:30 CET');

  await pickZone(field(panel, 'Time zone'), 'tokyo', 'Asia/Tokyo');
  await expect(nextTriggers(panel).first()).toHaveText('Sun 25 Oct 2026, 02:30 JST');
  await pickZone(field(panel, 'Time zone'), '', 'System zone');
  expect(await exportedBlock(page)).not.toHaveProperty('triggerTimezone');
});

test('an off time, an end, holidays, exceptions and extra triggers', async ({ page }) => {
  const night = { ...BACKUP, triggerDateTime: '2026-01-01T22:00', onTime: 28_800 };
  const panel = await inspect(page, [night], { system: { holidays: ['2026-10-23'] } });
  await field(panel, 'Stays on').selectOption('Until a time of day');
  await expect(field(panel, 'Off at')).toHaveValue('06:00');
  await retype(field(panel, 'Off at'), '2:30 pm');
  await retype(field(panel, 'End'), '2025-12-31');
  await expect(panel.getByRole('alert')).toContainText('is before the first trigger');
  await retype(field(panel, 'End'), '2026-10-26');

  await field(panel, 'On weekends and holidays').selectOption('Skip holidays');
  await panel.getByRole('button', { name: 'Season and exceptions' }).click();
  await button(panel, 'Add exception').click();
  await retype(field(panel, 'Date'), '2026-10-25');
  await button(panel, 'Add extra trigger').click();
  await expect(field(panel, 'Extra trigger 1')).toBeFocused();
  await page.keyboard.type('2026-11-05 09:00');
  await expect(nextTriggers(panel)).toHaveText([
    'Sat 24 Oct 2026, 22:00 CEST Clocks change',
    'Mon 26 Oct 2026, 22:00 CET',
    'Thu 5 Nov 2026, 09:00 CET',
  ]);
  await expectAccessible(page);
  const block = await exportedBlock(page);
  expect(block).toMatchObject({
    offTime: '14:30',
    endDateTime: '2026-10-26',
    skipHolidays: true,
    exceptDates: ['2026-10-25'],
    extraTriggers: ['2026-11-05 09:00'],
  });
  expect(block).not.toHaveProperty('onTime');
});

test('named repetitions, intervals and unions of series', async ({ page }) => {
  const panel = await inspect(page, [{ ...BACKUP, triggerDateTime: '2026-08-31T08:00' }]);
  const repeats = field(panel, 'Repeats');
  await repeats.selectOption('Once');
  await expect(panel.getByRole('list', { name: 'Last triggers' })).toHaveText('Mon 31 Aug 2026, 08:00 CEST');
  await repeats.selectOption('At an interval…');
  await retype(field(panel, 'Interval'), '250 ms');
  await expect(nextTriggers(panel).nth(1)).toHaveText('Fri 23 Oct 2026, 00:00:00.250 CEST');

  await repeats.selectOption('Every N units…');
  await field(panel, 'Unit').selectOption('month');
  await retype(field(panel, 'Every'), '3.5');
  await expect(panel.getByRole('alert')).toContainText('Must be a whole number of months');
  await retype(field(panel, 'Every'), '3');
  await field(panel, 'If a month lacks the day').selectOption('overflow');
  await expect(nextTriggers(panel).first()).toHaveText('Tue 1 Dec 2026, 08:00 CET');
  await button(panel, 'Add series').click();
  await retype(field(panel, 'And every'), '10');
  await expectAccessible(page);
  expect((await exportedBlock(page)).repetition).toEqual({
    every: [
      { unit: 'month', count: 3 },
      { unit: 'week', count: 10 },
    ],
    monthEnd: 'overflow',
  });
});

test('an RRULE is built by the plain editor or typed, and said in words', async ({ page }) => {
  const panel = await inspect(page, [{ ...BACKUP, triggerDateTime: '2026-01-30T08:00', repetition: 'weekly' }]);
  const text = field(panel, 'Rule text');
  await field(panel, 'Repeats').selectOption('rrule');
  await retype(field(panel, 'Every'), '2');
  await button(panel, 'Mon').click();
  await expect(text).toHaveValue('FREQ=WEEKLY;BYDAY=MO,FR;INTERVAL=2');

  await retype(field(panel, 'Every'), '1');
  await field(panel, 'Unit').selectOption('MONTHLY');
  await field(panel, 'On').selectOption('weekday');
  await button(panel, 'Mar').click();
  await button(panel, 'Oct').click();
  await retype(field(panel, 'Number of times'), '3');
  await expect(panel).toContainText('Every month on the last Friday in March and October at 08:00, 3 times.');
  await expect(nextTriggers(panel)).toHaveText(['Fri 30 Oct 2026, 08:00 CET', 'Fri 26 Mar 2027, 08:00 CET']);
  await expectAccessible(page);

  await retype(text, 'FREQ=WEEKLI');
  await expect(panel.getByRole('alert')).toContainText('Did you mean WEEKLY?');
  await retype(text, 'freq=yearly;byweekno=20;byday=mo');
  await expect(panel).toContainText('Every year on Monday in the 20th week at 08:00.');
  expect((await exportedBlock(page)).repetition).toEqual({ rrule: 'freq=yearly;byweekno=20;byday=mo' });
});

test('with 12 hours, fields show AM and PM while the design keeps ISO text', async ({ page }) => {
  await page.addInitScript(() => localStorage.setItem('schedule-designer:hours', '12'));
  const panel = await inspect(page, [{ ...BACKUP, offTime: '18:00' }]);
  await expect(field(panel, 'First trigger')).toHaveValue('2026-01-01 2:30 AM');
  await expect(field(panel, 'Off at')).toHaveValue('6:00 PM');
  await retype(field(panel, 'First trigger'), '2026-01-01 1:15 PM');
  await expect(nextTriggers(panel).first()).toHaveText('Fri 23 Oct 2026, 1:15 PM CEST');
  expect((await exportedBlock(page)).triggerDateTime).toBe('2026-01-01 13:15');
});

test('a typo leaves the value that was meant, not one that was typed on the way', async ({ page }) => {
  const panel = await inspect(page, [BACKUP]);
  await retype(field(panel, 'First trigger'), '2027-01-01 25:30');
  await retype(field(panel, 'Duration'), '4x');
  expect(await exportedBlock(page)).toEqual(BACKUP);
  await expect(field(panel, 'First trigger')).toHaveValue('2027-01-01 25:30');
  await expect(field(panel, 'Duration')).toHaveValue('4x');
  await expect(button(page, 'Undo')).toBeDisabled();

  await retype(field(panel, 'Duration'), '2h');
  await retype(field(panel, 'Duration'), '5x');
  await retype(field(panel, 'First trigger'), '6:15 pm');
  expect(await exportedBlock(page)).toEqual({ ...BACKUP, onTime: 7200, triggerDateTime: '2026-01-01T18:15' });
});

test('turning a repetition into a rule keeps its dates, and trying another kind loses nothing', async ({ page }) => {
  const panel = await inspect(page, [{ ...BACKUP, triggerDateTime: '2026-01-30T08:00', repetition: 'monthly' }]);
  const repeat = (label) => field(panel, 'Repeats').selectOption({ label });
  await repeat('Rule (RRULE)…');
  expect((await exportedBlock(page)).repetition).toEqual({ rrule: 'FREQ=MONTHLY;BYMONTHDAY=28,29,30;BYSETPOS=-1' });

  await repeat('Workdays');
  await repeat('Rule (RRULE)…');
  expect(await exportedBlock(page)).toMatchObject({
    repetition: { rrule: 'FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR' },
    skipHolidays: true,
  });

  await repeat('At an interval…');
  await retype(field(panel, 'Interval'), '75 min');
  await repeat('Daily');
  await repeat('At an interval…');
  await expect(field(panel, 'Interval')).toHaveValue('1 h 15 min');
});
