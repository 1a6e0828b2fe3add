// npm run bench [-- --quick] [-- engine peers cron page]
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { cpus } from 'node:os';
import { docsWith, writeDocs } from './docs.mjs';
import { IS_QUICK, medianText, repeats } from './measure.mjs';

const RUNS = repeats(3);

/** Each gives its results, by the names that mark their places in the docs. */
const PARTS = {
  async engine() {
    const { benchScaling } = await import('./scaling.mjs');
    const { benchSeeking } = await import('./seeking.mjs');
    const { benchUnexported } = await import('./unexported.mjs');
    return { engine: [...benchScaling(), ...benchSeeking(), ...(await benchUnexported())] };
  },
  peers: async () => (await import('./peers.mjs')).benchPeers(),
  cron: async () => (await import('./cron.mjs')).benchCron(),
  page: async () => (await import('./page/index.mjs')).benchPage(),
};

/** In a process of its own, so that no run meets another's garbage, or code that was compiled for another's work. */
async function runApart(name) {
  const child = fork(process.argv[1], [name, ...(IS_QUICK ? ['--quick'] : [])]);
  let results;
  child.on('message', (message) => (results = message));
  await once(child, 'close');
  return results;
}

async function record(name) {
  const runs = [];
  while (runs.length < RUNS) runs.push(await runApart(name));
  if (runs.includes(undefined)) {
    // The other parts are still worth having.
    console.error(`The part "${name}" failed, and its figures in the docs are as they were.`);
    process.exitCode = 1;
    return;
  }
  const figures = {
    machine: `${cpus().length} cores of ${cpus()[0].model.trim()}, with Node ${process.versions.node}`,
  };
  for (const place in runs[0]) figures[place] = medianText(runs.map((run) => run[place]));
  for (const [place, text] of Object.entries(figures))
    console.log(`${place}:${text.includes('\n') ? '\n' : ' '}${text}\n`);
  await (IS_QUICK ? docsWith : writeDocs)(figures);
  if (IS_QUICK) console.log('This was a quick run: its figures mean nothing, and the docs are unchanged.');
}

const named = process.argv.slice(2).filter((word) => word !== '--quick');
const unknown = named.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
  console.error(`There is no part "${unknown}". The parts are ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}

if (process.send) process.send(await PARTS[named[0]](), () => process.exit());
else for (const name of named.length > 0 ? named : Object.keys(PARTS)) await record(name);
