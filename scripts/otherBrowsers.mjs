// Runs the main job on the built app in Firefox and WebKitGTK, or in those named: `otherBrowsers.mjs webkit`.
import assert from 'node:assert/strict';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { preview } from 'vite';
import { firefox } from '../e2e/otherBrowsers/firefox.mjs';
import { STEPS } from '../e2e/otherBrowsers/mainJob.mjs';
import { Programs } from '../e2e/otherBrowsers/programs.mjs';
import { User } from '../e2e/otherBrowsers/user.mjs';
import { webkit } from '../e2e/otherBrowsers/webkit.mjs';
import { installMissing } from './debianPackages.mjs';

const BROWSERS = { firefox, webkit };
const PICTURES = 'test-results/other-browsers';

/** Leaves a screenshot of each step, also of one that fails. */
async function runSteps(job, folder) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const [index, [name, step]] of Object.entries(STEPS).entries()) {
    try {
      await step(job);
      assert.deepEqual(await job.user.run(() => window.seen.problems), []);
      console.log(`  ✓ ${name}`);
    } catch (error) {
      console.error(`  ✘ ${name}`);
      throw error;
    } finally {
      await job.browser.screenshot().then(
        (picture) => writeFileSync(join(folder, `${index + 1}-${name.replaceAll(' ', '-')}.png`), picture, 'base64'),
        (error) => console.error(`  No screenshot: ${error.message}`),
      );
    }
  }
}

async function passes(id, address) {
  const { name, packages, start } = BROWSERS[id];
  const programs = new Programs();
  const interrupt = () => programs.end().then(() => process.exit(130));
  process.on('SIGINT', interrupt).on('SIGTERM', interrupt);
  // Ending a browser that hangs makes the step that waits for it fail.
  let watchdog;
  try {
    installMissing(packages);
    watchdog = setTimeout(() => programs.end(), 600_000);
    const browser = await start(programs, { width: 1440, height: 900 });
    console.log(`${name} ${browser.version}`);
    await runSteps({ browser, user: new User(browser), address, home: programs.home }, join(PICTURES, id));
    return true;
  } catch (error) {
    console.error(`${name} failed: ${error.message}\n${programs.log.slice(-2000)}`);
    return false;
  } finally {
    clearTimeout(watchdog);
    await programs.end();
    process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
  }
}

const ids = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BROWSERS);
const unknown = ids.find((id) => !Object.hasOwn(BROWSERS, id));
if (unknown !== undefined) {
  console.error(`There is no browser "${unknown}". Choose from: ${Object.keys(BROWSERS).join(', ')}.`);
  process.exit(2);
}

const server = await preview({ logLevel: 'silent', preview: { host: '127.0.0.1', port: 0 } });
// Vite's own handler would exit before the browser is ended.
process.removeAllListeners('SIGTERM');
let failed = 0;
for (const id of ids) if (!(await passes(id, `http://127.0.0.1:${server.httpServer.address().port}/`))) failed++;
await server.close();
console.log(`Screenshots are in ${PICTURES}.\n${ids.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
