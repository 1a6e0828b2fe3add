// Axe on every view with a design that fills it. The specs of dialogs and editors run it on their own states.
import { readFileSync } from 'node:fs';
import { expect, expectAccessible, openApp, test } from './support/app';

const example = (name) => JSON.parse(readFileSync(`public/examples/${name}.json`, 'utf8'));

/** Hours with values, a profile, a rota, and a check that fails on a night with a clock change. */
function mixedDesign() {
  const parts = ['nightly-jobs', 'machine-cost', 'four-crews'].map(example);
  return {
    ...parts[0],
    blocks: parts.flatMap(({ blocks }) => blocks.map((block) => ({ ...block, position: undefined }))),
    connections: parts.flatMap(({ connections }) => connections),
  };
}

const VIEW = {
  range: { from: '2027-03-12T00:00-05:00', to: '2027-03-16T00:00-04:00' },
  cursor: '2027-03-13T12:00-05:00',
};

for (const [device, viewport] of Object.entries({
  desktop: { width: 1440, height: 900 },
  phone: { width: 390, height: 844 },
})) {
  test(`every view is accessible in both themes on a ${device}`, async ({ page }) => {
    test.slow();
    await page.setViewportSize(viewport);
    await openApp(page, mixedDesign(), VIEW);
    const tabs = page.getByRole('tablist', { name: 'Preview' }).getByRole('tab');
    await expect(tabs).toHaveCount(7);
    for (const tab of await tabs.all()) {
      await tab.click();
      const view = page.getByRole('tabpanel');
      await expect(view).toContainText(/Backup/);
      await expect(view.getByRole('status').filter({ hasText: '…' })).toHaveCount(0);
      await expectAccessible(page);
    }
  });
}
