import type { Page } from '@playwright/test';
import { part } from '../scripts/styleNames.mjs';
import type { Block } from '../src/engine/design/types';
import { designWith, expect, expectAccessible, exportedDesign, openApp, test } from './support/app';
import { drag, touchDrag, type Point } from './support/canvas';
import { AUTUMN, lane, lanes, periods, pointIn } from './support/timeline';
import { NIGHT_SHIFT, schedule, toasts } from './support/views';

const MILL = schedule('Mill', '08:00', { onTime: 14_400 });

async function open(page: Page, block: Block, system = {}) {
  await openApp(page, designWith({ system, blocks: [block] }), { range: AUTUMN });
  return (time: string): Promise<Point> => pointIn(lane(page, block.id), AUTUMN, `2026-10-${time}`);
}

const savedBlock = async (page: Page, index = 0) => (await exportedDesign(page)).blocks![index];
const pair = ({ x, y }: Point) => [x, y] as const;
const menuItem = (page: Page, name: string) => page.getByRole('menuitem', { name });

const reach = (page: Page, scope: string) => page.getByRole('menuitem', { name: new RegExp(`^${scope} `) });

// Steps and ticks depend on the timeline's width, which is 1440 px in this window.
test.use({ viewport: { width: 1789, height: 900 } });

test('dragging a window moves the schedule, in one undo step', async ({ page }) => {
  const at = await open(page, MILL);
  await drag(page, await at('26T10:00+01:00'), await at('26T12:30+01:00'), () =>
    expect(page.getByRole('tooltip')).toContainText('Mon 26 Oct, 10:30–14:30 · 4 h'),
  );
  await expect(page.getByRole('menuitem')).toHaveText([
    /^This one Only that of Mon 26 Oct/,
    /^This and following 67 windows/,
    /^All 365 windows/,
  ]);
  await expectAccessible(page);
  await reach(page, 'All').click();
  expect(await savedBlock(page)).toMatchObject({ triggerDateTime: '2026-01-01T10:30', onTime: 14_400 });
  await page.keyboard.press('Control+z');
  expect(await savedBlock(page)).toMatchObject(MILL);
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();
});

test('a window dragged over a clock change lands where it is dropped, in its own zone', async ({ page }) => {
  const at = await open(page, { ...MILL, triggerDateTime: '2026-01-01T14:00', triggerTimezone: 'America/New_York' });
  await drag(page, await at('24T22:00+02:00'), await at('25T06:00+01:00'));
  await reach(page, 'All').click();
  expect(await savedBlock(page)).toMatchObject({ triggerDateTime: '2026-01-01T23:00' });
  await expect(lane(page, 'Mill')).toContainText('5 windows · 20 h');
});

test('Escape takes a drag back, and dragging the edges changes a duration', async ({ page }) => {
  const at = await open(page, MILL);
  await drag(page, await at('24T10:00+02:00'), await at('24T15:00+02:00'), async () => {
    await expect(page.getByRole('tooltip')).toContainText('13:00');
    await page.keyboard.press('Escape');
  });
  await expect(page.getByRole('tooltip')).toBeHidden();
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();
  expect(await savedBlock(page)).toMatchObject(MILL);

  await drag(page, await at('24T12:00+02:00'), await at('24T14:00+02:00'));
  await reach(page, 'All').click();
  await expect(lane(page, 'Mill')).toContainText('30 h');
  await drag(page, await at('24T08:00+02:00'), await at('24T07:00+02:00'));
  await reach(page, 'All').click();
  expect(await savedBlock(page)).toMatchObject({ triggerDateTime: '2026-01-01T07:00', onTime: 7 * 3600 });
});

test('dragging the end changes an off time on the long night, and a drag in the last lane draws a schedule', async ({
  page,
}) => {
  const at = await open(page, NIGHT_SHIFT);
  await drag(page, await at('25T06:00+01:00'), await at('25T07:30+01:00'));
  await reach(page, 'All').click();
  const block = await savedBlock(page);
  expect(block).toMatchObject({ triggerDateTime: '2026-01-01T22:00', offTime: '07:30' });
  expect(block).not.toHaveProperty('onTime');

  const inBlank = (time: string) => pointIn(page.locator(part('lane', 'blank')), AUTUMN, time);
  await drag(page, await inBlank('2026-10-24T17:00+02:00'), await inBlank('2026-10-24T14:00+02:00'), () =>
    expect(page.getByRole('tooltip')).toContainText('Daily, 14:00–17:00 · 3 h'),
  );
  await expect(lane(page, 'schedule')).toContainText('4 windows · 12 h');
  expect(await savedBlock(page, 1)).toMatchObject({ triggerDateTime: '2026-10-24T14:00', onTime: 10_800 });
});

