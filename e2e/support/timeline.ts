import type { Locator, Page } from '@playwright/test';
import { part } from '../../scripts/styleNames.mjs';
import { expect } from './app';
import type { Point } from './canvas';

export const timelineOf = (page: Page): Locator => page.getByRole('region', { name: 'Timeline' });
export const lane = (page: Page, output: string): Locator => page.locator(`[data-lane="${output}"]`);
export const lanes = (page: Page): Locator => page.getByRole('application', { name: 'Lanes' });
export const periods = (page: Page): Locator =>
  timelineOf(page).locator(part('axis', 'period')).filter({ hasText: /./ });
export const steps = (page: Page): Locator => timelineOf(page).locator(`.recharts-wrapper ${part('axis', 'step')}`);
export const notes = (page: Page): Locator => timelineOf(page).locator(`${part('axis', 'note')} text`);
export const cursorField = (page: Page): Locator => page.getByRole('textbox', { name: 'Time cursor' });
export const tool = (page: Page, name: string): Locator =>
  page.locator(part('toolbar', 'toolbar')).getByRole('button', { name });

/** Five days around the end of Berlin's summer time, 121 hours in all. */
export const AUTUMN = { from: '2026-10-23T00:00+02:00', to: '2026-10-28T00:00+01:00' };

/** The left and right edge on the screen of each box of a lane that is in view. */
export function drawnBoxes(of: Locator, shape = 'windows'): Promise<[number, number][]> {
  return of
    .locator(part('drawing', shape))
    .first()
    .evaluate((whole: SVGPathElement) => {
      const plot = whole.closest('.lane_plot')!.getBoundingClientRect();
      const one = whole.parentNode!.appendChild(whole.cloneNode() as SVGPathElement);
      const boxes = (whole.getAttribute('d')!.match(/M[^M]+/g) ?? []).map((path): [number, number] => {
        one.setAttribute('d', path);
        const { left, right } = one.getBoundingClientRect();
        return [left, right];
      });
      one.remove();
      return boxes.filter(([left, right]) => right > plot.left && left < plot.right);
    });
}

/** Where the axis has the tick with this label. */
export async function tickX(page: Page, label: string, nth = 0): Promise<number> {
  const tick = steps(page).getByText(label, { exact: true }).nth(nth);
  await expect(tick).toBeVisible();
  const { x, width } = (await tick.boundingBox())!;
  return x + width / 2;
}

export function expectNear(actual: number[], expected: number[], pixels = 1.5): void {
  expect(actual).toHaveLength(expected.length);
  actual.forEach((x, index) =>
    expect(Math.abs(x - expected[index]), `${x} against ${expected[index]}`).toBeLessThan(pixels),
  );
}

/** The point of a lane at a time, given the range in view. Times are ISO text with an offset. */
export async function pointIn(of: Locator, { from, to }: typeof AUTUMN, time: string): Promise<Point> {
  await expect(of.locator(`${part('lane', 'plot')} > *`).first()).toBeAttached();
  const { x, y, width } = (await of.locator(part('lane', 'plot')).boundingBox())!;
  const share = (Date.parse(time) - Date.parse(from)) / (Date.parse(to) - Date.parse(from));
  return { x: x + share * width, y: y + 22 };
}

export async function goTo(page: Page, text: string): Promise<void> {
  await tool(page, 'Go to date').click();
  const field = page.getByRole('dialog', { name: 'Go to a date' }).getByRole('textbox');
  await field.fill(text);
  await field.press('Enter');
  await expect(field).toBeHidden();
}

export async function zoomTo(page: Page, level: string): Promise<void> {
  await tool(page, 'More zoom levels').click();
  await page.getByRole('menuitem', { name: level, exact: true }).click();
}
