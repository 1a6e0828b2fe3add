import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PERIOD_DAYS, writePeriod } from '../../engine/edit/hours/periods';
import { DAY, HOUR } from '../../engine/time/units';
import { seeded } from '../../testing/designs';
import { hoursText, parseHours } from './hoursText';

const brief = (text) =>
  parseHours(text)
    .periods.map(writePeriod)
    .map(({ days = 'all', from, to, season, value, name }) =>
      [days, `${from}-${to}`, season && Object.values(season), value, name]
        .filter((part) => part !== undefined)
        .join(' '),
    )
    .join('; ');

test.each([
  ['Mon–Fri 8-18', '1,2,3,4,5 08:00-18:00'],
  ['mo-th 7-12, 13-18, fri 7 to 15', '1,2,3,4 07:00-12:00; 1,2,3,4 13:00-18:00; 5 07:00-15:00'],
  ['Monday through Wednesday: 8.30 - 17:15', '1,2,3 08:30-17:15'],
  ['Fri-Mon 2200-0600', '1,5,6,0 22:00-06:00'],
  ['Tues, Thurs & Sundays 9am-noon', '2,4,0 09:00-12:00'],
  ['9-5pm weekdays, 1-5 p.m. weekends', '1,2,3,4,5 09:00-17:00; 6,0 13:00-17:00'],
  ['Sat 22-6\nSun 18-midnight', '6 22:00-06:00; 0 18:00-24:00'],
  [
    'Mo-Fr 08:00-12:00,13:00-17:30; Sa,PH 08:00-12:00',
    '1,2,3,4,5 08:00-12:00; 1,2,3,4,5 13:00-17:30; 6,holiday 08:00-12:00',
  ],
  ['24/7; Sun closed', '1,2,3,4,5,6 00:00-24:00'],
  ['all day 15 Oct-15 Apr', 'all 00:00-24:00 10-15,04-15'],
  ['Oct 15 - Apr 15 8-12', 'all 08:00-12:00 10-15,04-15'],
  ['Nov-Mar 8-12', 'all 08:00-12:00 11-01,03-31'],
  ['all day in February', 'all 00:00-24:00 02-01,02-29'],
  ['Aug 8-12', 'all 08:00-12:00 08-01,08-31'],
  ['Mon 8-12, 13-18 Aug', '1 08:00-12:00 08-01,08-31; 1 13:00-18:00 08-01,08-31'],
  ['8-12 Jul, 9-13 Aug', 'all 08:00-12:00 07-01,07-31; all 09:00-13:00 08-01,08-31'],
  ['Mon 6-8 = 21, 8-17 = 0,5', '1 06:00-08:00 21; 1 08:00-17:00 0.5'],
  [
    '7-22 = 0.29 "Shoulder"; workdays 14-20 Nov–Mar = 0.58 “Peak”',
    'all 07:00-22:00 0.29 Shoulder; workday 14:00-20:00 11-01,03-31 0.58 Peak',
  ],
  [' ', ''],
])('reads %j', (text, periods) => expect(brief(text)).toBe(periods));

test('"holidays off" skips them', () => {
  expect(['8-18; holidays off', '8-18; Sun off'].map((text) => parseHours(text).skipsHolidays)).toEqual([true, false]);
});

test.each([
  ['Mon 9-5', /"9-5" could end in the afternoon or the next morning/],
  ['Mon 09:00-5:00', /could end in the afternoon/],
  ['Mon-Fri', /"Mon-Fri" needs times/],
  ['Mon 8-18; Satruday 9-12', /"Satruday" is not a day/],
  ['Mon 8-25', /a day ends at 24:00/],
  ['Mon 12-13 off', /only whole days can be off/],
  ['all day 20-23 Dec', /could be dates or times. Write 20 Dec–23 Dec/],
  ['Dec 20-23, all day', /could be dates or times/],
  ['9-17 Dec 20-23', /could be dates or times/],
  ['8-9 = 1 = 2', /"= 2" needs times of its own/],
  ['8-9 = 1 kW; 9-10 = 2 MW', /in "kW", not "MW"/],
  ['8-9 = 21 Winter', /"Winter" is not a day/],
  ['8-9 = 21 Mnd 9-12', /"Mnd" is not a day/],
  ['8-9 31 Feb-3 Mar', /February has days 1 to 29/],
])('refuses %j', (text, cause) => expect(() => parseHours(text)).toThrow(cause));

test('reads its own text back as the same periods', () => {
  const time = (most) =>
    fc.oneof(
      fc.nat(most * 2).map((n) => (n * HOUR) / 2),
      fc.nat(most * 3600).map((n) => n * 1e6),
    );
  const period = fc
    .record({
      days: fc.subarray([...PERIOD_DAYS]),
      from: time(23),
      length: time(24),
      value: fc.constantFrom(1, 0, -2.5, 1.234, 1e21, 1e-7),
      name: fc.constantFrom(undefined, 'Peak', 'a "b"; Mon 8-9'),
      season: fc.constantFrom(undefined, { from: '11-01', until: '02-29' }),
    })
    .map(({ length, ...rest }) => ({ ...rest, to: rest.from + (length || DAY) }));
  fc.assert(
    fc.property(fc.array(period, { maxLength: 4 }), (periods) => {
      expect(parseHours(hoursText(periods)).periods).toEqual(periods);
    }),
    seeded(100),
  );
});

test.each([
  ['6-22 = 40 kW', undefined, 'kW'],
  ['6-22 = 40kW "Run"; 22-23 = 5', 'kW', 'kW'],
  ['all day = 40 °C 16 Apr-14 Oct', undefined, '°C'],
  ['7-22 = 40 $/kWh, 22-23 = 2 $/kWh', undefined, '$/kWh'],
  ['8-9 = 40 people', 'people', 'people'],
  ['8-9 = 40 Mon', undefined, undefined],
])('reads the unit in %j', (text, own, unit) => {
  const read = parseHours(text, own);
  expect([read.periods[0].value, read.unit]).toEqual([40, unit]);
});
