// Remakes the pictures in docs/images from the built app.
import { readFileSync } from 'node:fs';
import { part } from './styleNames.mjs';
import { withBuiltApp } from './builtApp.mjs';
import { linkTo } from './shareLink.mjs';

const powerMeter = JSON.parse(readFileSync('public/examples/power-meter.json', 'utf8'));

async function save(name, page, area = page) {
  await page.mouse.move(0, 0);
  await page.evaluate(() => document.activeElement.blur());
  // The drawings come from a worker, and settle a moment after the last change.
  await page.waitForTimeout(1500);
  await area.screenshot({ path: `docs/images/${name}.png` });
}

await withBuiltApp(async (newPage) => {
  const page = await newPage();
  // A first visit opens on the next clock change.
  await page.clock.setSystemTime('2026-06-15T10:00Z');
  await page.goto('./');
  await save('first-screen', page);

  const splitter = page.getByRole('separator', { name: 'Resize the preview' });
  for (let step = 0; step < 3; step++) await splitter.press('ArrowUp');
  const VIEWS = [
    ['clock-changes', 'Clock changes'],
    ['year', 'Year', 'UTC'],
    ['what-if', 'What if', 'Summer time for good'],
  ];
  for (const [name, tab, choice] of VIEWS) {
    await page.getByRole('tab', { name: tab }).click();
    if (choice)
      await page
        .locator(`${part('shell', 'preview')} button`)
        .getByText(choice, { exact: true })
        .click();
    await save(name, page, page.locator(part('shell', 'preview')));
  }

  const dark = await newPage({ colorScheme: 'dark' });
  const range = { from: '2026-03-26T00:00+01:00', to: '2026-04-05T00:00+02:00' };
  await dark.goto(linkTo(powerMeter, { range, cursor: '2026-03-30T15:00+02:00', selection: ['meter'] }));
  await save('signals', dark);
});
