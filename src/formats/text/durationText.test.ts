import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../engine/support/errors';
import { durationInWords } from '../../engine/words/time';
import { mutations, seeded } from '../../testing/designs';
import { parseDuration } from './durationText';

test.each([
  ['4h', 14_400],
  ['90 min', 5400],
  ['1:30', 5400],
  ['0:00:01.5', 1.5],
  ['2 h 30 min', 9000],
  ['2 hours and 30 minutes', 9000],
  ['1h30', 5400],
  ['250 ms', 0.25],
  ['0.001 ms', 0.000001],
  ['4500', 4500],
  ['86 400', 86_400],
  ['1e3', 1000],
  ['1,5 H', 5400],
  ['1.5h', 5400],
  ['1,500 h', 5_400_000],
  ['2 weeks', 1_209_600],
  ['PT4H30M', 16_200],
  ['0', 0],
])('%s is %d seconds', (text, seconds) => {
  expect(parseDuration(text)).toBe(seconds);
});

test.each([
  ['', /is needed/],
  ['soon', /"soon" is not a duration/],
  ['4 h 5 h', /not a duration/],
  ['1:75', /not a duration/],
  ['4 5', /not a duration/],
  ['P', /not a duration/],
  ['2 months', /differ in length/],
  ['P1Y', /differ in length/],
  ['-5 min', /cannot be negative/],
  ['1,500', /could mean 1500 or 1.5/],
  ['1e12', /longest/],
  ['1e308 weeks', /longest/],
  ['1e-9', /shortest/],
])('%j is refused with its cause', (text, cause) => {
  expect(() => parseDuration(text)).toThrow(cause);
});

test('reads back whatever durationInWords writes', () => {
  const lengths = fc.oneof(
    fc.integer({ min: -2e9, max: 2e9 }),
    fc.integer({ min: -1e15, max: 1e15 }),
    fc.integer({ min: 0, max: 1e14 }).map((milliseconds) => milliseconds * 1000),
    fc.integer({ min: 0, max: 1e6 }).map((days) => days * 86_400e6),
  );
  fc.assert(
    fc.property(lengths, (micros) => {
      expect(parseDuration(durationInWords(micros), { mayBeNegative: true })).toBe(micros / 1e6);
    }),
    seeded(2000),
  );
});

test('any text gives a duration or a clear refusal', () => {
  const texts = mutations(
    ['2 h 30 min', '1:30:15.5', 'PT4H30M', '1,500.25 s', '1e3', '3w2d'],
    [...'0159:.,- ehmsdPT', 'ms', 'e308', '9'.repeat(400), 'and'],
  );
  fc.assert(
    fc.property(texts, (text) => {
      let seconds;
      try {
        seconds = parseDuration(text);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        expect(error.message).toMatch(/\.$/);
        return;
      }
      expect(seconds).toBeGreaterThanOrEqual(0);
      expect(seconds).toBeLessThanOrEqual(1e11);
    }),
    seeded(4000),
  );
});

test.each(['P1M', 'P1Y'])('%s is refused, as it has no fixed length', (text) => {
  expect(() => parseDuration(text)).toThrow('differ in length');
});
