import { designWith, expect, expectAccessible, test } from './support/app';
import { BACKUP, button, exportedBlock, field, inspect, retype } from './support/inspector';
import { openView } from './support/views';

test('a schedule becomes a cron expression, changes its dialect, and goes back', async ({ page }) => {
  const panel = await inspect(page, [{ ...BACKUP, repetition: 'weekly' }]);
  const [expression, scheduler] = [field(panel, 'Expression'), field(panel, 'Scheduler')];
  await field(panel, 'Repeats').selectOption('cron');
  await expect(expression).toHaveValue('30 2 * * 4');
  await retype(expression, '15 2 * * 0');
  await expect(panel).toContainText('Sundays at 02:15.');
  await expect(field(panel, 'A time that is skipped')).toHaveValue('transition');

  await scheduler.selectOption('quartz');
  await expect(expression).toHaveValue('0 15 2 ? * SUN');
  await expect(field(panel, 'A time that happens twice')).toHaveValue('second');
  await field(panel, 'A time that is skipped').selectOption('later');
  await button(panel, 'Do as Quartz does').click();
  expect((await exportedBlock(page)).strategy).toBeUndefined();

  await retype(expression, '*-*~1 04:00 Asia/Tokyo');
  await expect(panel.getByRole('alert')).toContainText('For Quartz it takes 6 or 7 fields');
  await button(panel, 'Read it as systemd').click();
  await expect(panel).toContainText('On the last day of each month at 04:00.');
  await scheduler.selectOption('cron');
  await expect(panel.getByRole('alert')).toContainText('Cron cannot say a day that is counted from the end');
  await expectAccessible(page);
  expect(await exportedBlock(page)).toMatchObject({
    repetition: { cron: '*-*~1 04:00', dialect: 'systemd' },
    triggerTimezone: 'Asia/Tokyo',
  });

  await field(panel, 'Repeats').selectOption('daily');
  expect(await exportedBlock(page)).toMatchObject({ repetition: 'daily', triggerDateTime: '2026-01-31T04:00' });
});

test('Copy as gives each line, with the nights on which it differs', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const panel = await inspect(page, [BACKUP]);
  await panel.getByRole('button', { name: /^Copy as/ }).click();
  const lines = panel.getByRole('list', { name: 'Lines for schedulers' }).getByRole('listitem');
  await expect(lines.nth(0)).toContainText('Sun 29 Mar 2026: runs at 03:00 CEST, not at 03:30 CEST.');
  await expect(lines.nth(1)).toContainText('Sun 25 Oct 2026: also runs at 02:30 CET.');
  await button(panel, 'Copy the line for systemd').click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('*-*-* 02:30 Europe/Berlin');
  await expectAccessible(page);
  await field(panel, 'Repeats').selectOption('once');
  await expect(lines).toContainText([
    /0 30 2 1 1 \? 2026.*Runs as designed/,
    /^Cron, .*No line. They cannot say a year/,
  ]);
  await expect(panel).toContainText('GitHub Actions and EventBridge are only read from their docs.');
});

test('Clock changes shows the selected schedule under each scheduler', async ({ page }) => {
  const design = designWith({ version: 2, blocks: [{ ...BACKUP, repetition: { cron: '30 2 * * *' }, onTime: 60 }] });
  const view = await openView(page, 'Clock changes', design, { selection: ['backup'] });
  const runsOn = (name: string) =>
    view
      .getByRole('article', { name })
      .getByRole('list', { name: 'Backup under each scheduler' })
      .getByRole('listitem');
  await expect(runsOn('Sun 29 Mar')).toContainText([
    /^Cron, cronie, GitHub Actions.*Runs at 03:00 CEST/,
    /^Kubernetes, systemd, Quartz, Spring, EventBridge.*Does not run/,
  ]);
  await expect(runsOn('Sun 25 Oct').nth(1)).toHaveText(/^Kubernetes.*Runs twice/);
  await expect(runsOn('Sun 25 Oct').getByRole('img', { name: 'As designed', exact: true })).toHaveCount(1);
  await expectAccessible(page);
});
