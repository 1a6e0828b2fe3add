import { expect, test } from 'vitest';
import { outputInWords } from './value';

test.each([
  [-1234.5, 'y', '-1,234.5'],
  [-0.25, 'y', '-0.25'],
  [2026, 'y', '2,026'],
  [2026, 'year', '2026'],
])('%d at the port %s reads %s', (value, port, words) => {
  expect(outputInWords(value, port)).toBe(words);
});
