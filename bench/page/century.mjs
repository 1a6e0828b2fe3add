import { linkTo } from '../../scripts/shareLink.mjs';
import { designOf, EVERY_MILLISECOND } from '../designs.mjs';
import { figure, verdict } from '../measure.mjs';
import { openAtRest, YEAR } from './open.mjs';

const CENTURY = { from: YEAR.from, to: '2126-01-01T00:00+01:00' };

/** Runs in the page: the times from the next input or link to the first drawing of the dense lanes, and to the exact one. */
function timeDenseLanes() {
  const lanes = () => ['pulse', 'both', 'total'].map((id) => document.querySelector(`[data-lane="${id}"]`));
  const before = lanes().map((lane) => lane?.textContent);
  const isDrawn = (suffix) =>
    lanes().every((lane, i) => lane?.querySelector(`.lane_shapes${suffix} path`) && lane.textContent !== before[i]);
  window.dense = new Promise((resolve) => {
    for (const type of ['beforeinput', 'hashchange']) addEventListener(type, resolve, { once: true, capture: true });
  }).then(async ({ timeStamp }) => [
    (await window.painted(() => isDrawn(''))).at - timeStamp,
    (await window.painted(() => isDrawn(':not([data-rough])'))).at - timeStamp,
  ]);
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

async function benchWay(newPage, { name, from, prepare, act }) {
  const page = await openAtRest(newPage, from);
  await prepare?.(page);
  await page.evaluate(timeDenseLanes);
  await act(page);
  const [first, exact] = await page.evaluate(() => window.dense);
  await page.close();
  const measured = `${figure(first)} ms (exact after ${figure(exact)} ms)`;
  return verdict(`A century of milliseconds, after ${name}`, first, measured, '200 ms', first <= 200);
}

export async function benchCentury(newPage) {
  const verdicts = [];
  for (const way of WAYS_TO_A_CENTURY) verdicts.push(await benchWay(newPage, way));
  return verdicts;
}
