import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { plant } from './designs.mjs';
import { figure, medianTimes, verdict } from './measure.mjs';

async function loadQueries() {
  const ssr = fileURLToPath(new URL('queries.mjs', import.meta.url));
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    ssr: { noExternal: true },
    build: { ssr, write: false },
  });
  return import(`data:text/javascript;base64,${Buffer.from(output[0].code).toString('base64')}`);
}

/** Every job compiles its designs anew, so that nothing is remembered. */
export async function benchComparing() {
  const { compare, compile, totals } = await loadQueries();
  const design = plant(40);
  const moved = (isMoved) => ({
    ...design,
    blocks: design.blocks.map((block) =>
      isMoved(block) ? { ...block, triggerDateTime: block.triggerDateTime.replace(':30', ':45') } : block,
    ),
  });

  function totalled() {
    const model = compile(design);
    return totals(model, { by: 'month', ...model.system.span });
  }

  return [
    ['one schedule moved', moved(({ id }) => id === 's0_0')],
    ['every schedule moved', moved(({ type }) => type === 'schedule')],
  ].map(([what, edited]) => {
    const [summing, comparing] = medianTimes([totalled, () => compare(compile(design), compile(edited))], {
      roundMs: 200,
    });
    return verdict(
      `Comparing a year of 40 blocks, ${what}, against their totals by month`,
      `${figure(comparing / summing)} × (${figure(comparing)} ms, ${figure(summing)} ms)`,
      '3 × at most',
      comparing <= 3 * summing,
    );
  });
}
