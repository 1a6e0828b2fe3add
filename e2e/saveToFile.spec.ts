import { readFile } from 'node:fs/promises';
import { designWith, expect, exportedDesign, nameField, openApp, test } from './support/app';

test.use({ reuseContext: false });

test('Ctrl+S asks for a file once, and again if the file was changed or the design is another', async ({ page }) => {
  // A test cannot reach the browser's dialog, so this hands out real files of the origin's private file system.
  await page.addInitScript(() => {
    window.fileNamed = async (name) => (await navigator.storage.getDirectory()).getFileHandle(name, { create: true });
    window.showSaveFilePicker = async ({ suggestedName }) => {
      sessionStorage.asked = Number(sessionStorage.asked ?? 0) + 1;
      if (window.cancels) throw new DOMException('Cancelled', 'AbortError');
      return window.fileNamed(suggestedName);
    };
  });
  const asked = () => page.evaluate(() => Number(sessionStorage.asked));
  const inFile = () => page.evaluate(async () => (await (await window.fileNamed('plant.json')).getFile()).text());
  async function saveAs(name: string, file = 'plant.json') {
    await nameField(page).fill(name);
    await page.keyboard.press('Control+s');
    await expect(page.getByText(`Saved to ${file}`)).toBeVisible();
  }

  await openApp(page, designWith());
  await saveAs('plant');
  await saveAs('Second');
  expect(JSON.parse(await inFile())).toEqual(await exportedDesign(page));
  await page.reload();
  await saveAs('Third');
  expect([JSON.parse(await inFile()).name, await asked()]).toEqual(['Third', 1]);

  await page.evaluate(async () => {
    const stream = await (await window.fileNamed('plant.json')).createWritable();
    await stream.write('Changed elsewhere');
    await stream.close();
    window.cancels = true;
  });
  await page.keyboard.press('Control+s');
  await expect(page.getByText('plant.json has changed')).toBeVisible();
  expect([await inFile(), await asked()]).toEqual(['Changed elsewhere', 2]);

  await page.evaluate(() => (window.cancels = false));
  await page.getByRole('button', { name: 'New', exact: true }).click();
  await saveAs('other', 'other.json');
  await page.getByRole('button', { name: 'Save as…' }).click();
  await expect.poll(asked).toBe(4);
});

test('Ctrl+S downloads where the browser cannot write a file', async ({ page }) => {
  await page.addInitScript(() => delete window.showSaveFilePicker);
  await openApp(page, designWith({ name: 'Plant' }));
  const download = page.waitForEvent('download');
  await page.keyboard.press('Control+s');
  expect(JSON.parse(await readFile(await (await download).path(), 'utf8'))).toEqual(await exportedDesign(page));
});
