import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** Keeps the browser from calling home while it runs tests. */
export const QUIET_FLAGS = ['--disable-background-networking', '--disable-component-update', '--disable-quic'];

function onPath(commands) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return commands.flatMap((command) => folders.map((folder) => join(folder, command)));
}

/** The path of a Chrome or Chromium: the CHROME_PATH setting, then PATH, then Playwright's own. */
export function findBrowser(preferred = []) {
  const setting = process.env.CHROME_PATH;
  if (setting && !existsSync(setting)) throw new Error(`CHROME_PATH is ${setting}, but there is no such file.`);
  const places = [...onPath([...preferred, ...COMMANDS]), ...USUAL_PLACES, chromium.executablePath()];
  return setting || places.find((path) => existsSync(path));
}

/** A whole Chromium builds a window with its toolbars for every test, which the headless shell spares. */
export const findTestBrowser = () => findBrowser(['chromium-headless-shell', 'chrome-headless-shell']);
