// The production build in headless Chromium, driven by real mouse and key events and timed inside the page.
import { gzipSync } from 'node:zlib';
import { part } from '../scripts/styleNames.mjs';
import { withBuiltApp } from '../scripts/builtApp.mjs';
import { linkTo } from '../scripts/shareLink.mjs';
import { designOf, EVERY_MILLISECOND, plant } from './designs.mjs';
import { figure, percentile, verdict } from './measure.mjs';

const YEAR = { from: '2026-01-01T00:00+01:00', to: '2027-01-01T00:00+01:00' };
const CENTURY = { from: YEAR.from, to: '2126-01-01T00:00+01:00' };
const EDITED = `[data-lane="s0_0"] ${part('drawing', 'windows')}`;

/** Runs in the page. `painted(isReady)` gives the time just after the first frame in which `isReady` holds. */
function installProbes() {
  window.painted = (isReady) =>
    new Promise((resolve) => {
      const check = () => {
        if (!isReady()) return requestAnimationFrame(check);
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => resolve(performance.now());
        port2.postMessage(null);
      };
      requestAnimationFrame(check);
    });
  window.recordFrames = () => {
    const [stamps, longTasks] = [[], []];
    const observer = new PerformanceObserver((list) =>
      longTasks.push(...list.getEntries().map((task) => task.duration)),
    );
    observer.observe({ type: 'longtask' });
    let frame = requestAnimationFrame(function tick(now) {
      stamps.push(now);
      frame = requestAnimationFrame(tick);
    });
    return () => {
      cancelAnimationFrame(frame);
      observer.disconnect();
      return { frames: stamps.slice(1).map((stamp, i) => stamp - stamps[i]), longTasks };
    };
  };
}

async function openPlant(newPage) {
  const page = await newPage();
  await page.addInitScript(installProbes);
  await page.goto(linkTo(plant(200), { range: YEAR, selection: ['s0_0'] }));
  await page.locator(EDITED).first().waitFor({ state: 'attached' });
  await page.waitForTimeout(1500);
  return page;
}

async function benchEdits(page) {
  const field = page.getByRole('textbox', { name: 'Duration' });
  await field.fill('2h');
  const times = [];
  // Every value is new, so no result comes from the cache.
  for (let minutes = 301; minutes <= 360; minutes++) {
    await page.waitForTimeout(150);
    await page.keyboard.press('ControlOrMeta+A');
    await page.evaluate((selector) => {
      const shown = () => document.querySelector(selector).closest('.lane_lane').textContent;
      const before = shown();
      window.edit = new Promise((resolve) => {
        const onInput = async ({ timeStamp }) => resolve((await window.painted(() => shown() !== before)) - timeStamp);
        addEventListener('beforeinput', onInput, { once: true, capture: true });
      });
    }, EDITED);
    await page.keyboard.insertText(`${minutes} min`);
    times.push(await page.evaluate(() => window.edit));
  }
  const slow = percentile(times, 0.95);
  const measured = `${figure(slow)} ms (median ${figure(percentile(times, 0.5))} ms)`;
  return verdict('Edit to repaint, 200 blocks, 95th percentile', measured, '50 ms', slow <= 50);
}

async function benchGesture(page, work, gesture) {
  await page.waitForTimeout(800);
  const looks = () =>
    page.evaluate(() =>
      [...document.querySelectorAll('.react-flow__node, .lane_shapes')].map((each) => each.style.transform).join(),
    );
  const before = await looks();
  const stop = await page.evaluateHandle(() => window.recordFrames());
  await gesture();
  await page.waitForTimeout(400);
  const { frames, longTasks } = await stop.evaluate((finish) => finish());
  if ((await looks()) === before) throw new Error(`${work} moved nothing.`);
  const median = percentile(frames, 0.5);
  const tasks =
    longTasks.length > 0 ? `${longTasks.length} over 50 ms, up to ${Math.max(...longTasks)} ms` : 'none over 50 ms';
  return verdict(
    work,
    `median frame ${figure(median)} ms; tasks: ${tasks}`,
    '17 ms; none',
    median < 17 && longTasks.length === 0,
  );
}

