import type { Locator } from '@playwright/test';

/** Gives a file to an import dialog. */
export async function chooseFile(dialog: Locator, name: string, content: Uint8Array | string): Promise<void> {
  const chooser = dialog.page().waitForEvent('filechooser');
  await dialog.getByRole('button', { name: 'Choose a file' }).click();
  await (await chooser).setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
}
