import { expect, test } from 'vitest';
import { alignedFigures } from './alignedFigures';

test.each([
  [
    [1755.6, 5016, -179.28],
    ['1,755.60', '5,016.00', '-179.28'],
  ],
  [
    [743, -0],
    ['743', '0'],
  ],
  [
    [0.294, 0.3],
    ['0.294', '0.300'],
  ],
  [
    [1e-9, 2.5],
    ['1e-9', '2.5'],
  ],
])('%j are written as %j', (values, words) => expect(values.map(alignedFigures(values))).toEqual(words));
