import type { Page } from '@playwright/test';
import { randomBytes } from 'node:crypto';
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
import { fillLocalStorage, inDatabase, stallDatabase, storedRecords } from './support/storage';

test.use({ reuseContext: false });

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
  await stallDatabase(page);
  await nameField(page).fill('Plant Munich');
  await page.reload();
  expect(await exportedDesign(page)).toMatchObject({ ...plant, name: 'Plant Munich' });
  await expect(page.getByRole('tab', { name: 'Table' })).toHaveAttribute('aria-selected', 'true');
  await expect(page).toHaveTitle('Plant Munich · Schedule Designer');
});

test('a change is there after the tab is killed, though the database never got it', async ({ page, context }) => {
  await openApp(page, plant);
  await stallDatabase(page);
  await nameField(page).fill('Last words');
  await expect.poll(() => page.evaluate(() => JSON.stringify(localStorage))).toContain('Last words');
  const crashed = page.waitForEvent('crash');
  (await context.newCDPSession(page)).send('Page.crash').catch(() => {});
  await crashed;
  const next = await context.newPage();
  await next.goto('./');
  await expect(nameField(next)).toHaveValue('Last words');
});

test('with no room in localStorage, closing asks first while a save is on its way', async ({ page }) => {
  await openApp(page, plant);
  await rename(page, 'Before');
  await fillLocalStorage(page);
  await rename(page, 'Stored all the same');
  const endStall = await stallDatabase(page);
  await nameField(page).fill('On its way');
  await expect(page.getByText('Saving', { exact: true })).toBeVisible();
  const warning = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  expect((await warning).type()).toBe('beforeunload');
  await (await warning).dismiss();

  await endStall();
  await expect(page.getByText('Saved', { exact: true })).toBeVisible();
  expect(JSON.stringify(await storedRecords(page))).toContain('On its way');
});

test('twenty designs with a year of quarter-hour points fit, and only the open one is read', async ({ page }) => {
  test.slow();
  const points = Array.from({ length: 35_040 }, (_, index) => [900 * index, 1000.125 + (index % 977)]);
  const meter = designWith({ name: 'Meter', blocks: [{ id: 'meter', type: 'profile', points }] });
  await openApp(page, plant);
  await openFile(page, meter);
  await expect(nameField(page)).toHaveValue('Meter');
  for (let count = 1; count < 20; count++) await fromMenu(page, 'Duplicate design');
  await expect.poll(async () => (await inDatabase(page, 'summaries')).length).toBe(21);
  await page.addInitScript(() => {
    const { parse } = JSON;
    window.parsed = 0;
    JSON.parse = (text, reviver) => (String(text).startsWith('{"format":1,') && window.parsed++, parse(text, reviver));
  });
  await page.reload();
  await nameField(page).pressSequentially('abc');
  await fromMenu(page, 'All designs…');
  await expect(page.getByRole('list', { name: 'Designs' }).getByRole('listitem')).toHaveCount(21);
  expect(await page.evaluate('parsed')).toBe(1);
  const download = page.getByRole('button', { name: 'Download Meter copy', exact: true });
  expect(JSON.parse(await downloadedText(download)).blocks[0].points).toEqual(points);
  await expect(page.getByText('Not saved')).toHaveCount(0);
});

