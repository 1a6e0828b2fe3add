import { part } from '../../scripts/styleNames.mjs';
import { figure, percentile, repeats, verdict } from '../measure.mjs';
import { EDITED } from './open.mjs';

const STEPS = repeats(40, 4);

/** Runs in the page. Gives a function that tells the frames and long tasks from the gesture's first move to its last. */
function recordFrames() {
  const [stamps, moves, tasks] = [[], [], []];
  const listening = new AbortController();
  const options = { capture: true, passive: true, signal: listening.signal };
  addEventListener('pointermove', ({ buttons }) => buttons && moves.push(performance.now()), options);
  addEventListener('wheel', () => moves.push(performance.now()), options);
  const observer = new PerformanceObserver((list) => tasks.push(...list.getEntries()));
  observer.observe({ type: 'longtask' });
  let frame = requestAnimationFrame(function tick(now) {
    stamps.push(now);
    frame = requestAnimationFrame(tick);
  });
  return () => {
    cancelAnimationFrame(frame);
    observer.disconnect();
    listening.abort();
    const isDuring = ({ startTime, duration }) => startTime + duration >= moves[0] && startTime <= moves.at(-1);
    const during = (spans) => spans.filter(isDuring).map(({ duration }) => duration);
    const frames = stamps.slice(1).map((stamp, i) => ({ startTime: stamps[i], duration: stamp - stamps[i] }));
    return { frames: during(frames), longTasks: during(tasks) };
  };
}

async function benchGesture(page, work, gesture) {
  await page.waitForTimeout(500);
  const looks = () =>
    page
      .locator(`.react-flow__node, ${part('lane', 'shapes')}`)
      .evaluateAll((all) => all.map(({ style }) => style.transform).join());
  const before = await looks();
  const stop = await page.evaluateHandle(recordFrames);
  await gesture();
  await page.waitForTimeout(200);
  const { frames, longTasks } = await stop.evaluate((finish) => finish());
  if ((await looks()) === before) throw new Error(`${work} moved nothing.`);
  const slow = percentile(frames, 0.95);
  const tasks = `${longTasks.length || 'no'} ${longTasks.length === 1 ? 'task' : 'tasks'} over 50 ms`;
  return verdict(work, slow, `${figure(slow)} ms; ${tasks}`, '17 ms; none', slow < 17 && longTasks.length === 0);
}

export async function benchGestures(page) {
  const centre = async (selector) => {
    const { x, y, width, height } = await page.locator(selector).boundingBox();
    return [x + width / 2, y + height / 2];
  };
  const drag = async ([x, y], distance) => {
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + distance, y, { steps: 2 * STEPS });
    await page.mouse.move(x + distance / 2, y, { steps: STEPS });
    await page.mouse.up();
  };
  const zoom = async () => {
    await page.keyboard.down('Control');
    for (let step = 0; step < 2.5 * STEPS; step++) await page.mouse.wheel(0, step < 1.4 * STEPS ? -8.4 : 8.4);
    await page.keyboard.up('Control');
  };
  const lane = await centre(`[data-lane="${EDITED}"] ${part('lane', 'plot')}`);
  // The opening view holds the design's first cards, whichever the layout makes them.
  const card = await page.locator('.react-flow__node-block').evaluateAll(
    (cards) =>
      cards
        .map((each) => [each, each.getBoundingClientRect()])
        .map(([each, { x, y, width, height }]) => [each, [x + width / 2, y + height / 2]])
        .find(([each, point]) => each.contains(document.elementFromPoint(...point)))[1],
  );
  const named = (gesture) => `A frame while ${gesture}, 1,000 blocks`;
  return [
    await benchGesture(page, named('dragging a block'), () => drag(card, 200)),
    await benchGesture(page, named('panning'), () => drag(lane, -500)),
    await benchGesture(page, named('zooming'), zoom),
  ];
}
