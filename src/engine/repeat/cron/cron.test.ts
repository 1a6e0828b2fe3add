import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { mutations, seeded } from '../../../testing/designs';
import { attempt } from '../../support/attempt';
import { toDay } from '../../time/calendar';
import { formatWall } from '../../time/dateTimeText';
import { DAY, HOUR, MINUTE } from '../../time/units';
import { nextWall, previousWall } from '../wall/wallRule';
import { DIALECTS } from './cron';
import { expandCron } from './expand';
import { parseCron } from './parse';
import { cronAtTime, writeCron } from './write';

const START = toDay(2026, 1, 1) * DAY;

function firstWalls(cron, count, from = START) {
  const rule = expandCron(cron, START);
  const walls = [];
  for (let wall = from - 1; walls.length < count && (wall = nextWall(rule, wall + 1, toDay(2300, 1, 1)));)
    walls.push(wall);
  return walls;
}

describe('reading', () => {
  test.each([
    ['cron', '0 0 13 * 5', '2026-01-02T00:00 2026-01-09T00:00 2026-01-13T00:00'],
    ['cron', '0 0 1-31 * 5', '2026-01-01T00:00 2026-01-02T00:00'],
    ['cron', '0 0 * * 5#2', '2026-01-02T00:00 2026-01-09T00:00'],
    ['cron', '0 0 * * 1#1,5#2', '2026-01-05T00:00 2026-01-12T00:00'],
    ['cron', '0 0 15 * FRI-MON', '2026-01-15T00:00 2026-02-15T00:00'],
    ['cron', '  0\t0 29 feb * ', '2028-02-29T00:00 2032-02-29T00:00'],
    ['kubernetes', '0 0 1,? * 5', '2026-01-02T00:00 2026-01-09T00:00'],
    ['quartz', '0 0 22-2/2 * * ?', '2026-01-01T00:00 2026-01-01T02:00 2026-01-01T22:00'],
    ['quartz', '0 0 0 1W 8 ?', '2026-08-03T00:00 2027-08-02T00:00'],
    ['quartz', '0 0 0 31W 5 ?', '2026-05-29T00:00 2027-05-31T00:00'],
    ['quartz', '0 0 0 ? * fril 2027/3', '2027-01-29T00:00'],
    ['quartz', '0 0 0 ? * MON-FRI/2', '2026-01-01T00:00 2026-01-02T00:00 2026-01-05T00:00'],
    ['spring', '0 0 0 * * */2', '2026-01-02T00:00 2026-01-04T00:00 2026-01-05T00:00'],
    ['spring', '0 0 0 * * SUN-MON', '2026-01-04T00:00 2026-01-05T00:00 2026-01-11T00:00'],
    ['spring', '0 0 0 1,L,17W * *', '2026-01-01T00:00 2026-01-16T00:00 2026-01-31T00:00'],
    ['systemd', '*-*~7/3', '2026-01-25T00:00 2026-01-28T00:00 2026-01-31T00:00'],
    ['systemd', 'Saturday-Sun, 27-2-1..7 6:5:0.5', '2027-02-06T06:05:00.500 2027-02-07T06:05:00.500'],
    ['systemd', 'semi-annually UTC', '2026-01-01T00:00 2026-07-01T00:00'],
    ['systemd', '@1800000000', '2027-01-15T08:00'],
  ])('%s: %s', (dialect, text, wanted) => {
    const walls = firstWalls(parseCron(text, dialect), wanted.split(' ').length);
    expect(walls.map((wall) => formatWall(wall)).join(' ')).toBe(wanted);
  });

  test.each([
    ['1W 8', '2026-08-03'],
    ['15W 2', '2026-02-16'],
    ['15W 8', '2026-08-14'],
    ['31W 5', '2026-05-29'],
  ])('%s is found by a look at %s alone, though its date lies outside', (fields, date) => {
    const day = Date.parse(date) / 864e5;
    expect(expandCron(parseCron(`0 0 0 ${fields} ?`, 'quartz'), START).days(day, day + 1)).toEqual([day]);
  });

  test("systemd's years of two digits are 1970 to 2069", () => {
    expect(parseCron('00,69,70,99-01-01', 'systemd').years).toEqual([1970, 1999, 2000, 2069]);
    expect(() => parseCron('100-01-01', 'systemd')).toThrow('The year must be 1970 to 2199');
  });

  test.each([
    ['cron', '', 'such as 30 2 * * *'],
    ['cron', '0 30 2 * * *', 'but this has 6 fields'],
    ['cron', '60 2 * * *', 'The minute must be 0 to 59, not "60"'],
    ['cron', '0 0 L * *', 'Cron has no L'],
    ['cron', '0 0 20/5 * *', 'Write 20-31/5'],
    ['cron', '*/0 * * * *', 'step'],
    ['cron', '0 0 * * monday', 'SUN to SAT, not "monday"'],
    ['cron', '0 0 * * 1,', 'The weekday'],
    ['cron', '@reboot', 'no calendar time'],
    ['cron', '@DAILY', 'no macro'],
    ['cron', '0 30 2 * * *', 'It would be taken by Spring.'],
    ['cron', 'cron(30 2 * * ? *)', 'It would be taken by EventBridge.'],
    ['cron', '~ 2 * * *', 'It would be taken by cronie.'],
    ['cronie', '0 0 * * 5#2', 'cronie has no #'],
    ['cronie', '5~1 0 * * *', 'runs backward'],
    ['github', '0 0 * * 7', 'It would be taken by cron and cronie.'],
    ['github', '0 0 ? * 1', 'GitHub Actions has no ?'],
    ['aws', 'cron(0 9 * * * *)', 'needs ?'],
    ['aws', 'cron(0 9 ? * 0 *)', '1 to 7'],
    ['aws', 'rate(30 seconds)', 'minutes, hours or days'],
    ['quartz', '0 0 12 2W,16W * ?', 'can lose runs with W in a list'],
    ['quartz', '0 0 12 30,LW * ?', 'can lose runs with W in a list'],
    ['aws', 'cron(0 12 1,L * ? *)', 'cannot have L in a list'],
    ['kubernetes', 'CRON_TZ=UTC 0 0 * * *', 'refuses a zone'],
    ['kubernetes', '@every 1d', 'such as 1h30m'],
    ['kubernetes', '0 0 * * FRI-MON', 'runs backward'],
    ['quartz', '0 0 0 * * *', 'needs ?'],
    ['quartz', '0 0/60 * * * ?', '59 at most'],
    ['quartz', '0 0 0 ? * 2#6', 'FRI#1 to FRI#5'],
    ['spring', '0 0 0 L-2W * *', 'L, L-2, LW or 15W'],
    ['systemd', '*:*/5', 'Write 0/5'],
    ['systemd', '*:50/20', 'too long'],
    ['systemd', 'Sun..Tue', 'runs backward'],
    ['systemd', '02:30 Europe/Bern', 'not a zone'],
    ['systemd', '*:*:0/0.001', 'Repeat by an interval'],
    ['systemd', '30 2 * * *', 'weekdays, a date and a time'],
  ])('%s refuses %s', (dialect, text, cause) => expect(() => parseCron(text, dialect)).toThrow(cause));

  test('@every is elapsed time in whole seconds', () => {
    const intervals = ['@every 1h30m', '@every 1.5s', '@every 5ms'].map((text) => parseCron(text, 'kubernetes'));
    expect(intervals).toEqual([{ interval: 90 * MINUTE }, { interval: 1e6 }, { interval: 1e6 }]);
  });

  test('it seeks', () => {
    const rule = expandCron(parseCron('*/5 * * ? * 6L', 'quartz'), START);
    expect(formatWall(previousWall(rule, toDay(3000, 1, 1) * DAY))).toBe('2999-12-27T23:59:55');
  });
});

