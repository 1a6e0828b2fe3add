import type { Page } from '@playwright/test';
import { downloadedText, expect, openApp, openFile, test } from './support/app';
import { card, drag, paletteItem, spot } from './support/canvas';
import { button, field, inspector, pickZone, retype } from './support/inspector';
import { drawnBoxes, expectNear, goTo, lane, notes, periods, tickX, tool, zoomTo } from './support/timeline';

const BROWSERS = [
  { timezoneId: 'Europe/Berlin', locale: 'en-GB' },
  { timezoneId: 'America/Los_Angeles', locale: 'ar-EG' },
];

/** Zooms in on the next clock change, until the axis shows every half hour or finer. */
async function zoomToNextChange(page: Page): Promise<void> {
  await tool(page, 'Next clock change').click();
  await zoomTo(page, 'Hour');
  for (let clicks = 0; clicks < 2; clicks++) await tool(page, 'Zoom out').click();
}

async function expectOneBox(page: Page, shape: string, from: string, to: string): Promise<void> {
  await expect(async () => {
    const boxes = await drawnBoxes(lane(page, 'schedule'), shape);
    expectNear(boxes.flat(), [await tickX(page, from), await tickX(page, to)], 2);
  }).toPass();
}

async function expectBothClockChanges(page: Page): Promise<void> {
  await goTo(page, '2027-01-01');
  await zoomToNextChange(page);
  await expect(periods(page)).toHaveText(['Sun 28 Mar 2027']);
  await expect(notes(page)).toHaveText(['23 h · 02:00 CET → 03:00 CEST']);
  await expectOneBox(page, 'windows', '03:30', '04:00');
  await expect(lane(page, 'schedule')).toContainText('no 02:30, starts at 03:30 CEST');
  const hour = (await tickX(page, '04:00')) - (await tickX(page, '03:00'));
  expectNear([(await tickX(page, '03:30')) - (await tickX(page, '01:30'))], [hour]);

  await zoomToNextChange(page);
  await expect(periods(page)).toHaveText(['Sun 31 Oct 2027']);
  await expect(notes(page)).toHaveText(['25 h · 03:00 CEST → 02:00 CET']);
  await expectOneBox(page, 'windows', '02:30 CEST', '02:00 CET');
  await expectOneBox(page, 'ghostsClock', '02:30 CET', '03:00');

  await goTo(page, '2027-10-04');
  await expect(notes(page)).toHaveText(['Plant holiday']);
}

for (const browser of BROWSERS) {
  test.describe(`with the browser in ${browser.timezoneId} and ${browser.locale}`, () => {
    test.use(browser);

    test('a daily 02:30 in Berlin is built, drawn right on both clock changes, exported and reopened', async ({
      page,
    }) => {
      test.slow();
      await openApp(page);
      await button(page, 'New').click();
      const panel = inspector(page);
      await pickZone(field(panel, 'Time zone'), 'Berlin', /Europe\/Berlin/);
      await retype(field(panel, 'Start'), '2027-01-01 00:00');
      await button(panel, 'Add holiday').click();
      await retype(field(panel, 'Date'), '2027-10-04');
      await retype(field(panel, 'Holiday name'), 'Plant holiday');
      await page.keyboard.press('Enter');

      await drag(page, paletteItem(page, 'Schedule'), await spot(page, 500, 300));
      await expect(card(page, 'Schedule')).toBeVisible();
      await retype(field(panel, 'First trigger'), '2027-01-01 02:30');
      await field(panel, 'Repeats').selectOption({ label: 'Daily' });
      await retype(field(panel, 'Duration'), '30 min');
      await expect(card(page, 'Schedule')).toContainText('Daily at 02:30 for 30 min');
      await expectBothClockChanges(page);

      const exported = await downloadedText(button(page, 'Export JSON'));
      expect(JSON.parse(exported)).toMatchObject({
        system: {
          startDateTime: expect.stringMatching(/^2027-01-01.00:00$/),
          timezone: 'Europe/Berlin',
          holidays: [{ date: '2027-10-04', name: 'Plant holiday' }],
        },
        blocks: [{ triggerDateTime: expect.stringMatching(/^2027-01-01.02:30$/), repetition: 'daily', onTime: 1800 }],
      });

      await button(page, 'New').click();
      await expect(lane(page, 'schedule')).toBeHidden();
      await openFile(page, exported);
      // Opening sets the range, so the timeline must not be moved before it is done.
      await expect(lane(page, 'schedule')).toBeVisible();
      await expectBothClockChanges(page);
      expect(await downloadedText(button(page, 'Export JSON'))).toBe(exported);
    });
  });
}
