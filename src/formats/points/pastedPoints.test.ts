import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../engine/support/errors';
import { mutations, seeded } from '../../testing/designs';
import { parsePoints } from './pastedPoints';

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
];

test.each(TABLES)('reads %s', (_, text) => {
  expect(parsePoints(text)).toEqual(POINTS);
});

test('the other cells tell what a comma before three digits is', () => {
  expect(parsePoints('0\t1,500\n1\t2,5')[0][1]).toBe(1.5);
  expect(parsePoints('0\t1,500\n1\t2.5')[0][1]).toBe(1500);
});

test.each([
  ['0\t1,500\n1\t2', 'Row 1: "1,500" could mean 1500 or 1.5.'],
  ['t\ty\n0\t0\nTotal\t5', /^Row 3: "total" is not a duration/],
  ['0\t0\n60\t', 'Row 2: A number is needed.'],
  ['0\t\n60\t1\n120\t2', 'Row 1: A number is needed.'],
  ['60\t0\n30\t1', 'Row 2: Times must rise, but 30 s follows 1 min.'],
  ['0\t1\t2', /^Row 1: There is a third column/],
  ['1\n2\n3', /^Two columns are needed/],
])('names the row at fault in %j', (text, cause) => {
  expect(() => parsePoints(text)).toThrow(cause);
});

test('any text gives rising points or a clear refusal', () => {
  const texts = mutations(
    TABLES.map(([, text]) => text),
    [...'\t\n;,." -:e9', 'e308'],
  );
  fc.assert(
    fc.property(texts, (text) => {
      let points;
      try {
        points = parsePoints(text);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        return;
      }
      expect(points.flat().every(Number.isFinite)).toBe(true);
      expect(points.every(([time], index) => index === 0 || time > points[index - 1][0])).toBe(true);
    }),
    seeded(1000),
  );
});
