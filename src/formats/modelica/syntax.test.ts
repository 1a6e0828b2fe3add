import { expect, test } from 'vitest';
import { realLiteral } from './syntax';

test('a whole number gets a point once it is too large for an Integer', () => {
  expect([2 ** 31 - 1, 2 ** 31].map(realLiteral)).toEqual(['2147483647', '2147483648.0']);
});
