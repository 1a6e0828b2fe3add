import { expect, test } from 'vitest';
import { readSystem } from '../design/system';
import { cityOfZone } from './zoneCities';

test.each([
  ['Europe/Oslo', { name: 'Oslo', latitude: 59.92, longitude: 10.75 }],
  ['Australia/Sydney', { latitude: -33.87, longitude: 151.22 }],
  ['America/New_York', { name: 'New York', longitude: -74.01 }],
  ['Europe/London', { longitude: -0.13 }],
  ['Asia/Calcutta', { name: 'Kolkata' }],
  ['UTC', { name: 'London' }],
  ['+05:45', { name: 'Kathmandu' }],
  ['CET-1CEST,M3.5.0,M10.5.0/3', { name: 'Berlin' }],
])('the place of %s is %j', (timezone, city) => {
  const { clock, span } = readSystem({ startDateTime: '2027-01-01', timezone });
  expect(cityOfZone(clock, span.from)).toMatchObject(city);
});
