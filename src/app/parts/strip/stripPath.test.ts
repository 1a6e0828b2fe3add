import { expect, test } from 'vitest';
import { stripPath } from './stripPath';

/** The pieces of a number's outline that are neither level nor upright. */
function slopesOf(low, high) {
  const lane = { kind: 'line', low: Float64Array.from(low), high: Float64Array.from(high), min: 0, max: 20 };
  const points = stripPath(lane as never)
    .slice(1, -1)
    .split('L')
    .map((point) => point.split(' '));
  return points.slice(1).filter(([x, y], i) => x !== points[i][0] && y !== points[i][1]);
}

test('a step is upright, within a column or between two, and a ramp is not', () => {
  expect(slopesOf([0, 0, 20, 0, 0], [0, 20, 20, 20, 0])).toEqual([]);
  expect(slopesOf([0, 0, 20, 20, 0], [0, 0, 20, 20, 0])).toEqual([]);
  expect(slopesOf([0, 1, 2, 3], [1, 2, 3, 4])).toHaveLength(6);
  expect(slopesOf([0, 0, 10, 20], [0, 10, 20, 20])).toHaveLength(4);
});
