import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import {
  designWith,
  expect,
  expectAccessible,
  exportedDesign,
  nameField,
  openApp,
  openFile,
  test,
} from './support/app';

test.use({ permissions: ['clipboard-read', 'clipboard-write'], timezoneId: 'America/New_York' });

const fixture = (path: string) => readFileSync(`test/fixtures/${path}`);
const shift = { id: 'backup', type: 'schedule', triggerDateTime: '2024-01-05 08:00', position: { x: 300, y: 0 } };
const mine = designWith({ name: 'Mine', blocks: [shift], system: { startDateTime: '2024-01-01T00:00' } });

const dialog = (page: Page) => page.getByRole('dialog');
const press = (page: Page, name: string) => dialog(page).getByRole('button', { name }).click();

async function paste(page: Page, text: string) {
  await page.evaluate((value) => navigator.clipboard.writeText(value), text);
  await page.keyboard.press('ControlOrMeta+V');
}

async function drop(page: Page, files: Record<string, Buffer>) {
  const dataTransfer = await page.evaluateHandle(
    (entries) => {
      const transfer = new DataTransfer();
      for (const { name, bytes } of entries) transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    Object.entries(files).map(([name, bytes]) => ({ name, bytes: [...bytes] })),
  );
  await page.getByRole('region', { name: 'Canvas', exact: true }).dispatchEvent('drop', { dataTransfer });
}

test('a pasted crontab shows its clock trouble in three actions', async ({ page }) => {
  await openApp(page);
  await paste(page, `${fixture('jobs/jobs.crontab')}0 5 * * * <img src=x>`);
  await expect(dialog(page).getByRole('row', { name: /^7/ })).toContainText(/Left out.*@reboot/);
  await expect(dialog(page).getByRole('row', { name: /^8/ })).toContainText('<img src=x>');
  await expect(dialog(page).getByRole('button', { name: 'Open as a new design' })).toBeDisabled();
  await press(page, 'America/New_York, this browser’s');
  await expect(dialog(page).getByRole('row', { name: /^5/ })).toContainText('02:30 does not exist on Sun 14 Mar 2027');
  await expect(dialog(page)).toContainText('The text has no start, so the design starts today.');
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(dialog(page)).toBeHidden();
  await expect(page.getByRole('tabpanel').getByText(/23 h/).first()).toBeVisible();
  expect(await exportedDesign(page)).toMatchObject({
    name: 'Crontab',
    system: { timezone: 'America/New_York', startDateTime: '2026-06-15T00:00' },
  });
});

test('jobs are added in their own zone, over the design’s span, as one undo step', async ({ page }) => {
  await openApp(page, mine);
  await openFile(page, '30 2 * * * backup', 'root');
  await dialog(page).getByRole('combobox', { name: 'Time zone' }).fill('America/Chicago');
  await page.keyboard.press('Enter');
  await press(page, 'Add to the open design');
  await expect(page.getByText('02:30 does not exist on Sun 10 Mar 2024').first()).toBeVisible();
  expect((await exportedDesign(page)).blocks).toMatchObject([
    shift,
    { id: 'backup2', triggerDateTime: '2023-12-31T17:00', triggerTimezone: 'America/Chicago' },
  ]);
  await page.keyboard.press('ControlOrMeta+Z');
  expect(await exportedDesign(page)).toMatchObject(mine);
});

const KINDS = [
  ['jobs/cronjobs.yaml', 'kubernetes', 'paused'],
  ['jobs/cleanup.timer', 'systemd', 'Clean up'],
  ['calendars/handover.ics', 'calendar', /handover/i],
  ['schedules/Kiln.mo', 'modelica', 'Left out'],
  ['schedules/yearly.scale', 'scale', /year/i],
] as const;

for (const way of ['paste', 'drop', 'Open'])
  test(`each kind opens by ${way}`, async ({ page }) => {
    await openApp(page, mine);
    // Several files come one after the other.
    if (way === 'drop')
      await drop(page, Object.fromEntries(KINDS.map(([path]) => [path.split('/')[1], fixture(path)])));
    for (const [path, kind, words] of KINDS) {
      if (way === 'paste') await paste(page, fixture(path).toString());
      if (way === 'Open') await openFile(page, fixture(path), path.split('/')[1]);
      await expect(dialog(page).getByLabel('Read as')).toHaveValue(kind);
      await expect(dialog(page).getByRole('table')).toContainText(words);
      await press(page, 'Open as a new design');
    }
    expect((await exportedDesign(page)).blocks).toMatchObject([{ triggerDateTime: '2020-04-30T00:00' }]);
  });

test('the kind, the model, the encoding and a calendar’s use are the user’s to choose', async ({ page }) => {
  await openApp(page, mine);
  await openFile(page, fixture('schedules/Plant.mo'), 'package.mo');
  await dialog(page).getByLabel('Model', { exact: true }).selectOption('Winter');
  await press(page, 'Open as a new design');
  await expect(nameField(page)).toHaveValue('Winter');

  await openFile(page, Buffer.from('0 4 * * * \xca\xee\xef\xe8\xff\nsoon\nlater\n', 'latin1'), 'notes');
  await dialog(page).getByLabel('Read as').selectOption('calendar');
  await expect(dialog(page).getByRole('alert')).toContainText('This is not a calendar');
  await dialog(page).getByLabel('Read as').selectOption('crontab');
  await dialog(page).getByLabel('Encoding').selectOption('windows-1251');
  await expect(dialog(page).getByRole('table')).toContainText('Копия');
  await expectAccessible(page);
  await press(page, 'Cancel');

  await paste(page, fixture('calendars/handover.ics').toString());
  await expect(dialog(page).getByRole('radio', { name: 'Schedules' })).toBeChecked();
  await dialog(page).getByRole('radio', { name: 'Holidays' }).click();
  await press(page, 'Import holidays…');
  await expect(dialog(page).getByRole('textbox', { name: 'Dates' })).toHaveValue(/BEGIN:VCALENDAR/);
});

test('a workbook and a JSON list go to the import of holidays', async ({ page }) => {
  await openApp(page, designWith());
  await drop(page, { 'days.xlsx': fixture('files/holidays/excel-saved.xlsx') });
  await expect(dialog(page).getByRole('button', { name: /^Add \d/ })).toBeEnabled();
  await page.keyboard.press('Escape');
  await openFile(page, fixture('files/holidays/json-list.json'), 'days.json');
  await expect(dialog(page).getByRole('button', { name: /^Add \d/ })).toBeEnabled();
});