describe('writing', () => {
  test.each([
    ['cron', '*/15 9-17 * * 1-5', ['*/15 9-17 * * 1-5', 'Mon..Fri *-*-* 09..17:00/15', '0 */15 9-17 ? * MON-FRI']],
    ['quartz', '0 0 9 ? * 6L', ['the nth weekday', 'Fri *-*~01..07 09:00', '0 0 9 ? * FRIL']],
    ['systemd', 'Mon *-*-8..14', ['a certain weekday', 'Mon *-*-08..14 00:00', '0 0 0 ? * MON#2']],
    ['cron', '0 0 1-31/2 * 1', ['0 0 1-31/2 * 1', 'or else a weekday', 'or else a weekday']],
    ['spring', '5 0 0 LW * *', ['seconds', 'nearest to a date', '5 0 0 LW * ?']],
  ])('%s: %s', (dialect, text, wanted) => {
    for (const [index, other] of ['cron', 'systemd', 'quartz'].entries()) {
      const write = () => writeCron(parseCron(text, dialect), other);
      if (/\d/.test(wanted[index])) expect(write()).toBe(wanted[index]);
      else expect(write).toThrow(wanted[index]);
    }
  });

  test.each([
    ['cron', '30 2 * * mon-fri', '15 4 * * mon-fri'],
    ['kubernetes', '@weekly', '15 4 * * 0'],
    ['quartz', '0 30 2 L * ? 2030', '0 15 4 L * ? 2030'],
    ['systemd', 'weekly Europe/Berlin', 'Mon 04:15 Europe/Berlin'],
  ])('another time in %s: %s', (dialect, text, wanted) =>
    expect(cronAtTime(text, dialect, 4 * HOUR + 15 * MINUTE)).toBe(wanted),
  );
});

