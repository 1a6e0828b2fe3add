import type { Locator } from '@playwright/test';
import { designWith, expect, expectAccessible, openApp, test } from './support/app';

const nightly = designWith({
  blocks: [{ id: 'backup', type: 'schedule', triggerDateTime: '2026-01-01T02:30', repetition: 'daily', onTime: 60 }],
});

async function follow(link: Locator) {
  const opened = link.page().context().waitForEvent('page');
  await link.click();
  return opened;
}

test('More, a block and a finding lead to their places in the manual', async ({ page }) => {
  await openApp(page, nightly, { selection: ['backup'], tab: 'findings' });
  await page.getByRole('button', { name: 'More', exact: true }).click();
  const guide = await follow(page.getByRole('menuitem', { name: 'Manual' }));
  await expect(guide.getByRole('heading', { level: 1 })).toHaveText('Guide');
  await guide.close();

  const block = await follow(page.getByRole('link', { name: 'About this block' }));
  await expect(block.getByRole('heading', { name: 'Make a schedule' })).toBeInViewport();
  await block.close();

  const finding = await follow(
    page
      .getByRole('tabpanel', { name: /Findings/ })
      .getByRole('link')
      .first(),
  );
  await expect(finding.locator('tr:has(:target)')).toContainText('gap, overlap');
  await expect(finding.locator('tr:has(:target)')).toBeInViewport();
  await expectAccessible(finding);
  await finding.close();
});

test('an icon button shows its name on keyboard focus, until Escape', async ({ page }) => {
  await openApp(page, nightly);
  const name = page.locator('.focus-name');
  await page.getByRole('button', { name: 'More', exact: true }).focus();
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.press('Tab');
  await expect(name).toHaveAttribute('data-name', 'More');
  await expect(name).toBeInViewport({ ratio: 1 });
  await page.keyboard.press('Escape');
  await expect(name).toBeHidden();
});
