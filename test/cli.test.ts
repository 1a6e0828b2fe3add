import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { designOf, version2 } from '../src/testing/designs';

// These run what `npm run build` made.
const CLI = 'dist/cli.js';
const MILL = 'docs/rolling-mill.json';

function run(line, input?) {
  const text = typeof input === 'object' ? JSON.stringify(input) : input;
  return spawnSync(process.execPath, [CLI, ...line.split(' ')], { input: text, encoding: 'utf8' });
}

const nightly = (keys) => designOf([{ id: 's', type: 'schedule', triggerDateTime: '2026-01-01T02:30', ...keys }]);

test('run prints triggers, windows, samples and findings', () => {
  const { status, stdout } = run(`run ${MILL} --from -60 --to=2026-03-27 --at 30600`);
  const [start, end] = ['2026-03-26T08:00:00+01:00', '2026-03-26T12:00:00+01:00'];
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toEqual({
    blocks: { shift: { triggers: [{ t: 28800, at: start }], windows: [{ t0: 28800, t1: 43200, start, end }] } },
    samples: [{ t: 30600, at: '2026-03-26T08:30:00+01:00', values: { shift: true, mill: 500000 } }],
    findings: [],
  });
});

test('check --all lists every gap under its finding, and changes no other line', () => {
  const blocks = [
    { type: 'hours', periods: [{ from: '02:00', to: '24:00' }] },
    { id: 'cover', type: 'expect', atLeast: 1 },
  ];
  const design = version2(blocks, { stopDateTime: '2026-01-03' }, ['s > cover.u']);
  const [plain, all] = ['check -', 'check - --all'].map((line) => run(line, design));
  const gaps = ['01', '02'].map(
    (day) => `  2026-01-${day}T00:00:00+01:00 to 2026-01-${day}T02:00:00+01:00: There is a gap`,
  );
  expect([all.status, all.stdout.split('\n')]).toEqual([1, plain.stdout.split('\n').toSpliced(1, 0, ...gaps)]);
});

test('next tells of each on/off output whether it is on, and until when', () => {
  const blocks = [
    { id: 'shop', type: 'hours', periods: [{ from: '09:00', to: '17:00' }] },
    { id: 'closed', type: 'not' },
    { id: 'never', type: 'and' },
  ];
  const design = version2(blocks, {}, ['shop > closed.u', 'shop > never.u', 'closed > never.u']);
  const until = { t: 61200, at: '2026-01-01T17:00:00+01:00' };
  expect(JSON.parse(run('next - --at 2026-01-01T09:00', design).stdout)).toEqual({
    blocks: {},
    states: { shop: { on: true, until }, closed: { on: false, until }, never: { on: false, until: null } },
  });
});

test('next looks strictly after --at, and lists what was missed in (since, at]', () => {
  expect(JSON.parse(run(`next ${MILL} --since 28800 --at 115200`).stdout).blocks).toEqual({
    shift: {
      next: { t: 370800, at: '2026-03-30T08:00:00+02:00' },
      missed: [{ t: 115200, at: '2026-03-27T08:00:00+01:00' }],
    },
  });
  expect(JSON.parse(run('next - --at 2027-01-01', nightly({ repetition: '' })).stdout).blocks.s).toEqual({
    next: null,
    missed: [],
  });
});

test('the exit status follows the findings', () => {
  expect(run('check -', nightly({}))).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^warning \[gap\] s: 02:30 does not exist/),
  });
  expect(run('check - --strict', nightly({})).status).toBe(1);
  expect(run('convert - --format csv', nightly({ autocorrect: false }))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('error [gap]'),
  });
});

test('convert takes a range, a step, blocks and holidays', () => {
  const line = `convert ${MILL} --format series --from 30600 --to 2026-03-28 --step 24h --blocks mill --holidays -`;
  expect(run(line, '27.03.2026').stdout.trim().split('\n')).toEqual([
    'utc,local,t,mill',
    '2026-03-26T07:30:00Z,2026-03-26T08:30:00+01:00,30600,500000',
    '2026-03-27T07:30:00Z,2026-03-27T08:30:00+01:00,117000,0',
  ]);
  const { stdout } = run(`convert ${MILL} --format json --holidays - --date-order mdy`, '03/04/2026');
  expect(JSON.parse(stdout).system.holidays[0]).toBe('2026-03-04');
});

test("a holiday file's yearly events reach beyond the span, as far as is asked", () => {
  const calendar = 'BEGIN:VEVENT\nDTSTART:20200101\nRRULE:FREQ=YEARLY\nEND:VEVENT';
  const { stdout } = run(`next ${MILL} --at 2030-12-31T12:00 --holidays -`, calendar);
  expect(JSON.parse(stdout).blocks.shift.next.at).toBe('2031-01-02T08:00:00+01:00');
});

test('--help and --version', () => {
  expect(run('--version').stdout.trim()).toBe(JSON.parse(readFileSync('package.json', 'utf8')).version);
  expect(run('convert --help').stdout).toContain('--step LENGTH');
});