test('an occurrence is skipped and restored from its menu, and a holiday overruled', async ({ page }) => {
  const at = await open(page, { ...MILL, skipHolidays: true }, { holidays: ['2026-10-26'] });
  async function pick(time: string, name: string) {
    const { x, y } = await at(time);
    await page.mouse.click(x, y, { button: 'right' });
    await menuItem(page, name).click();
  }
  await pick('24T10:00+02:00', 'Skip this occurrence');
  await expect(lane(page, 'Mill').locator(`${part('drawing', 'label')}[data-kind=ghost]`)).toHaveText([
    'skipped',
    'holiday',
  ]);
  expect(await savedBlock(page)).toMatchObject({ exceptTriggers: ['2026-10-24T08:00'] });
  await pick('24T10:00+02:00', 'Restore this occurrence');
  await pick('26T10:00+01:00', 'Run anyway');
  await expect(lane(page, 'Mill')).toContainText('5 windows');
  const block = await savedBlock(page);
  expect(block).toMatchObject({ extraTriggers: ['2026-10-26T08:00'] });
  expect(block).not.toHaveProperty('exceptTriggers');
});

test('one of a day’s several triggers is skipped, or all of them', async ({ page }) => {
  const at = await open(page, { ...MILL, repetition: { rrule: 'FREQ=DAILY;BYHOUR=8,16' } });
  await page.mouse.click(...pair(await at('23T18:00+02:00')), { button: 'right' });
  await menuItem(page, 'Skip this occurrence').click();
  await page.mouse.click(...pair(await at('24T10:00+02:00')), { button: 'right' });
  await menuItem(page, 'Skip all of Sat 24 Oct').click();
  await expect(lane(page, 'Mill')).toContainText('7 windows');
  expect(await savedBlock(page)).toMatchObject({ exceptTriggers: ['2026-10-23T16:00'], exceptDates: ['2026-10-24'] });
  await page.mouse.click(...pair(await at('24T10:00+02:00')), { button: 'right' });
  await menuItem(page, 'Restore this occurrence').click();
  await expect(lane(page, 'Mill')).toContainText('9 windows');
});

test('the keys reach a window, move it, stretch it, skip it and restore it', async ({ page }) => {
  await open(page, MILL);
  await lanes(page).press('ArrowDown');
  await page.keyboard.press('n');
  await page.keyboard.press('n');
  await expect(page.getByRole('tooltip')).toContainText('Sat 24 Oct 2026, 08:00 CEST');
  for (const key of ['Alt+ArrowRight', 'Alt+ArrowRight', 'Alt+Shift+ArrowLeft']) await page.keyboard.press(key);
  await expect(page.getByRole('tooltip')).toContainText('Sat 24 Oct, 08:30–12:15');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('menu')).toBeFocused();
  await page.keyboard.press('End');
  await expect(reach(page, 'All')).toBeFocused();
  await page.keyboard.press('Enter');
  for (const [name, totals] of [
    ['Skip this occurrence', '4 windows'],
    ['Restore this occurrence', '5 windows'],
  ]) {
    await expect(lanes(page)).toBeFocused();
    await page.keyboard.press('Enter');
    await expect(page.getByRole('menu')).toBeFocused();
    await page.keyboard.press('ArrowDown');
    await expect(menuItem(page, name)).toBeFocused();
    await expectAccessible(page);
    await page.keyboard.press('Enter');
    await expect(lane(page, 'Mill')).toContainText(totals);
  }
  expect(await savedBlock(page)).toMatchObject({ triggerDateTime: '2026-01-01T08:30', onTime: 13_500 });
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });
  const DAY = { from: '2026-10-23T00:00+02:00', to: '2026-10-24T00:00+02:00' };

  async function openPreview(page: Page) {
    await openApp(page, designWith({ blocks: [MILL] }), { range: DAY });
    await page.getByRole('button', { name: 'Preview' }).tap();
    return (time: string) => pointIn(lane(page, 'Mill'), DAY, `2026-10-23T${time}+02:00`);
  }

  test('a tap tells of a window, which can then be dragged, or held for its menu', async ({ page }) => {
    const at = await openPreview(page);
    const middle = await at('10:00');
    await page.touchscreen.tap(middle.x, middle.y);
    await expect(page.getByRole('tooltip')).toContainText('08:00 CEST');
    await expect(page.getByRole('tooltip')).toBeInViewport({ ratio: 1 });
    await touchDrag(page, middle, await at('16:00'));
    await reach(page, 'All').tap();
    const session = await page.context().newCDPSession(page);
    await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [await at('16:00')] });
    await expect(page.getByRole('menu')).toContainText('Fri 23 Oct 2026, 14:00 CEST');
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await menuItem(page, 'Skip this occurrence').tap();
    await expect(lane(page, 'Mill')).toContainText('No windows in view');
    await expect(lane(page, 'Mill').getByRole('button', { name: 'Go to' })).toBeHidden();
    await expectAccessible(page);
  });

  test('a finger draws in the row for a new lane, and pans below it', async ({ page }) => {
    const at = await openPreview(page);
    const [from, to] = [await at('10:00'), await at('22:00')];
    const swipe = (down) => touchDrag(page, { ...from, y: from.y + down }, { ...to, y: to.y + down });
    await swipe(200);
    await expect(periods(page).first()).toContainText('Thu 22 Oct');
    await expect(page.locator('[data-lane]')).toHaveCount(1);
    await swipe(44);
    await expect(page.locator('[data-lane]')).toHaveCount(2);
  });

  test('a finger pans, even from a window, and two fingers zoom', async ({ page }) => {
    const at = await openPreview(page);
    await touchDrag(page, await at('10:00'), await at('22:00'));
    await expect(periods(page).first()).toContainText('Thu 22 Oct');
    const { x, y } = await at('12:00');
    const session = await page.context().newCDPSession(page);
    for (const spread of [120, 90, 60, 30]) {
      const touchPoints = [-1, 1].map((side, id) => ({ x: x + side * spread, y, id }));
      await session.send('Input.dispatchTouchEvent', {
        type: spread === 120 ? 'touchStart' : 'touchMove',
        touchPoints,
      });
    }
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await expect(lane(page, 'Mill')).toContainText('4 windows · 16 h');
    expect(await savedBlock(page)).toMatchObject(MILL);
  });
});

