// Everyday jobs. Every action counts, from New until the answer is on the screen or in a file.
import type { Page } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { downloadedText, expect, exportedDesign, openApp, test } from './support/app';
import { canvasTool, card, paletteItem, port } from './support/canvas';
import { CountingHands } from './support/counting';
import { button, field, inspector } from './support/inspector';
import { cursorField, drawnBoxes, lane } from './support/timeline';

const CASES = ['format-2', 'format-3']
  .flatMap((name) => readFileSync(`test/fixtures/cases/${name}.jsonl`, 'utf8').trim().split('\n'))
  .map((line) => JSON.parse(line));

const tab = (page: Page, name: string) => page.getByRole('tab', { name });
const view = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
const setting = (page: Page, name: string) => field(inspector(page), name);
const outputs = (page: Page, block: string) => card(page, block).getByRole('button', { name: /^Output/ });
const rowsOf = (csv: string) =>
  csv
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(','));

/** New, with the zone and the start of the job's case. Gives the hands and what the case expects. */
async function begin(page: Page, name: string, city: string) {
  test.slow();
  const job = CASES.find((one) => one.name.startsWith(`job: ${name}`));
  const user = new CountingHands(page);
  await openApp(page);
  await user.click(button(page, 'New'));
  await user.enter(setting(page, 'Time zone'), city);
  await user.enter(setting(page, 'Start'), job.design.system.startDateTime);
  await expect(card(page, 'System')).toContainText(job.design.system.timezone);
  return { user, job, right: job.expect };
}

/** `answer` chooses the region. `worked` are the dates on offer that this workplace does not keep. */
async function addHolidays(page: Page, user: CountingHands, answer: () => Promise<void>, worked: string[] = []) {
  await user.click(button(page, 'By region'));
  await answer();
  for (const name of worked) await user.click(page.getByRole('checkbox', { name }));
  await user.click(page.getByRole('button', { name: /^Add \d+ holidays/ }));
}

async function expectWithin(page: Page, user: CountingHands, target: { blocks: number; actions: number }) {
  test.info().annotations.push({ type: 'actions', description: String(user.count) });
  expect(user.count).toBeLessThanOrEqual(target.actions);
  expect((await exportedDesign(page)).blocks).toHaveLength(target.blocks);
}

async function expectCleanBill(page: Page) {
  await tab(page, 'Findings').click();
  await expect(view(page, 'Findings')).toContainText('Nothing needs your attention');
}

/** The monthly figures of the Totals tab. `keys` gives the design's output for each of the case's. */
async function expectTotals(page: Page, { totals }, keys: Record<string, string>) {
  await tab(page, 'Totals').click();
  const rows = rowsOf(await downloadedText(button(view(page, 'Totals'), 'Download CSV')));
  for (const [key, figure] of Object.entries<number>(totals.rows)) {
    const [month, output] = key.split(' ');
    const [, , hours, integral] = rows.find((row) => row[0] === month && row[1] === keys[output])!;
    expect(Number(hours || integral), key).toBeCloseTo(figure, 6);
  }
}

async function hourlyValues(page: Page, hands = new CountingHands(page)) {
  await hands.click(button(page, 'More exports'));
  const csv = await hands.download(page.getByRole('menuitem', { name: 'Hourly values' }));
  const headings = csv.slice(0, csv.indexOf('\n')).trim().split(',');
  return (heading: string) => rowsOf(csv).map((row) => Number(row[headings.indexOf(heading)]));
}

/** What the CSV of windows holds of these blocks up to a time, in seconds from the start. */
async function exportedWindows(page: Page, ids: string[], until: number) {
  await button(page, 'More exports').click();
  await page.getByRole('menuitem', { name: 'Export in another format' }).click();
  const dialog = page.getByRole('dialog', { name: 'Export' });
  await dialog.getByRole('tab', { name: 'Windows (CSV)' }).click();
  await expect(dialog.getByRole('region', { name: 'Preview' })).toContainText('start_utc');
  const rows = rowsOf(await downloadedText(button(dialog, 'Download')));
  await page.keyboard.press('Escape');
  const windowsOf = (id: string) => rows.filter(([block]) => block === id).map((row) => row.slice(-3, -1).map(Number));
  return ids.map((id) => windowsOf(id).filter(([from]) => from < until));
}

const isInside = (windows: number[][], time: number) => windows.some(([from, to]) => from <= time && time < to);

