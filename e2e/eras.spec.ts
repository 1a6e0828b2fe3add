import { designWith, expect, expectAccessible, openApp, test } from './support/app';
import { button, exportedBlock, field, inspector, retype } from './support/inspector';
import { lane, pointIn } from './support/timeline';

const NIGHT = { id: 'night', type: 'schedule', triggerDateTime: '2026-01-01T22:00', offTime: '06:00' };
const HOURS = { id: 'shop', type: 'hours', periods: [{ days: [1, 2, 3, 4, 5], from: '09:00', to: '17:00' }] };
const range = { from: '2026-05-29T00:00+02:00', to: '2026-06-04T00:00+02:00' };

test('a schedule changes from a date on, by mouse', async ({ page }) => {
  await openApp(page, designWith({ blocks: [NIGHT] }), { range, selection: ['night'] });
  await button(page, 'Change from a date on…').click();
  await expect(field(inspector(page), 'Changes on')).toHaveValue('2026-06-01');
  await retype(field(inspector(page), 'Off at'), '07:00');
  await expect(lane(page, 'night')).toContainText('From 1 Jun');
  await expect(page.getByRole('region', { name: 'Canvas' })).toContainText('From 1 Jun 2026: Daily, 22:00 to 07:00');
  await expectAccessible(page);

  const { x, y } = await pointIn(lane(page, 'night'), range, '2026-05-30T02:00+02:00');
  await page.mouse.click(x, y);
  await expect(page.getByRole('radio', { name: 'Until 31 May 2026' })).toBeChecked();
  await expect(field(inspector(page), 'Off at')).toHaveValue('06:00');
  expect(await exportedBlock(page)).toMatchObject({ ...NIGHT, changes: [{ from: '2026-06-01', offTime: '07:00' }] });
});

test('weekly hours change from a date on, by keyboard, and the change is removed again', async ({ page }) => {
  await openApp(page, designWith({ version: 2, blocks: [HOURS] }), { range, selection: ['shop'] });
  await button(page, 'Change from a date on…').press('Enter');
  await expect(field(inspector(page), 'Changes on')).toBeFocused();
  await page.keyboard.type('2 June');
  await retype(inspector(page).getByRole('textbox', { name: /hours/i }).first(), 'Mon-Fri 10-16');
  await page.keyboard.press('Tab');
  await expect(lane(page, 'shop')).toContainText('4 windows · 28 h');
  expect(await exportedBlock(page)).toMatchObject({
    ...HOURS,
    changes: [{ from: '2026-06-02', periods: [{ from: '10:00' }] }],
  });
  await button(page, 'Remove this change').press('Enter');
  await expect(lane(page, 'shop')).toContainText('4 windows · 32 h');
});
