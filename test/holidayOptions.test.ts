import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

const DESIGN = JSON.stringify({
  format: 'schedule-designer',
  version: 1,
  name: 'Größe',
  system: { startDateTime: '2026-01-01', timezone: 'Europe/Berlin' },
});

function run(line) {
  const args = ['dist/cli.js', ...`convert - --format json --holidays test/fixtures/files/holidays/${line}`.split(' ')];
  return spawnSync(process.execPath, args, { input: DESIGN, encoding: 'utf8' });
}

test.each([
  [
    'region-column.csv',
    'Add --where Jurisdiction=north, or --where Jurisdiction=south, or --column Jurisdiction=ignore',
  ],
  ['no-year.txt', 'line 1: "1 Jan" has no year. Add --year 2026.'],
  ['region-column.csv --where State=north', '--where: There is no column "state"'],
  ['region-column.csv --where 3=nroth', '--where: No row has "nroth"'],
  ['footer.csv --column Date=begin', '--column: "begin" is not a role'],
  ['footer.csv --encoding klingon', '--encoding: "klingon" is not an encoding'],
])('%s stops, and names the option', (line, message) => {
  expect(run(line)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

test.each([
  ['region-column.csv --where jurisdiction=South', ['New Year', 'Race Day'], 'lines 2 and 4: Left out by the filter'],
  ['name-column.csv --column site_name=name', ['North', 'South'], 'not read: "description"'],
  ['no-year.txt --year 2027', ['New Year', 'Christmas'], ''],
  ['cp1251.csv', ['Новый год', 'Выходной завода'], 'Settle it with --encoding'],
  ['shift-jis.csv --encoding sjis', ['夏季休業', '年末休業'], ''],
])('%s', (line, names, note) => {
  const { stdout, stderr } = run(line);
  const { name, system } = JSON.parse(stdout);
  expect([name, system.holidays.map((holiday) => holiday.name)]).toEqual(['Größe', names]);
  expect(stderr).toEqual(note && expect.stringContaining(note));
});

test('make-up days make the design version 2', () => {
  expect(JSON.parse(run('ics-workday.ics').stdout)).toMatchObject({
    version: 2,
    system: { extraWorkdays: [{ date: '2026-10-10' }] },
  });
});
