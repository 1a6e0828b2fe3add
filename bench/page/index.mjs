// The production build in headless Chromium, driven by real mouse and key events and timed inside the page.
import { withBuiltApp } from '../../scripts/builtApp.mjs';
import { result } from '../measure.mjs';
import { benchCentury } from './century.mjs';
import { editVerdicts, timeEdits } from './edits.mjs';
import { benchGestures } from './gestures.mjs';
import { openPlant } from './open.mjs';
import { benchOpening } from './opening.mjs';
import { benchScript } from './script.mjs';

export function benchPage() {
  return withBuiltApp(async (newPage, version) => {
    async function onPlant(blocks, measure) {
      const page = await openPlant(newPage, blocks);
      return measure(page).finally(() => page.close());
    }
    const [small, large] = [await onPlant(20, timeEdits), await onPlant(1000, timeEdits)];
    const verdicts = [
      ...(await benchOpening(newPage)),
      ...editVerdicts('20 blocks', small),
      ...editVerdicts('1,000 blocks', large),
      ...(await onPlant(1000, benchGestures)),
      ...(await benchCentury(newPage)),
      await benchScript(newPage),
    ];
    return {
      page: verdicts,
      browser: result(0, `Chromium ${version.split('.')[0]}`),
      'edits-in-frame': result(large.share, large.percent),
      'slow-edit': result(large.slow, `${Math.round(large.slow)} ms`),
    };
  });
}
