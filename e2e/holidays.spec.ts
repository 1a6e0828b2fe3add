import { workbook } from '../src/testing/workbook';
import { chooseFile } from './support/sheets';
import { designWith, expect, expectAccessible, exportedDesign, openApp, openFile, test } from './support/app';

const workdays = { id: 'shift', type: 'schedule', triggerDateTime: '2026-01-05T08:00', repetition: 'workdays' };

async function openTool(page, name, system = {}) {
  await openApp(page, designWith({ system }), { selection: ['$system'] });
  await page.getByRole('group', { name: 'Add holidays' }).getByRole('button', { name }).click();
  return page.getByRole('dialog');
}

const holidaysOf = async (page) => (await exportedDesign(page)).system.holidays;

test("picks a region's holidays, whose data loads only then", async ({ page, context }) => {
  const requests = [];
  context.on('request', (request) => requests.push(request.url()));
  await openApp(page, designWith(), { selection: ['$system'] });
  expect(requests.join()).not.toMatch(/regionWorker|importWorker|exportWorker/);
  await page.getByRole('button', { name: 'By region' }).click();
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('combobox', { name: 'Country' })).toHaveValue('DE');
  await dialog.getByRole('combobox', { name: 'State or region' }).selectOption('SN');
  await expect(dialog.getByRole('checkbox', { name: /Reformation Day/ })).toBeChecked();
  await dialog.getByRole('checkbox', { name: /Good Friday/ }).uncheck();
  await expect(dialog).toContainText('CC BY-SA');
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Add 10 holidays' }).click();
  const holidays = await holidaysOf(page);
  expect(holidays.slice(0, 2)).toEqual([
    { date: '2026-01-01', name: 'New Year’s Day' },
    { date: '2026-04-06', name: 'Easter Monday' },
  ]);
  await page.keyboard.press('Control+z');
  expect(await holidaysOf(page)).toBeUndefined();
});

test('extends the holidays of the region that they come from', async ({ page }) => {
  const holidays = '01-01 04-06 05-01 05-08 05-14 05-25 07-14 08-15 11-01 11-11 12-25'
    .split(' ')
    .map((day) => `2026-${day}`);
  const system = { timezone: 'Europe/Paris', stopDateTime: '2028-01-01', holidays };
  await openApp(page, designWith({ system, blocks: [workdays] }), { tab: 'findings' });
  await page.getByRole('button', { name: 'Extend the holidays' }).first().click();
  await expect(page.getByRole('combobox', { name: 'Country' })).toHaveValue('FR');
  await page.getByRole('button', { name: 'Add 11 holidays' }).click();
  expect(await holidaysOf(page)).toContainEqual({ date: '2027-03-29', name: 'Easter Monday' });
  await expect(page.getByRole('button', { name: 'Extend the holidays' })).toHaveCount(0);
});

test('adds and removes days in the year calendar, by mouse and by keyboard', async ({ page }) => {
  test.slow(); // axe checks the contrast of 365 buttons.
  const dialog = await openTool(page, 'Calendar', {
    holidays: [{ date: '2026-08-03', until: '2026-08-05', name: 'Off' }],
  });
  const day = (name) => dialog.getByRole('button', { name });
  await day('Tue 4 Aug 2026, Off').click();
  await day('Thu 24 Dec 2026').click();
  await day('Mon 28 Dec 2026').click({ modifiers: ['Shift'] });
  await expectAccessible(page);
  await page.keyboard.press('ArrowDown');
  await expect(day('Mon 4 Jan 2027')).toBeFocused();
  await page.keyboard.press('Space');
  await expect(day('Mon 4 Jan 2027')).toHaveAttribute('aria-pressed', 'true');
  await day('Done').click();
  expect(await holidaysOf(page)).toEqual([
    { date: '2026-08-03', name: 'Off' },
    { date: '2026-08-05', name: 'Off' },
    { date: '2026-12-24', until: '2026-12-28' },
    '2027-01-04',
  ]);
});

test('asks about day and month in pasted dates, and names what it cannot read', async ({ page }) => {
  const dialog = await openTool(page, 'Import');
  await dialog
    .getByRole('textbox', { name: 'Dates' })
    .fill('Date;Name\n03/04/2026;<b>Spring</b>\nsoon;Party\n2026-12-25;Christmas');
  await expect(dialog.getByRole('row', { name: /^3 / })).toContainText('"soon, Party" has no date');
  await expect(dialog.getByRole('alert')).toHaveText('1 row cannot be read, and will be missing');
  await expect(dialog.getByRole('button', { name: /^Add/ })).toBeDisabled();
  await dialog.getByRole('button', { name: 'Wed 4 Mar 2026 (month first)' }).click();
  await expect(dialog.getByRole('checkbox', { name: /<b>Spring<\/b>/ })).toBeChecked();
  await expectAccessible(page);
  await dialog.getByRole('checkbox', { name: /Christmas/ }).uncheck();
  await dialog.getByRole('button', { name: 'Add 1 holiday' }).click();
  expect(await holidaysOf(page)).toEqual([{ date: '2026-03-04', name: '<b>Spring</b>' }]);
});

