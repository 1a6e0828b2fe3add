import { expect, test } from 'vitest';
import { countInWords } from './countInWords';

test('the count does not claim that all windows across a change are as long', () => {
  expect(countInWords({ code: 'window-crosses-change', count: 2 })).toBe('It is one of 2 that cross a clock change.');
  expect(countInWords({ code: 'expectation-failed', count: 1200 })).toBe('1,200 times in all.');
});
