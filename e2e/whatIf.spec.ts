import { expect, expectAccessible, exportedDesign, test } from './support/app';
import { designIn, NIGHT_SHIFT, openView, schedule, toasts } from './support/views';

test('summer time for good is compared without an edit, then adopted undoably', async ({ page }) => {
  const view = await openView(page, 'What if', designIn('Europe/Berlin', NIGHT_SHIFT));
  const before = await exportedDesign(page);
  await view.getByRole('button', { name: 'Summer time for good' }).click();
  await expect(view).toContainText('The clocks do not go back on Sun 25 Oct 2026, and stay on CEST');
  await expect(view.getByRole('list', { name: 'Differences' })).toContainText(
    '68 of 365 triggers move · 1 h of on-time lost First: Sun 25 Oct 2026, 22:00 CET → 22:00 CEST, 1 h earlier',
  );
  await expect(view).toContainText('3 windows · 25 h');
  await expect(view).toContainText('3 windows · 24 h');
  await expectAccessible(page);
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();
  expect(await exportedDesign(page)).toEqual(before);

  await view.getByRole('button', { name: 'Adopt' }).click();
  const { system } = await exportedDesign(page);
  expect(system.zones![system.timezone]).toEqual({
    base: 'Europe/Berlin',
    changes: [{ from: '2026-10-25T01:00Z', zone: 'CEST-2' }],
  });
  await toasts(page).getByRole('button', { name: 'Undo' }).click();
  expect(await exportedDesign(page)).toEqual(before);
});

test('standard time for good gives Lord Howe its half hour back', async ({ page }) => {
  const view = await openView(page, 'What if', designIn('Australia/Lord_Howe', NIGHT_SHIFT));
  await view.getByRole('button', { name: 'Standard time for good' }).click();
  await expect(view).toContainText('89 of 365 triggers move · 30 min of on-time gained');
  await view.getByLabel('From the year').fill('2027');
  await expect(view).toContainText('No block changes');
});

test('a zone without summer time says so, and can be compared with Santiago', async ({ page }) => {
  const report = schedule('Report', '00:00 JST', { strategy: { gap: 'skip' } });
  const view = await openView(page, 'What if', designIn('Asia/Tokyo', report));
  await view.getByRole('button', { name: 'Summer time for good' }).click();
  await expect(view).toContainText('Asia/Tokyo makes no change out of summer time in 2026');
  await expect(view.getByRole('button', { name: 'Adopt' })).toBeDisabled();
  await view.getByLabel('Compare with').selectOption('Another zone');
  await view.getByRole('combobox', { name: 'Other zone' }).fill('America/Santiago');
  await page.keyboard.press('Enter');
  await expect(view).toContainText('364 of 365 triggers move · 1 trigger lost · 30 min of on-time lost');
});

test('a custom rule holds throughout or from a date', async ({ page }) => {
  const view = await openView(page, 'What if', designIn('Australia/Sydney', schedule('Shift', '08:00')));
  await view.getByRole('button', { name: 'Custom rule' }).click();
  await expect(view).toContainText('No block changes');
  await view.getByLabel('Rule', { exact: true }).fill('AEST');
  await expect(view.getByRole('alert')).toContainText('expected an offset');
  await view.getByLabel('Rule', { exact: true }).fill('AEST-10');
  await expect(view).toContainText('183 of 365 triggers move');
  await view.getByLabel('In force from').fill('2026-07-01');
  await expect(view).toContainText('89 of 365 triggers move');
  await expectAccessible(page);
  await view.getByRole('button', { name: 'Stop comparing' }).click();
  await expect(view).toContainText('What if the clocks were different?');
});

test('in a small window and on a phone the lanes stay in sight beside a long summary', async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  const lines = Array.from({ length: 12 }, (_, index) => schedule(`Line ${index}`, '08:00'));
  const view = await openView(page, 'What if', designIn('Europe/Berlin', ...lines));
  const lane = view.locator('[data-lane=Line0]').first();
  await expect(lane).toBeInViewport({ ratio: 0.9 });
  await view.getByRole('button', { name: 'Summer time for good' }).click();
  await expect(view).toContainText('12 of 12 blocks change');
  await expect(lane).toBeInViewport({ ratio: 0.9 });
  await page.setViewportSize({ width: 390, height: 844 });
  await expect(lane).toBeInViewport({ ratio: 0.9 });
});
