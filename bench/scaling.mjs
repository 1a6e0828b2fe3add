import { openDesign } from '../dist/index.js';
import { plant } from './designs.mjs';
import { medianTimes, ratioVerdict } from './measure.mjs';

const YEAR = 365 * 86_400;

/** Opens a design and asks a year of every block, and its findings. */
function evaluate(json) {
  const design = openDesign(json);
  const results = json.blocks.map(({ id, type }) =>
    type === 'schedule' || type === 'and' ? design.windows(id).length : design.valueAt(id, YEAR),
  );
  return [design, results, design.findings()];
}

function retainedBytes(json) {
  const used = () => {
    globalThis.gc();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };
  const before = used();
  const kept = evaluate(json);
  return kept && used() - before;
}

export function benchScaling() {
  const designs = [plant(200), plant(2000)];
  // Before the timing, whose last large result the compiler may hold on to for a while. The first run loads the zone.
  evaluate(designs[0]);
  const [few, many] = designs.map((json) => retainedBytes(json) / 2 ** 20);
  const [small, large] = medianTimes(
    designs.map((json) => () => evaluate(json)),
    { warmUps: 1, rounds: 7, roundMs: 300 },
  );
  return [
    ratioVerdict('2,000 blocks against 200: time', large, small, 12),
    ratioVerdict('2,000 blocks against 200: memory', many, few, 12, 'MB'),
  ];
}
