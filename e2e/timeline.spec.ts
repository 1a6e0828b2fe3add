import { part } from '../scripts/styleNames.mjs';
import { SYSTEM_ID } from '../src/engine/edit/edits';
import { designWith, expect, expectAccessible, openApp, test } from './support/app';
import { card, centreOf, drag } from './support/canvas';
import {
  AUTUMN,
  cursorField,
  drawnBoxes,
  expectNear,
  goTo,
  lane,
  lanes,
  notes,
  periods,
  pointIn,
  steps,
  tickX,
  timelineOf,
  tool,
  zoomTo,
} from './support/timeline';
import { BACKUP, designIn, NIGHT_SHIFT, schedule } from './support/views';

const PLANT = designWith({
  system: { holidays: [{ date: '2026-10-26', name: 'Plant holiday' }] },
  blocks: [
    schedule('Mill', '08:00', { repetition: 'workdays', onTime: 14_400 }),
    NIGHT_SHIFT,
    BACKUP,
    {
      id: 'load',
      type: 'profile',
      points: [
        [0, 0],
        [7200, 800],
        [7201, 100],
        [14_400, 100],
      ],
    },
  ],
  connections: [{ from: 'Mill', to: 'load.trigger' }],
});

// Steps and ticks depend on the plot's width, which beside value axes is 1240 px in this window.
test.use({ viewport: { width: 1819, height: 900 } });

test('draws windows, totals, shading, ghosts and the clock change; a window tells its times and selects its block', async ({
  page,
}) => {
  await openApp(page, PLANT, { range: AUTUMN });
  await expect(periods(page)).toHaveText(['Fri 23 Oct 2026', 'Sat 24 Oct', 'Sun 25 Oct', 'Mon 26 Oct', 'Tue 27 Oct']);
  await expect(notes(page)).toHaveText(['25 h · 03:00 CEST → 02:00 CET', 'Plant holiday']);
  await expect(lane(page, 'Mill').locator(part('laneName', 'totals'))).toHaveText('2 windows · 8 h');
  await expect(lane(page, 'Nightshift').locator(part('laneName', 'totals'))).toHaveText('6 windows · 41 h');
  await expect(lane(page, 'load').locator(part('laneName', 'totals'))).toHaveText('0 to 800');
  await expect(lane(page, 'Mill').locator('text')).toHaveText(['4 h', '4 h', 'holiday']);
  await expect(lane(page, 'Nightshift').locator('text')).toHaveText(['8 h', '8 h', '9 h', '8 h', '8 h']);
  await expect(lane(page, 'Backup').locator('text')).toHaveText(['02:30 twice, starts at the first']);

  const x = async (time: string) => (await pointIn(lane(page, 'Mill'), AUTUMN, `2026-10-${time}`)).x;
  const edgesOf = async (shade: string) => {
    const box = (await timelineOf(page).locator(shade).boundingBox())!;
    return [box.x, box.x + box.width];
  };
  expectNear(await edgesOf(part('axis', 'weekends')), [await x('24T00:00+02:00'), await x('26T00:00+01:00')]);
  expectNear(await edgesOf(part('axis', 'holidays')), [await x('26T00:00+01:00'), await x('27T00:00+01:00')]);
  expectNear(await edgesOf(part('axis', 'repeat')), [await x('25T02:00+02:00'), await x('25T03:00+01:00')]);
  const longNight = [await x('24T22:00+02:00'), await tickX(page, '06:00', 2)];
  expectNear((await drawnBoxes(lane(page, 'Nightshift')))[2], longNight);
  expectNear((await drawnBoxes(lane(page, 'Nightshift'), 'troubled')).flat(), longNight, 4);
  const ghost = [await x('26T08:00+01:00'), await x('26T12:00+01:00')];
  expectNear((await drawnBoxes(lane(page, 'Mill'), 'ghosts')).flat(), ghost, 2);
  await expectAccessible(page);

  const night = await pointIn(lane(page, 'Nightshift'), AUTUMN, '2026-10-25T00:00+02:00');
  await page.mouse.move(night.x, night.y);
  const tip = page.getByRole('tooltip');
  await expect(tip.getByRole('row')).toHaveText([
    /Berlin\s*Sat 24 Oct 2026, 22:00 CEST\s*→ Sun 25 Oct 2026, 06:00 CET/,
    /UTC\s*Sat 24 Oct 2026, 20:00 UTC\s*→ Sun 25 Oct 2026, 05:00 UTC/,
    /Simulation\s*25,650,000 s\s*→ 25,682,400 s/,
  ]);
  await expect(tip).toContainText('9 h');
  await expectAccessible(page);
  await page.mouse.click(night.x, night.y);
  await expect(page.getByRole('region', { name: 'Inspector' })).toContainText('Schedule');
  await expect(lane(page, 'Nightshift')).toHaveAttribute('data-selected', 'true');
  await card(page, 'Backup').click();
  await expect(tip).toBeHidden();
  await expect(lane(page, 'Backup')).toHaveAttribute('data-selected', 'true');
  await expect(lane(page, 'Nightshift')).toHaveAttribute('data-selected', 'false');
});

