import type { Page } from '@playwright/test';
import { part } from '../scripts/styleNames.mjs';
import { EXAMPLES } from '../src/app/views/examples/catalogue';
import { designWith, expect, expectAccessible, exportedDesign, openApp, test } from './support/app';
import { canvasOf, card, valueOf } from './support/canvas';

const note = (page: Page) => page.getByRole('note', { name: 'What to look at' });

async function openExample(page: Page, name: string): Promise<void> {
  await page.getByRole('button', { name: 'Examples', exact: true }).click();
  if (EXAMPLES.find((one) => one.name === name)!.isDemonstration)
    await page.getByRole('button', { name: 'Demonstrations' }).click();
  await page.getByRole('dialog').getByRole('button', { name, exact: true }).click();
}

/** What else is tried while an example is open. */
const VISITS: Record<string, (page: Page) => Promise<void>> = {
  async 'Leap seconds'(page) {
    await expect(card(page, 'Clock')).toContainText('Sat 31 Dec 2016, 23:59:60 UTC');
    await expect(valueOf(page, 'Clock')).toHaveText(['2016', '12', '31', '23', '59', '60', '6', 'off']);
    await expect(valueOf(page, 'POSIX time')).toHaveText('1,483,228,826');
  },
  async 'A tour of odd clocks'(page) {
    await expect(card(page, 'Noon in Apia')).toContainText('Next: Sat 31 Dec, 12:00');
    for (const [place, block] of [
      ['Lord Howe', '02:15 on Lord Howe'],
      ['Santiago', 'Midnight in Santiago'],
    ]) {
      await note(page).getByRole('button', { name: place }).click();
      await expect(valueOf(page, block)).toHaveText('on');
      await expect(card(page, block)).toHaveAttribute('aria-current', 'true');
    }
  },
  async 'A machine’s yearly cost'(page) {
    await note(page).getByRole('button', { name: 'Cost per month' }).click();
    await expect(page.getByRole('region', { name: 'Totals' }).getByRole('status')).toContainText('28,325.75');
    await note(page).getByRole('button', { name: 'Summer days' }).click();
    await expect(page.getByRole('tab', { name: 'Timeline' })).toHaveAttribute('aria-selected', 'true');
  },
};

test('every example opens with all of its cards in view, and with a note that leads on', async ({ page }) => {
  test.slow();
  expect(EXAMPLES.map(({ name }) => name)).toEqual(expect.arrayContaining(Object.keys(VISITS)));
  await openApp(page, designWith());
  for (const example of EXAMPLES) {
    await openExample(page, example.name);
    await expect(note(page)).toContainText(example.note);
    const { name, blocks } = await exportedDesign(page);
    expect(name).toContain(example.name);
    for (const block of blocks!) await expect(card(page, block.name!)).toBeInViewport({ ratio: 0.99 });
    await VISITS[example.name]?.(page);
  }
});

test('the gallery pictures each example, and a note stays until it is hidden', async ({ page }) => {
  await openApp(page, designWith());
  await page.getByRole('button', { name: 'Start from an example' }).click();
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveCount(EXAMPLES.length - 5);
  await page.getByRole('button', { name: 'Demonstrations' }).click();
  await expect(page.getByRole('dialog').locator(`${part('strip', 'strip')} path`)).toHaveCount(
    EXAMPLES.flatMap((one) => one.pictured).length,
  );
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Rolling mill', exact: true }).click();
  await expect(valueOf(page, 'Mill load')).toHaveText('8');
  await card(page, 'Mill load').click();
  await expect(note(page)).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Hide this note' }).click();
  await expect(note(page)).toHaveCount(0);
});

test('an example that cannot be loaded says so, and can be tried again', async ({ page, context, problems }) => {
  await context.route('**/examples/countdown.json', (route) => route.fulfill({ status: 503 }));
  await openApp(page, designWith());
  await openExample(page, 'Countdown');
  await expect(page.getByRole('alert')).toContainText('status 503');
  await context.unrouteAll();
  await page.getByRole('button', { name: 'Countdown', exact: true }).click();
  await expect(canvasOf(page).getByTitle('Value at the cursor')).toHaveText('635');
  expect(problems.splice(0).filter((problem) => !problem.includes('503'))).toEqual([]);
});
