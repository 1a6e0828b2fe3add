// What people saved with the first release. These fixtures are never regenerated.
import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { expect, exportedDesign, messages, nameField, openApp, openFile, test } from './support/app';
import { storedRecords } from './support/storage';

test.use({ reuseContext: false });

const KEY = 'schedule-designer:design:old';
const fixture = (name: string) => readFileSync(new URL(`../test/fixtures/format-1/${name}`, import.meta.url), 'utf8');

async function expectTheMill(page: Page) {
  await expect(nameField(page)).toHaveValue('Walzwerk München');
  expect(await exportedDesign(page)).toEqual({ ...JSON.parse(fixture('design.json')), tzdb: expect.any(String) });
  await expect(page.getByRole('region', { name: 'Canvas', exact: true })).toContainText('Workdays at 08:00 for 4 h');
  await expect(messages(page).getByRole('alert')).toHaveCount(0);
}

test('a file of format 1 opens', async ({ page }) => {
  await openApp(page);
  await openFile(page, fixture('design.json'));
  await expectTheMill(page);
});

/** A page of the app's origin that stands for a tab of the first release, which has stored the mill. */
async function oldTab(page: Page) {
  const tab = await page.context().newPage();
  await tab.route('**/old', (route) => route.fulfill({ contentType: 'text/html', body: '' }));
  await tab.goto('./old');
  const save = (text: string) => tab.evaluate(([key, value]) => localStorage.setItem(key, value), [KEY, text]);
  await save(fixture('record.json'));
  return { save, read: () => tab.evaluate((key) => localStorage.getItem(key), KEY) };
}

test('a stored record of format 1 opens, and leaves localStorage once its copy is found', async ({ page }) => {
  const old = await oldTab(page);
  await openApp(page);
  await expectTheMill(page);
  expect([await storedRecords(page), await old.read()]).toEqual([
    [['old', fixture('record.json')]],
    fixture('record.json'),
  ]);
  await page.reload();
  await expectTheMill(page);
  await expect.poll(old.read).toBeNull();
});

test('a tab of the first release that goes on saving is followed', async ({ page }) => {
  const old = await oldTab(page);
  await openApp(page);
  await old.save(fixture('record.json').replace('Walzwerk München', 'Walzwerk Linz'));
  await expect(nameField(page)).toHaveValue('Walzwerk Linz');
  expect(await storedRecords(page)).toEqual([['old', await old.read()]]);
});

test('without IndexedDB a stored record of format 1 opens, and is saved where it is', async ({ page }) => {
  await page.addInitScript(() => Object.defineProperty(window, 'indexedDB', { value: undefined }));
  const old = await oldTab(page);
  await openApp(page);
  await expectTheMill(page);
  await expect(messages(page)).toContainText('database cannot be opened');
  await nameField(page).fill('Walzwerk Linz');
  await page.reload();
  await expect(nameField(page)).toHaveValue('Walzwerk Linz');
  expect(JSON.parse((await old.read())!)).toMatchObject({ format: 1, design: { name: 'Walzwerk Linz' } });
});

test('a share link of format 1 opens, with its view', async ({ page }) => {
  await page.goto(`./${fixture('link.txt').trim()}`);
  await expectTheMill(page);
  await expect(page.getByRole('region', { name: 'Table', exact: true })).toContainText('27 Mar');
  await expect(page.getByRole('region', { name: 'Inspector' }).getByRole('textbox', { name: 'Name' })).toHaveValue(
    'Backup',
  );
});
