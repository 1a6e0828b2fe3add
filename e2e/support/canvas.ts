import type { Locator, Page } from '@playwright/test';
import { expect } from './app';

export interface Point {
  x: number;
  y: number;
}

export const canvasOf = (page: Page): Locator => page.getByRole('region', { name: 'Canvas' });
export const card = (page: Page, name: string): Locator => canvasOf(page).getByRole('group', { name, exact: true });
export const port = (page: Page, block: string, name = 'Output'): Locator =>
  card(page, block).getByRole('button', { name: `${name},` });
export const wires = (page: Page): Locator => canvasOf(page).getByRole('img', { name: 'Wire from' });
export const valueOf = (page: Page, block: string): Locator => card(page, block).getByTitle('Value at the cursor');
export const paletteItem = (page: Page, name: string): Locator =>
  page.getByRole('region', { name: 'Palette' }).getByRole('button', { name, exact: true });
export const canvasTool = (page: Page, name: string): Locator =>
  canvasOf(page).getByRole('toolbar').getByRole('button', { name, exact: true });

/** Once it has stopped moving. */
export async function centreOf(target: Locator | Point): Promise<Point> {
  if ('x' in target) return target;
  await (await target.elementHandle())!.waitForElementState('stable');
  const { x, y, width, height } = (await target.boundingBox())!;
  return { x: x + width / 2, y: y + height / 2 };
}

/** A point of the canvas, from its top left corner. */
export async function spot(page: Page, x: number, y: number): Promise<Point> {
  await expect(card(page, 'System')).toBeAttached();
  const box = (await canvasOf(page).boundingBox())!;
  return { x: box.x + x, y: box.y + y };
}

/** `midway` runs with the button still down. */
export async function drag(page: Page, from: Locator | Point, to: Locator | Point, midway?: () => Promise<unknown>) {
  const [start, end] = [await centreOf(from), await centreOf(to)];
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(end.x, end.y, { steps: 12 });
  await midway?.();
  await page.mouse.up();
}

export async function touchDrag(page: Page, from: Locator | Point, to: Locator | Point): Promise<void> {
  const [start, end] = [await centreOf(from), await centreOf(to)];
  const session = await page.context().newCDPSession(page);
  const touch = (type: 'touchStart' | 'touchMove', share: number) =>
    session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: [{ x: start.x + (end.x - start.x) * share, y: start.y + (end.y - start.y) * share }],
    });
  // Sent together, and past the 15 px that count as staying put. A pause of the test in between would be a long press.
  await Promise.all([touch('touchStart', 0), touch('touchMove', 0.4)]);
  for (const share of [0.55, 0.7, 0.85, 1]) await touch('touchMove', share);
  // The finger rests before it lifts. Chromium would otherwise start a fling, which swallows the next touch.
  await page.waitForTimeout(150);
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await session.detach();
}

/** Presses a key until the focus is on the target. */
export async function reach(target: Locator, key = 'Tab'): Promise<void> {
  // Found once, as a search by role costs more than a key press.
  const found = (await target.elementHandle())!;
  for (let presses = 0; presses < 120; presses++) {
    if (await found.evaluate((element) => element === document.activeElement)) return;
    await target.page().keyboard.press(key);
  }
  await expect(target).toBeFocused();
}