test('pans and zooms by drag, wheel and keys', async ({ page }) => {
  await openApp(page, PLANT, { range: AUTUMN });
  const at = (time: string) => pointIn(lane(page, 'Mill'), AUTUMN, time);
  await drag(page, await at('2026-10-24T18:00+02:00'), await at('2026-10-23T12:00+02:00'));
  await expect(periods(page).first()).toHaveText('Sat 24 Oct 2026');
  await expect(lane(page, 'Mill')).toContainText('2 windows · 8 h');
  await page.mouse.wheel(-600, 0);
  await expect(periods(page).first()).toHaveText('Thu 22 Oct 2026');

  const [window] = await drawnBoxes(lane(page, 'Mill')).then((boxes) => boxes.slice(-1));
  await page.mouse.move(Math.round(window[0]), (await at(AUTUMN.from)).y);
  await page.keyboard.down('Control');
  for (let notch = 0; notch < 4; notch++) await page.mouse.wheel(0, -100);
  await page.keyboard.up('Control');
  const fourTimes = [window[0], window[0] + 4 * (window[1] - window[0])];
  await expect(async () => expectNear((await drawnBoxes(lane(page, 'Mill'))).at(-1)!, fourTimes, 5)).toPass();

  await lanes(page).press('0');
  await expect(lane(page, 'Backup')).toContainText('365 windows · 182 h 30 min');
  await page.keyboard.press('+');
  await expect(steps(page).first()).not.toHaveText('Jan');
  await page.keyboard.press('-');
  for (let presses = 0; presses < 5; presses++) await page.keyboard.press('ArrowRight');
  await expect(periods(page)).toHaveText(['2027']);
});

test('goes to a date, to presets, and to the ends of time', async ({ page }) => {
  await openApp(page, PLANT, { range: AUTUMN });
  await page.getByRole('radio', { name: 'Day', exact: true }).click();
  await expect(periods(page)).toHaveText(['Sun 25 Oct 2026']);
  await expect(lane(page, 'Nightshift')).toContainText('2 windows · 9 h');
  await page.getByRole('radio', { name: 'Month', exact: true }).click();
  await expect(periods(page)).toHaveText(['October 2026']);
  await goTo(page, '3999-07-01 02:30');
  await zoomTo(page, 'Second');
  await expect(periods(page)).toHaveText(['Thu 1 Jul 3999']);
  await expect(steps(page).filter({ hasText: '02:29:59.800' })).toBeVisible();
  await expect(lane(page, 'Backup')).toContainText('1 window · 500 ms');
  await zoomTo(page, '1970 to 4000');
  await expect(periods(page)).toHaveText([/19(69|70) to 400[01]/]);
  await expect(lane(page, 'Backup')).toContainText('721K windows');
});

test('the overview strip moves the view', async ({ page }) => {
  await openApp(page, PLANT, { range: AUTUMN });
  const thumb = page.getByRole('slider', { name: 'Range in view' });
  await expect(thumb).toHaveAttribute('aria-valuetext', 'Fri 23 Oct 2026 to Tue 27 Oct 2026');
  const may = await centreOf(page.locator(part('overview', 'track')).getByText('May'));
  await drag(page, thumb, { x: may.x + 30, y: may.y });
  await expect(periods(page).nth(1)).toContainText('May');
  await page.mouse.click(may.x - 60, may.y);
  await expect(periods(page).nth(1)).toContainText('Apr');
});