test('a window on named days that is dragged past midnight keeps to the day after each', async ({ page }) => {
  const at = await open(page, { ...NIGHT_SHIFT, repetition: 'workdays' });
  await drag(page, await at('24T02:00+02:00'), await at('24T05:00+02:00'));
  await reach(page, 'All').click();
  expect(await savedBlock(page)).toMatchObject({
    triggerDateTime: '2026-01-01T01:00',
    offTime: '09:00',
    offsetDays: 1,
  });
});

test('a schedule, weekly hours and a rota answer the same drag, Escape and Delete', async ({ page }) => {
  const day = { from: '08:00', to: '12:00' };
  const rota = {
    id: 'rota',
    type: 'rota',
    startDate: '2026-01-01',
    pattern: 'D',
    shifts: { D: day },
    crews: [{ id: 'a' }],
  };
  const blocks = [MILL, { id: 'shop', type: 'hours', periods: [day] }, rota];
  await openApp(page, designWith({ version: 2, blocks }), { range: AUTUMN });
  for (const output of ['Mill', 'shop', 'rota.a']) {
    const at = (time: string) => pointIn(lane(page, output), AUTUMN, `2026-10-${time}:00+01:00`);
    const stretch = async (date: number) => drag(page, await at(`${date}T12`), await at(`${date}T14`));
    await stretch(26);
    await reach(page, 'All').hover();
    await expect(lane(page, output)).toContainText('30 h');
    await page.keyboard.press('Escape');
    await expect(lane(page, output)).toContainText('20 h');
    await stretch(26);
    await reach(page, 'This and following').click();
    await expect(lane(page, output)).toContainText('24 h');
    await page.mouse.click(...pair(await at('23T09')));
    await page.keyboard.press('Delete');
    await expect(toasts(page)).toContainText('is skipped on Fri 23 Oct');
    await page.keyboard.press('Delete');
    await expect(lane(page, output)).toContainText(/4 \w+ · 20 h/);
  }
  const before = await savedBlock(page, 2);
  const [from, to] = await Promise.all(
    ['24', '25'].map((date) => pointIn(lane(page, 'rota.a'), AUTUMN, `2026-10-${date}T09:00+01:00`)),
  );
  await drag(page, from, to);
  await expect(toasts(page)).toContainText('It stays where it was. The crew has a shift on Sun 25 Oct already.');
  expect(await savedBlock(page, 2)).toEqual(before);
});

test('an empty lane leads to its nearest window', async ({ page }) => {
  await open(page, { ...MILL, triggerDateTime: '2026-12-07T08:00' });
  await lane(page, 'Mill').getByRole('button', { name: 'Go to Mon 7 Dec 2026, 08:00 CET' }).click();
  await expect(lane(page, 'Mill')).toContainText('3 windows');
  await expect(lane(page, 'Mill').getByRole('button')).toBeHidden();
  await expect(lanes(page)).toBeFocused();
});

test('a window that never closes has no end, in the lane, its tooltip and the table', async ({ page }) => {
  const at = await open(page, { ...MILL, repetition: 'hourly', onTime: 3600 });
  await expect(lane(page, 'Mill')).toContainText('no end');
  const { x, y } = await at('24T12:00+02:00');
  await page.mouse.move(x, y);
  await expect(page.getByRole('tooltip')).toContainText('no end');
  await expect(page.getByRole('tooltip')).not.toContainText('4001');
  await page.getByRole('tab', { name: 'Table' }).click();
  await expect(page.getByRole('row').nth(1).getByRole('cell').nth(1)).toHaveText('no end');
});
