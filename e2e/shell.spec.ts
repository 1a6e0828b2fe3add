import { part } from '../scripts/styleNames.mjs';
import {
  denseDesign,
  linkTo,
  designWith,
  expect,
  expectAccessible,
  exportedDesign,
  openApp,
  test,
} from './support/app';

test('the three regions, the menus and the shortcut sheet are accessible, and what was opened is exported', async ({
  page,
}) => {
  const design = designWith();
  await openApp(page, design);
  for (const name of ['Canvas', 'Inspector', 'Timeline']) {
    await expect(page.getByRole('region', { name, exact: true })).toBeVisible();
  }
  expect(await exportedDesign(page)).toMatchObject(design);
  await expectAccessible(page);

  await page.getByRole('button', { name: 'More', exact: true }).click();
  await expectAccessible(page);
  await page.getByRole('menuitem', { name: 'Keyboard shortcuts' }).click();
  await expect(page.getByRole('dialog')).toContainText('Duplicate');
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('button', { name: 'More', exact: true })).toBeFocused();
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toBeVisible();
});

for (const [timezoneId, zone, time] of [
  ['America/New_York', 'America/New_York', '01:30'],
  ['Asia/Tokyo', 'Europe/Berlin', '02:30'],
]) {
  test.describe(`a first visit from ${timezoneId}`, () => {
    test.use({ timezoneId });
    test(`opens a working design in ${zone}, and New is in the visitor's own zone`, async ({ page }) => {
      await openApp(page);
      const { system, blocks } = await exportedDesign(page);
      expect(system.timezone).toBe(zone);
      expect(blocks).toContainEqual(expect.objectContaining({ id: 'backup', triggerDateTime: `2026-01-01T${time}` }));
      await expectAccessible(page);
      await page.getByRole('button', { name: 'New', exact: true }).click();
      expect(await exportedDesign(page)).toMatchObject({ system: { timezone: timezoneId }, blocks: [] });
    });
  });
}

test('the 12-hour clock is used at once, and remembered', async ({ page }) => {
  await openApp(page);
  const canvas = page.getByRole('region', { name: 'Canvas', exact: true });
  await expect(canvas).toContainText('22:00');
  await page.getByRole('button', { name: 'More', exact: true }).click();
  await page.getByRole('menuitemcheckbox', { name: '12-hour clock' }).click();
  await expect(canvas).toContainText(/10:00\spm/i);
  await page.reload();
  await expect(canvas).toContainText(/10:00\spm/i);
});

test('a pane is resized by keyboard, and keeps its size', async ({ page }) => {
  await openApp(page, designWith());
  const width = async () => Math.round((await page.getByRole('region', { name: 'Inspector' }).boundingBox())!.width);
  const before = await width();
  await page.getByRole('separator', { name: 'Resize the inspector' }).press('ArrowLeft');
  await expect.poll(width).toBeGreaterThan(before);
  const after = await width();
  await page.reload();
  await expect.poll(width).toBe(after);
});

test('the page works under any base path, with a strict policy', async ({ page, baseURL }) => {
  const outside: string[] = [];
  await page.context().route('**/*', async (route) => {
    const url = route.request().url();
    if (!url.startsWith(`${baseURL}some/folder/`)) outside.push(url);
    await route.fulfill({ response: await route.fetch({ url: url.replace('some/folder/', '') }) });
  });
  await page.goto('./some/folder/');
  await expect(page.getByRole('tab', { name: /Findings.*\d/ })).toBeVisible();
  await page.getByRole('button', { name: 'Share' }).click();
  await expect(page.getByRole('textbox', { name: 'Link' })).toHaveValue(/\/some\/folder\/#design=1\./);
  // A dense lane's exact drawing comes from a worker.
  await page.goto(linkTo(denseDesign).replace('./', './some/folder/'));
  await expect(page.locator(`[data-lane=both] ${part('lane', 'shapes')}:not([data-rough])`)).toBeAttached();
  expect(page.workers().length).toBeGreaterThan(0);
  expect(outside).toEqual([]);
  const policy = await page.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute('content');
  expect(policy).toContain("default-src 'none'");
  expect(policy).not.toMatch(/unsafe|\*|http/);
  await page.context().unrouteAll({ behavior: 'wait' });
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });
  test('one pane shows at a time, and every command is within reach', async ({ page }) => {
    await openApp(page);
    for (const [button, shown] of [
      ['Inspector', 'Inspector'],
      ['Preview', 'Timeline'],
      ['Canvas', 'Canvas'],
    ]) {
      await page.getByRole('navigation', { name: 'Panes' }).getByRole('button', { name: button }).tap();
      await expect(page.getByRole('region', { name: /^(Canvas|Inspector|Timeline)$/ })).toHaveAccessibleName(shown);
      await expectAccessible(page);
    }
    const more = page.getByRole('button', { name: 'More', exact: true });
    await expect(more).toBeInViewport({ ratio: 1 });
    await more.tap();
    await page.getByRole('menuitem', { name: 'Duplicate' }).tap();
    expect((await exportedDesign(page)).blocks!.at(-1)).toMatchObject({ name: 'Backup 2' });
  });
});
