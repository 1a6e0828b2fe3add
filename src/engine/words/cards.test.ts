import { expect, test } from 'vitest';
import { hoursInWords } from './hours';
import { gainInWords } from './value';

test('a gain that is one over a whole number reads as a division', () => {
  expect([1, 2.5, 0.5, 1 / 3600, 0.001, 0.03, 0, -0.01].map(gainInWords)).toEqual([
    '',
    ' × 2.5',
    ' × 0.5',
    ' ÷ 3,600',
    ' ÷ 1,000',
    ' × 0.03',
    ' × 0',
    ' × -0.01',
  ]);
});

test('the days of a split day are named once', () => {
  const period = (from, to) => ({ days: [1, 2, 3, 4], from, to, value: 1 });
  const periods = [period('07:00', '12:00'), period('13:00', '18:00')];
  expect(hoursInWords({ periods, otherwise: 0, skipHolidays: false })).toBe(
    'Mon–Thu 07:00 to 12:00 and 13:00 to 18:00',
  );
});
