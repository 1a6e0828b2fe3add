import { expect, it } from 'vitest';
import { axisLabels } from './axisLabels';

it.each([
  [
    [0, 500, 1000],
    ['0', '500', '1,000'],
  ],
  [
    [0, 2_500_000, 5_000_000],
    ['0', '2.5M', '5M'],
  ],
  [
    [-250_000, 0],
    ['-250K', '0'],
  ],
  [
    [1_000_010, 1_000_020],
    ['1,000,010', '1,000,020'],
  ],
  [
    [0, 0.000125],
    ['0', '0.000125'],
  ],
])('labels %j as %j', (ticks, labels) => expect(axisLabels(ticks, 'y', 38)).toEqual(labels));
