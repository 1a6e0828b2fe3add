import { expect, it } from 'vitest';
import { HOUR } from '../../../../engine/time/units';
import { totalsInWords } from './totals';

const hours = (from, to) => ({ from: from * HOUR, to: to * HOUR });

it('counts the windows in view, cut to it', () => {
  const windows = [-Infinity, 2, 4, 5, 8, 12].map((hour) => hour * HOUR);
  const lane = { kind: 'windows', ...hours(0, 10), windows };
  expect(totalsInWords(lane, hours(1, 8), { port: 'y' })).toBe('2 windows · 2 h');
  expect(totalsInWords(lane, hours(2, 4), { port: 'y' })).toBe('No windows in view');
  expect(totalsInWords(lane, hours(8, 20), { port: 'y' })).toBe('≈ 1 window · 4 h');
});

it('estimates a part of a band by the parts of its columns, and says so', () => {
  const lane = { kind: 'band', ...hours(0, 20), coverage: Float64Array.of(0.5, 0.5), count: 1000, onTime: 10 * HOUR };
  expect(totalsInWords(lane, hours(0, 20), { port: 'y' })).toBe('1,000 windows · 10 h');
  expect(totalsInWords(lane, hours(8, 12), { port: 'y' })).toBe('≈ 200 windows · 2 h');
  expect(totalsInWords({ ...lane, isRough: true }, hours(0, 20), { port: 'y' })).toBe('≈ 1,000 windows · 10 h');
});
