import { expect, test } from 'vitest';
import { modelOf } from '../../testing/designs';
import { HOUR } from '../time/units';
import { dayInWords, dayOfChange, durationInWords, timeInWords, weekdaysInWords } from './time';

test('midnight is 12 AM and noon 12 PM', () => {
  const words = [0, 11.5, 12, 13].map((hours) => timeInWords(hours * HOUR, { hour12: true }));
  expect(words).toEqual(['12:00 AM', '11:30 AM', '12:00 PM', '1:00 PM']);
});

test('a length is in days only from two whole ones on', () => {
  expect([24, 48, 49].map((hours) => durationInWords(hours * HOUR))).toEqual(['24 h', '2 d', '49 h']);
});

test('clocks that go back at midnight lengthen the day before', () => {
  const { clock, span } = modelOf([], { timezone: 'America/Santiago' }).system;
  expect(dayInWords(dayOfChange(clock.nextChange(span.from)))).toBe('Sat 4 Apr 2026');
});

test('weekdays are a range from three in a row on', () => {
  expect([weekdaysInWords([0, 6]), weekdaysInWords([0, 5, 6])]).toEqual(['Sat, Sun', 'Fri–Sun']);
});