test('steps through the clock changes of every zone in the design', async ({ page }) => {
  const call = schedule('Call', '09:00', { triggerTimezone: 'America/New_York' });
  await openApp(page, designIn('Europe/Berlin', call), {
    range: { from: '2026-02-01T00:00Z', to: '2026-02-04T00:00Z' },
  });
  await tool(page, 'Next clock change').click();
  await expect(notes(page)).toHaveText(['New York: 23 h · 02:00 EST → 03:00 EDT']);
  await tool(page, 'Next clock change').click();
  await expect(notes(page)).toHaveText(['23 h · 02:00 CET → 03:00 CEST']);
  await lanes(page).press(']');
  await expect(notes(page)).toHaveText(['25 h · 03:00 CEST → 02:00 CET']);
  await tool(page, 'Previous clock change').click();
  await expect(notes(page)).toHaveText(['23 h · 02:00 CET → 03:00 CEST']);
});

test('the axis shows UTC, simulation seconds or another zone', async ({ page }) => {
  await openApp(page, PLANT, { range: { from: '2026-01-02T00:00+01:00', to: '2026-01-02T14:00+01:00' } });
  const start = await tickX(page, '08:00');
  await tool(page, 'Axis').click();
  await expectAccessible(page);
  await page.getByRole('radio', { name: 'UTC' }).click();
  await expect(async () => expectNear([await tickX(page, '07:00')], [start])).toPass();
  await tool(page, 'Axis: UTC').click();
  await page.getByRole('radio', { name: 'Simulation seconds' }).click();
  await expect(steps(page)).toContainText(['100,000 s']);
  await tool(page, 'Axis: Seconds').click();
  await page.getByRole('combobox', { name: 'Another zone' }).fill('Tokyo');
  await page.getByRole('option', { name: /Asia\/Tokyo/ }).click();
  await expect(async () => expectNear([await tickX(page, '16:00')], [start])).toPass();
});

test('the cursor is clicked, dragged, stepped and typed, and lanes show their values', async ({ page }) => {
  await openApp(page, PLANT, { range: AUTUMN });
  const value = lane(page, 'load').getByTitle('At the cursor');
  const at = (time: string) => pointIn(lane(page, 'load'), AUTUMN, time);
  const nine = await at('2026-10-23T09:00+02:00');
  await page.mouse.move(nine.x, nine.y);
  await expect(page.getByRole('tooltip')).toHaveText(/^400\s*Fri 23 Oct 2026, 09:00 CEST$/);
  await page.mouse.click(nine.x, nine.y);
  await expect(value).toHaveText('400');
  await page.keyboard.press('Shift+ArrowRight');
  await expect(value).toHaveText('500');
  await drag(page, page.locator(part('cursor', 'flag')), await at('2026-10-25T02:30+01:00'));
  await expect(cursorField(page)).toHaveValue('2026-10-25 02:30 CET');
  await expect(lane(page, 'Backup').getByTitle('At the cursor')).toHaveText('off');
  await cursorField(page).fill('2026-10-25 02:30');
  await expect(page.getByRole('alert')).toContainText('happens twice');
  await cursorField(page).fill('30600');
  await cursorField(page).press('Enter');
  await expect(value).toHaveText('200');
  await expect(page.locator(part('cursor', 'flag'))).toHaveText('08:30 CET');
  await page.getByRole('button', { name: 'Remove the cursor' }).click();
  await expect(value).toBeHidden();
});

test('a leap second is on the axis, at the cursor and in the clock’s lanes', async ({ page }) => {
  const system = { startDateTime: '2016-12-31T00:00', timezone: 'UTC', withLeapSeconds: true };
  await openApp(page, designWith({ system, blocks: [{ id: 'clock', type: 'simDateTime' }] }));
  await goTo(page, '2016-12-31 23:59:60');
  await zoomTo(page, 'Second');
  await expect(page.locator(part('cursor', 'flag'))).toHaveText('23:59:60 UTC');
  await expect(steps(page)).toContainText(['23:59:59.800', '23:59:60.200']);
  await expect(lane(page, 'clock.year').getByTitle('At the cursor')).toHaveText('2016');
  await expect(lane(page, 'clock.seconds').getByTitle('At the cursor')).toHaveText('60');
});

