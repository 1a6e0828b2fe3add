import type { Locator, Page } from '@playwright/test';
import type { Block } from '../../src/engine/design/types';
import { designWith, exportedDesign, openApp } from './app';

export const inspector = (page: Page): Locator => page.getByRole('region', { name: 'Inspector' });

export function field(scope: Locator, name: string): Locator {
  const options = { name, exact: true };
  return scope.getByRole('textbox', options).or(scope.getByRole('combobox', options));
}

export const button = (scope: Locator | Page, name: string): Locator =>
  scope.getByRole('button', { name, exact: true });

/** Replaces a field's text key by key, as a person does. */
export async function retype(input: Locator, text: string): Promise<void> {
  await input.click();
  await input.press('ControlOrMeta+a');
  await (text === '' ? input.press('Backspace') : input.pressSequentially(text));
}

export async function pickZone(input: Locator, query: string, option: string | RegExp): Promise<void> {
  await retype(input, query);
  await input.page().getByRole('listbox').getByRole('option', { name: option }).first().click();
}

/** Opens a design with the first of these blocks selected, and gives the inspector. */
export async function inspect(
  page: Page,
  blocks: object[],
  rest: Parameters<typeof designWith>[0] = {},
): Promise<Locator> {
  const design = designWith({ blocks: blocks as Block[], ...rest });
  await openApp(page, design, {
    selection: design.blocks!.slice(0, 1).map((block) => block.id),
    range: { from: '2026-10-23T00:00+02:00', to: '2026-10-28T00:00+01:00' },
  });
  return inspector(page);
}

export async function exportedBlock(page: Page): Promise<Block> {
  return (await exportedDesign(page)).blocks![0];
}

export const BACKUP = { id: 'backup', type: 'schedule', name: 'Backup', triggerDateTime: '2026-01-01T02:30' };
