import type { Locator, Page } from '@playwright/test';
import type { Block, Design } from '../../src/engine/design/types';
import { designWith, expect, openApp } from './app';

export function schedule(name: string, time: string, more: object = {}): Block {
  return { id: name.replace(/\W/g, ''), type: 'schedule', name, triggerDateTime: `2026-01-01T${time}`, ...more };
}

export const BACKUP = schedule('Backup', '02:30');
export const NIGHT_SHIFT = schedule('Night shift', '22:00', { offTime: '06:00' });

export function designIn(timezone: string, ...blocks: Block[]): Design {
  return designWith({ system: { timezone }, blocks });
}

const TABS = {
  Findings: 'findings',
  'Clock changes': 'changes',
  Calendar: 'calendar',
  Table: 'table',
  Compare: 'whatIf',
};
const FEBRUARY = { from: '2026-02-02T00:00Z', to: '2026-02-09T00:00Z' };

/** Opens a design on one of the preview's tabs, and gives that view. */
export async function openView(
  page: Page,
  name: keyof typeof TABS,
  design: Design,
  view: Parameters<typeof openApp>[2] = {},
): Promise<Locator> {
  await openApp(page, design, { tab: TABS[name], range: FEBRUARY, ...view });
  return page.getByRole('region', { name, exact: true });
}

/** Checks that the timeline has come up, and reads its range from the table, which spells it out. */
export async function expectTimelineOn(page: Page, range: string): Promise<void> {
  await expect(page.getByRole('tab', { name: 'Timeline' })).toHaveAttribute('aria-selected', 'true');
  await page.getByRole('tab', { name: 'Table' }).click();
  await expect(page.getByRole('region', { name: 'Table' }).getByRole('status')).toContainText(range);
}

export function toasts(page: Page): Locator {
  return page.getByRole('region', { name: 'Notifications' });
}