test('office hours, US holidays and a winter setpoint give hourly values', async ({ page }) => {
  const { user, right } = await begin(page, 'office hours', 'Chicago');
  const worked = ['Sat 19 Jun', 'Columbus Day', 'Veterans Day', 'Sat 25 Dec', 'Fri 31 Dec'];
  await addHolidays(page, user, () => user.click(button(page, 'National holidays only')), worked);
  await user.click(paletteItem(page, 'Weekly hours'));
  await user.enter(setting(page, 'Or type the hours'), 'Mon-Thu 7-12, 13-18; Fri 7-15; Sat 9-13; holidays off');
  await user.click(paletteItem(page, 'Switch'));
  await user.enter(setting(page, 'While on'), '21');
  await user.enter(setting(page, 'While off'), '16');
  await user.enter(setting(page, 'Unit'), '°C');
  await user.drag(outputs(page, 'Weekly hours').first(), card(page, 'Switch'));
  await user.click(paletteItem(page, 'Weekly hours'));
  await user.enter(setting(page, 'Or type the hours'), 'all day 15 Oct-15 Apr');
  await user.click(paletteItem(page, 'Switch'));
  await user.enter(setting(page, 'While off'), '10');
  await user.enter(setting(page, 'Unit'), '°C');
  await user.drag(outputs(page, 'Weekly hours 2').first(), card(page, 'Switch 2'));
  await user.drag(port(page, 'Switch 2', 'Input while on'), card(page, 'Switch'));
  const column = await hourlyValues(page, user);
  await expectWithin(page, user, { blocks: 4, actions: 30 });

  const { occupied, winter } = right.windows;
  const setpointAt = (time: number) => (!isInside(winter, time) ? 10 : isInside(occupied, time) ? 21 : 16);
  expect(column('Switch 2 (°C)')).toEqual(Array.from({ length: 8760 }, (_, hour) => setpointAt(hour * 3600)));
  await expectTotals(page, right, { occupied: 'hours', setpoint: 'switch2' });
  await expectCleanBill(page);
});

test('four crews get proof of cover, hours per month and a calendar each', async ({ page }) => {
  const { user, right } = await begin(page, 'four crews', 'Berlin');
  await user.click(paletteItem(page, 'Rota'));
  await user.click(tab(page, 'Findings'));
  await user.click(button(view(page, 'Findings'), 'Check for both'));
  await expect(card(page, 'Exactly one: Rota')).toContainText('Passes throughout');
  await user.click(tab(page, 'Totals'));
  await expect(view(page, 'Totals').getByRole('row', { name: /March 2027/ })).toContainText('186179');
  await user.click(button(page, 'More exports'));
  const download = page.waitForEvent('download');
  await user.click(page.getByRole('menuitem', { name: 'A calendar for each crew' }));
  const calendars = unzipSync(readFileSync(await (await download).path()));
  await expectWithin(page, user, { blocks: 2, actions: 15 });

  const start = Date.parse('2027-01-01T00:00+01:00');
  const secondsOf = (stamp: string) =>
    (Date.parse(stamp.replace(/(....)(..)(..T..)(..)/, '$1-$2-$3:$4:')) - start) / 1000;
  expect(Object.keys(calendars)).toHaveLength(4);
  for (const crew of 'abcd') {
    const shifts = [...strFromU8(calendars[`crew-${crew}.ics`]).matchAll(/DTSTART:(\w+Z)\s+DTEND:(\w+Z)/g)];
    // A calendar keeps the shifts at the ends of the year whole.
    const cut = shifts.map(([, from, to]) => [Math.max(0, secondsOf(from)), Math.min(365 * 86_400, secondsOf(to))]);
    expect(cut).toEqual(right.windows[`rota.${crew}`]);
  }
  await expectTotals(page, right, { rota: 'rota', 'rota.a': 'rota.a', 'rota.b': 'rota.b' });
  await expectCleanBill(page);
});

