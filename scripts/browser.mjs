// Makes sure that there is a browser for the tests.
import { spawnSync } from 'node:child_process';
import { findBrowser } from './findBrowser.mjs';

const sudo = process.getuid?.() === 0 ? '' : 'sudo ';
const WAYS = [
  'npx playwright install chromium',
  `${sudo}apt-get update && ${sudo}env DEBIAN_FRONTEND=noninteractive apt-get install -y chromium chromium-headless-shell`,
];

for (const command of WAYS) {
  if (findBrowser()) break;
  console.log(`No Chrome or Chromium found. Trying: ${command}`);
  spawnSync(command, { shell: true, stdio: 'inherit', timeout: 600_000 });
}
if (!findBrowser()) {
  console.error('Could not get a browser. Install Chrome or Chromium, or set CHROME_PATH to one.');
  process.exit(1);
}
