import type { Locator, Page } from '@playwright/test';
import { KNOWN_PATTERNS } from '../src/engine/edit/rota/patterns';
import { designWith, expect, expectAccessible, exportedDesign, openApp, test } from './support/app';
import { card, drag, paletteItem } from './support/canvas';
import { button, exportedBlock, field, inspector, retype } from './support/inspector';
import { cursorField, lane, lanes, pointIn } from './support/timeline';

const ROTA = { id: 'rota', type: 'rota', name: 'Ward', startDate: '2026-01-01', ...KNOWN_PATTERNS.twoTwoFour.settings };
const JULY = { from: '2026-07-01T00:00+02:00', to: '2026-07-29T00:00+02:00' };

const open = (page: Page): Promise<void> =>
  openApp(page, designWith({ version: 2, blocks: [ROTA] }), { range: JULY, selection: ['rota'] });
const section = (panel: Locator, title: string): Locator =>
  panel.getByRole('button', { name: new RegExp(`^${title}`) });
const item = (page: Page, name: string): Locator => page.getByRole('menuitem', { name, exact: true });

async function typeInTurn(page: Page, ...texts: string[]): Promise<void> {
  for (const text of texts) {
    await page.keyboard.type(text);
    await page.keyboard.press('Tab');
  }
}

test('five nurses, one on leave: gaps, rests and hours are checked, and each breach leads to its place', async ({
  page,
}) => {
  await openApp(page, designWith());
  const panel = inspector(page);
  await paletteItem(page, 'Rota').click();
  await button(panel, 'Check rest and hours').click();
  await retype(field(panel, 'Most hours'), '59');
  await expect(card(page, 'Rest and hours: Rota')).toContainText('at most 59 h in any 7 days');
  await card(page, 'Rota').getByText('4 crews').click();
  await retype(field(panel, 'Or type the cycle'), 'DDDNN-----');
  await section(panel, 'Crews').click();
  await button(panel, 'Add crew').click();
  await button(panel, 'Spread evenly').click();
  await section(panel, 'Overrides').click();
  await button(panel, 'Add leave').click();
  await retype(field(panel, 'Override date'), '2026-07-10');
  await retype(field(panel, 'Override until'), '2026-07-23');
  await expect(card(page, 'Rota')).toContainText('Crew A: Leave');
  await button(panel, 'Check for gaps').click();

  const gaps = panel.getByRole('group', { name: 'Each time it fails' }).getByRole('button');
  await panel.getByRole('button', { name: 'Show 1 more' }).click();
  await expect(gaps.last()).toContainText('Thu 23 Jul 2026, 18:00 to 06:00 (12 h)');
  await gaps.last().click();
  await expect(cursorField(page)).toHaveValue(/2026-07-23 18:00/);

  await page.getByRole('tab', { name: /^Findings/ }).click();
  await expect(page.getByRole('tabpanel')).toContainText(/Rota · Crew E is on for 6\d h in 7 days/);
  await expectAccessible(page);
});

test('leave is dragged on a crew’s lane, and a shift gets its own times', async ({ page }) => {
  await open(page);
  const crew = lane(page, 'rota.b');
  const at = (day: string) => pointIn(crew, JULY, `2026-07-${day}+02:00`);
  await drag(page, await at('06T12:00'), await at('17T12:00'));
  await expect(page.getByRole('menu')).toContainText('Crew B, Mon 6 Jul – Fri 17 Jul 2026 · 12 days');
  await item(page, 'Leave').click();
  await expect(crew).toContainText('Leave');
  await drag(page, await at('17T23:00'), await at('19T23:00'));

  const free = await at('25T12:00');
  await page.mouse.click(free.x, free.y, { button: 'right' });
  await item(page, 'Its own times…').click();
  await expect(field(inspector(page), 'Override from')).toBeFocused();
  await typeInTurn(page, '14', '18');
  await expectAccessible(page);
  expect((await exportedBlock(page)).overrides).toEqual([
    { crew: 'b', date: '2026-07-06', until: '2026-07-19', name: 'Leave', shift: '-' },
    { crew: 'b', date: '2026-07-25', shift: { from: '14:00', to: '18:00' } },
  ]);
});

test('leave, a last date and a check of rest are made with the keyboard', async ({ page }) => {
  await open(page);
  const panel = inspector(page);
  await cursorField(page).fill('2026-07-06 12:00');
  await cursorField(page).press('Enter');
  await lanes(page).press('Enter');
  await item(page, 'Leave from this day…').press('Enter');
  await expect(field(panel, 'Override until')).toBeFocused();
  await page.keyboard.type('2026-07-18');
  await cursorField(page).fill('2026-07-05 23:00');
  await cursorField(page).press('Enter');
  await lanes(page).press('n');
  await expect(page.getByRole('tooltip')).toContainText('Override: Leave');
  await page.keyboard.press('Alt+Shift+ArrowRight');

  await section(panel, 'First and last date').press('Enter');
  await field(panel, 'Last date').pressSequentially('2026-09-30');
  await button(panel, 'Check rest and hours').press('Enter');
  await button(panel, 'Unwire Ward · Crew D').press('Enter');
  await expect(panel).toContainText('Ward · Crew D is not checked');
  await expect(card(page, 'Rest and hours: Ward')).toContainText('Not all is checked');
  await button(panel, 'Wire it in').press('Enter');
  await field(panel, 'Shortest rest').selectText();
  await typeInTurn(page, '12.5');
  await expect(panel).toContainText('Ward · Crew D rests for only 12 h');
  const { version, blocks, connections } = await exportedDesign(page);
  expect([version, connections!.length]).toEqual([3, 4]);
  expect(blocks).toMatchObject([
    { lastDate: '2026-09-30', overrides: [{ crew: 'a', date: '2026-07-06', until: '2026-07-19' }] },
    { type: 'duty', shortestOff: 45_000 },
  ]);
});
