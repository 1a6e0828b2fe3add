import fc from 'fast-check';
import { RRule } from 'rrule';
import { expect, test } from 'vitest';
import { seeded } from '../../../testing/designs';
import { formatWall } from '../../time/dateTimeText';
import { DAY, END_DAY } from '../../time/units';
import { rruleInWords } from '../../words/rrule';
import { nextWall, previousWall, wallsBetween } from '../wall/wallRule';
import { expandRRule } from './expand';
import { parseRRule, WEEKDAY_CODES } from './parse';

const wallOf = (text) => Date.parse(`${text}Z`) * 1000;
const expand = (rule, start) => expandRRule(parseRRule(rule), start);
const part = (name, item, maxLength = 3) =>
  fc.option(
    fc.uniqueArray(item, { minLength: 1, maxLength }).map((items) => `${name}=${items.sort((a, b) => a - b)}`),
    { freq: 2, nil: '' },
  );
const range = (min, max) => fc.integer({ min, max });
const signed = (max) => range(-max, max).filter(Boolean);
const weekday = fc.constantFrom(...WEEKDAY_CODES);
const nthWeekday = (max) => fc.tuple(signed(max), weekday).map((pair) => pair.join(''));
const always = (arbitrary) => arbitrary.filter(Boolean);
const months = part('BYMONTH', range(1, 12), 6);
const times = [part('BYHOUR', range(0, 23)), part('BYMINUTE', range(0, 59), 2), part('BYSECOND', range(0, 59), 2)];
const rule = (frequency, days, ...parts) =>
  fc
    .tuple(fc.constantFrom(1, 1, 2, 3, 7), part('WKST', weekday, 1), fc.option(range(1, 30), { freq: 2 }), ...parts)
    .map(([interval, weekStart, count, ...rest]) => ({
      text: [
        `FREQ=${frequency}`,
        `INTERVAL=${interval}`,
        weekStart,
        !/BYSETPOS.*,/.test(rest.join(';')) && count && `COUNT=${count}`,
        ...rest,
      ]
        .filter(Boolean)
        .join(';'),
      days,
    }));

// Every shape matches some date, as the peer searches to the year 9999 otherwise. Left out are the peer's departures
// from RFC 5545: plain and numbered weekdays in one list, BYSETPOS in a first week, weeks that span New Year,
// a yearly BYMONTHDAY in every month, counting twice what two positions both pick, and losing a seven-minute step
// while it skips hours.
const rules = fc.oneof(
  rule('YEARLY', 9000, months, ...times),
  rule('YEARLY', 9000, always(months), part('BYMONTHDAY', signed(28))),
  rule('YEARLY', 9000, part('BYYEARDAY', signed(365))),
  rule('YEARLY', 9000, always(part('BYDAY', nthWeekday(52)))),
  rule('YEARLY', 9000, always(months), always(part('BYDAY', nthWeekday(4))), part('BYSETPOS', signed(1))),
  rule(
    'YEARLY',
    9000,
    always(part('BYWEEKNO', fc.oneof(range(2, 51), range(-51, -2)))),
    always(part('BYDAY', weekday)),
  ),
  rule('MONTHLY', 2000, part('BYMONTHDAY', signed(28)), part('BYDAY', weekday), ...times),
  rule('MONTHLY', 2000, always(part('BYDAY', nthWeekday(5)))),
  rule('MONTHLY', 2000, always(part('BYDAY', weekday)), always(part('BYSETPOS', signed(4))), ...times),
  rule('WEEKLY', 700, months, part('BYDAY', weekday), ...times),
  rule('DAILY', 500, months, part('BYMONTHDAY', signed(28)), ...times, part('BYSETPOS', signed(1))),
  rule('HOURLY', 20, times[1], times[2], part('BYMONTHDAY', signed(28), 20)),
  rule('MINUTELY', 2, times[0], times[2]).filter(({ text }) => !/INTERVAL=7.*BYHOUR/.test(text)),
  rule('SECONDLY', 0.02),
);

test('agrees with the rrule package on random rules', () => {
  const starts = fc
    .tuple(range(0, 40_000), range(0, 86_399))
    .map(([day, second]) => (day - (new Date(day * 864e5).getUTCDate() > 28 ? 3 : 0)) * DAY + second * 1e6);
  fc.assert(
    fc.property(rules, starts, fc.nat(100), ({ text, days }, start, percent) => {
      const [from, to] = [start + Math.floor(days * percent * 432) * 1e6, start + days * DAY];
      const peer = new RRule({ ...RRule.parseString(text), dtstart: new Date(start / 1000) });
      const wanted = [
        ...new Set(
          peer.between(new Date(from / 1000), new Date(to / 1000 - 1), true).map((date) => date.getTime() * 1000),
        ),
      ];
      const ours = expand(text, start);
      expect(wallsBetween(ours, from, to)).toEqual(wanted);
      if (wanted.length > 0) expect([nextWall(ours, from), previousWall(ours, to)]).toEqual([wanted[0], wanted.at(-1)]);
    }),
    seeded(400),
  );
});

