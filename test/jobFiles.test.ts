import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

// These run what `npm run build` made.
function folderWith(files) {
  const cwd = fs.mkdtempSync(join(tmpdir(), 'jobs-'));
  onTestFinished(() => fs.rmSync(cwd, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(cwd, name)), { recursive: true });
    fs.writeFileSync(join(cwd, name), text, 'latin1');
  }
  const run = (words, [program, ...before] = [process.execPath]) =>
    spawnSync(program, [...before, resolve('dist/cli.js'), ...`${words} --start 2026-01-01`.split(' ')], {
      cwd,
      encoding: 'latin1',
    });
  return { run, path: (name) => join(cwd, name) };
}

const BERLIN = '--timezone Europe/Berlin';
const crontab = (hour) => `# caf\xe9\r\n15 ${hour} * * *  a\r\n45\t${hour} * * * b\r\n45 3 * * * c\r\n0 * * * * d`;

test('fix moves the endangered jobs together, and names each move and meeting', () => {
  const { status, stdout, stderr } = folderWith({ crontab: crontab(2) }).run(`fix crontab ${BERLIN}`);
  expect([status, stdout]).toEqual([0, crontab(3)]);
  expect(stderr).toMatch(/line 2: moved .* from 02:15 to 03:15.\n.*line 3: moved "b" from 02:45 to 03:45/);
  expect(stderr).toContain('line 3: "b" now runs at the same time as "c".');
});

test('--write replaces the file behind a link, keeps its mode and leaves nothing else', () => {
  const { run, path } = folderWith({ 'real/crontab': crontab(2) });
  fs.chmodSync(path('real/crontab'), 0o640);
  fs.symlinkSync(path('real/crontab'), path('crontab'));
  expect(run(`fix crontab --write ${BERLIN}`)).toMatchObject({ status: 0, stdout: '' });
  expect(fs.readFileSync(path('real/crontab'), 'latin1')).toBe(crontab(3));
  expect(fs.statSync(path('real/crontab')).mode & 0o777).toBe(0o640);
  expect(fs.readdirSync(path('real'))).toEqual(['crontab']);
  expect(run(`check crontab --strict ${BERLIN}`).status).toBe(0);
});

// Permissions do not stop root, so one run may write no byte, and the other meets what a mounted file answers.
const BUSY = `import fs from 'node:fs';
  import { syncBuiltinESMExports } from 'node:module';
  import { constants } from 'node:os';
  fs.promises.rename = () => Promise.reject(Object.assign(new Error(), { code: 'EBUSY', errno: -constants.errno.EBUSY }));
  syncBuiltinESMExports();`;

test.each([
  ['write', ['sh', '-c', 'ulimit -f 0; exec "$0" "$@"', process.execPath], 'EFBIG: file too large'],
  ['rename', [process.execPath, '--import', `data:text/javascript,${BUSY}`], 'EBUSY: resource busy or locked'],
])('a refused %s leaves the file as it was and nothing else, and tells of no move', (_, node, cause) => {
  const { run, path } = folderWith({ crontab: '30 2 * * * a\n' });
  expect(run(`fix crontab --write ${BERLIN}`, node)).toMatchObject({
    status: 70,
    stdout: '',
    stderr: `schedule-designer failed: crontab could not be replaced (${cause}), and is as it was\n`,
  });
  expect(fs.readFileSync(path('crontab'), 'latin1')).toBe('30 2 * * * a\n');
  expect(fs.readdirSync(path('.'))).toEqual(['crontab']);
});

test('fix mends what it can, and gives 1 for the rest', () => {
  const timer = (hour) => `[Timer]\nOnCalendar=hourly\nOnCalendar=Sun ${hour}:30\n`;
  const { status, stdout, stderr } = folderWith({ 'a.timer': timer('02') }).run(`fix a.timer ${BERLIN}`);
  expect([status, stdout]).toEqual([1, timer('03')]);
  expect(stderr).toMatch(/line 2: "a" could not be mended.*In UTC it would be safe/);
});

test('fix takes a job under CRON_TZ out of its host’s repeated hour', () => {
  const { run } = folderWith({ crontab: 'CRON_TZ=UTC\n30 1 * * * a\n' });
  expect(run(`fix crontab ${BERLIN}`)).toMatchObject({ status: 0, stdout: 'CRON_TZ=UTC\n30 2 * * * a\n' });
});

test('check finds the job files of a repository, and passes over the rest', () => {
  const { run } = folderWith({
    '.github/workflows/night.yml': "on:\n  schedule:\n    - cron: '30 2 * * *'\n      timezone: America/New_York\n",
    '.github/workflows/push.yml': 'on: push\njobs: {}\n',
    'deploy/job.yaml': 'kind: CronJob\nspec: {schedule: 0 9 * * *, timeZone: UTC}\n',
    'deploy/service.yaml': 'apiVersion: v1\nkind: Service\n',
    'etc/boot.timer': '[Timer]\nOnBootSec=5min\n',
    'etc/cron.d/backup': '\n30 2 * * * root backup\n',
    'node_modules/x/crontab': '30 2 * * * x\n',
    'README.md': 'OnCalendar=02:30\n',
  });
  const { status, stdout } = run(`check . --strict ${BERLIN}`);
  expect(status).toBe(1);
  expect(stdout.match(/^\S+ warning \S+/gm)).toEqual([
    '.github/workflows/night.yml:3: warning [gap]',
    'etc/cron.d/backup:2: warning [gap]',
    'etc/cron.d/backup:2: warning [overlap]',
  ]);
  expect(stdout).toMatch(/ in 3 files\n$/);
  expect(run('check deploy --strict')).toMatchObject({ status: 0, stdout: 'No findings in 1 file.\n' });
  const partly = run('check deploy/job.yaml etc');
  expect([partly.status, partly.stderr]).toEqual([2, expect.stringMatching(/backup: .*--timezone/)]);
  expect(partly.stdout).toContain('others could not be read');
});
