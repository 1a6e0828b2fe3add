import { expect, test } from 'vitest';
import { readFileText, refuseLargeFile } from './fileText';

const LIMIT = 10 * 1024 * 1024;

test('a file may be as large as the limit, and pasted text is measured in bytes too', () => {
  expect(() => refuseLargeFile(LIMIT)).not.toThrow();
  expect(() => refuseLargeFile(LIMIT + 1)).toThrow('too large');
  expect(() => readFileText('ü'.repeat(LIMIT / 2 + 1))).toThrow('too large');
});
