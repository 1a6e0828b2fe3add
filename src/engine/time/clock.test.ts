import { expect, test } from 'vitest';
import { Clock } from './clock';
import { parseDateTime, parseTimeOfDay } from './dateTimeText';
import { findZone } from './findZone';
import { holds } from './range';
import { LEAP_SCALE, UNIX_SCALE } from './timeScale';
import { SECOND } from './units';

const utc = (text) => Date.parse(`${text}Z`) * 1000;
const berlin = new Clock(findZone('Europe/Berlin'), UNIX_SCALE);
const [spring, autumn] = [utc('2026-03-29T01:00'), utc('2026-10-25T01:00')];

/** The months that began with TAI one second further ahead of UTC: 11 s in the first, 37 s in the last. */
const AFTER_LEAPS = `
  1972-07 1973-01 1974-01 1975-01 1976-01 1977-01 1978-01 1979-01 1980-01 1981-07 1982-07 1983-07 1985-07 1988-01
  1990-01 1991-01 1992-07 1993-07 1994-07 1996-01 1997-07 1999-01 2006-01 2009-01 2012-07 2015-07 2017-01`;

test('each of the 27 leap seconds is in its place', () => {
  const midnights = AFTER_LEAPS.trim()
    .split(/\s+/)
    .map((month) => utc(`${month}-01T00:00`));
  expect(midnights.map((unix) => (LEAP_SCALE.fromUnix(unix) - unix) / SECOND)).toEqual(
    Array.from({ length: 27 }, (_, index) => index + 1),
  );
  expect(LEAP_SCALE.leapSeconds).toEqual(midnights.map((unix) => LEAP_SCALE.fromUnix(unix) - SECOND));
});

test('a clock reaches a missing time when it jumps, and a doubled one the first time', () => {
  expect(berlin.reaches(utc('2026-03-29T02:30'))).toBe(spring);
  expect(berlin.reaches(utc('2026-10-25T02:30'))).toBe(utc('2026-10-25T00:30'));
  expect(new Clock(berlin.zone, LEAP_SCALE).reaches(utc('2026-03-29T02:30'))).toBe(spring + 27 * SECOND);
});

test('stepping from a change leads to its neighbour', () => {
  expect([berlin.nextChange(spring).at, berlin.previousChange(autumn).at]).toEqual([autumn, spring]);
});

test('a new abbreviation for the same offset is shown, and is no clock change', () => {
  const anchorage = new Clock(findZone('America/Anchorage'), UNIX_SCALE);
  const [from, to] = [utc('1983-10-01T00:00'), utc('1984-01-01T00:00')];
  expect([from, to].map((at) => anchorage.stateAt(at).abbreviation)).toEqual(['AHDT', 'AKST']);
  expect(anchorage.changes(from, to)).toEqual([]);
});

test('minute 60 does not exist, and 24:00 as a time of day is midnight', () => {
  expect(() => parseDateTime('2026-01-01T08:60')).toThrow('no minute 60');
  expect(parseTimeOfDay('24:00')).toBe(0);
});

test('a range holds its start and not its end', () => {
  expect([0, 1, 2, 3].filter((at) => holds({ from: 1, to: 3 }, at))).toEqual([1, 2]);
});
