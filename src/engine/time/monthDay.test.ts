import { expect, test } from 'vitest';
import { formatMonthDay, parseMonthDay } from './season';

const toMonthDay = (text, edge) => formatMonthDay(parseMonthDay(text, edge));

test.each(['15 Oct', 'oct 15', 'October 15th', '15th of October', '15. oct', '15-Oct', ' 10-15 '])('%s', (text) => {
  expect(toMonthDay(text, 'from')).toBe('10-15');
});

test('a month alone is taken whole', () => {
  expect([toMonthDay('Nov', 'from'), toMonthDay('february', 'until')]).toEqual(['11-01', '02-29']);
});

test.each([
  ['31 Apr', 'April has days 1 to 30.'],
  ['15-10', 'The month comes first.'],
  ['3/4', 'Write it like 15 Oct.'],
  ['1 Oct 15', 'Write it like 15 Oct.'],
  ['winter', 'Write it like 15 Oct.'],
])('%s is refused', (text, cause) => {
  expect(() => toMonthDay(text, 'from')).toThrow(cause);
});
