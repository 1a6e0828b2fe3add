import { expect, test } from 'vitest';
import { cycleTimeInWords } from '../../engine/words/cycle';
import { parseCycleTime } from './cycleTimeText';

const HOUR = 3600;

test.each([
  ['8', 'daily', 8],
  ['2:30 pm', 'daily', 14.5],
  ['90 min', 'daily', 1.5],
  ['Tuesday 8', 'weekly', 32],
  ['Sun', 'weekly', 144],
  ['06:00', 'weekly', 54],
])('%s in a %s curve, typed over Wed 02:00, is hour %d', (text, cycle, hours) => {
  expect(parseCycleTime(text, cycle, 50 * HOUR)).toBe(hours * HOUR);
});

test.each([
  ['daily', 24],
  ['weekly', 168],
])('every time of a %s curve reads back from its words', (cycle, hours) => {
  for (let seconds = 0; seconds <= hours * HOUR; seconds += 1800)
    for (const hour12 of [false, true])
      expect(parseCycleTime(cycleTimeInWords(seconds * 1e6, cycle, { hour12 }), cycle)).toBe(seconds);
});

test.each(['25:00', '25 h', 'Mon 08:00', '-1 h', ''])('%j is no time of day', (text) => {
  expect(() => parseCycleTime(text, 'daily')).toThrow('from 00:00 to 24:00');
});
