import type { Page } from '@playwright/test';
import { part } from '../scripts/styleNames.mjs';
import {
  denseDesign,
  designWith,
  downloadedText,
  expect,
  expectAccessible,
  exportedDesign,
  messages,
  nameField,
  openApp,
  openFile,
  test,
} from './support/app';

const plant = designWith({
  name: 'Plant',
  blocks: [
    { id: 'shift', type: 'schedule', name: 'Shift', triggerDateTime: '2026-01-05T08:00', position: { x: 300, y: 0 } },
  ],
});

async function fromMenu(page: Page, item: string) {
  await page.getByRole('button', { name: 'Designs', exact: true }).click();
  await page.getByRole('menu').getByText(item, { exact: true }).click();
}

async function expectDesigns(page: Page, names: string[]) {
  await page.getByRole('button', { name: 'Designs', exact: true }).click();
  await expect
    .poll(async () => (await page.getByRole('menuitemcheckbox').allTextContents()).sort())
    .toEqual(names.toSorted());
  await page.keyboard.press('Escape');
}

const storedRecords = (page: Page) =>
  page.evaluate(() => Object.entries(localStorage).filter(([key]) => key.startsWith('schedule-designer:design:')));

async function rename(page: Page, name: string) {
  await nameField(page).fill(name);
  await expect.poll(async () => JSON.stringify(await storedRecords(page))).toContain(name);
}

async function secondTab(page: Page) {
  const other = await page.context().newPage();
  await other.goto('./');
  await expect(nameField(other)).toHaveValue(await nameField(page).inputValue());
  return other;
}

test('a change and the view are there after a reload', async ({ page }) => {
  await openApp(page, plant);
  await page.getByRole('tab', { name: 'Table' }).click();
  await nameField(page).fill('Plant Munich');
  await page.reload();
  expect(await exportedDesign(page)).toMatchObject({ ...plant, name: 'Plant Munich' });
  await expect(page.getByRole('tab', { name: 'Table' })).toHaveAttribute('aria-selected', 'true');
  await expect(page).toHaveTitle('Plant Munich · Schedule Designer');
});

test('a change is there after the tab is killed', async ({ page, context }) => {
  await openApp(page, plant);
  await rename(page, 'Last words');
  const crashed = page.waitForEvent('crash');
  (await context.newCDPSession(page)).send('Page.crash').catch(() => {});
  await crashed;
  const next = await context.newPage();
  await next.goto('./');
  await expect(nameField(next)).toHaveValue('Last words');
});

test('new, duplicate, rename, and a delete that can be undone', async ({ page }) => {
  await openApp(page, plant);
  await fromMenu(page, 'Duplicate design');
  expect(await exportedDesign(page)).toMatchObject({ ...plant, name: 'Plant copy' });
  await fromMenu(page, 'Rename design');
  await expect(nameField(page)).toBeFocused();
  await page.keyboard.type('Second plant');
  await page.getByRole('button', { name: 'New', exact: true }).click();
  expect(await exportedDesign(page)).toMatchObject({ name: 'Untitled design', blocks: [] });
  await expectDesigns(page, ['Plant', 'Second plant', 'Untitled design']);

  await fromMenu(page, 'Second plant');
  await expect(page.getByRole('button', { name: 'Undo', exact: true })).toBeEnabled();
  await fromMenu(page, 'Delete design');
  await expectDesigns(page, ['Plant', 'Untitled design']);
  await page.getByRole('button', { name: 'Undo delete' }).click();
  expect(await exportedDesign(page)).toMatchObject({ ...plant, name: 'Second plant' });

  await fromMenu(page, 'All designs…');
  await page.getByRole('button', { name: 'Delete Plant', exact: true }).click();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Restore Plant' }).click();
  await page.reload();
  await expectDesigns(page, ['Plant', 'Second plant', 'Untitled design']);
});

test('opening a file again never overwrites the edited design, nor piles up copies', async ({ page }) => {
  await openApp(page, plant);
  await rename(page, 'Edited');
  await openFile(page, plant);
  await expect(nameField(page)).toHaveValue('Plant');
  await fromMenu(page, 'Edited');
  await openFile(page, plant);
  await expect(nameField(page)).toHaveValue('Plant');
  await expectDesigns(page, ['Edited', 'Plant']);
});

test.describe('two tabs', () => {
  test('follow each other, and say so', async ({ page }) => {
    await openApp(page, plant);
    const other = await secondTab(page);
    await rename(other, 'From the second');
    await expect(nameField(page)).toHaveValue('From the second');
    await expect(page.getByText('Updated with changes from another tab')).toBeVisible();
    await rename(page, 'From the first');
    await expect(nameField(other)).toHaveValue('From the first');
    await expectDesigns(page, ['From the first']);
  });

  test('keep both versions when one has missed the change of the other', async ({ page }) => {
    await page.addInitScript(() => addEventListener('storage', (event) => event.stopImmediatePropagation()));
    await openApp(page, plant);
    const other = await secondTab(page);
    await rename(other, 'Theirs');
    await expect.poll(async () => JSON.stringify(await storedRecords(page))).toContain('Theirs');
    await rename(page, 'Mine');
    await expect(messages(page)).toContainText('also changed in another tab');
    await expectDesigns(page, ['Theirs', 'Mine (second version)']);
    await expect(nameField(other)).toHaveValue('Theirs');
  });

  test('keep both versions when they save in the same moment', async ({ page }) => {
    await openApp(page, plant);
    const other = await secondTab(page);
    const [[key, before]] = await storedRecords(page);
    await rename(page, 'Mine');
    await expect(nameField(other)).toHaveValue('Mine');
    // What a tab writes that has not yet seen that save.
    const record = JSON.parse(before);
    const crossing = { ...record, revisions: [...record.revisions, 'other'], design: { ...plant, name: 'Theirs' } };
    await other.evaluate(([name, text]) => localStorage.setItem(name, text), [key, JSON.stringify(crossing)]);
    await expect(messages(page)).toContainText('Both versions are kept');
    await expectDesigns(page, ['Theirs', 'Mine (second version)']);
  });

  test('a design deleted in one can be kept in the other', async ({ page }) => {
    await openApp(page, plant);
    const other = await secondTab(page);
    await fromMenu(other, 'Delete design');
    await expect(messages(page)).toContainText('deleted in another tab');
    await page.getByRole('button', { name: 'Keep it' }).click();
    await expectDesigns(other, ['Plant', 'Untitled design']);
  });

  test('each comes back to its own design after a reload', async ({ page }) => {
    await openApp(page, plant);
    const other = await secondTab(page);
    await fromMenu(other, 'New design');
    await page.reload();
    await expect(nameField(page)).toHaveValue('Plant');
  });
});