test('persistent storage is asked for once, at the first edit', async ({ page }) => {
  await page.addInitScript(() => {
    window.asked = 0;
    navigator.storage.persist = async () => ++window.asked < 0;
  });
  await openApp(page, plant);
  await expect.poll(() => storedRecords(page)).toHaveLength(1);
  expect(await page.evaluate('asked')).toBe(0);
  for (const name of ['Mine', 'Still mine']) await rename(page, name);
  expect(await page.evaluate('asked')).toBe(1);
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
  test('follow each other, say so, and each comes back to its own design after a reload', async ({ page }) => {
    await openApp(page, plant);
    const other = await secondTab(page);
    await rename(other, 'From the second');
    await expect(nameField(page)).toHaveValue('From the second');
    await expect(page.getByText('Updated with changes from another tab')).toBeVisible();
    await rename(page, 'From the first');
    await expect(nameField(other)).toHaveValue('From the first');
    await expectDesigns(page, ['From the first']);

    await fromMenu(other, 'New design');
    await page.reload();
    await expect(nameField(page)).toHaveValue('From the first');
  });

  test('keep both versions when one has missed the change of the other', async ({ page }) => {
    await page.addInitScript(() => void (BroadcastChannel.prototype.addEventListener = () => {}));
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
    const [[, summary]] = await inDatabase(page, 'summaries');
    await rename(page, 'Mine');
    await expect(nameField(other)).toHaveValue('Mine');
    // What a tab writes that has not yet seen that save.
    const record = JSON.parse(before);
    const crossing = { ...record, revisions: [...record.revisions, 'other'], design: { ...plant, name: 'Theirs' } };
    await inDatabase(other, 'records', [key, JSON.stringify(crossing)]);
    await inDatabase(other, 'summaries', [key, { ...summary, revisions: crossing.revisions, name: 'Theirs' }]);
    await other.evaluate(() => new BroadcastChannel('schedule-designer').postMessage(null));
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
});

test('full storage is said, export is offered, and deleting a design makes room', async ({ page }) => {
  await openApp(page, designWith({ name: 'Old' }));
  await openFile(page, plant);
  await expect(nameField(page)).toHaveValue('Plant');
  await expect.poll(() => storedRecords(page)).toHaveLength(2);
  await fillLocalStorage(page);
  // The browser frees a deleted record's room in its own time, so this stands in for its quota.
  await page.evaluate(() => {
    const { put, delete: remove } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('No room', 'QuotaExceededError');
    };
    IDBObjectStore.prototype.delete = function (key) {
      IDBObjectStore.prototype.put = put;
      return remove.call(this, key);
    };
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

test("the browser's own quota is told as full storage, and the earlier save stays", async ({
  page,
  context,
  baseURL,
}) => {
  const session = await context.newCDPSession(page);
  await session.send('Storage.overrideQuotaForOrigin', { origin: new URL(baseURL!).origin, quotaSize: 100_000 });
  await openApp(page, plant);
  await rename(page, 'Small');
  await nameField(page).fill(randomBytes(150_000).toString('base64'));
  await expect(messages(page)).toContainText('storage is full');
  expect(JSON.parse((await storedRecords(page))[0][1]).design.name).toBe('Small');
});

test('with full storage, a reload opens the unsaved design with its warning', async ({ page }) => {
  await openApp(page, designWith({ name: 'Old' }));
  await expect.poll(() => storedRecords(page)).toHaveLength(1);
  await page.addInitScript(() => {
    if (sessionStorage.hasRoom) return;
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('No room', 'QuotaExceededError');
    };
  });
  page.on('dialog', (dialog) => dialog.accept());
  await page.reload();
  await openFile(page, plant);
  await expect(nameField(page)).toHaveValue('Plant');
  for (const name of ['Never stored', 'Edited after the reload']) {
    await nameField(page).fill(name);
    await page.reload();
    await expect(nameField(page)).toHaveValue(name);
    await expect(messages(page)).toContainText('storage is full. Your changes are not saved');
    await expect(page.getByText('Not saved', { exact: true })).toBeVisible();
  }

  await page.evaluate(() => (sessionStorage.hasRoom = true));
  await page.reload();
  await expect(page.getByText('Saved', { exact: true })).toBeVisible();
  await expect(messages(page)).toBeEmpty();
  await expectDesigns(page, ['Old', 'Edited after the reload']);
});

test('with blocked storage the app works, says so, and warns before the tab closes', async ({ page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException('Access is denied', 'SecurityError');
    };
    for (const storage of ['localStorage', 'sessionStorage', 'indexedDB'])
      Object.defineProperty(window, storage, { get });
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
    await expect.poll(() => storedRecords(page)).toHaveLength(1);
    const [[key, text]] = await storedRecords(page);
    await inDatabase(page, 'records', [key, damage(text)]);
    await page.reload();
    await expect(messages(page)).toContainText(cause);
    expect(await downloadedText(page.getByRole('button', { name: 'Download the data' }))).toBe(damage(text));
    await rename(page, 'Carrying on');
    expect(await storedRecords(page)).toContainEqual([key, damage(text)]);
  });
}

test('a view that crashes is contained, and the design can still be exported', async ({ page, problems }) => {
  await page.route('**/CalendarView-*.js', (route) =>
    route.fulfill({ contentType: 'text/javascript', body: 'throw new Error("Broken on purpose")' }),
  );
  await openApp(page, plant);
  await page.getByRole('tab', { name: 'Calendar' }).click();
  await expect(page.getByText('The calendar view stopped working')).toBeVisible();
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
  await expect(timeline.locator(`[data-lane=both] ${part('laneName', 'totals')}`)).toHaveText(/^[\d,]+ windows/);
  await expect(timeline).not.toContainText('stopped unexpectedly');
  expect(problems.splice(0).filter((problem) => !problem.includes('Broken on purpose'))).toEqual([]);
});
