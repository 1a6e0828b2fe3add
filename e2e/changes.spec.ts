import { part } from '../scripts/styleNames.mjs';
import { designWith, expect, expectAccessible, exportedDesign, test } from './support/app';
import { BACKUP, designIn, expectTimelineOn, NIGHT_SHIFT, openView, schedule } from './support/views';

test('a southern zone goes back in April, and a click picks a strategy', async ({ page }) => {
  const view = await openView(page, 'Clock changes', designIn('Australia/Sydney', BACKUP, NIGHT_SHIFT));
  const april = view.getByRole('article', { name: 'Sun 5 Apr 2026' });
  await expect(april).toContainText('25 h · 03:00 AEDT → 02:00 AEST');
  await expect(april).toContainText('22:00 AEDT – 06:00 AEST (9 h) Ordinary day: 22:00 – 06:00 (8 h)');
  await april.getByRole('group', { name: 'Compare the strategies' }).getByRole('button', { name: 'Backup' }).click();
  const strategies = april.getByRole('group', { name: 'Strategies for Backup' });
  await expect(strategies.getByRole('button', { pressed: true })).toContainText('The first');
  await expect(strategies.getByRole('button').first()).toBeFocused();
  await strategies.getByRole('button', { name: 'The second' }).click();
  await expect(strategies.getByRole('button', { pressed: true })).toContainText('02:30 – 03:00 AEST');
  expect((await exportedDesign(page)).blocks![0].strategy).toEqual({ gap: 'later', overlap: 'second' });
  await expectAccessible(page);
});

test("Lord Howe's missing half hour is drawn half an hour wide", async ({ page }) => {
  const design = designIn('Australia/Lord_Howe', schedule('Pump', '02:15', { onTime: 3600 }));
  const view = await openView(page, 'Clock changes', design, { selection: ['Pump'] });
  const october = view.getByRole('article', { name: 'Sun 4 Oct 2026' });
  await expect(october).toContainText('02:00 to 02:30 does not exist');
  await expect(october.getByRole('group').getByRole('button')).toContainText([
    '02:45',
    '01:45',
    '02:30',
    'Does not run',
  ]);
  const stretch = (await october.locator(`${part('changeCard', 'backdrop')} > *`).boundingBox())!;
  const hour = (await october
    .locator(`${part('changeCard', 'effect')} ${part('magnified', 'track')} > *`)
    .first()
    .boundingBox())!;
  expect(hour.width / stretch.width).toBeCloseTo(2, 1);
  expect((hour.x - stretch.x) / stretch.width).toBeCloseTo(1.5, 1);
});

test('Santiago has no midnight', async ({ page }) => {
  const view = await openView(page, 'Clock changes', designIn('America/Santiago', schedule('Report', '00:00')));
  await expect(view.getByRole('article', { name: 'Sat 4 Apr 2026' })).toContainText('No schedule is affected');
  const september = view.getByRole('article', { name: 'Sun 6 Sep 2026' });
  await expect(september).toContainText('00:00 to 01:00 does not exist');
  await expect(september).toContainText('01:00 – 01:30 -03 (30 min) Ordinary day: 00:00 – 00:30');
  await september.getByRole('button', { name: 'on the timeline' }).click();
  await expectTimelineOn(page, 'from Fri 4 Sep 2026, 12:00 -04');
});

test('two zones are out of step for some weeks', async ({ page }) => {
  const design = designIn('Europe/Berlin', schedule('Call', '09:00', { triggerTimezone: 'America/New_York' }));
  const view = await openView(page, 'Clock changes', design);
  await expect(view.getByRole('article')).toHaveCount(4);
  await expect(view.getByRole('article').first()).toContainText('Out of step with Europe/Berlin for 3 weeks');
  await expect(view.getByRole('article').first()).toContainText('15:00 becomes 14:00');
  await expectAccessible(page);
  await view.getByLabel('Zone', { exact: true }).selectOption('America/New_York');
  await expect(view.getByRole('heading')).toContainText(['Sun 8 Mar 2026', 'Sun 1 Nov 2026']);
});

test('thousands of changes are paged, and open on the one in view', async ({ page }) => {
  const design = designWith({ system: { stopDateTime: '4000-01-01' }, blocks: [BACKUP] });
  const range = { from: '2030-10-25T00:00Z', to: '2030-10-29T00:00Z' };
  const view = await openView(page, 'Clock changes', design, { range });
  await expect(view).toContainText('3,948 clock changes');
  await expect(view.getByRole('heading', { name: 'Sun 27 Oct 2030' })).toBeInViewport();
  await view.getByRole('button', { name: 'Later changes' }).click();
  await expect(view.getByRole('heading').first()).toContainText('Mar 2036');
  await view.getByLabel('From the year').fill('3999');
  await expect(view.getByRole('heading')).toHaveText([/Mar 3999/, /Oct 3999/]);
});