test('full storage is said, export is offered, and deleting a design makes room', async ({ page }) => {
  await openApp(page, designWith({ name: 'Old' }));
  await openFile(page, plant);
  await expect(nameField(page)).toHaveValue('Plant');
  await page.evaluate(() => {
    for (let size = 2 ** 22, count = 0; size >= 1;) {
      try {
        localStorage.setItem(`${count++}`, 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  const name = 'A name that is far too long to fit into the little room that is left';
  await nameField(page).fill(name);
  await expect(messages(page)).toContainText('storage is full');
  await expect(page.getByText('Not saved', { exact: true })).toBeVisible();
  await expectAccessible(page);
  expect(JSON.parse(await downloadedText(page.getByRole('button', { name: 'Export the design' }))).name).toBe(name);

  await fromMenu(page, 'Old');
  await fromMenu(page, 'Delete design');
  await expect(messages(page)).toBeEmpty();
  await page.reload();
  await expect(nameField(page)).toHaveValue(name);
});

test('with blocked storage the app works, says so, and warns before the tab closes', async ({ page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException('Access is denied', 'SecurityError');
    };
    for (const storage of ['localStorage', 'sessionStorage']) Object.defineProperty(window, storage, { get });
  });
  await openApp(page, plant);
  await expect(messages(page)).toContainText('storage is blocked');
  await nameField(page).fill('Only in memory');
  await fromMenu(page, 'New design');
  await fromMenu(page, 'Only in memory');
  expect(await exportedDesign(page)).toMatchObject({ ...plant, name: 'Only in memory' });
  const warning = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  expect((await warning).type()).toBe('beforeunload');
  await (await warning).dismiss();
});

for (const [kind, damage, cause] of [
  ['cut short', (text: string) => text.slice(0, -20), 'It is damaged'],
  ['from a newer version', (text: string) => text.replace('"format":1', '"format":2'), 'newer Schedule Designer'],
] as const) {
  test(`a stored design that is ${kind} is kept and offered for download`, async ({ page }) => {
    await openApp(page, plant);
    const [[key, text]] = await storedRecords(page);
    await page.evaluate(([name, value]) => localStorage.setItem(name, value), [key, damage(text)]);
    await page.reload();
    await expect(messages(page)).toContainText(cause);
    expect(await downloadedText(page.getByRole('button', { name: 'Download the data' }))).toBe(damage(text));
    await rename(page, 'Carrying on');
    expect(await storedRecords(page)).toContainEqual([key, damage(text)]);
  });
}

test('a view that crashes is contained, and the design can still be exported', async ({ page, problems }) => {
  await page.route('**/YearView-*.js', (route) =>
    route.fulfill({ contentType: 'text/javascript', body: 'throw new Error("Broken on purpose")' }),
  );
  await openApp(page, plant);
  await page.getByRole('tab', { name: 'Year' }).click();
  await expect(page.getByText('The year view stopped working')).toBeVisible();
  await expectAccessible(page);
  expect(JSON.parse(await downloadedText(page.getByRole('button', { name: 'Download the design' })))).toMatchObject(
    plant,
  );
  await page.getByRole('tab', { name: 'Timeline' }).click();
  await expect(page.getByText('stopped working')).toBeHidden();
  expect(problems.splice(0).filter((problem) => !problem.includes('Broken on purpose'))).toEqual([]);
});

test('a worker that crashes is told of, the design can still be exported, and the preview comes back', async ({
  page,
  context,
  problems,
}) => {
  const crash = { contentType: 'text/javascript', body: 'throw new Error("Broken on purpose")' };
  await context.route('**/worker-*.js', (route) => route.fulfill(crash));
  await openApp(page, denseDesign);
  const timeline = page.getByRole('region', { name: 'Timeline', exact: true });
  await expect(timeline).toContainText('stopped unexpectedly');
  expect(await exportedDesign(page)).toMatchObject(denseDesign);
  await context.unrouteAll({ behavior: 'wait' });
  await page.getByRole('radio', { name: 'Day' }).click();
  await expect(timeline.locator(`[data-lane=both] ${part('lane', 'totals')}`)).toHaveText(/^[\d,]+ windows/);
  await expect(timeline).not.toContainText('stopped unexpectedly');
  expect(problems.splice(0).filter((problem) => !problem.includes('Broken on purpose'))).toEqual([]);
});
