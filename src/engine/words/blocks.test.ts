import { expect, test } from 'vitest';
import { expectationInWords } from './expect';
import { hoursInWords } from './hours';
import { rotaInWords } from './rota';

const office = { days: [1, 2, 3, 4, 5], from: '08:00', to: '18:00', value: 1 };

test.each([
  [{ periods: [office] }, 'Mon–Fri 08:00 to 18:00'],
  [
    { periods: [{ ...office, days: [0, 'holiday'], from: '00:00', to: '24:00' }], skipHolidays: true },
    'Sun and holidays all day',
  ],
  [
    { periods: [{ ...office, days: ['workday'], season: { from: '11-01', until: '03-31' } }] },
    'Workdays 08:00 to 18:00, 1 Nov to 31 Mar',
  ],
  [
    { periods: [{ ...office, value: 21 }], otherwise: 16, unit: '°C', skipHolidays: true },
    'Mon–Fri 08:00 to 18:00, not on holidays: 21 °C, else 16 °C',
  ],
  [{ periods: [office, { ...office, value: 0.58 }], otherwise: 0.18, unit: '$/kWh' }, '2 periods, 0.18 to 1 $/kWh'],
])('weekly hours %#', (keys, words) => {
  expect(hoursInWords({ otherwise: 0, ...keys })).toBe(words);
});

test('a rota', () => {
  expect(rotaInWords({ crews: [...'abcd'], pattern: 'DDNN----', overrides: [] })).toBe('4 crews on DDNN----, 8 days');
  expect(rotaInWords({ crews: ['a'], pattern: 'D-'.repeat(14), overrides: [{}] })).toBe(
    '1 crew on a cycle of 28 days, 1 override',
  );
});

test.each([
  [{ atLeast: 1, isCounting: true }, 'Always at least one'],
  [{ atLeast: 1, atMost: 1 }, 'Always exactly one'],
  [{ atLeast: 1, unit: 'kW' }, 'Always at least 1 kW'],
  [{ atMost: 1, isCounting: true }, 'Never two at once'],
  [{ atMost: 800, unit: 'kW' }, 'At most 800 kW'],
  [{ atLeast: 2, during: 'Open' }, 'At least 2 during Open'],
  [{ atLeast: 18, atMost: 24, unit: '°C' }, 'Between 18 and 24 °C'],
])('a check %j', (keys, words) => {
  expect(expectationInWords(keys)).toBe(words);
});
