// Makes the recordings in test/fixtures/cron.jsonl again. test/cron.test.ts holds our dialects to them.
import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { isLive, isRecording, peer } from './peer';

const FILE = new URL('../test/fixtures/cron.jsonl', import.meta.url);
/** For a line that was refused when it was last recorded. */
const SOME_DAYS = { from: '2026-01-01T00:00:00Z', to: '2026-03-01T00:00:00Z' };

export function testRecordings(name, dialects) {
  const { run } = peer(name);
  test.runIf(isLive).each(dialects)('%s does what is recorded', async (dialect) => {
    const all = readFileSync(FILE, 'utf8')
      .match(/.+/g)
      .map((line) => JSON.parse(line));
    const own = all.filter((recording) => recording.dialect === dialect);
    const questions = own.map(({ cron, timezone, from = SOME_DAYS.from, to = SOME_DAYS.to }) => {
      return { dialect, cron, timezone, from, to };
    });
    const { version, answers } = await run(questions);
    const made = questions.map(({ from, to, ...line }, index) =>
      answers[index] ? { ...line, from, to, fires: answers[index] } : { ...line, invalid: true },
    );
    console.log(`${dialect}: ${made.length} recordings, with ${version}`);
    expect(made.length).toBeGreaterThan(200);
    expect(made.filter(({ fires }) => typeof fires === 'string')).toEqual([]);
    if (!isRecording) return expect(made).toEqual(own);
    writeFileSync(FILE, all.map((old) => `${JSON.stringify(made[own.indexOf(old)] ?? old)}\n`).join(''));
  });
}
