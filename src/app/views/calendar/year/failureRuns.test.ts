import { expect, test } from 'vitest';
import { failureRuns } from './failureRuns';

const at = (day, hour) => 96 * day + 4 * hour;
const every = (days, hours) =>
  Array.from({ length: Math.ceil(365 / days) }, (_, i) => hours.map((hour) => at(i * days, hour))).flat();

test('failures that come daily or weekly have one mark for each time of day', () => {
  expect(failureRuns(every(7, [15, 15.25]))).toEqual([{ cell: at(0, 15), days: 53 }]);
  expect(failureRuns(every(1, [2, 15]))).toEqual([
    { cell: at(0, 2), days: 365 },
    { cell: at(0, 15), days: 365 },
  ]);
});

test('rare failures have a mark each, until they are too many', () => {
  expect(failureRuns(every(31, [2])).map(({ days }) => days)).toEqual(Array(12).fill(1));
  expect(failureRuns(every(31, [2, 15]))).toEqual([{ cell: at(0, 2), days: 12 }]);
});
