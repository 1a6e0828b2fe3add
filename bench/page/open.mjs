import { linkTo } from '../../scripts/shareLink.mjs';
import { part } from '../../scripts/styleNames.mjs';
import { plant } from '../designs.mjs';

export const YEAR = { from: '2026-01-01T00:00+01:00', to: '2027-01-01T00:00+01:00' };
/** The selected block of a plant, which feeds three others. */
export const EDITED = 's0_0';

/** Runs in the page. */
export function installProbe() {
  /** The time just after the first frame in which `isReady` holds, and how many frames came before that one. */
  window.painted = (isReady) =>
    new Promise((resolve, reject) => {
      const deadline = performance.now() + 120_000;
      let framesMissed = 0;
      requestAnimationFrame(function check() {
        if (isReady()) {
          const { port1, port2 } = new MessageChannel();
          port1.onmessage = () => resolve({ at: performance.now(), framesMissed });
          return port2.postMessage(null);
        }
        if (performance.now() > deadline) return reject(new Error('The page never showed the result.'));
        framesMissed++;
        return requestAnimationFrame(check);
      });
    });
}

/** Waits for the first lanes, and for the work that follows them. */
export async function comeToRest(page) {
  await page.locator(part('drawing', 'windows')).first().waitFor({ state: 'attached', timeout: 120_000 });
  await page.waitForTimeout(2000);
}

export async function openAtRest(newPage, link) {
  const page = await newPage();
  await page.addInitScript(installProbe);
  await page.goto(link);
  await comeToRest(page);
  return page;
}

export const openPlant = (newPage, blocks) =>
  openAtRest(newPage, linkTo(plant(blocks), { range: YEAR, selection: [EDITED] }));
