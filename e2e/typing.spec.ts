import { readFile } from 'node:fs/promises';
import { expect, test } from './support/app';
import { card } from './support/canvas';
import { BACKUP, exportedBlock, field, inspect, retype } from './support/inspector';
import { stallDatabase, storedRecords } from './support/storage';
import { lane } from './support/timeline';

test('a typed setting shows in its lane and on its card before any frame', async ({ page }) => {
  const duration = field(await inspect(page, [{ ...BACKUP, onTime: 3600 }]), 'Duration');
  await expect(lane(page, 'backup')).toContainText('5 windows · 5 h');
  await duration.selectText();
  const read = (selector) => document.querySelector(selector).textContent;
  await page.evaluate(`addEventListener('input', () => {
    window.seen = ['[data-lane=backup]', '.react-flow__node-block'].map(${read});
  })`);
  await page.keyboard.insertText('2 h');
  expect(await page.evaluate('seen')).toEqual([
    expect.stringContaining('5 windows · 10 h'),
    expect.stringContaining('for 2 h'),
  ]);
});

test('while text is invalid, storage holds the value from before the typing began', async ({ page }) => {
  const periods = [{ days: [1, 2, 3, 4, 5], from: '08:00', to: '18:00' }];
  const hours = field(
    await inspect(page, [{ id: 'shop', type: 'hours', periods }], { version: 2 }),
    'Or type the hours',
  );
  const week = await hours.inputValue();
  const stored = async () => JSON.parse((await storedRecords(page))[0][1]).design.blocks[0].periods;
  await retype(hours, 'Mon 8-9');
  await expect.poll(stored).toMatchObject([{ to: '09:00' }]);
  await hours.pressSequentially('; Tue 10-');
  await expect.poll(stored).toEqual(periods);
  await hours.pressSequentially('12');
  await expect.poll(stored).toHaveLength(2);
  // From here on only the journal can bring the week back.
  await stallDatabase(page);
  await hours.pressSequentially('; W');
  await page.reload();
  await expect(hours).toHaveValue(week);
});

test('on a page that gets no frame between two acts, the second builds on the first', async ({ page }) => {
  const panel = await inspect(page, [{ ...BACKUP, onTime: 3600 }]);
  const duration = field(panel, 'Duration');
  await duration.selectText();
  await page.evaluate(() => (window.requestAnimationFrame = () => 0));
  await page.keyboard.type('90  m');
  await expect(duration).toHaveValue('90  m');
  await field(panel, 'Stays on').selectOption({ label: 'Until a time of day' });
  expect(await exportedBlock(page)).toMatchObject({ offTime: '04:00' });
});

test('undo and Ctrl+S in a field with invalid text keep nothing that was half typed', async ({ page }) => {
  await page.addInitScript(() => delete window.showSaveFilePicker);
  const duration = field(await inspect(page, [{ ...BACKUP, onTime: 3600 }]), 'Duration');
  await retype(duration, '90 x');
  await duration.press('ControlOrMeta+z');
  await expect(duration).toHaveValue('1 h');
  await retype(duration, '25 minuets');
  const download = page.waitForEvent('download');
  await duration.press('ControlOrMeta+s');
  expect(JSON.parse(await readFile(await (await download).path(), 'utf8')).blocks[0].onTime).toBe(3600);
  await expect(duration).toHaveValue('25 minuets');
  await expect(duration).toBeFocused();
});

test('invalid text stays in its field when leaving it brings a pasted value back', async ({ page }) => {
  const duration = field(await inspect(page, [{ ...BACKUP, onTime: 3600 }]), 'Duration');
  await duration.fill('2 h');
  await retype(duration, '45x');
  await duration.press('Tab');
  await expect(card(page, 'Backup')).toContainText('for 2 h');
  await expect(duration).toHaveValue('45x');
});
