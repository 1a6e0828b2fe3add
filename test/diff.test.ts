import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { designOf, version3 } from '../src/testing/designs';

// These run what `npm run build` made.
const folder = mkdtempSync(join(tmpdir(), 'diff-'));
afterAll(() => rmSync(folder, { recursive: true }));

function diff(before, after, ...options) {
  for (const [name, content] of Object.entries({ old: before, new: after }))
    writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content));
  return spawnSync(process.execPath, [resolve('dist/cli.js'), 'diff', 'old', 'new', ...options], {
    cwd: folder,
    encoding: 'utf8',
  });
}

const NIGHT = { name: 'Night shift', triggerDateTime: '2026-01-01T22:00', offTime: '06:00' };
const LATER = { ...NIGHT, changes: [{ from: '2026-06-01', triggerDateTime: '2026-01-01T23:00', offTime: '07:00' }] };

test('a change is told in sentences, with status 1', () => {
  const { status, stdout } = diff(designOf([NIGHT]), version3([LATER]));
  expect(stdout.split('\n')).toEqual([
    'From 1 June, Night shift runs an hour later.',
    '  2,914 h → 2,913 h (−1 h); 213 h gained, 214 h lost',
    '1 output changed, from Thu 1 Jan 2026 to Thu 31 Dec 2026.',
    '',
  ]);
  expect(status).toBe(1);
});

test('names, colours and places are no change', () => {
  const looks = designOf([{ ...NIGHT, name: 'Nights', color: '#112233', position: { x: 8, y: 8 } }]);
  const { status, stdout } = diff(designOf([NIGHT]), looks, '--json');
  expect([status, JSON.parse(stdout)]).toEqual([0, { outputs: {} }]);
});

test('--json lists what differs over the span of NEW, and counts from its start', () => {
  const load = (value) => ({ id: 'load', type: 'constant', value });
  const day = { startDateTime: '2026-06-01T12:00', stopDateTime: '2026-06-02T12:00' };
  const { status, stdout, stderr } = diff(designOf([NIGHT, load(2)]), version3([LATER, load(3)], day), '--json');
  const iso = (hour) => `2026-06-0${hour < 12 ? 1 : 2}T${String((12 + hour) % 24).padStart(2, '0')}:00:00+02:00`;
  const window = (from, to) => [{ t0: from * 3600, t1: to * 3600, start: iso(from), end: iso(to) }];
  const trigger = (hour) => [{ t: hour * 3600, at: iso(hour) }];
  expect(JSON.parse(stdout).outputs).toEqual({
    s: { gained: window(18, 19), lost: window(10, 11), triggersGained: trigger(11), triggersLost: trigger(10) },
    load: { changed: window(0, 24), integral: { old: 48, new: 72 } },
  });
  expect([status, stderr]).toEqual([1, expect.stringContaining("Only NEW's span is compared")]);
});

test('in a crontab, a job that is renamed or moved down is no change, and another time is', () => {
  const options = ['--input', 'crontab', '--timezone', 'Europe/Berlin', '--start', '2026-01-01'];
  const before = '0 4 * * * backup\n0 5 * * * backup\n0 9 * * 1 report\n';
  expect(diff(before, '0 9 * * 1 summary\n0 5 * * * backup\n0 4 * * * backup\n', ...options).status).toBe(0);
  const { status, stdout } = diff(before, before.replace('0 9', '30 9'), ...options);
  expect([status, stdout]).toEqual([1, expect.stringContaining('report runs 30 minutes later.')]);
});

test('a faulty file is named, and too many rows are refused, with status 2 and no output', () => {
  const pulse = (onTime) => designOf([{ triggerDateTime: '2026-01-01', repetition: 0.002, onTime }]);
  for (const [{ status, stdout, stderr }, words] of [
    [diff(designOf([{ ...NIGHT, offTime: 'soon' }]), designOf([NIGHT])), 'old: blocks[0].offTime'],
    [diff(pulse(0.001), pulse(0.0005), '--json'), '5 million rows'],
  ])
    expect([status, stdout, stderr]).toEqual([2, '', expect.stringContaining(words)]);
});
