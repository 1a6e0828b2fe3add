import moment from 'moment-timezone';
import { describe, expect, test } from 'vitest';
import { modelOf } from '../../testing/designs';
import { zoneInWords } from '../words/zone';
import { toDate, toDay, weekdayOf } from './calendar';
import { Clock } from './clock';
import { findZone } from './findZone';
import { LIBRARY_RULES } from './libraryZones';
import { UNIX_SCALE } from './timeScale';
import { databaseZoneNames, TZDB_VERSION } from './tzdb';
import { DAY, END_DAY, HOUR, MINUTE } from './units';

const at = (text) => Date.parse(text) * 1000;
const hoursAt = (zone, text) => findZone(zone).stateAt(at(text)).offset / HOUR;
const table = (zone, from, to) => [...findZone(zone).periods(at(from), at(to))];

test('the calendar agrees with Date on every day from 1970 to 4000', () => {
  const wrong = [];
  for (let day = 0; day <= END_DAY; day++) {
    const date = new Date(day * 864e5);
    const { year, month, day: dayOfMonth } = toDate(day);
    const isRight =
      year === date.getUTCFullYear() && month === date.getUTCMonth() + 1 && dayOfMonth === date.getUTCDate();
    if (!isRight || toDay(year, month, dayOfMonth) !== day || weekdayOf(day) !== date.getUTCDay()) wrong.push(day);
  }
  expect(wrong).toEqual([]);
});

describe('the bundled database', () => {
  test('is the release that moment-timezone has, with the same names', () => {
    expect([TZDB_VERSION, databaseZoneNames()]).toEqual([moment.tz.dataVersion, moment.tz.names()]);
  });

  test("has moment's own reading of the data on both sides of every transition of every zone", () => {
    const wrong = [];
    let checked = 0;
    for (const name of databaseZoneNames()) {
      const { untils, offsets, abbrs } = moment.tz.zone(name);
      const zone = findZone(name);
      const starts = zone.starts.filter((start) => start > 0 && start < at('2499-07-01'));
      if (!starts.every(Set.prototype.has.bind(new Set(untils.map((until) => until * 1000)))))
        wrong.push([name, 'extra']);
      untils.forEach((until, i) => {
        if (until < 0 || until > Date.UTC(2499, 6)) return;
        for (const [unix, side] of [
          [until * 1000 - 1000, i],
          [until * 1000, i + 1],
        ]) {
          const { offset, abbreviation } = zone.stateAt(unix);
          if (Math.abs(offset + offsets[side] * MINUTE) > 1 || abbreviation !== abbrs[side]) wrong.push([name, until]);
          checked++;
        }
      });
    }
    expect(wrong).toEqual([]);
    expect(checked).toBeGreaterThan(300_000);
  });

  test('resolves the edges of every gap and overlap up to 4000', () => {
    const wrong = [];
    const records = new Map(databaseZoneNames().map((name) => [findZone(name).starts.join(), name]));
    for (const name of records.values()) {
      const clock = new Clock(findZone(name), UNIX_SCALE);
      for (const { at: change, shift, wallBefore, wallAfter } of clock.changes(0, END_DAY * DAY)) {
        const [low, high] = [Math.min(wallBefore, wallAfter), Math.max(wallBefore, wallAfter)];
        const [before, first, last, after] = [low - 1000, low, high - 1000, high].map((wall) => clock.resolve(wall));
        const isInside =
          shift > 0
            ? first.later === change && first.earlier === change - shift && last.earlier === change - 1000
            : first.second === change && first.first === change + shift && last.first === change - 1000;
        if (!isInside || before.kind !== 'one' || after.kind !== 'one') wrong.push([name, change]);
      }
    }
    expect(wrong).toEqual([]);
  });

  test.each([
    ['Europe/Berlin', 'CET-1CEST,M3.5.0,M10.5.0/3'],
    ['America/New_York', 'EST5EDT,M3.2.0,M11.1.0'],
    ['Australia/Lord_Howe', '<+1030>-10:30<+11>-11,M10.1.0,M4.1.0'],
    ['America/Santiago', '<-04>4<-03>,M9.1.6/24,M4.1.6/24'],
    ['Asia/Jerusalem', 'IST-2IDT,M3.4.4/26,M10.5.0'],
    ['America/Nuuk', '<-02>2<-01>,M3.5.0/-1,M10.5.0/0'],
  ])('continues %s to the year 4000 as its rule does', (name, rule) => {
    expect(table(name, '2030-01-01', '4001-01-02')).toEqual(table(rule, '2030-01-01', '4001-01-02'));
  });
});

