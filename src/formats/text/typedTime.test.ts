import { expect, test } from 'vitest';
import { readTimeOfDay } from '../../engine/time/dateTimeText';
import { toDesignText, toFieldText } from './typedTime';

const toDesignTime = (text) => readTimeOfDay(text).iso;

const span = [0, 364] as const;

test.each([
  ['2026-03-29T02:30', '2026-03-29T02:30'],
  ['2025-12-07 02:33,9512 cet', '2025-12-07 02:33,9512 cet'],
  ['2026-03-29 2:30 pm', '2026-03-29 14:30'],
  ['2026-10-25 2:30 AM CEST', '2026-10-25 02:30 CEST'],
  ['2026-03-29 12am', '2026-03-29 00:00'],
  ['2026-03-29 08:00 AMT', '2026-03-29 08:00 AMT'],
  ['Sun 28 Mar 2027, 03:30 CEST', '2027-03-28 03:30 CEST'],
  ['December 25, 2026', '2026-12-25'],
  ['25.12.2026 8:00', '2026-12-25 8:00'],
  ['1.2.2026', '2026-02-01'],
])('%s is stored as %s', (typed, stored) => {
  expect(toDesignText(typed, { span })).toBe(stored);
});

test('times of day', () => {
  expect(['2:30 pm', '12 PM', '12:05 a.m.', '6', '6:00'].map(toDesignTime)).toEqual([
    '14:30',
    '12:00',
    '00:05',
    '06:00',
    '6:00',
  ]);
  expect(() => toDesignTime('14:30 pm')).toThrow('hours run to 12');
  expect(() => toDesignTime('25:00')).toThrow('a day ends at 24:00');
});

test.each([
  ['2026-10-25T02:30 CEST', '2026-10-25 2:30 AM CEST'],
  ['2016-12-31T23:59:60 Z', '2016-12-31 11:59:60 PM Z'],
  ['2026-01-01T12:00:00.25 +01:00', '2026-01-01 12:00:00.25 PM +01:00'],
  ['2026-01-01', '2026-01-01'],
])('%s is shown with 12 hours as %s, and read back', (stored, shown) => {
  expect(toFieldText(stored, { hour12: true })).toBe(shown);
  expect(toDesignText(shown, { span })).toBe(stored.replace(/T(?=\d)/, ' '));
});
