// Rest and hours, in the exports.
import { expect, test } from 'vitest';
import { openDesign } from '../engine';
import { version3 } from '../testing/designs';
import { exported } from '../testing/exports';
import { readModelica } from './modelica/read/readModelica';

const H = 3600;
// In hours since Saturday's midnight, the work is from 8 to 20 and, after the short night, from 30 to 35.
// The stretch is too long from 18, the rest of 10 h is too short, and the week's 15 h are used up at 33.
const periods = [
  { days: [6], from: '08:00', to: '20:00' },
  { days: [0], from: '07:00', to: '12:00' },
];
const design = version3(
  [
    { type: 'hours', periods },
    { id: 'd', type: 'duty', shortestOff: 11 * H, longestOn: 10 * H, mostOn: 15 * H, per: 'week' },
  ],
  { startDateTime: '2026-03-28', stopDateTime: '2026-03-30' },
  ['s > d.u'],
);
const textOf = (format, options?) => exported(format, design, { blocks: ['d'], ...options }).text;
const linesOf = (format, options?) => textOf(format, options).trim().split(/\r?\n/);
const cellsOf = (format, options?) => linesOf(format, options).map((line) => line.split(','));

test('csv and a calendar list the breaches, and totals sum them', () => {
  expect(cellsOf('csv').map((cells) => cells.slice(2, 4))).toEqual([
    ['start', 'end'],
    ['2026-03-28T18:00:00+01:00', '2026-03-29T07:00:00+02:00'],
    ['2026-03-29T10:00:00+02:00', '2026-03-29T12:00:00+02:00'],
  ]);
  expect(textOf('ics').match(/(?<=DT(START|END):)\w+/g)).toEqual([
    '20260328T170000Z',
    '20260329T050000Z',
    '20260329T080000Z',
    '20260329T100000Z',
  ]);
  expect(cellsOf('totals', { by: 'day' }).map((cells) => cells.slice(0, 3).join())).toEqual([
    'period,output,hours',
    '2026-03-28,d,6',
    '2026-03-29,d,8',
  ]);
});

test('a series and EnergyPlus are on in each hour of a breach', () => {
  const hoursOn = (rows) => rows.flatMap((cells, hour) => (Number(cells.at(-1)) === 1 ? hour : []));
  const wanted = [18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 33, 34];
  expect(hoursOn(cellsOf('series', { step: H }).slice(1))).toEqual(wanted);
  const year = cellsOf('energyplus', { step: H });
  const saturday = year.findIndex(([time]) => time.startsWith('2026-03-28'));
  expect(hoursOn(year.slice(saturday, saturday + 47))).toEqual(wanted);
});

test('a table steps at the ends of each breach', () => {
  const rows = linesOf('table').filter((line) => /^\d/.test(line));
  expect(rows.map((line) => line.replace(/^\d+/, (t) => String(Number(t) / H))).join(', ')).toBe(
    '0 0, 18 0, 18 1, 30 1, 30 0, 33 0, 33 1, 35 1, 35 0, 47 0',
  );
});

test('a Modelica model holds them as a table, says why, and opens again with them', () => {
  const { text, notes } = exported('modelica', design);
  expect(text).toContain('BooleanTable d(table = {64800, 108000, 118800, 126000}, startValue = false)');
  expect(notes).toContainEqual(expect.stringMatching(/^d: Written as a table of its times, because/));
  expect(openDesign(readModelica(text, {}).design).windows('d')).toEqual([
    { t0: 18 * H, t1: 30 * H },
    { t0: 33 * H, t1: 35 * H },
  ]);
});

test('a range that cuts a rest and a week still judges them whole', () => {
  expect(textOf('modelica', { from: 25 * H, to: 34 * H })).toContain('d(table = {108000, 118800}, startValue = true)');
});
