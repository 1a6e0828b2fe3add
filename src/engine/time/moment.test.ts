import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../../testing/designs';
import { Clock } from './clock';
import { findZone } from './findZone';
import { readInstant } from './moment';
import { LEAP_SCALE, UNIX_SCALE } from './timeScale';
import { databaseZoneNames } from './tzdb';
import { DAY, END_DAY, HOUR, SECOND, toMicros } from './units';

const clockOf = (zone, scale = UNIX_SCALE) => new Clock(findZone(zone), scale);
const berlin = clockOf('Europe/Berlin');
const clocks = fc
  .tuple(fc.constantFrom(...databaseZoneNames()), fc.constantFrom(UNIX_SCALE, LEAP_SCALE))
  .map((pair) => clockOf(...pair));
const milliseconds = fc
  .tuple(fc.integer({ min: 2, max: END_DAY - 400 }), fc.nat(DAY / 1000))
  .map(([day, ms]) => day * DAY + ms * 1000);
const microseconds = fc.integer({ min: 2 * DAY, max: Date.UTC(2101, 0) * 1000 });

function expectRoundTrip(clock, at) {
  expect([readInstant(clock.iso(at), clock), readInstant(clock.text(at), clock)]).toEqual([at, at]);
}

test('an instant survives being written and read, in any zone and year', () => {
  fc.assert(fc.property(clocks, fc.oneof(milliseconds, microseconds), expectRoundTrip), seeded(2000));
});

test('so does one near a clock change', () => {
  const near = fc.integer({ min: -7200, max: 7200 });
  fc.assert(
    fc.property(clocks, fc.oneof(milliseconds, microseconds), near, (clock, at, seconds) =>
      expectRoundTrip(clock, (clock.nextChange(at)?.at ?? at) + seconds * SECOND),
    ),
    seeded(2000),
  );
});

test('an instant survives simulation seconds, however far it is from the start', () => {
  const throughSeconds = (start, at) => start + toMicros((at - start) / SECOND) === at;
  fc.assert(fc.property(milliseconds, milliseconds, throughSeconds), seeded(3000));
  fc.assert(fc.property(microseconds, microseconds, throughSeconds), seeded(3000));
});

test('each of the 27 leap seconds is second 60, in any zone', () => {
  expect(LEAP_SCALE.leapSeconds).toHaveLength(27);
  for (const clock of ['UTC', 'Asia/Kathmandu', 'America/St_Johns'].map((zone) => clockOf(zone, LEAP_SCALE))) {
    for (const leap of LEAP_SCALE.leapSeconds) {
      expect([-0.5, 0, 0.5, 1].map((seconds) => clock.read(leap + seconds * SECOND).seconds)).toEqual([
        59.5, 60, 60.5, 0,
      ]);
      expectRoundTrip(clock, leap + SECOND / 4);
    }
  }
});

test.each([
  ['2025-12-07T02:33.9512', '2025-12-07T02:33:57.072+01:00'],
  ['2025-12-07 02:33:17,21', '2025-12-07T02:33:17.210+01:00'],
  [' 2025-12-7 8:05 ', '2025-12-07T08:05:00+01:00'],
  ['2025-12-07', '2025-12-07T00:00:00+01:00'],
  ['2025-12-07T24:00', '2025-12-08T00:00:00+01:00'],
  ['2025-10-26t02:30cet', '2025-10-26T02:30:00+01:00'],
  ['2025-10-26T02:30 CEST', '2025-10-26T02:30:00+02:00'],
  ['2025-12-07T08:00 CEST', '2025-12-07T08:00:00+01:00'],
  ['2025-07-01T08:00-0530', '2025-07-01T15:30:00+02:00'],
  ['4000-12-31T23:59:59.999', '4000-12-31T23:59:59.999+01:00'],
])('%s is %s in Berlin', (text, iso) => expect(berlin.iso(readInstant(text, berlin))).toBe(iso));

test.each([
  ['2026-04-31T08:00', '2026-04-30T08:00 and 2026-05-01T08:00'],
  ['2025-03-30T02:30', 'Write 2025-03-30T01:30 CET or 2025-03-30T03:30 CEST'],
  ['2025-10-26T02:30', 'Write 2025-10-26T02:30 CEST or 2025-10-26T02:30 CET'],
  ['2017-01-01T00:59:60', 'withLeapSeconds'],
  ['2026-01-01T25:00', 'a day ends at 24:00'],
  ['1969-12-31', '1970 to 4000'],
  ['2026-01-01T', 'is not a date and time'],
  ['01/02/2026', 'Write 2026-02-01 or 2026-01-02'],
  ['01.02.2026', 'Write 2026-02-01 or 2026-01-02'],
  ['soon', 'Write it like 2026-03-29T08:00'],
])('%s is refused with a way forward', (text, words) => expect(() => readInstant(text, berlin)).toThrow(words));

test('where both readings share an abbreviation, offsets tell them apart', () => {
  const moscow = clockOf('Europe/Moscow');
  expect(() => readInstant('2014-10-26T01:30 MSK', moscow)).toThrow('2014-10-26T01:30+04:00 or 2014-10-26T01:30+03:00');
  expect(readInstant('2014-10-26T01:30+03:00', moscow) - readInstant('2014-10-26T01:30+04:00', moscow)).toBe(HOUR);
});