test('imports a calendar file, after refusing one that is too large', async ({ page }) => {
  const dialog = await openTool(page, 'Import');
  async function choose(buffer) {
    const chooser = page.waitForEvent('filechooser');
    await dialog.getByRole('button', { name: 'Choose a file' }).click();
    await (await chooser).setFiles({ name: 'days.ics', mimeType: 'text/calendar', buffer });
  }
  await choose(Buffer.alloc(11e6, 'a'));
  await expect(dialog.getByRole('alert')).toContainText('10 MB');
  const event = 'BEGIN:VEVENT\r\nDTSTART:20201003\r\nRRULE:FREQ=YEARLY\r\nSUMMARY:Größe\r\nEND:VEVENT';
  await choose(Buffer.from(`BEGIN:VCALENDAR\r\n${event}\r\nEND:VCALENDAR`, 'utf16le'));
  await dialog.getByRole('button', { name: 'Add 1 holiday' }).click();
  expect(await holidaysOf(page)).toEqual([{ date: '2026-10-03', name: 'Größe' }]);
});

test('shows a file as a table, whose encoding, roles and filters can be changed', async ({ page }) => {
  const dialog = await openTool(page, 'Import');
  const rows = [
    'Date;Region;Name;Local',
    '2026-01-01;all;New Year;\xc3\xee\xe4',
    '2026-03-09;north;Harvest;\xcf\xe8\xf0',
    '2026-11-03;south;Races;\xc1\xe5\xe3',
  ];
  await chooseFile(dialog, 'days.csv', Buffer.from(rows.join('\n'), 'latin1'));
  const question = dialog.getByRole('group', { name: 'Question' });
  await expect(question).toContainText('Column "Region" seems to hold regions');
  await expect(dialog.getByRole('button', { name: /^Add/ })).toBeDisabled();
  await question.getByRole('button', { name: 'north' }).click();
  await expect(dialog.getByRole('row', { name: /Races/ })).toContainText('Left out by the filter');
  await expect(question).toContainText('The encoding is uncertain');
  await dialog.getByRole('combobox', { name: 'Encoding' }).selectOption('windows-1252');
  await expect(dialog.getByRole('cell', { name: 'Ãîä' })).toBeVisible();
  await dialog.getByRole('combobox', { name: 'Encoding' }).selectOption('windows-1251');
  await dialog.getByRole('combobox', { name: 'Role of Local' }).selectOption('Name');
  await expect(dialog.getByRole('combobox', { name: 'Role of Name' })).toHaveValue('ignore');
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Keep 1 of 2 values of Region' }).click();
  await page.getByRole('checkbox', { name: /^south/ }).check();
  await page.getByRole('checkbox', { name: /^north/ }).uncheck();
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Add 2 holidays' }).click();
  expect(await holidaysOf(page)).toEqual([
    { date: '2026-01-01', name: 'Год' },
    { date: '2026-11-03', name: 'Бег' },
  ]);
});

test('takes make-up days from a workbook', async ({ page }) => {
  const dialog = await openTool(page, 'Import');
  const days = [
    ['date', 'name', 'isOffDay'],
    ['2026-10-01', 'National Day', 'true'],
    ['2026-10-10', 'National Day', 'false'],
  ];
  await chooseFile(dialog, 'days.xlsx', workbook({ Notes: [['Made by the office']], Days: days }));
  await dialog.getByRole('button', { name: 'Days', exact: true }).click();
  await dialog.getByRole('button', { name: 'Add 1 holiday and 1 make-up day' }).click();
  expect(await exportedDesign(page)).toMatchObject({
    version: 2,
    system: { holidays: [{ date: '2026-10-01' }], extraWorkdays: [{ date: '2026-10-10' }] },
  });
  await expect(page.getByRole('region', { name: 'Canvas' })).toContainText(/1\smake-up day/);
  await page.getByRole('button', { name: 'Calendar', exact: true }).click();
  await expect(dialog.getByRole('button', { name: 'Sat 10 Oct 2026, ' })).not.toHaveAttribute('data-free');
});

for (const [name, content] of [
  ['days.csv', 'date,name\n2026-12-25,Christmas'],
  [
    'days.ics',
    'BEGIN:VCALENDAR\nBEGIN:VEVENT\nDTSTART;VALUE=DATE:20261225\nSUMMARY:Christmas\nEND:VEVENT\nEND:VCALENDAR',
  ],
]) {
  test(`Open takes ${name} to the import`, async ({ page }) => {
    await openApp(page, designWith(), { selection: ['$system'] });
    await openFile(page, content, name);
    if (name.endsWith('.ics')) await page.getByRole('button', { name: 'Import holidays…' }).click();
    await page.getByRole('button', { name: 'Add 1 holiday' }).click();
    expect(await holidaysOf(page)).toEqual([{ date: '2026-12-25', name: 'Christmas' }]);
    await page.getByRole('button', { name: 'Import' }).click();
    await expect(page.getByRole('textbox', { name: 'Dates' })).toBeEmpty();
  });
}
