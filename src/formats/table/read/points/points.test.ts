import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readSystem } from '../../../../engine/design/system';
import { DesignError } from '../../../../engine/support/errors';
import { mutations, seeded } from '../../../../testing/designs';
import { workbook } from '../../../../testing/workbook';
import { readPointFile } from './index';
import { pointsOf } from './reading';

const { clock } = readSystem({ startDateTime: '2026-01-01', timezone: 'Europe/Berlin' });

/** The points, or else the first question or fault. */
async function read(content, choices?) {
  const reading = await readPointFile(content, clock, choices);
  const fault = reading.rows.find(({ status }) => status === 'fault');
  return reading.questions[0]?.text ?? (fault ? `Line ${fault.line}: ${fault.message}` : pointsOf(reading));
}

const POINTS = [
  [0, 0],
  [1800, 1500.5],
  [5400, -2],
];
const TABLES = [
  ['tabs and CRLF', '0\t0\r\n1800\t1500.5\r\n5400\t-2\r\n'],
  ['a title, a heading and empty rows', '2026 mill load\n\nt\tP\n0\t0\n\n1800\t1500.5\n5400\t-2'],
  ['a unit in the heading', 'Time (min)\tkW\n0\t0\n30\t1500.5\n90\t-2'],
  ['decimal commas', 'Zeit [h];Leistung\n0;0\n0,5;1.500,5\n1,5;-2'],
  ['durations', '0 s\t0\n30 min\t1,500.5\n1:30\t−2'],
  ['commas and quotes', 'time,value\n0, 0\n1800,"1,500.5"\n5400,-2'],
  ['spaces', '0 0\n 1800   1500,5\n5400 -2'],
  ['empty columns', '\t0\t0\t\n\t0:30:00\t1500.5\t\n\t1:30:00\t-2\t'],
  ['a footer', 't\ty\n0\t0\n1800\t1500.5\n5400\t-2\nTotal\t1498.5'],
  ['a row of units', 'Meter;4711\nTime;Power\nmin;kW\n0;0\n30;1500.5\n90;-2'],
  [
    'a date and a time',
    'Datum;Von;Bis;kW\n31.01.2026;23:00;23:30;0\n31.01.2026;23:30;00:30;1500,5\n01.02.2026;00:30;01:00;-2',
  ],
  ['dates and spaces', '2026-01-05 11:00 AM 0\n2026-01-05 11:30 AM 1500.5\n2026-01-05 12:30 PM -2'],
  ['the newest first', '2026-01-05T01:30Z,-2\n2026-01-05T01:30+01:00,1500.5\n2026-01-05T00:00Z,0'],
  ['a gap in the clock', '2026-03-29 01:30,0\n2026-03-29 03:00,1500.5\n2026-03-29 04:00,-2'],
  ['a clock that does not change', '2026-03-29 02:00,0\n2026-03-29 02:30,1500.5\n2026-03-29 03:30,-2'],
  ['a repeated hour', '2026-10-25 02:00,0\n2026-10-25 02:30,1500.5\n2026-10-25 02:30,-2'],
  [
    'intervals of dates',
    '25.01.2026 00:00 - 25.01.2026 00:30,0\n25.01.2026 00:30 - 25.01.2026 01:30,1500.5\n25.01.2026 01:30 - 25.01.2026 02:00,-2',
  ],
  ['seconds since 1970', 'time,kW\n1767225600,0\n1767227400,1500.5\n1767231000,-2'],
  ["a spreadsheet's day numbers", 'time,kW\n46047,0\n46047.020833,1500.5\n46047.0625,-2'],
  ['JSON pairs', '[[0, 0], [1800, 1500.5], [5400, -2]]'],
  [
    'JSON records',
    '{"data": [{"kW": 0, "at": "2026-01-05T00:00Z"}, {"kW": 1500.5, "at": "2026-01-05T00:30Z"}, {"kW": -2, "at": "2026-01-05T01:30Z"}]}',
  ],
];

test.each(TABLES)('reads %s', async (_, text) => expect(await read(text)).toEqual(POINTS));

test("reads a workbook's times of day", async () => {
  expect(await read(workbook({ A: POINTS.map(([time, value]) => [{ days: time / 86_400 }, value]) }))).toEqual(POINTS);
});

