import { describe, expect, test } from 'vitest';
import { modelOf } from '../../testing/designs';
import { failsStrict } from '../design/strict';
import { findingsOf } from '../model/findings';
import { Clock } from './clock';
import { parseTimeOfDay } from './dateTimeText';
import { findZone } from './findZone';
import { readInstant } from './moment';
import { UNIX_SCALE } from './timeScale';
import { databaseZone } from './tzdb';
import { HOUR } from './units';
import { fromWindowsName, windowsZoneNames } from './windowsZones';

function isoOf(text, zone = 'Europe/Berlin') {
  const clock = new Clock(findZone(zone), UNIX_SCALE);
  return clock.iso(readInstant(text, clock));
}

function refusalOf(zone) {
  try {
    findZone(zone);
  } catch (error) {
    return error;
  }
}

describe('zones', () => {
  test.each([
    ['+02:00', '+02:00'],
    ['-0330', '-03:30'],
    ['−5', '-05:00'],
    ['z', '+00:00'],
    ['Eastern Standard Time', '-04:00'],
    ['w. europe standard time', '+02:00'],
    ['America/Argentina/Buenos Aires', '-03:00'],
    // These had a meaning before Windows names and offsets were read.
    ['UTC+12', '-12:00'],
    ['EST', '-05:00'],
    ['CET', '+02:00'],
  ])('%s is at %s in July', (zone, offset) => expect(isoOf('2026-07-01', zone)).toBe(`2026-07-01T00:00:00${offset}`));

  test('every Windows name leads to a zone of the database', () => {
    expect(windowsZoneNames().filter((name) => !databaseZone(fromWindowsName(name)))).toEqual([]);
    expect(findZone('India Standard Time').name).toBe('Asia/Kolkata');
  });

  test('an abbreviation is refused with the zones that use it', () => {
    expect(refusalOf('IST').suggestions).toEqual(['Asia/Jerusalem', 'Asia/Kolkata', 'Europe/Dublin']);
    expect(refusalOf('pst').message).toMatch(/abbreviation.*America\/Los_Angeles \(-08:00\), Asia\/Manila \(\+08:00\)/);
  });

  test.each([
    ['Mumbai', ['Asia/Kolkata']],
    ['Europe/Bern', ['Europe/Zurich']],
    ['Europa/München', ['Europe/Berlin']],
    ['Australia/Sidney', ['Australia/Sydney']],
    ['Eastern Daylight Time', ['Eastern Standard Time']],
    ['Pacific Time', ['America/Los_Angeles']],
    ['UTC +2', ['+02:00']],
    ...['Iraq', 'Asia/Bali', 'America/Birmingham', 'Etc/GMT+15', 'Mars', 'local'].map((text) => [text, []]),
  ])('%s is offered %j', (text, offered) => expect(refusalOf(text).suggestions).toEqual(offered));
});

describe('date-times', () => {
  test.each([
    ['20260329T033000', '2026-03-29T03:30:00+02:00'],
    ['20260329T0130Z', '2026-03-29T03:30:00+02:00'],
    ['20260701T120000.5-0400', '2026-07-01T18:00:00.500+02:00'],
    ['20260701', '2026-07-01T00:00:00+02:00'],
    ['2026/07/01 21:00', '2026-07-01T21:00:00+02:00'],
    ['2026/7/1 9:00 PM', '2026-07-01T21:00:00+02:00'],
    ['2026-07-01T12:15am', '2026-07-01T00:15:00+02:00'],
    ['2026-10-25 2:30 a.m. CET', '2026-10-25T02:30:00+01:00'],
    ['2026-07-01 9 pm utc', '2026-07-01T23:00:00+02:00'],
    ['2026-W13-7T08:00', '2026-03-29T08:00:00+02:00'],
    ['2026W011', '2025-12-29T00:00:00+01:00'],
    ['2026-W53-5', '2027-01-01T00:00:00+01:00'],
    ['2026-10-25T02:30+01:00[Europe/Berlin]', '2026-10-25T02:30:00+01:00'],
    ['2026-07-01T08:00Z[!europe/berlin][u-ca=iso8601]', '2026-07-01T10:00:00+02:00'],
  ])('%s is %s in Berlin', (text, iso) => expect(isoOf(text)).toBe(iso));

  test.each([
    [
      '20260431T0800',
      '"20260431T0800" does not exist: that month has days 1 to 30. The nearest real ones are 2026-04-30T08:00',
    ],
    ['2025-W53-1', '2025 has weeks 1 to 52'],
    ['2026-W13', 'is a whole week'],
    ['2026-07-01 13:00 PM', 'hours run to 12'],
    ['2026-07-01T08:00[Europe/Paris]', 'names Europe/Paris, but the zone here is Europe/Berlin'],
    ['2026-07-01T08:00+01:00[Europe/Berlin]', 'Europe/Berlin is at +02:00 then'],
    ['2026-07-01T08:00[Europe/Berlin][!u-ca=hebrew]', 'not supported'],
  ])('%s is refused', (text, words) => expect(() => isoOf(text)).toThrow(words));

  test('a link agrees with its zone', () => {
    expect(isoOf('2026-07-01T08:00[Asia/Calcutta]', 'Asia/Kolkata')).toBe('2026-07-01T08:00:00+05:30');
  });

  test("a zone's own abbreviation keeps its meaning", () => {
    expect(isoOf('2026-07-01T08:00 UTC', 'UTC+2')).toBe('2026-07-01T08:00:00-02:00');
    expect(isoOf('2026-07-01T08:00 PM', '<PM>3')).toBe('2026-07-01T08:00:00-03:00');
  });

  test('a time of day may have AM or PM', () => expect(parseTimeOfDay('9:30 PM')).toBe(21.5 * HOUR));
});

describe('zone-sign', () => {
  const signs = (...parts) => findingsOf(modelOf(...parts)).filter(({ code }) => code === 'zone-sign');

  test('is found wherever a zone is written, with both ways out', () => {
    const own = { base: 'GMT-5', changes: [{ from: '2027-01-01', zone: 'utc+1' }] };
    const block = { triggerDateTime: '2026-01-01', triggerTimezone: 'GMT+5:30' };
    const found = signs([block], { timezone: 'UTC+2', zones: { own } });
    expect(found.map(({ path, detail }) => [path, detail.split(' ')[1]])).toEqual([
      ['system.zones.own.base', '-05:00'],
      ['system.zones.own.changes[0].zone', '+01:00'],
      ['system.timezone', '+02:00'],
      ['blocks[0].triggerTimezone', '+05:30'],
    ]);
    expect(found[3].fixes.map(({ set }) => set.triggerTimezone)).toEqual(['+05:30', 'posix:GMT+5:30']);
  });

  test.each(['posix:UTC+2', 'UTC+02:00:00', 'UTC+0', 'Etc/GMT+2', '+02:00', 'EST5'])('is silent on %s', (timezone) => {
    expect(signs([], { timezone })).toEqual([]);
  });

  test('fails --strict only from version 2', () => {
    expect([failsStrict('zone-sign', 1), failsStrict('zone-sign', 2), failsStrict('gap', 1)]).toEqual([
      false,
      true,
      true,
    ]);
  });
});
