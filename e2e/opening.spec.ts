import type { Page } from '@playwright/test';
import {
  designWith,
  downloadedText,
  expect,
  expectAccessible,
  exportedDesign,
  linkTo,
  messages,
  nameField,
  openApp,
  openFile,
  test,
} from './support/app';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const shift = { id: 'shift', type: 'schedule', triggerDateTime: '2026-01-05 08:00', position: { x: 300, y: 0 } };
const mine = designWith({ name: 'Mine', blocks: [shift] });
const other = designWith({ name: '<b>Walzwerk</b> 夜勤', blocks: [{ ...shift, onTime: 60, note: 'kept' }] });

const exportedText = (page: Page) => downloadedText(page.getByRole('button', { name: 'Export JSON' }));

async function paste(page: Page, text: string) {
  await page.evaluate((value) => navigator.clipboard.writeText(value), text);
  await page.keyboard.press('ControlOrMeta+V');
}

async function drop(page: Page, text: string) {
  const dataTransfer = await page.evaluateHandle((value) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([value], 'design.json'));
    return transfer;
  }, text);
  const canvas = page.getByRole('region', { name: 'Canvas', exact: true });
  await canvas.dispatchEvent('dragover', { dataTransfer });
  await expect(page.getByText('Drop a file to open it')).toBeVisible();
  await canvas.dispatchEvent('drop', { dataTransfer });
  await expect(page.getByText('Drop a file to open it')).toBeHidden();
}

test('an export opens again by picker, drop and paste, with the same bytes, which Copy JSON gives too', async ({
  page,
}) => {
  await openApp(page, other);
  const text = await exportedText(page);
  expect(JSON.parse(text)).toMatchObject(other);
  for (const open of [openFile, drop, paste]) {
    await page.getByRole('button', { name: 'New', exact: true }).click();
    await expect(nameField(page)).toHaveValue(/^Untitled design/);
    await open(page, text);
    await expect(nameField(page), open.name).toHaveValue(other.name!);
    expect(await exportedText(page), open.name).toBe(text);
    await expect(messages(page)).toBeEmpty();
  }

  await page.getByRole('button', { name: 'More exports' }).click();
  await page.getByRole('menuitem', { name: 'Copy JSON' }).click();
  await expect(page.getByText('JSON copied')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(await exportedText(page));
});

test('a bad file names the place and the cause, and leaves the design alone', async ({ page }) => {
  await openApp(page, mine);
  const many = (count: number, item: unknown) => Array(count).fill(item);
  const cases: [string | object, RegExp][] = [
    ['{\n  "format": "schedule-designer",\n  "version" 1\n}', /line 3, column 13/i],
    ['', /empty/],
    [{ name: 'package' }, /not a Schedule Designer file/],
    [{ ...mine, version: 4 }, /version 4/],
    [designWith({ system: { timezone: 'Europe/Berln' } }), /system\.timezone.*Europe\/Berlin/],
    [designWith({ blocks: many(5001, shift) }), /limit is 5,000 blocks/],
    [designWith({ system: { holidays: many(50_001, '2026-01-01') } }), /limit is 50,000 holidays/],
    ['['.repeat(100_000), /nest.*32|32.*nest/],
    [JSON.stringify(mine) + ' '.repeat(11 * 2 ** 20), /10 MB/],
  ];
  for (const [content, message] of cases) {
    await openFile(page, typeof content === 'string' ? content : JSON.stringify(content), 'bad.json');
    await expect(messages(page)).toContainText('“bad.json” cannot be opened');
    await expect(messages(page)).toContainText(message);
  }
  await expectAccessible(page);
  expect(await exportedDesign(page)).toMatchObject(mine);
});

test('a file with other zone data says so, and one with bad blocks names them and keeps them for repair', async ({
  page,
}) => {
  await openApp(page, mine);
  await openFile(page, { ...other, tzdb: '2019a' });
  await expect(messages(page)).toContainText(/other zone data.*2019a/);
  await messages(page).getByRole('button', { name: 'Dismiss' }).click();
  await expect(messages(page)).toBeEmpty();

  const blocks = [shift, { ...shift, id: 'late', onTime: 'soon' }, { id: 'odd', type: 'teleporter' }, shift];
  await openFile(page, designWith({ blocks }));
  await expect(messages(page)).toContainText(
    /blocks\[1\]\.onTime.*blocks\[2\]\.type.*blocks\[3\] had the repeated id/s,
  );
  const exported = await exportedDesign(page);
  expect(exported.blocks!.map(({ id }) => id)).toEqual(['shift', 'late', 'odd', 'block4']);
  expect(exported.blocks![1].onTime).toBe('soon');

  await page.getByRole('button', { name: 'Show the first' }).click();
  await page.keyboard.press('Delete');
  await expect(messages(page)).not.toContainText('onTime');
  await page.getByRole('button', { name: 'Show the first' }).click();
  await page.keyboard.press('Delete');
  await expect(messages(page)).not.toContainText('fault');
});

test('a share link carries the design and the view', async ({ page, browser }) => {
  await openApp(page, other);
  await page.getByRole('tab', { name: 'Table' }).click();
  await page.getByRole('button', { name: 'Share' }).click();
  await page.getByRole('button', { name: 'Copy link' }).click();
  await expect(page.getByText('Link copied')).toBeVisible();
  await expectAccessible(page);
  const link = await page.evaluate(() => navigator.clipboard.readText());
  const elsewhere = await browser.newPage();
  await elsewhere.goto(link);
  await expect(elsewhere.getByRole('tab', { name: 'Table' })).toHaveAttribute('aria-selected', 'true');
  expect(await exportedDesign(elsewhere)).toMatchObject(other);
  await elsewhere.close();
});

test('a damaged or oversized link leaves the last design, and one from any address can be pasted', async ({ page }) => {
  await openApp(page, mine);
  await page.goto('about:blank');
  await page.goto(linkTo(other).slice(0, -9));
  await expect(messages(page)).toContainText('damaged or cut short');
  await page.goto(linkTo({ ...other, name: 'x'.repeat(11 * 2 ** 20) }));
  await expect(messages(page)).toContainText('limit of 10 MB');
  expect(await exportedDesign(page)).toMatchObject(mine);

  await paste(page, `Have a look: ${linkTo(other).replace('./', 'https://example.org/')}.`);
  await expect(nameField(page)).toHaveValue(other.name!);
});
