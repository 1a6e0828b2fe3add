import { expect, test } from 'vitest';
import { parseDate } from '../time/dateTimeText';
import { daysInWords } from './daysInWords';

test.each([
  ['2026-12-25', '2026-12-25', 'Fri 25 Dec 2026'],
  ['2026-08-03', '2026-08-14', 'Mon 3 Aug – Fri 14 Aug 2026'],
  ['2026-08-03', '2027-08-13', 'Mon 3 Aug 2026 – Fri 13 Aug 2027'],
])('%s to %s reads "%s"', (first, last, words) => {
  expect(daysInWords(parseDate(first), parseDate(last))).toBe(words);
});