const FILES = 'test/fixtures/files';
const samples = readFileSync(`${FILES}/tables.jsonl`, 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

test.each(samples.filter(({ points }) => points))('$points', async ({ points, gives, asks }) => {
  expect(await read(readFileSync(`${FILES}/${points}`))).toEqual(gives ?? expect.stringContaining(asks.join(' or ')));
});

test('the other cells, or the commas between them, tell what a mark before three digits is', async () => {
  expect((await read('0\t1,500\n1\t2,5'))[0][1]).toBe(1.5);
  expect((await read('0\t1,500\n1\t2.5'))[0][1]).toBe(1500);
  expect((await read('0,1.500\n1,2'))[0][1]).toBe(1.5);
});

test.each([
  [
    '0\t1,500\n1\t2',
    '"1,500" could mean 1500 or 1.5.',
    { decimalMark: '.' },
    [
      [0, 1500],
      [1, 2],
    ],
  ],
  ['0\t1\t2', 'Which are the values?', { roles: { 3: 'value' } }, [[0, 2]]],
  ['Step,kW\n1,5', 'What do the numbers under "Step" count?', { unit: 900 }, [[900, 5]]],
  [
    '01/02/2026,5\n02/02/2026,6',
    'cannot be told apart',
    { dateOrder: 'dmy' },
    [
      [0, 5],
      [86_400, 6],
    ],
  ],
  [
    't,meter,kW\n0,a,1\n0,b,2\n9,a,3\n9,b,4',
    'several series',
    { kept: { meter: ['b'] } },
    [
      [0, 2],
      [9, 4],
    ],
  ],
])('asks about %j', async (text, question, choices, points) => {
  expect(await read(text)).toContain(question);
  expect(await read(text, choices)).toEqual(points);
});

test.each([
  ['0\t0\nsoon\t5\n9\t1', 'Line 2: "soon" is not a time.'],
  ['25:61,5\n01:00,6\n02:00,7', 'Line 1: "25:61" is not a time.'],
  ['31.02.2026 00:00;7\n01.03.2026 00:00;8', 'Line 1: "31.02.2026 00:00" does not exist'],
  ['28.02.2026 25:00;7\n13.03.2026 00:00;8', 'Line 1: "28.02.2026 25:00" is not a time.'],
  ['Janury 5, 2026;7\nJan 6, 2026;8', 'Line 1: "Janury 5, 2026" is not a time.'],
  ['t,y\nO:00,5\n1:00,6', 'Line 2: "O:00" is not a time.'],
  ['t,y\n0:61,n/a\n1:00,6', 'Line 2: "0:61" is not a time.'],
  ['t,y\n0:61\n1:00,6', 'Line 2: "0:61" is not a time.'],
  ['0:61 5\n1:00 6\n2:00 7', 'Line 1: "0:61" is not a time.'],
  ['a;0:61;5\na;1:00;6\na;2:00;7', 'Line 1: "0:61" is not a time.'],
  ['Mon 25:00;1\nTue 08:00;2', 'Line 1: "Mon 25:00" is not a time.'],
  ['0:00,5\n1:00,6\n1:75,7', 'Line 3: "1:75" is not a time.'],
  ['0\t0\n60\t', 'Line 2: A number is needed.'],
  ['0\t\n60\t1\n120\t2', 'Line 1: A number is needed.'],
  ['60\t0\n30\t1', 'Line 2: Times must rise, but 30 s follows 1 min.'],
  ['2026-01-05 00:00,1\n00:15,2', 'Line 2: Its time is not written like the first.'],
])('names the row at fault in %j', async (text, cause) => expect(await read(text)).toContain(cause));

test.each(['Meter;4711', '2026 load;4711', 'Line 2;4711', '2026/27', 't1;y1', 'Zeit;1-1:1.29.0', '1-1:1.29.0;kW\nt;y'])(
  '%j is a heading, for all its digits',
  async (title) => expect(await read(`${title}\n0:00;0\n0:30;1500.5\n1:30;-2\n24h total;3`)).toEqual(POINTS),
);

test('one column is not enough', () => expect(read('1\n2\n3')).rejects.toThrow('Two columns are needed'));

test('a year of quarter hours on the wall clock is evenly spaced', async () => {
  const start = clock.startOfDay(20_454);
  const rows = Array.from({ length: 35_040 }, (_, index) => {
    const wall = new Date(clock.wallAt(start + index * 900e6) / 1000).toISOString();
    return `${wall.slice(0, 16)};${index},5`;
  });
  const points = await read(rows.join('\n'));
  expect(points).toHaveLength(35_040);
  expect(points.every(([time, value], index) => time === 900 * index && value === index + 0.5)).toBe(true);
});

test('any text gives rising points or a clear refusal', async () => {
  const texts = mutations(
    TABLES.map(([, text]) => text),
    [...'\t\n;,." -:e9', 'e308'],
  );
  await fc.assert(
    fc.asyncProperty(texts, async (text) => {
      const reading = await readPointFile(text, clock).catch((error) => void expect(error).toBeInstanceOf(DesignError));
      const points = reading ? pointsOf(reading) : [];
      expect(points.flat().every(Number.isFinite)).toBe(true);
      expect(points.every(([time], index) => index === 0 || time > points[index - 1][0])).toBe(true);
    }),
    seeded(600),
  );
});