test.each([
  [
    'FREQ=MONTHLY;BYDAY=1TU,SU;COUNT=3',
    '2026-01-01T08:00',
    ['2026-01-04T08:00', '2026-01-06T08:00', '2026-01-11T08:00'],
  ],
  ['FREQ=WEEKLY;BYDAY=MO,WE,FR;BYSETPOS=2;COUNT=2', '2026-01-07T08:00', ['2026-01-07T08:00', '2026-01-14T08:00']],
  ['FREQ=YEARLY;BYWEEKNO=1;COUNT=3', '2025-12-30T08:00', ['2025-12-30T08:00', '2027-01-05T08:00', '2028-01-04T08:00']],
  ['FREQ=YEARLY;INTERVAL=3;BYWEEKNO=1;BYDAY=MO;COUNT=2', '2025-12-29T08:00', ['2025-12-29T08:00', '2029-01-01T08:00']],
  ['FREQ=YEARLY;BYMONTHDAY=5;COUNT=2', '2026-03-01T08:00', ['2026-03-05T08:00', '2027-03-05T08:00']],
  ['FREQ=YEARLY;INTERVAL=2;BYWEEKNO=2;BYDAY=MO;COUNT=1', '2027-01-01T08:00', ['2027-01-11T08:00']],
  ['FREQ=MINUTELY;INTERVAL=7;BYHOUR=0;COUNT=2', '2026-01-01T00:56', ['2026-01-01T00:56', '2026-01-02T00:02']],
  ['FREQ=MONTHLY;COUNT=2', '2026-01-31T08:00:00.250', ['2026-01-31T08:00:00.250', '2026-03-31T08:00:00.250']],
  ['rrule:freq=daily; until=20260102;', '2026-01-01T23:00', ['2026-01-01T23:00', '2026-01-02T23:00']],
  [
    'FREQ=HOURLY;INTERVAL=30;UNTIL=20260103T200000',
    '2026-01-01T08:00',
    ['2026-01-01T08:00', '2026-01-02T14:00', '2026-01-03T20:00'],
  ],
  ['FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30', '1970-01-01T00:00', []],
  ['FREQ=SECONDLY;INTERVAL=2;BYSECOND=1;COUNT=5', '1970-01-01T00:00', []],
  ['FREQ=DAILY;BYHOUR=1;BYSETPOS=2', '1970-01-01T00:00', []],
  ['FREQ=MINUTELY;BYSECOND=60', '1970-01-01T00:00', []],
])('%s from %s', (text, start, wanted) => {
  expect(wallsBetween(expand(text, wallOf(start)), 0, END_DAY * DAY).map((wall) => formatWall(wall))).toEqual(wanted);
});

test.each([
  ['FREQ=WEEKLY;BYDAI=MO', 'Did you mean BYDAY?'],
  ['BYDAY=MO', 'needs FREQ'],
  ['FREQ=DAYLY', 'Did you mean DAILY?'],
  ['FREQ=DAILY;COUNT=2;UNTIL=20270101', 'COUNT or UNTIL, not both'],
  ['FREQ=DAILY;INTERVAL=0', 'INTERVAL takes whole numbers from 1'],
  ['FREQ=MONTHLY;BYMONTHDAY=0', 'BYMONTHDAY takes'],
  ['FREQ=WEEKLY;BYDAY=1MO', 'cannot be used with FREQ=WEEKLY'],
  ['FREQ=DAILY;UNTIL=20270230', 'UNTIL: "2027-02-30" does not exist'],
  ['FREQ=DAILY;FREQ=DAILY', 'given twice'],
])('%s is refused', (text, words) => expect(() => parseRRule(text)).toThrow(words));

test.each([
  ['FREQ=MONTHLY;BYDAY=-1FR', 'Every month on the last Friday at 08:00'],
  ['FREQ=WEEKLY;INTERVAL=2;BYDAY=TU,SU;COUNT=7', 'Every 2 weeks on Tuesday and Sunday at 08:00, 7 times'],
  [
    'FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-1',
    'Every month on Mon–Fri at 08:00, only the last of these in each month',
  ],
  ['FREQ=MONTHLY;BYDAY=FR;BYMONTHDAY=13', 'Every month on Friday if it is the 13th at 08:00'],
  ['FREQ=YEARLY;UNTIL=20301231', 'Every year on the 5th of January at 08:00, until Tue 31 Dec 2030'],
  ['FREQ=MINUTELY;INTERVAL=15;BYHOUR=8,9', 'Every 15 minutes from 08:00 to 09:45'],
])('%s reads as a sentence', (text, words) =>
  expect(rruleInWords(parseRRule(text), wallOf('2026-01-05T08:00'))).toBe(words),
);
