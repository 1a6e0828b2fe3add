import { figure, median, percentile, repeats, verdict } from '../measure.mjs';
import { EDITED } from './open.mjs';

const TWO_FRAMES = 2000 / 60;
const PAUSE = 120;

/** Runs in the page: follows the next input until the lane's totals have changed on screen, and then the card's words. */
function watchEdit(id) {
  const [lane, card] = [`[data-lane="${id}"]`, `.react-flow__node[data-id="${id}"]`].map((selector) => {
    const before = document.querySelector(selector).textContent;
    return () => document.querySelector(selector).textContent !== before;
  });
  window.edit = new Promise((resolve) => addEventListener('beforeinput', resolve, { once: true, capture: true })).then(
    async ({ timeStamp }) => {
      const [{ at, framesMissed }, onCard] = await Promise.all([window.painted(lane), window.painted(card)]);
      return { time: at - timeStamp, isInFrame: framesMissed === 0, cardTime: onCard.at - timeStamp };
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
  const spread = (times) => ({ middle: median(times), slow: percentile(times, 0.95) });
  const share = edits.filter(({ isInFrame }) => isInFrame).length / count;
  const card = spread(edits.map(({ cardTime }) => cardTime));
  return { share, percent: `${Math.floor(100 * share)}%`, ...spread(edits.map(({ time }) => time)), card };
}

export function editVerdicts(size, { share, percent, middle, slow, card }) {
  return [
    verdict(`Edits that show in the frame of the typed text, ${size}`, percent, '90%', share >= 0.9),
    verdict(
      `Edit to repaint, 95th percentile, ${size}`,
      `${figure(slow)} ms (median ${figure(middle)} ms)`,
      `${figure(TWO_FRAMES)} ms, two frames`,
      slow <= TWO_FRAMES,
    ),
    verdict(
      `Edit until its card has followed, 95th percentile, ${size}`,
      `${figure(card.slow)} ms (median ${figure(card.middle)} ms)`,
    ),
  ];
}
