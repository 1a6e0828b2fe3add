// npm run bench [-- peers cron scaling blocks page]
import { cpus } from 'node:os';
import { printTable } from './measure.mjs';

const PARTS = {
  // First, while no peer's garbage is waiting to be freed.
  scaling: async () => (await import('./scaling.mjs')).benchScaling(),
  blocks: async () => (await import('./blockSeeking.mjs')).benchBlockSeeking(),
  peers: async () => (await import('./peers.mjs')).benchPeers(),
  cron: async () => (await import('./cron.mjs')).benchCron(),
  page: async () => (await import('./page.mjs')).benchPage(),
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}\n`);
const verdicts = [];
for (const part of chosen) verdicts.push(...(await PARTS[part]()));
printTable(verdicts);
