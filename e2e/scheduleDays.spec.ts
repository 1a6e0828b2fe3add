import { part } from '../scripts/styleNames.mjs';
import { chooseFromMore, expect, expectAccessible, exportedDesign, test } from './support/app';
import { HANDS } from './support/hands';
import { button, exportedBlock, field, inspect, retype } from './support/inspector';
import { drawnBoxes, lane, lanes, notes, timelineOf } from './support/timeline';

// Labels are cut to their room on the timeline, which is 1440 px wide in this window.
test.use({ viewport: { width: 1789, height: 900 } });

const JOB = { id: 'job', type: 'schedule', triggerDateTime: '2026-01-01T09:00' };
const system = { holidays: ['2026-11-02', '2026-12-25'] };

const nextTriggers = (panel) => panel.getByRole('list', { name: 'Next triggers' }).getByRole('button');
const expectNext = (panel, ...starts) =>
  expect
    .poll(async () =>
      (await nextTriggers(panel).allInnerTexts())
        .map((text, index) => text.slice(0, starts[index]?.length ?? 0))
        .filter(Boolean),
    )
    .toEqual(starts);
const fold = (panel, name) => panel.getByRole('button', { name });
const canvas = (page) => page.getByRole('region', { name: 'Canvas' });
const ghostLabels = (page) => lane(page, 'job').locator(`${part('drawing', 'label')}[data-kind=ghost]`);

for (const [name, { press, choose, type }] of Object.entries(HANDS)) {
  test.describe(`by ${name}`, () => {
    test('days of the week and of the month, and the 25th or the workday before', async ({ page }) => {
      const panel = await inspect(page, [JOB], { system });
      await choose(field(panel, 'Repeats'), 'Weekly');
      await press(button(panel, 'Mon'));
      await expectNext(panel, 'Mon 26 Oct', 'Thu 29 Oct');
      await choose(field(panel, 'Repeats'), 'Monthly');
      await choose(field(panel, 'On'), 'A weekday, such as the last Friday');
      await choose(field(panel, 'Weekday'), 'Friday');
      await expectNext(panel, 'Fri 6 Nov', 'Fri 4 Dec');
      await choose(field(panel, 'On'), 'The last day');
      await expectNext(panel, 'Sat 31 Oct', 'Mon 30 Nov');
      await choose(field(panel, 'On'), 'A day of the month');
      await choose(field(panel, 'Day of the month'), 'The 25th');
      await choose(field(panel, 'On weekends and holidays'), 'Move to the workday before');
      await expectNext(panel, 'Fri 23 Oct', 'Wed 25 Nov', 'Thu 24 Dec');
      await expect(canvas(page)).toContainText('Monthly on the 25th, or the workday before');
      await expect(ghostLabels(page)).toHaveText(['Sunday, starts on Fri 23 Oct']);
      expect(await exportedBlock(page)).toEqual({
        ...JOB,
        triggerDateTime: '2026-01-25T09:00',
        repetition: 'monthly',
        roll: 'previous',
      });
    });

    test('counted workdays, and the evening before each workday', async ({ page }) => {
      const panel = await inspect(page, [JOB], { system });
      await choose(field(panel, 'Repeats'), 'Nth workday…');
      await choose(field(panel, 'Counted in'), 'of each month');
      await choose(field(panel, 'Which workday'), 'The third');
      await press(button(panel, 'Add another workday'));
      await expectNext(panel, 'Fri 30 Oct', 'Thu 5 Nov', 'Mon 30 Nov');
      await choose(field(panel, 'Counted in'), 'of each quarter');
      await expectNext(panel, 'Thu 31 Dec', 'Tue 5 Jan');
      await choose(field(panel, 'Repeats'), 'Every N workdays…');
      await type(field(panel, 'Every how many workdays'), '3');
      await expectNext(panel, 'Tue 27 Oct', 'Fri 30 Oct', 'Thu 5 Nov');
      await choose(field(panel, 'Repeats'), 'Workdays');
      await type(field(panel, 'First trigger'), '22:00');
      await choose(field(panel, 'Starts'), 'The day before');
      await expectNext(panel, 'Sun 25 Oct 2026, 22:00', 'Mon 26 Oct');
      await expect(canvas(page)).toContainText('The day before each workday at 22:00');
    });

    test('a season, repeats until a time of day, and a window that ends days later', async ({ page }) => {
      const panel = await inspect(page, [{ ...JOB, onTime: 60 }]);
      await press(fold(panel, 'Repeat or shift'));
      await type(field(panel, 'Then again every'), '15 min');
      await type(field(panel, 'Up to and including'), '17:30');
      await press(fold(panel, 'Season and exceptions'));
      await type(field(panel, 'Season from'), '26 Oct');
      await type(field(panel, 'Season until'), 'March');
      await expectNext(panel, 'Mon 26 Oct 2026, 09:00', 'Mon 26 Oct 2026, 09:15');
      await choose(field(panel, 'Stays on'), 'Until a later day');
      await type(field(panel, 'Off at'), '6');
      await type(field(panel, 'Days later'), '3');
      await expect(panel).toContainText('From Thursday 09:00, that is until Sunday 06:00.');
      expect(await exportedBlock(page)).toEqual({
        ...JOB,
        repeatInDay: { every: 900, until: '17:30' },
        season: { from: '10-26', until: '03-31' },
        offTime: '06:00',
        offAfterDays: 3,
      });
    });

    test('skipped triggers are listed and brought back', async ({ page }) => {
      const exceptTriggers = ['2026-10-24T09:00', '2026-10-25T10:00'];
      const panel = await inspect(page, [{ ...JOB, exceptTriggers }], { version: 2 });
      await expect(panel.getByRole('group', { name: 'Skipped triggers' }).getByRole('listitem')).toHaveText([
        'Sat 24 Oct 2026, 09:00',
        'Sun 25 Oct 2026, 10:00 No such trigger',
      ]);
      await press(button(panel, 'Stop skipping Sat 24 Oct 2026, 09:00'));
      await press(button(panel, 'Stop skipping Sun 25 Oct 2026, 10:00'));
      expect(await exportedDesign(page)).toMatchObject({ version: 1, blocks: [JOB] });
    });

    test('a make-up workday shows on the timeline, in the calendar and in the converter', async ({ page }) => {
      const panel = await inspect(page, []);
      const weekends = timelineOf(page).locator(part('axis', 'weekends'));
      const width = async () => (await weekends.boundingBox())!.width;
      const both = await width();
      await press(fold(panel, 'Make-up workdays'));
      await press(button(panel, 'Add make-up day'));
      await expect(field(panel, 'Date')).toHaveValue('2026-10-25');
      await type(field(panel, 'Date'), '2026-10-24');
      await expect(notes(page)).toContainText(['Make-up workday']);
      expect((await width()) / both).toBeCloseTo(25 / 49, 1);
      await press(button(panel, 'Pick a date').first());
      await expect(button(page, 'Sat 24 Oct 2026, Make-up workday')).toBeFocused();
      await page.keyboard.press('Escape');
      await chooseFromMore(page, 'Converter');
      const converter = page.getByRole('dialog', { name: 'Converter' });
      await retype(field(converter, 'Date and time'), '2026-10-24 12:00');
      await expect(converter).toContainText('Saturday · Make-up workday');
    });
  });
}

