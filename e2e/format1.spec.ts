// What people saved with the first release. These fixtures are never regenerated.
import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { expect, exportedDesign, messages, nameField, openApp, openFile, test } from './support/app';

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

test('a stored record of format 1 opens', async ({ page }) => {
  await page.addInitScript(
    (text) => localStorage.setItem('schedule-designer:design:old', text),
    fixture('record.json'),
  );
  await openApp(page);
  await expectTheMill(page);
});

test('a share link of format 1 opens, with its view', async ({ page }) => {
  await page.goto(`./${fixture('link.txt').trim()}`);
  await expectTheMill(page);
  await expect(page.getByRole('region', { name: 'Table', exact: true })).toContainText('27 Mar');
  await expect(page.getByRole('region', { name: 'Inspector' }).getByRole('textbox', { name: 'Name' })).toHaveValue(
    'Backup',
  );
});
