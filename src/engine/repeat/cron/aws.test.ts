import oracle from 'aws-cron-parser';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../../../testing/designs';
import { DAY, MINUTE } from '../../time/units';
import { nextWall } from '../wall/wallRule';
import { expandCron } from './expand';
import { parseCron } from './parse';
import { cronAtTime, writeCron } from './write';

const within = (min, max) => fc.integer({ min, max });

// The oracle is sound only for sorted lists, forward ranges and lone steps, and for dates that every month has.
function field(low, high, top = high) {
  const pair = fc.uniqueArray(within(low, top), { minLength: 2, maxLength: 2 }).map((two) => two.sort((a, b) => a - b));
  return fc.oneof(
    within(low, top).map(String),
    pair.map((two) => two.join()),
    pair.map((two) => two.join('-')),
    fc.tuple(pair, within(1, 5)).map(([two, step]) => `${two.join('-')}/${step}`),
    ...(top === high ? [fc.constant('*'), fc.tuple(within(low, high), within(1, 6)).map((two) => two.join('/'))] : []),
  );
}

const dates = fc.oneof(
  field(1, 31, 28),
  fc.constantFrom('L', 'L-3'),
  within(1, 28).map((day) => `${day}W`),
);
const weekdays = fc.oneof(field(1, 7), fc.constantFrom('MON-FRI', '6L', '1L', '2#1', '7#4'));
const days = fc.oneof(
  dates.map((date) => [date, '?']),
  weekdays.map((weekday) => ['?', weekday]),
);

test('EventBridge’s expressions give the times that aws-cron-parser gives', () => {
  const parts = fc.tuple(field(0, 59), field(0, 23), days, field(1, 12), fc.constantFrom('*', '2027-2060'));
  fc.assert(
    fc.property(parts, within(20_454, 21_000), ([minute, hour, [date, weekday], month, year], day) => {
      const text = [minute, hour, date, month, weekday, year].join(' ');
      const [rule, parsed] = [expandCron(parseCron(`cron(${text})`, 'aws'), 0), oracle.parse(text)];
      for (let wall = day * DAY, turn = 0; turn < 6; turn++) {
        const wanted = oracle.next(parsed, new Date(wall / 1000));
        wall = nextWall(rule, wall + MINUTE);
        expect(new Date(wall / 1000), text).toEqual(wanted);
      }
    }),
    seeded(200),
  );
});

test('a rate is elapsed time, in days too', () =>
  expect(['rate(5 minutes)', 'rate(1 day)'].map((text) => parseCron(text, 'aws'))).toEqual([
    { interval: 5 * MINUTE },
    { interval: DAY },
  ]));

test('it is written with its year, and with Sunday as 1', () => {
  expect(writeCron(parseCron('0 0 9 * * 5L', 'spring'), 'aws')).toBe('cron(0 9 ? * 6L *)');
  expect(cronAtTime('cron(30 2 ? * MON-FRI 2027)', 'aws', 245 * MINUTE)).toBe('cron(5 4 ? * MON-FRI 2027)');
});