describe('invalid input gives status 2, its place and cause, and no output', () => {
  test.each([
    ['rnu x', undefined, 'Did you mean "run"?'],
    ['run missing.json', undefined, 'missing.json: There is no such file.'],
    [`run ${MILL} --form 0`, undefined, '--form: Not an option of run'],
    [`run ${MILL} --from --to 5`, undefined, '--from: Needs a value'],
    [`run ${MILL} --at 2026-03-29T02:30`, undefined, '--at: "2026-03-29T02:30" does not exist'],
    [`convert ${MILL} --format pdf`, undefined, '--format: Must be json, csv'],
    [`convert ${MILL} --format csv --blocks shfit`, undefined, 'Did you mean "shift"?'],
    [`check ${MILL} --holidays -`, '03/04/2026', 'Add --date-order dmy for Fri 3 Apr 2026'],
    [`check ${MILL} --holidays -`, '2026-12-25\nEaster', 'line 2: "Easter" has no date'],
    ['run -', '{\n"format" 1}', 'line 2, column 10'],
    ['run -', nightly({ onTime: -1 }), 'blocks[0].onTime'],
    ['run -', nightly({ repetition: 0.001 }), 'limit of 5 million rows'],
    ['serve --port http', undefined, '--port: Must be a whole number'],
  ])('%s', (line, input, message) => {
    const { status, stdout, stderr } = run(line, input);
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toContain(message);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});

function startLongListing() {
  const child = spawn(process.execPath, ['--max-old-space-size=48', CLI, 'run', '-', '--to', '2026-01-08T02:30']);
  child.stdin.end(JSON.stringify(nightly({ repetition: 2, onTime: 1 })));
  return child;
}

test('a listing larger than the heap is streamed', async () => {
  const child = startLongListing();
  let bytes = 0;
  child.stdout.on('data', (chunk) => (bytes += chunk.length));
  expect((await once(child, 'close'))[0]).toBe(0);
  expect(bytes).toBeGreaterThan(50e6);
});

test('a reader that leaves early is no fault', async () => {
  const child = startLongListing();
  let errors = '';
  child.stderr.on('data', (chunk) => (errors += chunk));
  child.stdout.once('data', () => child.stdout.destroy());
  expect([(await once(child, 'close'))[0], errors]).toEqual([0, '']);
});

describe('format 2', () => {
  const PLANT = 'test/fixtures/format-2/design.json';

  test('convert gives totals, and the calendar of one crew', () => {
    expect(run(`convert ${PLANT} --format totals --by year --blocks rota.count`).stdout).toBe(
      'period,output,hours,integral,min,max,name,unit\n2027,rota.count,,8760,1,1,Plant · Crews at work,\n',
    );
    const summaries = run(`convert ${PLANT} --format ics --block rota.a`).stdout.match(/^SUMMARY:.*/gm);
    expect(new Set(summaries)).toEqual(new Set(['SUMMARY:Crew A: Day', 'SUMMARY:Crew A: Night']));
  });

  test('convert heads a series with names, and gives the IDF objects for EnergyPlus as a note', () => {
    const series = run(`convert ${PLANT} --format series --headers names --blocks rota.a --to 1`);
    expect(series.stdout).toMatch(/^utc,local,t,Plant · Crew A\n/);
    const { stdout, stderr } = run(`convert ${PLANT} --format energyplus --blocks rota.count --by day`);
    expect(stdout.match(/,1$/gm)).toHaveLength(8760);
    expect(stderr).toMatch(/--by has no effect[^]*\nSchedule:File,\n  Plant Crews at work,/);
  });

  test("convert gives a schedule as chrono-light's bytes", () => {
    const design = {
      format: 'schedule-designer',
      version: 1,
      system: { startDateTime: '2026-01-01', timezone: 'UTC' },
      blocks: [{ id: 's', type: 'schedule', triggerDateTime: '2026-01-02T03:04' }],
    };
    expect(run('convert - --format scale', JSON.stringify(design)).stdout).toBe('0xea070102030400000004030100000000\n');
  });

  test.each([
    ['--headers labels', '--headers: Must be ids or names, not "labels".'],
    ['--by quarter', '--by: Must be day, week, month or year, not "quarter".'],
    ['--blocks rota.e', '"rota.e" is not an output. Write "rota", "rota.a"'],
  ])('%s is refused', (option, message) => {
    expect(run(`convert ${PLANT} --format totals ${option}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });
});

test('convert --updates revises an earlier calendar, and names a file that it cannot use', () => {
  const old = 'test/fixtures/calendars/release-2';
  const design = JSON.parse(readFileSync(`${old}.json`, 'utf8'));
  design.blocks.pop();
  const { stdout, stderr } = run(`convert - --format ics --updates ${old}.ics`, design);
  expect([stdout.match(/SEQUENCE:1\r\nSTATUS:CANCELLED/g).length, stderr]).toEqual([
    4,
    expect.stringContaining('note: An update: 4 events cancelled.'),
  ]);
  expect(run(`convert ${MILL} --format ics --updates ${MILL}`).stderr).toContain(`${MILL}: line 1: This is not a`);
  expect(run(`convert ${MILL} --format csv --updates ${old}.ics`).status).toBe(2);
});
