import { designWith, expect, expectAccessible, exportedDesign, openApp, test } from './support/app';
import { canvasTool, card, wires } from './support/canvas';
import { AUTUMN, cursorField, drawnBoxes, lane, lanes, pointIn } from './support/timeline';

const ROTA = {
  id: 'rota',
  type: 'rota',
  name: 'Plant',
  startDate: '2026-10-23',
  pattern: 'DN--',
  shifts: { D: { from: '06:00', to: '18:00', name: 'Day' }, N: { from: '18:00', to: '06:00', name: 'Night' } },
  crews: ['a', 'b', 'c', 'd'].map((id, offset) => ({ id, name: `Crew ${id.toUpperCase()}`, offset })),
};

test('a crew’s shifts are told apart, and overridden by mouse and by keyboard', async ({ page }) => {
  await openApp(page, designWith({ version: 2, blocks: [ROTA] }), { range: AUTUMN, selection: ['rota'] });
  await canvasTool(page, 'Check for gaps').click();
  await expect(wires(page)).toHaveCount(4);
  const check = card(page, 'No gaps: Plant');
  await expect(check).toContainText('Passes throughout');

  const crew = lane(page, 'rota.a');
  await lanes(page).evaluate((element) => element.scrollTo(0, 0));
  await expect(crew).toContainText('Plant · Crew A3 shifts · 37 h');
  await expect(crew).toContainText(/Night · .*13 h/);
  expect(await drawnBoxes(crew, 'troubled')).toHaveLength(1);
  const choose = (name: string) => page.getByRole('menuitemcheckbox', { name }).click();
  const night = await pointIn(crew, AUTUMN, '2026-10-25T04:00+01:00');
  await page.mouse.move(night.x, night.y);
  await expect(page.getByRole('tooltip')).toContainText('Plant · Crew A: Night');
  await page.mouse.click(night.x, night.y, { button: 'right' });
  await expect(page.getByRole('menu')).toContainText('Crew A on Sat 24 Oct');
  await expectAccessible(page);
  await choose('Day off');
  await expect(crew).toContainText('day off');
  await expect(check).toContainText('Fails once');
  const free = await pointIn(crew, AUTUMN, '2026-10-26T12:00+01:00');
  await page.mouse.click(free.x, free.y, { button: 'right' });
  await choose('Night');
  await expect.poll(() => drawnBoxes(crew, 'overrides')).toHaveLength(2);

  await cursorField(page).fill('2026-10-24 12:00');
  await cursorField(page).press('Enter');
  await lanes(page).press('n');
  await expect(page.getByRole('tooltip')).toContainText('Override: a day off');
  await page.keyboard.press('Enter');
  await page.getByRole('menuitem', { name: 'Back to the pattern' }).press('Enter');
  await expect(check).toContainText('Passes throughout');
  await cursorField(page).fill('2026-10-25 12:00');
  await cursorField(page).press('Enter');
  await lanes(page).press('Enter');
  await page.getByRole('menuitemcheckbox', { name: 'Night' }).press('Enter');
  expect((await exportedDesign(page)).blocks![0].overrides).toEqual([
    { crew: 'a', date: '2026-10-26', shift: 'N' },
    { crew: 'a', date: '2026-10-25', shift: 'N' },
  ]);
});

test('weekly hours show their names and values, and a fault names its setting', async ({ page }) => {
  const period = { from: '06:00', to: '22:00' };
  const blocks = [
    { id: 'open', type: 'hours', periods: [period] },
    { id: 'price', type: 'hours', unit: '€', periods: [{ ...period, name: 'Peak', value: 0.5 }] },
    { id: 'bad', type: 'hours', periods: [period, { ...period, to: 'late' }] },
  ];
  await openApp(page, designWith({ version: 2, blocks }), { range: AUTUMN });
  await expect(lane(page, 'price')).toContainText('Peak · 0.5 €');
  await expect(lane(page, 'price.value')).toContainText('0 to 0.5 €');
  await expect(lane(page, 'open.value')).toHaveCount(0);
  await expect(lane(page, 'bad')).toContainText('Period 2, to:');
});