test('the keys reach the outlines of shifted, rolled and skipped triggers, which tell why', async ({ page }) => {
  const steps = { repetition: 'weekly', offsetDays: 1, roll: 'next', exceptTriggers: ['2026-10-26T09:00'] };
  await inspect(page, [{ ...JOB, triggerDateTime: '2026-01-02T09:00', onTime: 7200, ...steps }], { version: 2 });
  await expect(ghostLabels(page)).toHaveText(['Saturday, moved to Mon 26 Oct and skipped', 'skipped']);
  await expectAccessible(page);
  await lanes(page).press('ArrowDown');
  await page.keyboard.press('n');
  await expect(page.getByRole('tooltip')).toContainText('Saturday, moved to Mon 26 Oct and skipped');
  await page.keyboard.press('n');
  await expect(page.getByRole('tooltip')).toContainText('Skipped');
  await page.keyboard.press('Enter');
  await page.getByRole('menuitem', { name: 'Restore this occurrence' }).press('Enter');
  await expect(ghostLabels(page)).toHaveText(['Saturday, starts on Mon 26 Oct', '1 day later']);
  expect(await drawnBoxes(lane(page, 'job'))).toHaveLength(1);
});

test('one of the days Mon–Fri leads to the nth workday, and an interval to part of the day', async ({ page }) => {
  const repetition = { rrule: 'FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=3' };
  const panel = await inspect(page, [{ ...JOB, repetition, skipHolidays: true }], { system });
  await expectNext(panel, 'Wed 4 Nov');
  await button(panel, 'Count workdays instead').click();
  await expectNext(panel, 'Thu 5 Nov');
  await expectAccessible(page);
  expect(await exportedBlock(page)).toEqual({ ...JOB, repetition: { workday: [3], of: 'month' } });

  await field(panel, 'Repeats').selectOption('At an interval…');
  await button(panel, 'Only part of the day').click();
  await expect(canvas(page)).toContainText('Daily at 09:00, then every 1 h until 17:00');
  await field(panel, 'Repeats').selectOption('Hourly');
  expect(await exportedBlock(page)).toEqual({ ...JOB, repetition: 'hourly' });
  await field(panel, 'Repeats').selectOption('Workdays');
  await expect(canvas(page)).toContainText('Workdays at 09:00, then every 1 h until 17:00');
});

test('what only version 2 reads says so, and a button raises the version', async ({ page }) => {
  const check = { id: 'check', type: 'expect', atMost: 1 };
  const panel = await inspect(page, [{ ...JOB, roll: 'next' }, check], { system: { extraWorkdays: ['2026-10-24'] } });
  const raise = button(panel, 'Raise the design to version 2');
  await expect(panel).toContainText('"roll" needs version 2.');
  await expectNext(panel, 'Fri 23 Oct', 'Sat 24 Oct', 'Sun 25 Oct');
  await raise.click();
  await expectNext(panel, 'Fri 23 Oct', 'Sat 24 Oct', 'Mon 26 Oct');
  await button(page, 'Undo').click();
  await canvas(page).getByText('System', { exact: true }).click();
  await expect(panel).toContainText('"extraWorkdays" needs version 2.');
  await canvas(page).getByText('check', { exact: true }).click();
  await expect(panel).toContainText('A Check block needs version 2.');
  await raise.click();
  await expect(panel).not.toContainText('version 2');
});
