import { expect, test } from 'vitest';
import { factorPer, simplestPer } from './rate';

test.each([
  [1, 'second', 1],
  [0.001, 'second', 0.001],
  [1 / 60, 'minute', 1],
  [1 / 3600, 'hour', 1],
  [-3 / 3600, 'hour', -3],
  [1 / 3.6e6, 'hour', 0.001],
  [1 / 86_400, 'day', 1],
])('%d is said per %s, times %d', (k, per, factor) => {
  expect([simplestPer(k), factorPer(per, k)]).toEqual([per, factor]);
});
