import { figure, median, percentile, repeats, verdict } from '../measure.mjs';
import { EDITED } from './open.mjs';

const TWO_FRAMES = 2000 / 60;
const PAUSE = 120;

/** Runs in the page: follows the next input until the lane's totals have changed on screen. */
function watchEdit(id) {
  const text = () => document.querySelector(`[data-lane="${id}"]`).textContent;
  const before = text();
  window.edit = new Promise((resolve) => addEventListener('beforeinput', resolve, { once: true, capture: true })).then(
    async ({ timeStamp }) => {
      const { at, framesMissed } = await window.painted(() => text() !== before);
      return { time: at - timeStamp, isInFrame: framesMissed === 0 };
    },
  );
}

export async function timeEdits(page, count = repeats(200, 4)) {
  await page.getByRole('textbox', { name: 'Duration' }).focus();
  const edits = [];
  while (edits.length < count) {
    await page.keyboard.press('ControlOrMeta+A');
    await page.waitForTimeout(PAUSE);
    await page.evaluate(watchEdit, EDITED);
    // Every value is new, so no result comes from the cache.
    await page.keyboard.insertText(`${301 + edits.length} min`);
    edits.push(await page.evaluate(() => window.edit));
  }
  const times = edits.map(({ time }) => time);
  const share = edits.filter(({ isInFrame }) => isInFrame).length / count;
  return { share, percent: `${Math.floor(100 * share)}%`, middle: median(times), slow: percentile(times, 0.95) };
}

export function editVerdicts(size, { share, percent, middle, slow }) {
  return [
    verdict(`Edits shown in the typed text's frame, ${size}`, share, percent, '90%', share >= 0.9),
    verdict(
      `Edit to repaint, ${size}`,
      slow,
      `${figure(slow)} ms (median ${figure(middle)} ms)`,
      `${figure(TWO_FRAMES)} ms`,
      slow <= TWO_FRAMES,
    ),
  ];
}
