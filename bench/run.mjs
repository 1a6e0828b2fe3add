// npm run bench [-- --quick] [-- engine peers cron page]
import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { docsWith, writeDocs } from './docs.mjs';
import { IS_QUICK, table } from './measure.mjs';

/** Each gives its tables and figures, by the names that mark their places in the docs. */
const PARTS = {
  async engine() {
    const { benchScaling } = await import('./scaling.mjs');
    const { benchSeeking } = await import('./seeking.mjs');
    const { benchBlockSeeking } = await import('./blockSeeking.mjs');
    const { benchComparing } = await import('./comparing.mjs');
    return {
      engine: table([...benchScaling(), ...benchSeeking(), ...benchBlockSeeking(), ...(await benchComparing())]),
    };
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

async function runPart(name) {
  const machine = `${cpus().length} cores of ${cpus()[0].model.trim()}, with Node ${process.versions.node}`;
  const figures = { machine, ...(await PARTS[name]()) };
  for (const [place, text] of Object.entries(figures))
    console.log(`${place}:${text.includes('\n') ? '\n' : ' '}${text}\n`);
  await (IS_QUICK ? docsWith : writeDocs)(figures);
  if (IS_QUICK) console.log('This was a quick run: its figures mean nothing, and the docs are unchanged.');
}

/** In a process of its own, so that no part meets another's garbage, or code that was compiled for another's work. */
function runApart(name) {
  const words = [...process.execArgv, process.argv[1], name, ...(IS_QUICK ? ['--quick'] : [])];
  if (spawnSync(process.execPath, words, { stdio: 'inherit' }).status === 0) return;
  // The other parts are still worth having.
  console.error(`The part "${name}" failed, and its figures in the docs are as they were.`);
  process.exitCode = 1;
}

if (named.length === 1) await runPart(named[0]);
else (named.length > 0 ? named : Object.keys(PARTS)).forEach(runApart);
