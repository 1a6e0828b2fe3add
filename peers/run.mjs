// npm run test:peers [-- NAME… --record], and with --lint each language's linter: see README.md in this folder.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { driverOf, peerNames, PEERS } from './languages.mjs';

const flag = { type: 'boolean' };
const { values, positionals } = parseArgs({ options: { record: flag, lint: flag }, allowPositionals: true });
const unknown = positionals.filter((name) => !peerNames().includes(name));
if (unknown.length > 0) {
  console.error(`There is no peer called ${unknown.join(' or ')}. The peers are: ${peerNames().join(', ')}.`);
  process.exit(1);
}

function passesTests(name) {
  const root = join(PEERS, '..');
  const vitest = [
    join(root, 'node_modules/vitest/vitest.mjs'),
    'run',
    `peers/${name}/`,
    '--testTimeout=900000',
    '--reporter=verbose',
  ];
  const env = { ...process.env, PEERS: values.record ? 'record' : 'run' };
  return spawnSync(process.execPath, vitest, { cwd: root, env, stdio: 'inherit' }).status === 0;
}

function outcomeOf(name) {
  const driver = driverOf(name);
  const missing = values.lint ? driver.missingToLint() : driver.missingToRun();
  if (missing.length > 0) return `not run: it needs ${missing.join(' and ')}`;
  console.log(`${name}…`);
  if (values.lint) return driver.lint() ? 'passed' : 'failed';
  if (!driver.install()) return 'not run: it could not be installed';
  return passesTests(name) ? 'passed' : 'failed';
}

const outcomes = new Map((positionals.length > 0 ? positionals : peerNames()).map((name) => [name, outcomeOf(name)]));
for (const [name, outcome] of outcomes) console.log(`${name.padEnd(16)}${outcome}`);
const all = [...outcomes.values()];
process.exitCode = all.includes('failed') ? 1 : all.every((outcome) => outcome === 'passed') ? 0 : 2;
