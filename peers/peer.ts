// A peer, as its tests see it: the real program under `npm run test:peers`, and its recording under `npm test`.
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, expect } from 'vitest';
import { driverOf } from './languages.mjs';

/** Whether the real programs run. */
export const isLive = process.env.PEERS !== undefined;
export const isRecording = process.env.PEERS === 'record';

const digestOf = (question) => createHash('sha256').update(JSON.stringify(question)).digest('hex').slice(0, 16);

/** Call it once for each peer, at the top of its test file. */
export function peer(name) {
  const { folder, command } = driverOf(name);
  const file = join(folder, 'recorded.jsonl');
  const lines = existsSync(file) && !isRecording ? (readFileSync(file, 'utf8').match(/.+/g) ?? []) : [];
  const recorded = new Map(lines.map((line) => JSON.parse(line)).map((entry) => [entry.title, entry]));
  afterAll(() => {
    if (isRecording && recorded.size > 0)
      writeFileSync(file, [...recorded.values()].map((entry) => `${JSON.stringify(entry)}\n`).join(''));
  });

  /** Hands the driver JSON on its standard input, and gives the JSON that it prints. Only where `isLive`. */
  async function run(question) {
    const running = promisify(execFile)(command[0], command.slice(1), { cwd: folder, maxBuffer: 1 << 30 });
    // A driver that stops early is reported by its status.
    running.child.stdin.on('error', () => {}).end(JSON.stringify(question));
    return JSON.parse((await running).stdout);
  }

  /** As `run`, but recorded under a title. `keep` sees the real answer alone, and gives the part worth recording. */
  async function ask(title, question, keep = (answer) => answer) {
    const asked = digestOf(question);
    if (isRecording) recorded.set(title, { title, asked, answer: keep(await run(question)) });
    const answer = isLive && !isRecording ? keep(await run(question)) : recorded.get(title)?.answer;
    const advice = `${name} has not seen this input for "${title}". Run: npm run test:peers -- ${name} --record`;
    expect(recorded.get(title)?.asked, advice).toBe(asked);
    return answer;
  }

  return { run, ask };
}
