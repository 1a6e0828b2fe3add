import { expect, exportedDesign, openApp, test } from './support/app';
import { card, paletteItem, port } from './support/canvas';
import { CountingHands } from './support/counting';
import { HANDS } from './support/hands';
import { button, exportedBlock, field, inspect, inspector } from './support/inspector';

test('the yearly energy of lights in Oslo takes 20 actions at most', async ({ page }) => {
  const user = new CountingHands(page);
  const setting = (name: string) => field(inspector(page), name);
  await openApp(page);
  await user.click(button(page, 'New'));
  await user.enter(setting('Time zone'), 'Oslo');
  await user.enter(setting('Start'), '2027-01-01');
  await user.click(paletteItem(page, 'More blocks'));
  await user.click(paletteItem(page, 'Daylight'));
  await user.choose(setting('Counts as light'), 'Civil dawn to dusk');
  await expect(card(page, 'Daylight')).toContainText('Civil dawn to dusk in Oslo');
  await user.click(paletteItem(page, 'Weekly hours'));
  await user.enter(setting('Or type the hours'), '6-23');
  await user.click(paletteItem(page, 'And'));
  await user.drag(card(page, 'Daylight').getByRole('button', { name: /^Output.*Dark/ }), card(page, 'And'));
  await user.drag(
    card(page, 'Weekly hours')
      .getByRole('button', { name: /^Output/ })
      .first(),
    card(page, 'And'),
  );
  await user.click(paletteItem(page, 'Switch'));
  await user.enter(setting('While on'), '2');
  await user.enter(setting('Unit'), 'kW');
  await user.drag(port(page, 'And'), card(page, 'Switch'));
  await user.click(page.getByRole('tab', { name: 'Totals' }));
  const total = page.getByRole('region', { name: 'Totals', exact: true }).getByRole('status');
  await expect(total).toHaveText(/^2,83[67](\.\d+)? kWh over the span/);
  test.info().annotations.push({ type: 'actions', description: String(user.count) });
  expect(user.count).toBeLessThanOrEqual(20);
  expect((await exportedDesign(page)).version).toBe(3);
});

for (const [name, hand] of Object.entries(HANDS)) {
  test(`daylight is placed and moved by ${name}`, async ({ page }) => {
    const sun = { id: 'sun', type: 'daylight', name: 'Sun', latitude: 52.5, longitude: 13.37 };
    const panel = await inspect(page, [sun], { version: 3 });
    await expect(panel).toContainText(/25 Oct 2026: light from 06:50 to 16:5\d/);
    await hand.type(field(panel, 'Place'), 'longyear');
    await (name === 'mouse'
      ? page.getByRole('option', { name: 'Longyearbyen' }).click()
      : page.keyboard.press('Enter'));
    await expect(panel).toContainText('There is no sunrise between');
    await hand.type(field(panel, 'Latitude, ° north'), '33°51′S');
    await hand.type(field(panel, 'Light ends'), '30 min');
    await hand.choose(field(panel, 'Before or after sunset'), 'before sunset');
    await expect(card(page, 'Sun')).toContainText(/Sunrise to 30\smin before sunset at 33.85° S, 16° E/);
    expect(await exportedBlock(page)).toMatchObject({ latitude: -33.85, longitude: 16, eveningOffset: -1800 });
  });

  test(`a curve is made to repeat by ${name}`, async ({ page }) => {
    const points = [[0, 0], [43_200, 12], [86_400, 0]]; // prettier-ignore
    const blocks = [
      { id: 'load', type: 'profile', name: 'Load', points },
      { id: 'always', type: 'not' },
    ];
    const panel = await inspect(page, blocks, { connections: [{ from: 'always', to: 'load.trigger' }] });
    await hand.press(button(panel, 'Repeat daily, by the clock'));
    await expect(field(panel, 'Time of point 3')).toHaveValue('24:00');
    await hand.choose(field(panel, 'Plays'), 'Weekly, by the clock');
    await hand.type(field(panel, 'Time of point 3'), 'Fri 18:00');
    await expect(card(page, 'Load')).toContainText('Weekly curve while on, peak 12');
    expect(await exportedDesign(page)).toMatchObject({
      version: 3,
      blocks: [{ repeats: 'weekly', points: points.with(2, [410_400, 0]) }, {}],
    });
  });
}
