import { designWith, expect, expectAccessible, openApp, test } from './support/app';
import { card, paletteItem } from './support/canvas';
import { CountingHands } from './support/counting';
import { button, field, inspector } from './support/inspector';
import { schedule } from './support/views';

const view = (page, name) => page.getByRole('region', { name, exact: true });

async function turnGlobeTo(page, user, city) {
  await user.click(page.getByRole('button', { name: /^Axis/ }));
  await user.enter(page.getByRole('combobox', { name: 'Another zone' }), city);
}

test('a weekly meeting in New York: when does it move for London and Sydney?', async ({ page }) => {
  test.slow();
  const user = new CountingHands(page);
  const setting = (name) => field(inspector(page), name);
  await openApp(page);
  await user.click(button(page, 'New'));
  await user.enter(setting('Time zone'), 'New York');
  await user.enter(setting('Start'), '2027-01-01');
  await user.click(paletteItem(page, 'Schedule'));
  await user.enter(setting('First trigger'), '2027-01-04 09:00');
  await user.choose(setting('Repeats'), 'Weekly');
  await user.click(page.getByRole('tab', { name: 'Clock changes' }));
  await turnGlobeTo(page, user, 'London');
  await expect(view(page, 'Seen from London').getByRole('listitem')).toHaveText([
    'From 14 to 27 March it is at 13:00 in London, not 14:00.',
    'From 31 October to 6 November it is at 13:00 in London, not 14:00.',
  ]);
  await turnGlobeTo(page, user, 'Sydney');
  await expect(view(page, 'Seen from Sydney').getByRole('listitem')).toHaveText([
    'From 4 January to 13 March it is at 01:00 the next day in Sydney, not 23:00.',
    'From 14 March to 3 April it is at 00:00 the next day in Sydney, not 23:00.',
    'From 3 October to 6 November it is at 00:00 the next day in Sydney, not 23:00.',
    'From 7 November to 27 December it is at 01:00 the next day in Sydney, not 23:00.',
  ]);
  test.info().annotations.push({ type: 'actions', description: String(user.count) });
  expect(user.count).toBeLessThanOrEqual(12);
  await expect(view(page, 'Seen from Sydney').getByRole('listitem').last()).toBeInViewport();
  await expect(view(page, 'Clock changes')).not.toContainText('No schedule is affected');
  await expectAccessible(page);
});

test('cards, findings and totals follow the globe, and say so', async ({ page }) => {
  const job = schedule('Job', '02:30', { triggerTimezone: 'America/New_York', endDateTime: '2026-06-30' });
  await openApp(page, designWith({ blocks: [job] }), { cursor: '2026-01-05T00:00Z' });
  await expect(card(page, 'Job')).toContainText(/New York time: Daily at 02:30.*; until Tue.30.Jun.2026/);
  await page.getByRole('tab', { name: 'Findings' }).click();
  await turnGlobeTo(page, new CountingHands(page), 'Tokyo');
  await expect(card(page, 'Job')).toContainText('Next: Mon 5 Jan, 16:30 JST');
  await expect(view(page, 'Findings')).toContainText('In Tokyo: Sun 8 Mar 2026, 16:30 JST.');
  await page.getByRole('tab', { name: 'Totals' }).click();
  await expect(view(page, 'Totals')).toContainText('Days begin at midnight in Tokyo.');
  await expect(view(page, 'Totals').getByRole('table')).toContainText('January 2027');
});
