import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

// These run what `npm run build` made.
function run(args, input?) {
  const words = typeof args === 'string' ? args.split(' ') : args;
  return spawnSync(process.execPath, ['dist/cli.js', ...words], { input, encoding: 'utf8' });
}

const CRONTAB = 'test/fixtures/jobs/jobs.crontab';
const NEW_YORK = '--timezone America/New_York --start 2027-01-01';
const utc = (text) => new Date(text).toISOString().replace('.000', '');
const cases = readFileSync('test/fixtures/files/schedules.jsonl', 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

test.each(cases)('$schedules gives its times, or asks', ({ schedules, args, asks, notes, triggers, windows }) => {
  const { status, stdout, stderr } = run(['run', `test/fixtures/${schedules}`, ...args]);
  expect(status, stderr).toBe(asks ? 2 : 0);
  for (const word of asks ?? notes ?? []) expect(stderr).toContain(word);
  if (asks) return expect(stdout).toBe('');
  if (!triggers && !windows) return;
  const all = (key) => Object.values(JSON.parse(stdout).blocks).flatMap((block) => block[key] ?? []);
  const found = triggers
    ? all('triggers').map(({ at }) => utc(at))
    : all('windows').map(({ start, end }) => [utc(start), utc(end)]);
  expect(found.sort()).toEqual(triggers ?? windows);
});

test('a line of hours is run, or asked about with both spellings', () => {
  const args = `run - --input hours ${NEW_YORK} --to 2027-01-02`;
  const { blocks } = JSON.parse(run(args, 'Mon-Fri 9-17; Fri 9-13\n').stdout);
  expect(blocks.hours.windows).toMatchObject([{ t0: 9 * 3600, t1: 13 * 3600 }]);
  const { status, stderr } = run(args, 'Mon-Fri 9-17; Thu 18-20');
  expect([status, stderr]).toEqual([2, expect.stringMatching(/Mon-Fri 9-17, Thu 18-20.*Thu 18-20 instead/)]);
});

test('check guards a crontab, naming the job and its line', () => {
  const { status, stdout, stderr } = run(`check ${CRONTAB} ${NEW_YORK} --strict`);
  expect(status).toBe(1);
  expect(stdout).toMatch(/^warning \[gap\] backup.* \(line 5\): 02:30 does not exist on Sun 14 Mar 2027/);
  expect(stderr).toContain(`note: ${CRONTAB}: line 7: left out: @reboot`);
  expect(run(`check - ${NEW_YORK} --strict`, '0 4 * * * backup')).toMatchObject({ status: 0, stderr: '' });
});

test('a strict check passes a job that keeps its pace, and fails one that is written wrongly', () => {
  expect(run(`check - ${NEW_YORK} --strict`, '*/15 * * * * poll\n* * * * * ping\n@reboot warm').status).toBe(0);
  const broken = '0 4 * * * backup\n61 4 * * * report';
  expect(run(`check - ${NEW_YORK}`, broken).status).toBe(0);
  expect(run(`check - ${NEW_YORK} --strict`, broken)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('line 2: the job is written wrongly'),
  });
});

test('convert makes a design with the same times', () => {
  const design = run(`convert ${CRONTAB} ${NEW_YORK} --format json`).stdout;
  const { stdout, stderr } = run('next - --at 2027-03-14 --timezone UTC', design);
  expect(JSON.parse(stdout)).toEqual(JSON.parse(run(`next ${CRONTAB} ${NEW_YORK} --at 2027-03-14`).stdout));
  expect(stderr).toBe('note: --timezone has no effect on a design file.\n');
});

test('a default start and an overruled option are noted', () => {
  const { stderr } = run('check test/fixtures/jobs/cleanup.timer --timezone UTC');
  expect(stderr).toMatch(/starts on 1 January \d{4}/);
  expect(stderr).toContain('The design is in Europe/Berlin');
});

test('an uncertain encoding is noted, and --encoding settles it', () => {
  const bytes = Buffer.from('# \xca\xee\xef\xe8\xff\n0 4 * * * backup\n', 'latin1');
  expect(run(`check - ${NEW_YORK}`, bytes).stderr).toMatch(/line 1: The encoding is uncertain.*--encoding/);
  const { stdout, stderr } = run(`convert - ${NEW_YORK} --format json --encoding windows-1251`, bytes);
  expect([JSON.parse(stdout).blocks[0].name, stderr]).toEqual(['Копия', '']);
});

const twoModels = readFileSync('test/fixtures/schedules/Plant.mo', 'utf8');

test('--class picks the model', () => {
  expect(JSON.parse(run('convert - --format json --class Winter', twoModels).stdout).name).toBe('Winter');
});

test.each([
  ['check -', twoModels, /Works and Winter.*--class/],
  ['check -', 'every night', /--input: calendar, modelica/],
  ['check - --input crontab --timezone UTC', 'every night', /^standard input: line 1: .*refused/],
  [`check ${CRONTAB} --input design`, '', /line 1, column 1/],
  [`check ${CRONTAB} --input at`, '', /^--input: Must be design, calendar/],
  [`check ${CRONTAB} --timezone Europe/Berln`, '', /^--timezone: .*Europe\/Berlin/],
  [`check ${CRONTAB} --timezone UTC --start soon`, '', /^--start: /],
])('%s is refused', (line, input, message) => {
  expect(run(line, input)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
});
