// npm run bench [-- --quick] [-- engine peers cron page]
import { cpus } from 'node:os';
import { docsWith, writeDocs } from './docs.mjs';
import { IS_QUICK, table } from './measure.mjs';

/** Each gives its tables and figures, by the names that mark their places in the docs. */
const PARTS = {
  // First, while no peer's garbage is waiting to be freed.
  async engine() {
    const { benchScaling } = await import('./scaling.mjs');
    const { benchSeeking } = await import('./seeking.mjs');
    const { benchBlockSeeking } = await import('./blockSeeking.mjs');
    return { engine: table([...benchScaling(), ...benchSeeking(), ...benchBlockSeeking()]) };
  },
  peers: async () => (await import('./peers.mjs')).benchPeers(),
  cron: async () => (await import('./cron.mjs')).benchCron(),
  page: async () => (await import('./page/index.mjs')).benchPage(),
};

const named = process.argv.slice(2).filter((word) => word !== '--quick');
const unknown = named.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
  console.error(`There is no part "${unknown}". The parts are ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}

const machine = `${cpus().length} cores of ${cpus()[0].model.trim()}, with Node ${process.versions.node}`;
console.log(`${machine}\n`);
for (const name of named.length > 0 ? named : Object.keys(PARTS)) {
  try {
    const figures = await PARTS[name]();
    for (const [place, text] of Object.entries(figures))
      console.log(`${place}:${text.includes('\n') ? '\n' : ' '}${text}\n`);
    await (IS_QUICK ? docsWith : writeDocs)({ ...figures, machine });
  } catch (error) {
    // The other parts are still worth having.
    console.error(`The part "${name}" failed, and its figures in the docs are as they were.`, error);
    process.exitCode = 1;
  }
}
if (IS_QUICK) console.log('This was a quick run: its figures mean nothing, and the docs are unchanged.');