describe('ways to write a zone', () => {
  test.each([
    ['utc', 0, 0],
    [' europe/berlin ', 1, 2],
    ['America.Port_au_Prince', -5, -4],
    ['America.Knox', -6, -5],
    ['DateTime.Data.Timezones.Etc.GMT_minus_3', 3, 3],
    ['Asia.UTC_plus_04', 4, 4],
    ['America.UTC_minus_03', -3, -3],
    ['HKT+08:00:00', 8, 8],
    ['posix:HKT+08:00:00', -8, -8],
    ['HKT+8', -8, -8],
    ['NST-03:30:00NDT+01:00:00,M3.2.0/02:00:00,M11.1.0/02:00:00', -3.5, -2.5],
    ['IST-1GMT0,M10.5.0,M3.5.0/1', 0, 1],
    ['EST5EDT,0/0,J365/25', -4, -4],
  ])('%s is at %d h in January and %d h in July', (zone, january, july) => {
    expect([hoursAt(zone, '2027-01-15'), hoursAt(zone, '2027-07-15')]).toEqual([january, july]);
  });

  test.each(Object.keys(LIBRARY_RULES))('%s is its fixed rule', (name) => {
    expect(table(name, '1970-01-01', '1975-01-01')).toEqual(table(LIBRARY_RULES[name], '1970-01-01', '1975-01-01'));
  });

  test('J days never count 29 February, and plain days do', () => {
    const start = (rule) => table(rule, '2028-01-01', '2029-01-01')[1].start;
    expect([start('AAA0BBB,J60/0,J300'), start('AAA0BBB,59/0,300')]).toEqual([at('2028-03-01'), at('2028-02-29')]);
  });

  test.each([
    ['Berlin', 'Did you mean Europe/Berlin?'],
    ['New York', 'Did you mean America/New_York?'],
    ['Europe.CET_CST', 'Did you mean Europe.CET_CEST?'],
    ['CET-1CEST', 'the day on which daylight saving starts'],
    ['CET-1CEST,M3.6.0,M10.5.0', 'week 6 is not from 1 to 5'],
    ['CET-1CEST,M3.5.0/168,M10.5.0', 'hour 168 is not from 0 to 167'],
  ])('%s is refused with the cause', (zone, words) => expect(() => findZone(zone)).toThrow(words));

  test('says how it read a zone', () => {
    const words = (zone) => zoneInWords(new Clock(findZone(zone), UNIX_SCALE), at('2027-01-01'));
    expect(words('HKT+08:00:00')).toBe('UTC+8, no daylight saving');
    expect(words('Asia/Kolkata')).toBe('UTC+5:30, no daylight saving');
    expect(words('Europe/Berlin')).toBe(
      'UTC+1 (CET); UTC+2 (CEST) from Sun 28 Mar 2027, 02:00; UTC+1 (CET) from Sun 31 Oct 2027, 03:00',
    );
  });

  test('standard time is the lower offset, in both hemispheres and in Ireland', () => {
    const standard = (zone, text) => findZone(zone).standardStateAt(at(text)).offset / HOUR;
    expect([
      standard('Europe/Dublin', '2027-07-01'),
      standard('Australia/Sydney', '2027-01-01'),
      standard('UTC', '2027-01-01'),
    ]).toEqual([0, 10, 0]);
  });
});

describe("a design's own zones", () => {
  const system = (zones) => modelOf([], { timezone: 'own', zones }).system;

  test('take over at their instants, and may build on each other', () => {
    const { clock } = system({
      own: { base: 'summer', changes: [{ from: '2030-01-01T00:00Z', zone: 'Asia/Tokyo' }] },
      summer: { base: 'Europe/Berlin', changes: [{ from: '2027-10-31T01:00Z', zone: 'CEST-2' }] },
    });
    expect(clock.changes(at('2027-01-01'), Infinity).map((change) => [change.at, change.shift / HOUR])).toEqual([
      [at('2027-03-28T01:00Z'), 1],
      [at('2030-01-01T00:00Z'), 7],
    ]);
  });

  test('may not go round in a circle or back in time', () => {
    expect(() => system({ own: { base: 'b' }, b: { base: 'own' } })).toThrow(
      'system.zones.b.base: The zone "own" is defined through itself.',
    );
    const changes = ['2030-01-01T00:00Z', '2029-01-01T00:00Z'].map((from) => ({ from, zone: 'UTC' }));
    expect(() => system({ own: { base: 'UTC', changes } })).toThrow('system.zones.own.changes[1].from: Must be later');
  });
});
