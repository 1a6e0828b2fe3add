import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { rebuild } from './support/rebuild';

test('without a service worker, after a rebuild under a running server the open page goes on and a reload gets the new one', async ({
  page,
}) => {
  const folder = mkdtempSync(join(tmpdir(), 'served-'));
  cpSync('dist', folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{"type": "module"}');
  const server = spawn(process.execPath, [join(folder, 'cli.js'), 'serve', '--port', '0']);
  try {
    const failed: string[] = [];
    page.on('response', (response) => response.ok() || failed.push(response.url()));
    await page.goto(/http\S+/.exec(String(await once(server.stdout, 'data')))![0]);
    await expect(page.locator('[data-lane=backup]')).toBeVisible();
    rebuild(join(folder, 'app'));
    await page.getByRole('tab', { name: 'Totals' }).click();
    await expect(page.getByRole('region', { name: 'Totals' }).getByRole('table')).toBeVisible();
    await page.reload();
    await expect(page.locator('script[type=module]')).toHaveAttribute('src', /new-index/);
    await expect(page.getByRole('button', { name: 'Export JSON' })).toBeVisible();
    expect(failed).toEqual([]);
  } finally {
    server.kill();
    rmSync(folder, { recursive: true });
  }
});
