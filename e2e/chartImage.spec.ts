import { readFile } from 'node:fs/promises';
import { designWith, downloadedText, expect, openApp, test } from './support/app';
import { AUTUMN } from './support/timeline';
import { schedule } from './support/views';

const NAME = '<b>&"夜"\u0007</b>';

test('the chart’s picture stands alone, with every lane, from any tab', async ({ page }) => {
  const blocks = Array.from({ length: 20 }, (_, index) => schedule(`Shift ${index}`, '08:00', { onTime: 14_400 }));
  Object.assign(blocks[0], { name: NAME, color: '#0d8075' });
  await openApp(page, designWith({ blocks }), { range: AUTUMN, tab: 'findings' });
  await page.getByRole('button', { name: 'More exports' }).click();
  await page.getByRole('menuitem', { name: /Export in another format/ }).click();
  const download = page.getByRole('dialog').getByRole('button', { name: 'Download' });

  await page.getByRole('tab', { name: 'Chart (SVG)' }).click();
  await expect(page.getByRole('dialog').getByRole('region', { name: 'Preview' }).getByRole('img')).toBeVisible();
  const svg = await downloadedText(download);
  expect(svg).not.toMatch(/var\(|class=|style=/);
  const texts = await page.evaluate(
    (text) =>
      [...new DOMParser().parseFromString(text, 'image/svg+xml').querySelectorAll('text')].map(
        (each) => each.textContent,
      ),
    svg,
  );
  const expected = [
    '<b>&"夜"\ufffd</b>',
    'Shift 19',
    '5 windows · 20 h',
    'Sun 25 Oct',
    '06:00',
    '25 h · 03:00 CEST → 02:00 CET',
  ];
  expect(texts).toEqual(expect.arrayContaining(expected));

  await page.getByRole('tab', { name: 'Chart (PNG)' }).click();
  const file = page.waitForEvent('download');
  await download.click();
  const png = (await readFile(await (await file).path())).toString('base64');
  expect(atob(png).slice(1, 4)).toBe('PNG');
  const colorsAtHours = await page.evaluate(async (base64) => {
    const bitmap = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]));
    const context = new OffscreenCanvas(1400, bitmap.height / 2).getContext('2d')!;
    context.drawImage(bitmap, 0, 0, 1400, bitmap.height / 2);
    return [7, 9].map((hour) => context.getImageData(200 + (1200 * hour) / 121, 74, 1, 1).data.join());
  }, png);
  expect(colorsAtHours).toEqual(['255,255,255,255', '13,128,117,255']);
});

test('the picture has the lanes as they are arranged, with their value axes', async ({ page }) => {
  const load = { id: 'load', type: 'sine', amplitude: 40, f: 0.0001, unit: 'kW' };
  const blocks = [schedule('Mill', '08:00'), schedule('Pump', '09:00'), load];
  const lanes = { compact: true, hidden: ['Pump'], order: ['load', 'Mill'], heights: { load: 120 } };
  await openApp(page, designWith({ version: 2, blocks } as never), { range: AUTUMN, lanes } as object);
  await page.getByRole('button', { name: 'More exports' }).click();
  await page.getByRole('menuitem', { name: /Export in another format/ }).click();
  await page.getByRole('tab', { name: 'Chart (SVG)' }).click();
  const svg = await downloadedText(page.getByRole('dialog').getByRole('button', { name: 'Download' }));
  expect(svg).toMatch(/>-\d0<.*>0<.*>\d0<.*>kW<.*>Mill<.*>1 more lane not shown</);
  expect(svg).not.toContain('Pump');
  expect(svg).toMatch(new RegExp(`^<svg[^>]* height="${61 + 120 + 22 + 44}"`));
});

test('a long number on an axis is painted over its halo', async ({ page }) => {
  await openApp(page, designWith({ blocks: [{ id: 'pressure', type: 'constant', value: 1_013_251.5 }] }));
  await page.getByRole('button', { name: 'More exports' }).click();
  await page.getByRole('menuitem', { name: 'Export in another format' }).click();
  await page.getByRole('tab', { name: 'Chart (SVG)' }).click();
  const svg = await downloadedText(page.getByRole('dialog').getByRole('button', { name: 'Download' }));
  expect(svg).toMatch(/<text[^>]* paint-order="stroke"[^>]*>1,013,251.5</);
});
