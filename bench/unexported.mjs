// What the page does and the package does not export: comparing and saving.
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { meters, plant } from './designs.mjs';
import { medianTimes, ratioVerdict, worseRatio } from './measure.mjs';

async function loadSources() {
  const ssr = fileURLToPath(new URL('sources.mjs', import.meta.url));
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    ssr: { noExternal: true },
    build: { ssr, write: false },
  });
  return import(`data:text/javascript;base64,${Buffer.from(output[0].code).toString('base64')}`);
}

/** Every job compiles its designs anew, so that nothing is remembered. */
function benchComparing({ compare, compile, totals }, what, isMoved) {
  const design = plant(40);
  const blocks = design.blocks.map((block) =>
    isMoved(block) ? { ...block, triggerDateTime: block.triggerDateTime.replace(':30', ':45') } : block,
  );
  function totalled() {
    const model = compile(design);
    return totals(model, { by: 'month', ...model.system.span });
  }
  const compared = () => compare(compile(design), compile({ ...design, blocks }));
  const times = medianTimes([compared, totalled], { roundMs: 200 });
  return ratioVerdict(`Comparing a year of 40 blocks, ${what} moved, against their totals`, ...times, 3);
}

/** The second is so large that it is written without indentation. */
function benchSaving({ writeDesignFile }) {
  const [saving, plain] = [writeDesignFile(meters(9)), JSON.stringify(meters(14))]
    .map((text) => {
      const design = JSON.parse(text);
      const jobs = [() => writeDesignFile(design), () => JSON.stringify(JSON.parse(text))];
      return medianTimes(jobs, { warmUps: 1, rounds: 5 });
    })
    .reduce(worseRatio);
  return ratioVerdict('Saving an 8 MB design, against `JSON.parse` and `stringify`', saving, plain, 5);
}

export async function benchUnexported() {
  const sources = await loadSources();
  return [
    benchComparing(sources, 'one schedule', ({ id }) => id === 's0_0'),
    benchComparing(sources, 'every schedule', ({ type }) => type === 'schedule'),
    benchSaving(sources),
  ];
}
