import { expect, test } from 'vitest';
import { parseNumber, parseQuotient, parseWholeNumber } from './numberText';

test.each([
  ['1.5', 1.5],
  ['1,5', 1.5],
  ['0,125', 0.125],
  ['1.500', 1.5],
  ['−3e2', -300],
  ['1,500,000', 1_500_000],
  ['1,500.25', 1500.25],
  ['1.500,25', 1500.25],
  ['500 000', 500_000],
  ['1/3600', 1 / 3600],
])('%s is %d', (text, value) => {
  expect(parseQuotient(text)).toBe(value);
});

test('a comma before three digits needs to be told apart', () => {
  expect(() => parseNumber('1,500')).toThrow(expect.objectContaining({ suggestions: ['1500', '1.5'] }));
  expect([parseNumber('1,500', '.'), parseNumber('1,500', ','), parseNumber('1.500', ',')]).toEqual([1500, 1.5, 1500]);
});

test('refuses what is no number', () => {
  for (const text of ['', 'x', '1e999', '1/0', '0x10', '1 2'])
    expect(() => parseQuotient(text)).toThrow(/number|large/);
  expect(() => parseWholeNumber('1.5', 1)).toThrow('Must be a whole number from 1 up.');
});
