import { test as base, expect, type Locator, type Page } from '@playwright/test';
import type { AxeResults } from 'axe-core';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { linkTo } from '../../scripts/shareLink.mjs';
import type { Design } from '../../src/engine/design/types';

export { expect, linkTo };

/** Playwright's `test`, failing on any console error, uncaught error, policy violation or request to another origin. */
export const test = base.extend<{ problems: string[] }>({
  // A test that provokes an error checks this list and then empties it.
  problems: [
    async ({ context, baseURL, permissions }, use) => {
      // A reused context would keep what the last test granted.
      await context.clearPermissions();
      if (permissions) await context.grantPermissions(permissions);
      const problems: string[] = [];
      context.on('console', (message) => {
        if (message.type() === 'error') problems.push(message.text());
      });
      context.on('weberror', (error) => problems.push(String(error.error().stack)));
      context.on('request', (request) => {
        const url = request.url();
        if (/^(http|ws)/.test(url) && !url.startsWith(baseURL!)) problems.push(`Request to ${url}`);
      });
      // A violation that the page catches, such as a library trying `eval`, is not logged by itself.
      await context.addInitScript(() => {
        addEventListener('securitypolicyviolation', (event) => {
          console.error(`Policy violation: ${event.violatedDirective} in ${event.sourceFile}`);
        });
      });
      await use(problems);
      expect(problems).toEqual([]);
    },
    { auto: true },
  ],
});

/** A design in Berlin that spans 2026, with whatever is given laid over it. */
export function designWith({ system, ...rest }: Partial<Omit<Design, 'system'>> & { system?: object } = {}): Design {
  return {
    format: 'schedule-designer',
    version: 1,
    name: 'Test design',
    system: { startDateTime: '2026-01-01T00:00', timezone: 'Europe/Berlin', ...system },
    blocks: [],
    ...rest,
  };
}

/** Its lane `both` is too much work for one frame, so a worker draws it. */
export const denseDesign = designWith({
  blocks: [
    { id: 'pulse', type: 'schedule', triggerDateTime: '2026-01-01T00:00', repetition: 1.001, onTime: 0.5 },
    { id: 'other', type: 'schedule', triggerDateTime: '2026-01-01T00:00', repetition: 7.919, onTime: 3 },
    { id: 'both', type: 'and' },
  ],
  connections: [
    { from: 'pulse', to: 'both.u' },
    { from: 'other', to: 'both.u' },
  ],
});

interface OpeningView {
  /** Times here are ISO text with an offset, such as `2026-03-28T00:00+01:00`. */
  range?: { from: string; to: string };
  cursor?: string;
  tab?: string;
  calendarBy?: string;
  axis?: { zone: string };
  selection?: string[];
}

/** Opens the app on a design, by a share link. Without one it is a first visit, on a fixed date. */
export async function openApp(page: Page, design?: Design, view?: OpeningView): Promise<void> {
  if (!design) await page.clock.setSystemTime('2026-06-15T10:00Z');
  await page.goto(design ? linkTo(design, view) : './');
  await expect(page.getByRole('button', { name: 'Export JSON' })).toBeVisible();
  // The app takes the link out of the address once it has opened it.
  await expect(page).not.toHaveURL(/#design=/);
}

export const nameField = (page: Page): Locator => page.getByRole('textbox', { name: 'Design name' });
/** The banners under the top bar. */
export const messages = (page: Page): Locator => page.getByRole('region', { name: 'Messages' });

/** Opens a file with the Open button. */
export async function openFile(page: Page, content: Design | string | Buffer, name = 'design.json'): Promise<void> {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Open', exact: true }).click();
  const buffer = Buffer.isBuffer(content)
    ? content
    : Buffer.from(typeof content === 'string' ? content : JSON.stringify(content));
  await (await chooser).setFiles({ name, mimeType: 'application/json', buffer });
}

/** The text of the file that a click on this button downloads. */
export async function downloadedText(button: Locator): Promise<string> {
  const download = button.page().waitForEvent('download');
  await button.click();
  return readFile(await (await download).path(), 'utf8');
}

export async function exportedDesign(page: Page): Promise<Design> {
  return JSON.parse(await downloadedText(page.getByRole('button', { name: 'Export JSON' })));
}

const AXE_SCRIPT = createRequire(import.meta.url).resolve('axe-core/axe.min.js');
/** The themes differ in their colours alone, so the second needs only the rules that look at those. */
const AXE_RULES = { dark: ['color-contrast', 'link-in-text-block'], light: undefined };

/** Runs axe on the page as it is now, in the light and the dark theme. */
export async function expectAccessible(page: Page): Promise<void> {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(`${await readFile(AXE_SCRIPT, 'utf8')};0`);
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    const found = await page.evaluate(async (runOnly) => {
      const { violations }: AxeResults = await axe.run({ preload: false, resultTypes: ['violations'], runOnly });
      return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`));
    }, AXE_RULES[colorScheme]);
    expect(found, `axe, ${colorScheme} theme`).toEqual([]);
  }
}

export async function chooseFromMore(page: Page, name: string): Promise<void> {
  await page.getByRole('button', { name: 'More', exact: true }).click();
  await page.getByRole('menuitem', { name }).click();
}
