// Remakes every picture in docs/images from the built app.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { withBuiltApp } from './builtApp.mjs';

const FOLDER = 'docs/images';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const showTab = (page, name) => page.getByRole('tab', { name }).click();

/** Opens an example of the gallery, and visits one of the places that its note offers. */
async function openExample(page, name, place) {
  await button(page, 'Examples').click();
  await button(page.getByRole('dialog'), name).click();
  if (place) await button(page.getByRole('note'), place).click();
  await button(page, 'Hide this note').click();
  await button(page, 'Fit all blocks').click();
}

/** Each starts from a first visit. */
const PICTURES = {
  'first-screen': {},
  'office-heating': { stage: (page) => openExample(page, 'Office hours and heating') },
  'four-crews': { stage: (page) => openExample(page, 'Four crews') },
  'machine-cost': { stage: (page) => openExample(page, 'A machine’s yearly cost', 'Cost per month') },
  'nightly-jobs': {
    async stage(page) {
      await openExample(page, 'Two nightly jobs');
      await showTab(page, 'Findings');
    },
  },
  payday: { colorScheme: 'dark', stage: (page) => openExample(page, 'Payday and the third workday') },
  'clock-changes': {
    height: 730,
    async stage(page) {
      await showTab(page, 'Clock changes');
      await button(page, 'Enlarge the preview').click();
    },
  },
};

await withBuiltApp(async (newPage) => {
  for (const [name, { colorScheme = 'light', height = 900, stage }] of Object.entries(PICTURES)) {
    const page = await newPage({ colorScheme, viewport: { width: 1440, height } });
    // A first visit opens on the next clock change.
    await page.clock.setSystemTime('2026-06-15T10:00Z');
    await page.goto('./');
    await page.locator('[data-lane]').first().waitFor();
    await stage?.(page);
    await page.mouse.move(0, 0);
    await page.evaluate(() => document.activeElement.blur());
    // Some drawings come from a worker, and settle a moment after the last change.
    await page.waitForTimeout(2000);
    await page.screenshot({ path: join(FOLDER, `${name}.png`) });
    await page.close();
  }
});

for (const file of readdirSync(FOLDER)) if (!(file.replace(/\.png$/, '') in PICTURES)) rmSync(join(FOLDER, file));