async function benchGestures(page) {
  const centre = async (locator) => {
    const { x, y, width, height } = await locator.boundingBox();
    return [x + width / 2, y + height / 2];
  };
  const drag = async ([x, y], distance) => {
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + distance, y, { steps: 80 });
    await page.mouse.move(x + distance / 2, y, { steps: 40 });
    await page.mouse.up();
  };
  const lane = await centre(page.locator(`[data-lane="s1_0"] ${part('lane', 'plot')}`));
  const card = await centre(page.locator('.react-flow__node[data-id="s0_0"]'));
  return [
    await benchGesture(page, 'Dragging a block', () => drag(card, 200)),
    // Near the lane's edge, clear of the windows, which a drag would move.
    await benchGesture(page, 'Panning', () => drag([lane[0], lane[1] - 19], -500)),
    await benchGesture(page, 'Zooming', async () => {
      for (let step = 0; step < 100; step++) await page.mouse.wheel(0, step < 55 ? -30 : 30);
    }),
  ];
}

/** Runs in the page: the times from the next input or link to the first drawing of the dense lanes, and to the exact one. */
function timeDenseLanes() {
  const lanes = () => ['pulse', 'both', 'total'].map((id) => document.querySelector(`[data-lane="${id}"]`));
  const before = lanes().map((lane) => lane?.textContent);
  const isDrawn = (suffix) =>
    lanes().every((lane, i) => lane?.querySelector(`.lane_shapes${suffix} path`) && lane.textContent !== before[i]);
  window.dense = new Promise((resolve) => {
    const onStart = async ({ timeStamp }) =>
      resolve([
        (await window.painted(() => isDrawn(''))) - timeStamp,
        (await window.painted(() => isDrawn(':not([data-rough])'))) - timeStamp,
      ]);
    for (const type of ['beforeinput', 'hashchange']) addEventListener(type, onStart, { once: true, capture: true });
  });
}

const [PULSE, ...OTHERS] = EVERY_MILLISECOND.blocks;
const WAYS_TO_A_CENTURY = [
  {
    name: 'typing the interval',
    from: linkTo(
      { ...EVERY_MILLISECOND, blocks: [{ ...PULSE, repetition: 8_640_000 }, ...OTHERS] },
      { range: CENTURY, selection: ['pulse'] },
    ),
    prepare: (page) => page.getByRole('textbox', { name: 'Interval' }).selectText(),
    act: (page) => page.keyboard.insertText('1 ms'),
  },
  {
    name: 'opening the design',
    from: linkTo(designOf([{ id: 's', type: 'schedule', triggerDateTime: '2026-01-01T08:00' }]), { range: YEAR }),
    act: (page) =>
      page.evaluate((link) => (location.hash = link.slice(2)), linkTo(EVERY_MILLISECOND, { range: CENTURY })),
  },
];

async function benchCentury(newPage, { name, from, prepare, act }) {
  const runs = [];
  while (runs.length < 5) {
    const page = await newPage();
    await page.addInitScript(installProbes);
    await page.goto(from);
    await page.locator(part('drawing', 'windows')).first().waitFor({ state: 'attached' });
    await prepare?.(page);
    await page.waitForTimeout(3000);
    await page.evaluate(timeDenseLanes);
    await act(page);
    runs.push(await page.evaluate(() => window.dense));
    await page.close();
  }
  const [first, exact] = [0, 1].map((which) =>
    percentile(
      runs.map((times) => times[which]),
      0.5,
    ),
  );
  const measured = `${figure(first)} ms (exact after ${figure(exact)} ms)`;
  return verdict(`A century of milliseconds, first drawing after ${name}`, measured, '200 ms', first <= 200);
}

async function benchScript(newPage) {
  const page = await newPage();
  const scripts = new Set();
  page.context().on('request', (request) => request.url().endsWith('.js') && scripts.add(request.url()));
  await page.goto('./');
  await page.locator(part('drawing', 'windows')).first().waitFor({ state: 'attached' });
  await page.waitForTimeout(1000);
  let bytes = 0;
  for (const url of scripts) bytes += gzipSync(await (await page.request.get(url)).body()).length;
  return verdict(
    'Script for the first screen, worker included',
    `${figure(bytes / 1000)} KB gzipped`,
    '550 KB',
    bytes <= 550_000,
  );
}

export function benchPage() {
  return withBuiltApp(async (newPage, version) => {
    console.log(`Chromium ${version}, headless\n`);
    const page = await openPlant(newPage);
    const verdicts = [await benchEdits(page), ...(await benchGestures(page))];
    await page.close();
    for (const way of WAYS_TO_A_CENTURY) verdicts.push(await benchCentury(newPage, way));
    return [...verdicts, await benchScript(newPage)];
  });
}