const SEEDS = {
  cron: ['30 2 * * *', '*/20 1-3 1,15 jan-oct 5', '0 0 */2 * 1', '@daily'],
  kubernetes: ['0 12 20/5 * ?', '5,10 */6 1-7 * MON', '@every 1h30m'],
  systemd: ['Mon..Fri *-*-1/2 9,17:00', 'Sun 2027-*~7/1 02:30:15.5 UTC', 'quarterly', '@1800000000'],
  quartz: ['0 0 22-2 L-2W * ? 2027-2030', '0 0/20 3 ? * 6#2', '0 0 0 ? NOV-FEB FRI-MON'],
  spring: ['0 0 9 15W,L * MON-FRI', '0 0 9 * * 1#1,5L', '@monthly'],
  cronie: ['~ 1~5 * * SAT-SUN', '*/20 1-3 1,15 jan-oct 5', '0 0 */2 * 1'],
  github: ['20/15 2,4 1-7 * MON', '*/5 * * * *'],
  aws: ['cron(0/20 22-2 ? * 6#2 2027-2030)', '0 9 LW * ? *', 'rate(5 minutes)'],
};
const WORDS = '* ? , - / # L W ~ .. : 0 1 7 12 31 60 99999999999 SUN DEC @ constructor'.split(' ').concat(' ');

test.each(DIALECTS)(
  'any text for %s is refused with a cause, or means the same in each dialect that can say it',
  (dialect) => {
    fc.assert(
      fc.property(mutations(SEEDS[dialect], WORDS), (text) => {
        const cron = attempt(() => parseCron(text, dialect));
        if (!cron || 'interval' in cron) return;
        const walls = firstWalls(cron, 12);
        expect(walls.every(Number.isFinite)).toBe(true);
        for (const other of DIALECTS) {
          const line = attempt(() => writeCron(cron, other));
          if (line) expect(firstWalls(parseCron(line, other), 12), line).toEqual(walls);
        }
      }),
      seeded(400),
    );
  },
);