test('a machine on a time-of-use tariff has its yearly cost', async ({ page }) => {
  const { user, right } = await begin(page, 'what a machine costs', 'Sydney');
  const state = () => user.choose(field(page.getByRole('dialog'), 'State or region'), 'New South Wales');
  await addHolidays(page, user, state, ['Mon 26 Apr']);
  await user.click(paletteItem(page, 'Weekly hours'));
  await user.enter(setting(page, 'Or type the hours'), '7-22 = 0.29 "Shoulder"; workdays 14-20 Nov-Mar = 0.58 "Peak"');
  await user.enter(setting(page, 'Value at other times'), '0.18');
  await user.enter(setting(page, 'Unit'), '$/kWh');
  await user.click(paletteItem(page, 'Schedule'));
  await user.enter(setting(page, 'First trigger'), '12:00');
  await user.choose(setting(page, 'Repeats'), 'Workdays');
  await user.click(paletteItem(page, 'Profile'));
  await user.enter(setting(page, 'Value of point 2'), '100');
  await user.enter(setting(page, 'Time of point 3'), '3 h');
  await user.enter(setting(page, 'Value of point 3'), '100');
  await user.enter(setting(page, 'Unit'), 'kW');
  await user.drag(port(page, 'Schedule'), card(page, 'Profile'));
  await user.click(paletteItem(page, 'Multiply'));
  await user.enter(setting(page, 'Unit'), '$/h');
  await user.drag(port(page, 'Profile'), card(page, 'Multiply'));
  await user.drag(outputs(page, 'Weekly hours').last(), card(page, 'Multiply'));
  await user.click(tab(page, 'Totals'));
  await expect(view(page, 'Totals').getByRole('status')).toHaveText('28,325.75 $ over the span');
  await expectWithin(page, user, { blocks: 4, actions: 35 });

  await expectTotals(page, right, { load: 'profile', cost: 'product' });
  await expectCleanBill(page);
});

test('two nightly jobs are found to misfire and to collide', async ({ page }) => {
  const { user, job, right } = await begin(page, 'two jobs', 'New York');
  await user.click(paletteItem(page, 'Schedule'));
  await user.enter(setting(page, 'First trigger'), '02:30');
  await user.enter(setting(page, 'Duration'), '45 min');
  await user.click(paletteItem(page, 'Schedule'));
  await user.enter(setting(page, 'First trigger'), '00:00');
  await user.choose(setting(page, 'Repeats'), 'Monthly');
  await user.enter(setting(page, 'Duration'), '3 h');
  await user.click(tab(page, 'Findings'));
  const findings = view(page, 'Findings');
  await user.click(button(findings, 'Check for collisions'));
  await expect(findings.getByRole('listitem')).toHaveText([
    /Fri 1 Jan 2027, 02:30.*12 times/,
    /02:30 does not exist on Sun 14 Mar 2027.*03:30 EDT/,
  ]);
  await expect(findings.getByRole('group', { name: 'Each time it fails' }).getByRole('button')).toContainText(
    ['Jan', 'Feb', 'Mar', 'Apr'].map((month) => `1 ${month} 2027, 02:30 to 03:00`),
  );
  await expectWithin(page, user, { blocks: 3, actions: 12 });

  // The span is the usual year, of which the case has the first three months.
  expect(await exportedWindows(page, ['schedule', 'schedule2', 'check'], job.to)).toEqual(Object.values(right.windows));
  await button(findings, 'Move to 03:00 for good').click();
  await expectCleanBill(page);
});

test('payday and the third workday go round England’s bank holidays', async ({ page }) => {
  const { user, job, right } = await begin(page, 'payday', 'London');
  await addHolidays(page, user, () => user.click(button(page, 'England')));
  const dates = inspector(page).getByRole('list', { name: 'Next triggers' }).getByRole('listitem');
  await user.click(paletteItem(page, 'Schedule'));
  await user.enter(setting(page, 'First trigger'), '2028-01-25 09:00');
  await user.enter(setting(page, 'Duration'), '30 min');
  await user.choose(setting(page, 'Repeats'), 'Monthly');
  await user.choose(setting(page, 'On weekends and holidays'), 'Move to the workday before');
  await expect(dates).toContainText(['25 Jan', '25 Feb', '24 Mar', '25 Apr', '25 May']);
  await user.click(canvasTool(page, 'Duplicate'));
  await user.choose(setting(page, 'Repeats'), 'Nth workday…');
  await user.choose(setting(page, 'Which workday'), 'The third');
  await user.enter(setting(page, 'First trigger'), '2028-01-01 09:00');
  await expect(dates).toContainText(['6 Jan', '3 Feb', '3 Mar', '5 Apr', '4 May']);
  await expectWithin(page, user, { blocks: 2, actions: 15 });

  expect(await exportedWindows(page, ['schedule', 'schedule2'], job.to)).toEqual(Object.values(right.windows));
  await expectCleanBill(page);
});

