import { expect, test } from 'vitest';
import { escapeText, stamp } from './lines';

test('a backslash is escaped, so that it cannot start an escape', () => {
  expect(escapeText('C:\\new;a,b\nc')).toBe(String.raw`C:\\new\;a\,b\nc`);
});

test('a time goes to the nearest second', () => {
  const stamps = [400, 600].map((ms) => stamp(Date.UTC(2026, 0, 1, 23, 59, 59, ms) * 1000));
  expect(stamps).toEqual(['20260101T235959', '20260102T000000']);
});
