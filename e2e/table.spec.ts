import { expect, expectAccessible, test } from './support/app';
import { BACKUP, designIn, expectTimelineOn, NIGHT_SHIFT, openView, schedule, toasts } from './support/views';

test('a southern spring night is listed in full, with notes', async ({ page }) => {
  const range = { from: '2026-10-03T05:00+10:00', to: '2026-10-04T12:00+11:00' };
  const view = await openView(page, 'Table', designIn('Australia/Sydney', BACKUP, NIGHT_SHIFT), { range });
  const rows = view.getByRole('row');
  await expect(rows).toContainText(['Block', 'Cut by the range', 'Crosses a change', 'Moved: no 02:30']);
  await expect(rows.nth(2).getByRole('cell')).toHaveText([
    'Sat 3 Oct 2026, 22:00 AEST',
    'Sun 4 Oct 2026, 06:00 AEDT',
    '7 h',
    'Crosses a change: clocks go forward 1 h',
    '2026-10-03 12:00:00',
    '2026-10-03 19:00:00',
    '23842800',
    '23868000',
  ]);
  await expectAccessible(page);
  await view.getByLabel('Block').selectOption('Backup');
  await view.getByRole('radio', { name: 'Whole span' }).click();
  await expect(view.getByRole('status')).toContainText('365 rows');
  await view.getByRole('button', { name: 'Fri 2 Jan 2026, 02:30 AEDT' }).click();
  await expectTimelineOn(page, 'from Fri 2 Jan 2026, 01:15 AEDT');
});

test('every one of a million rows can be reached', async ({ page }) => {
  const view = await openView(
    page,
    'Table',
    designIn('UTC', schedule('Tick', '00:00', { repetition: 30, onTime: 10 })),
  );
  await view.getByRole('radio', { name: 'Whole span' }).click();
  await expect(view.getByRole('table')).toHaveAttribute('aria-rowcount', '1051201');
  const [scroller, rows] = [view.getByRole('group', { name: 'scroll' }), view.locator('tbody tr')];
  await scroller.press('ArrowDown');
  await expect(rows.first()).toHaveAttribute('aria-rowindex', '3');
  await scroller.hover();
  await page.mouse.wheel(0, 150);
  await expect(rows.first()).toHaveAttribute('aria-rowindex', '8');
  await scroller.press('End');
  await expect(view.getByRole('button', { name: 'Thu 31 Dec 2026, 23:59:30 UTC' })).toBeInViewport({ ratio: 1 });
  await scroller.evaluate((element) => element.scrollTo({ top: (element.scrollHeight - element.clientHeight) / 2 }));
  await expect(rows.first()).toContainText('Thu 2 Jul 2026');
  expect(await rows.count()).toBeLessThan(40);
});

test('past the limit of rows it says so', async ({ page }) => {
  const dense = schedule('Dense', '00:00', { repetition: 0.001, onTime: 0.0005 });
  const view = await openView(page, 'Table', designIn('UTC', dense));
  await expect(view).toContainText('More than the limit of 5,000,000 rows');
});

test('it copies to a spreadsheet, where a formula stays text', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const view = await openView(page, 'Table', designIn('Europe/Berlin', schedule('=SUM(A1)', '08:00')));
  await view.getByRole('button', { name: 'Copy for a spreadsheet' }).click();
  await expect(toasts(page)).toContainText('7 rows copied');
  const lines = (await page.evaluate(() => navigator.clipboard.readText())).trim().split(/\r?\n/);
  expect(lines).toHaveLength(8);
  expect(lines[1].split('\t').slice(0, 3)).toEqual(["'=SUM(A1)", '2026-02-02 08:00:00', 'CET']);
});
