import { expect, test } from 'vitest';
import { DaySet } from './daySet';

const shutdown = { first: 10, last: 20, name: 'Shutdown' };
const holiday = { first: 12, last: 12, name: 'Holiday' };

test('a holiday inside a shutdown leaves the shutdown whole, and names its own day', () => {
  const days = new DaySet([shutdown, holiday]);
  expect([9, 10, 12, 13, 20, 21].filter((day) => days.has(day))).toEqual([10, 12, 13, 20]);
  expect([9, 11, 12, 13].map((day) => days.nameOf(day))).toEqual([undefined, 'Shutdown', 'Holiday', 'Shutdown']);
});

test('entries may come in any order, and runs are cut to the range', () => {
  const days = new DaySet([shutdown, { first: 2, last: 5 }]);
  expect([...days.runs(3, 15)]).toEqual([
    [3, 6],
    [10, 15],
  ]);
});
