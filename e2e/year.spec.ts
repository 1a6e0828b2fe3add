import type { Locator } from '@playwright/test';
import { designWith, expect, expectAccessible, test } from './support/app';
import { designIn, expectTimelineOn, openView, schedule } from './support/views';

/** By a link from when Year was a tab of its own. */
const openYear = (page, design, view = {}) => openView(page, 'Calendar', design, { tab: 'year', ...view });

const dayOfYear = (date: string) => (Date.parse(`2026-${date}`) - Date.parse('2026-01-01')) / 86_400_000;

/** The quarter hours that are painted on a day of 2026. */
function paintedOn(view: Locator, date: string) {
  return view.locator('canvas').evaluate((canvas: HTMLCanvasElement, day) => {
    const { data } = canvas.getContext('2d')!.getImageData(2 * day, 0, 1, 96);
    return Array.from({ length: 96 }, (_, row) => row / 4).filter((hour) => data[16 * hour + 3] > 0);
  }, dayOfYear(date));
}

async function spotOf(plot: Locator, date: string, hour: number) {
  const { width, height } = (await plot.boundingBox())!;
  return { position: { x: ((dayOfYear(date) + 0.5) / 365) * width, y: ((hour + 0.125) / 24) * height } };
}

test('in a southern zone, the drift against standard time and UTC is a step', async ({ page }) => {
  const view = await openYear(page, designIn('Australia/Sydney', schedule('Shift', '12:00', { onTime: 900 })));
  const aroundTheChange = async () => [await paintedOn(view, '04-04'), await paintedOn(view, '04-06')];
  await expect.poll(aroundTheChange).toEqual([[12], [12]]);
  await view.getByRole('radio', { name: 'Standard time' }).click();
  await expect.poll(aroundTheChange).toEqual([[11], [12]]);
  await view.getByRole('radio', { name: 'UTC' }).click();
  await expect.poll(aroundTheChange).toEqual([[1], [2]]);
  await view.getByRole('button', { name: 'Previous year' }).click();
  await expect(view.getByRole('application', { name: 'The year 2025' })).toBeVisible();
});

test("Santiago's missing midnight stays empty, and a click opens that day", async ({ page }) => {
  const view = await openYear(page, designIn('America/Santiago', schedule('Report', '00:00')));
  await expect.poll(() => paintedOn(view, '09-06')).toEqual([1, 1.25]);
  const plot = view.getByRole('application');
  await plot.hover(await spotOf(plot, '09-06', 0.5));
  await expect(plot).toContainText('Sun 6 Sep 2026, 00:30 This time does not exist.');
  await expectAccessible(page);
  await plot.click(await spotOf(plot, '09-06', 12));
  await expectTimelineOn(page, 'from Sun 6 Sep 2026, 01:00 -03 to Mon 7 Sep 2026, 00:00 -03');
});

test("the keys reach Lord Howe's doubled half hour and open its day", async ({ page }) => {
  const design = designIn(
    'Australia/Lord_Howe',
    schedule('Pump', '01:30', { onTime: 600, strategy: { overlap: 'both' } }),
  );
  const view = await openYear(page, design, { cursor: '2026-03-04T00:00Z' });
  const plot = view.getByRole('application');
  await expect(plot).toContainText('30 min doubled');
  await plot.focus();
  for (const key of ['PageDown', 'ArrowRight', ...Array(4).fill('Shift+ArrowUp'), ...Array(6).fill('ArrowDown')])
    await page.keyboard.press(key);
  await expect(plot).toContainText('Sun 5 Apr 2026, 01:30 +11 and +1030 This time happens twice.');
  await expect(plot).toContainText('01:30 +1030 – 01:40 +1030');
  await page.keyboard.press('Enter');
  await expectTimelineOn(page, 'from Sun 5 Apr 2026, 00:00 +11 to Mon 6 Apr 2026, 00:00 +1030');
});

test('a large design opens on a part, and all of it has a whole legend and one mark for a daily failure', async ({
  page,
}) => {
  const lines = Array.from({ length: 12 }, (_, i) =>
    schedule(`Line ${i}`, `${10 + i}:00`, { onTime: 900, color: '#2563eb' }),
  );
  const design = designWith({
    version: 2,
    blocks: [...lines, { id: 'never', type: 'expect', atMost: 0 }],
    connections: [{ from: 'Line0', to: 'never.u' }],
  });
  const view = await openYear(page, design, { selection: ['Line2', 'Line3'] });
  const legend = view.getByRole('group', { name: 'Legend' }).getByRole('button');
  await expect(legend).toHaveText(['Line 2', 'Line 3']);
  await expect(view).toContainText('Showing the selection');
  await expect.poll(() => paintedOn(view, '06-01')).toEqual([12, 13]);

  await view.getByLabel('Block').selectOption('All blocks');
  await expect(legend).toHaveCount(13);
  const swatches = await legend.evaluateAll((all) => all.map((each) => each.querySelector('[style]')!.outerHTML));
  expect(new Set(swatches).size).toBe(13);
  await expect(view.getByText(/^!/)).toHaveText(['! 365 days']);
  await expectAccessible(page);
  await view.getByLabel('Block').selectOption('2 selected blocks');
  await expect(legend).toHaveCount(2);
});

test('a number signal is a heat map with a legend', async ({ page }) => {
  const load = {
    id: 'load',
    type: 'profile',
    points: [
      [0, 0],
      [3600, 800],
    ],
  };
  const blocks = [schedule('Shift', '08:00', { onTime: 7200 }), load];
  const view = await openYear(page, designWith({ blocks, connections: [{ from: 'Shift', to: 'load.trigger' }] }));
  await view.getByLabel('Block').selectOption('load');
  await expect(view).toContainText(/Peak per 15 min 0\s+800/);
  const plot = view.getByRole('application');
  await plot.hover(await spotOf(plot, '06-01', 8.25));
  await expect(plot).toContainText('load peak 400');
  await expectAccessible(page);
});

test('with the globe on London, a meeting in New York steps an hour between the two changes', async ({ page }) => {
  const design = designIn('America/New_York', schedule('Meeting', '09:00', { onTime: 900 }));
  const view = await openYear(page, design, { axis: { zone: 'Europe/London' } });
  const days = ['03-07', '03-08', '03-28', '03-29'];
  await expect.poll(() => Promise.all(days.map((day) => paintedOn(view, day)))).toEqual([[14], [13], [13], [14]]);
  const plot = view.getByRole('application');
  await plot.hover(await spotOf(plot, '03-20', 13));
  await expect(plot).toContainText('13:00 GMT 09:00 EDT in New York');
});
