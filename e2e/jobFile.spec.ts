import { downloadedText, expect, expectAccessible, exportedDesign, openApp, openFile, test } from './support/app';
import { CountingHands } from './support/counting';
import { button, inspector } from './support/inspector';

test.use({ permissions: ['clipboard-read', 'clipboard-write'], timezoneId: 'Europe/Berlin' });

const crontab = (hour: number) => `MAILTO=ops@example.org
# Dump the shop
15 ${hour} * * *\tmysqldump -u root -phunter2 shop > /srv/shop.sql
30 ${hour} * * *\t/usr/local/bin/compress --all
45 ${hour} * * 0\t/usr/local/bin/upload
30 3 * * *\t/usr/local/bin/rotate-logs
*/10 * * * *\t/usr/local/bin/poll
0 9 * * mon-fri\treport --since=$(date +\\%F)
`;

test('a pasted crontab of six jobs is mended and downloaded in five actions, and asked for where it is missing', async ({
  page,
}) => {
  test.slow();
  const user = new CountingHands(page);
  const dialog = page.getByRole('dialog');
  await openApp(page);
  await page.evaluate((text) => navigator.clipboard.writeText(text), crontab(2));
  await page.keyboard.press('ControlOrMeta+V');
  user.count++;
  await user.click(button(dialog, 'Europe/Berlin, this browser’s'));
  await user.click(button(dialog, 'Open as a new design'));
  await user.click(button(inspector(page), 'Move all 3 jobs 1 h later'));
  expect(await user.download(button(page, 'Export crontab'))).toBe(crontab(3));
  expect(user.count).toBeLessThanOrEqual(5);
  await expect(dialog.getByRole('row')).toHaveText([/Before/, /^315 2 .*15 3 /, /^430 2 .*30 3 /, /^545 2 .*45 3 /]);
  await expect(dialog).toContainText('"compress --all" now runs at the same time as "rotate-logs"');
  await expectAccessible(page);

  await page.reload();
  expect(await downloadedText(button(page, 'Export crontab'))).toBe(crontab(3));
  await expect(dialog.getByRole('row')).toHaveCount(4);
  await page.keyboard.press('Escape');
  const design = await exportedDesign(page);
  expect(JSON.stringify(design)).not.toMatch(/hunter2|ops@/);

  await openFile(page, JSON.stringify({ ...design, name: 'From a colleague' }));
  await expect(button(page, 'Export crontab')).toBeHidden();
  await button(page, 'More exports').click();
  await page.getByRole('menuitem', { name: 'Write back to the job file' }).click();
  const choose = (text: string) =>
    dialog.locator('[type=file]').setInputFiles({ name: 'crontab', mimeType: 'text/plain', buffer: Buffer.from(text) });
  await choose('0 1 * * * other\n');
  await expect(dialog.getByRole('alert')).toContainText('None of the jobs in this crontab is in the design.');
  await choose(crontab(2).replaceAll('\n', '\r\n'));
  expect(await downloadedText(button(dialog, 'Download'))).toBe(crontab(3).replaceAll('\n', '\r\n'));
});