test('a faulty block shows its error, while a dense one, triggers and a peak draw', async ({ page }) => {
  const blocks = [
    schedule('Bad', '08:00', { triggerDateTime: '2026-04-31T08:00' }),
    schedule('Dense', '00:00', { repetition: 0.001, onTime: 0.0005 }),
    schedule('Ping', '12:00', { repetition: 'monthly', onTime: 0 }),
    schedule('Once', '12:00', { repetition: '', onTime: 2 }),
    {
      id: 'peak',
      type: 'profile',
      points: [
        [0, 0],
        [1, 7],
        [2, 0],
      ],
    },
  ];
  const range = { from: '2026-01-01T00:00+01:00', to: '2027-01-01T00:00+01:00' };
  await openApp(page, designWith({ blocks, connections: [{ from: 'Once', to: 'peak.trigger' }] }), { range });
  await expect(lane(page, 'Bad')).toContainText('that month has days 1 to 30');
  await expect(lane(page, 'Dense').locator(part('laneName', 'totals'))).toHaveText('31.5B windows · 4.38K h');
  await expect(lane(page, 'Dense').locator(part('drawing', 'band'))).toBeVisible();
  await lane(page, 'Dense').locator(part('lane', 'plot')).hover();
  await expect(page.getByRole('tooltip')).toContainText('Too many to tell apart');
  await expect(lane(page, 'Ping')).toContainText('12 triggers');
  const [[left, right]] = await drawnBoxes(lane(page, 'Once'));
  expect(right - left).toBeGreaterThanOrEqual(1);
  expect((await lane(page, 'peak').locator(part('drawing', 'line')).boundingBox())!.height).toBeGreaterThan(30);
  await expectAccessible(page);
});

test('many lanes scroll under the axis, and only those in sight exist', async ({ page }) => {
  const blocks = Array.from({ length: 200 }, (_, index) => schedule(`s${index}`, '08:00'));
  await openApp(page, designWith({ blocks }), { range: AUTUMN });
  await lane(page, 's1').locator(part('lane', 'plot')).hover();
  await page.mouse.wheel(0, 20_000);
  await expect(lane(page, 's199')).toContainText('5 windows');
  await expect(periods(page).first()).toBeInViewport();
  expect(await page.locator('[data-lane]').count()).toBeLessThan(12);
  await card(page, 's0').click();
  await expect(lane(page, 's0')).toBeInViewport();
});

test('a what-if puts a second lane under each, until it is left', async ({ page }) => {
  const whatIf = { timezone: 'CEST-2', label: 'Summer time for good' };
  await openApp(page, PLANT, { range: AUTUMN, whatIf } as object);
  const other = page.locator('[data-what-if-lane="Mill"]');
  await expect(other).toContainText('2 windows');
  const x = async (time: string) => (await pointIn(other, AUTUMN, `2026-10-27T${time}+01:00`)).x;
  expectNear((await drawnBoxes(other))[1], [await x('07:00'), await x('11:00')], 2);
  expectNear((await drawnBoxes(lane(page, 'Mill')))[1], [await x('08:00'), await x('12:00')]);
  await expectAccessible(page);
  await timelineOf(page).getByRole('button', { name: 'Stop comparing' }).click();
  await expect(other).toBeHidden();
});

