import { linkTo } from '../../scripts/shareLink.mjs';
import { part } from '../../scripts/styleNames.mjs';
import { crontabOf, plant, rotaOf } from '../designs.mjs';
import { figure, median, ratioVerdict, repeats, verdict } from '../measure.mjs';
import { installProbe, openPlant, YEAR } from './open.mjs';

const LONGEST_TASK = 200;
const LANE = `[data-lane] ${part('drawing', 'windows')}`;
const TABLE = '[aria-label="Figures"] td';

/** From the start of a first visit by link, to the frame that shows `selector`. */
async function timeVisit(newPage, { blocks, tab, selector }) {
  const page = await newPage();
  await page.addInitScript(installProbe);
  await page.goto(linkTo(plant(blocks), { range: YEAR, tab }), { waitUntil: 'commit' });
  const { at } = await page.evaluate((shown) => window.painted(() => document.querySelector(shown)), selector);
  await page.close();
  return at;
}

async function benchVisits(newPage) {
  const visits = [
    { blocks: 10, selector: LANE },
    { blocks: 5000, selector: LANE },
    { blocks: 200, tab: 'totals', selector: TABLE },
  ];
  const times = visits.map(() => []);
  for (let round = 0; round < repeats(5); round++)
    for (const [index, visit] of visits.entries()) times[index].push(await timeVisit(newPage, visit));
  const [few, many, totals] = times.map(median);
  return [
    ratioVerdict('Opening 5,000 blocks to the first lane, against 10', many, few, 1.5),
    ratioVerdict('Opening 200 blocks on Totals to its table, against the same', totals, few, 1.5),
  ];
}

/** Runs in the page. Gives a function that tells the longest task since. */
function recordTasks() {
  let longest = 0;
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) longest = Math.max(longest, duration);
  }).observe({ type: 'longtask' });
  return () => longest;
}

/** From choosing the file until all that follows its opening has come to rest. */
async function benchFile(newPage, { what, name, text, lane, confirm }) {
  const page = await openPlant(newPage, 10);
  const longestTask = await page.evaluateHandle(recordTasks);
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Open', exact: true }).click();
  await (await chooser).setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
  // By its class: a search by role is itself a long task of the page.
  if (confirm) await page.locator('[role=dialog] [data-variant=primary]:enabled').click({ timeout: 120_000 });
  await page.locator(`[data-lane^="${lane}"]`).first().waitFor({ timeout: 120_000 });
  await page.waitForTimeout(2000);
  await page.locator(part('slowWork', 'running')).waitFor({ state: 'detached', timeout: 120_000 });
  await page.waitForTimeout(1000);
  const longest = await longestTask.evaluate((tell) => tell());
  await page.close();
  const work = `The longest task while opening ${what}`;
  return verdict(work, longest, `${figure(longest)} ms`, `${LONGEST_TASK} ms`, longest <= LONGEST_TASK);
}

export async function benchOpening(newPage) {
  const jobs = { what: '5,000 jobs', name: 'crontab', text: crontabOf(5000), lane: 'job', confirm: true };
  const rota = { what: 'a rota of 200 crews', name: 'rota.json', text: JSON.stringify(rotaOf(200)), lane: 'rota' };
  return [...(await benchVisits(newPage)), await benchFile(newPage, jobs), await benchFile(newPage, rota)];
}