test('a shop with summer hours and two short days gives its hours in the year, and a calendar', async ({ page }) => {
  const { user, right } = await begin(page, 'a shop', 'Madrid');
  await addHolidays(page, user, () => user.click(button(page, 'National holidays only')));
  await user.click(paletteItem(page, 'Weekly hours'));
  const line = 'Mon-Sat 10-14, 17-20:30; Jul-Aug Mon-Sat 10-14; 24 Dec, 31 Dec 10-14; holidays off';
  await user.enter(setting(page, 'Or type the hours'), line);
  await user.click(tab(page, 'Totals'));
  await expect(view(page, 'Totals').getByRole('row', { name: /December 2027/ })).toContainText(
    String(right.totals.rows['2027-12 shop']),
  );
  await expect(view(page, 'Totals').getByRole('row', { name: /July 2027/ })).toContainText(
    String(right.totals.rows['2027-07 shop']),
  );
  await user.click(button(page, 'More exports'));
  await user.click(page.getByRole('menuitem', { name: 'Export in another format' }));
  const dialog = page.getByRole('dialog', { name: 'Export' });
  await user.click(dialog.getByRole('tab', { name: /^Calendar/ }));
  await expect(dialog.getByRole('region', { name: 'Preview' })).toContainText('VCALENDAR');
  const calendar = await user.download(button(dialog, 'Download'));
  await page.keyboard.press('Escape');
  await expectWithin(page, user, { blocks: 1, actions: 14 });
  const startsOn = (date: string) =>
    calendar.match(new RegExp(`DTSTART:2027${date}T\\d{4}`, 'g'))?.map((start) => start.slice(-4));
  expect(['1223', '1224', '1225', '0701'].map(startsOn)).toEqual([['0900', '1600'], ['0900'], undefined, ['0800']]);
});

test('five nurses, one on leave, are checked for cover, rests and weekly hours', async ({ page }) => {
  const { user } = await begin(page, 'leave', 'Toronto');
  const section = (title: string) => inspector(page).getByRole('button', { name: new RegExp(`^${title}`) });
  await user.click(paletteItem(page, 'Rota'));
  await user.enter(setting(page, 'Or type the cycle'), 'DDDNN-----');
  await user.click(section('Crews'));
  await user.click(button(inspector(page), 'Add crew'));
  await user.click(button(inspector(page), 'Spread evenly'));
  await user.click(section('Overrides'));
  await user.click(button(inspector(page), 'Add leave'));
  await user.type(setting(page, 'Override date'), '12 Jul');
  await user.enter(setting(page, 'Override until'), '25 Jul');
  await user.click(button(inspector(page), 'Check rest and hours'));
  await expect(card(page, 'Rest and hours: Rota')).toContainText(/11\sh.*60\sh in any 7 days/);
  await user.click(card(page, 'Rota').getByText('5 crews'));
  await user.click(button(inspector(page), 'Check for gaps'));
  await user.click(tab(page, 'Findings'));
  await expect(view(page, 'Findings')).toContainText(/Jul 2027/);
  // Five shifts of 12 hours pass the limit only with the long night among them.
  await expect(view(page, 'Findings')).toContainText(/is on for 61\sh in 7 days/);
  await expectWithin(page, user, { blocks: 3, actions: 28 });
});

test('the example’s night shift runs an hour later from 1 June on, and Compare says so', async ({ page }) => {
  const user = new CountingHands(page);
  await openApp(page);
  await user.enter(cursorField(page), '1 Jun 2026 23:00');
  const night = lane(page, 'nightShift');
  const { x, y, width, height } = (await night.locator('> :last-child').boundingBox())!;
  const middle = x + width / 2;
  await expect
    .poll(async () => (await drawnBoxes(night)).some(([left, right]) => left < middle && middle < right))
    .toBe(true);
  const [left, right] = (await drawnBoxes(night)).find((box) => box[1] > middle)!;
  const grip = { x: (left + right) / 2, y: y + height / 2 };
  await user.drag(grip, { ...grip, x: grip.x + (right - left) / 8 });
  await user.click(page.getByRole('menuitem', { name: /^This and following/ }));
  await user.click(tab(page, 'Compare'));
  await expect(view(page, 'Compare')).toContainText('From 1 June, Night shift runs an hour later');
  await expectWithin(page, user, { blocks: 4, actions: 4 });
});