test('while a dense lane is an estimate, its totals are not those from before the edit', async ({ page }) => {
  const daily = { type: 'schedule', triggerDateTime: '2026-01-01T08:00' };
  const blocks = [
    { ...daily, id: 'pulse', repetition: 8_640_000, onTime: 0.0005 },
    { ...daily, id: 'shift' },
    { id: 'both', type: 'and' },
    { id: 'total', type: 'integrator' },
  ];
  const connections = [
    { from: 'pulse', to: 'both.u' },
    { from: 'shift', to: 'both.u' },
    { from: 'both', to: 'total.u' },
  ];
  const range = { from: '2026-01-01T00:00Z', to: '3026-01-01T00:00Z' };
  await openApp(page, designWith({ blocks, connections }), { range, selection: ['pulse'] });
  await expect(lane(page, 'total').locator(part('laneName', 'totals'))).toHaveText(/^0 to 0\.\d+$/, {
    timeout: 60_000,
  });
  await page.getByRole('textbox', { name: 'Interval' }).fill('1 ms');
  await expect(lane(page, 'total').locator(part('laneName', 'totals'))).toContainText('≈');
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByRole('button', { name: 'Resume' })).toBeVisible();
  await expect(lane(page, 'total').locator(part('laneName', 'totals'))).toContainText('≈');
});

test('Go to shows the calendar period that is lit, and another zone keeps its dates', async ({ page }) => {
  await openApp(page, PLANT, { range: AUTUMN, selection: [SYSTEM_ID] });
  const thumb = page.getByRole('slider', { name: 'Range in view' });
  for (const [name, shown] of [
    ['Year', 'Thu 1 Jan 2026 to Thu 31 Dec 2026'],
    ['Week', 'Mon 23 Feb 2026 to Sun 1 Mar 2026'],
    ['Month', 'Sun 1 Mar 2026 to Tue 31 Mar 2026'],
  ]) {
    await page.getByRole('radio', { name, exact: true }).click();
    await goTo(page, '2026-03-01');
    await expect(thumb).toHaveAttribute('aria-valuetext', shown);
  }
  await page.getByRole('radio', { name: 'Day', exact: true }).click();
  await goTo(page, '2026-03-10 22:00');
  await expect(periods(page)).toHaveText(['Tue 10 Mar 2026']);
  const noon = await tickX(page, '12:00');

  await page.getByRole('region', { name: 'Inspector' }).getByRole('combobox', { name: /zone/i }).first().fill('Tokyo');
  await page.getByRole('option', { name: /Asia\/Tokyo/ }).click();
  await expect(tool(page, 'Axis: Tokyo')).toBeVisible();
  await expect(async () => expectNear([await tickX(page, '12:00')], [noon])).toPass();
  await tool(page, 'Axis').click();
  await page.getByRole('radio', { name: 'UTC' }).click();
  await expect(page.locator(part('cursor', 'flag'))).toHaveText('21:00 UTC');
  expectNear([await tickX(page, '12:00')], [noon]);
  await expect(periods(page)).toHaveText(['Tue 10 Mar 2026']);
});

test('short jobs close together show their share of the time, but a lone one and a failure stay plain', async ({
  page,
}) => {
  const blocks = [
    schedule('Poll', '00:00', { repetition: 900, onTime: 60 }),
    schedule('Day', '08:00', { onTime: 36_000 }),
    { id: 'jobs', type: 'and' },
    schedule('Lone', '12:00', { onTime: 60 }),
    { id: 'check', type: 'expect', atMost: 0 },
  ];
  const connections = [
    { from: 'Poll', to: 'jobs.u' },
    { from: 'Day', to: 'jobs.u' },
    { from: 'jobs', to: 'check.u' },
  ];
  const range = { from: '2026-02-02T00:00+01:00', to: '2026-02-09T00:00+01:00' };
  await openApp(page, designWith({ version: 2, blocks, connections } as never), { range });
  const heightOf = async (id: string, shape = 'windows') =>
    Math.round((await lane(page, id).locator(part('drawing', shape)).boundingBox())!.height);
  await expect(lane(page, 'jobs')).toContainText('280 windows · 4 h 40 min');
  expect([await heightOf('jobs'), await heightOf('jobs', 'band')]).toEqual([2, 26]);
  expect([await heightOf('Lone'), await heightOf('check')]).toEqual([26, 26]);
  await page.getByRole('radio', { name: 'Day', exact: true }).click();
  await expect.poll(() => drawnBoxes(lane(page, 'jobs'))).toHaveLength(40);
  expect(await heightOf('jobs')).toBe(26);
});
