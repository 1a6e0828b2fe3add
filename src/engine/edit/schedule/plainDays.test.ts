import { expect, test } from 'vitest';
import { countsWeekdays, nthWorkdayMeant } from '../../repeat/countedWeekdays';
import { parseRRule } from '../../repeat/rrule/parse';
import { toDay } from '../../time/calendar';
import { formatWall, parseDateTime } from '../../time/dateTimeText';
import { DaySet } from '../../time/daySet';
import { WorkCalendar } from '../../time/workdays';
import { monthChoiceOf, monthlyBy, onDayOfMonth, weeklyDaysOf, weeklyOn } from './plainDays';

const THURSDAY = toDay(2026, 1, 1);
const WEEK = [1, 2, 3, 4, 5];
const wall = (text) => parseDateTime(text).wall;

test('days of the week are read back as they were chosen', () => {
  expect(weeklyOn([4], THURSDAY)).toBe('weekly');
  expect(weeklyOn([0, 1], THURSDAY)).toEqual({ rrule: 'FREQ=WEEKLY;BYDAY=MO,SU' });
  for (const days of [[4], [1], WEEK]) expect(weeklyDaysOf(weeklyOn(days, THURSDAY), THURSDAY)).toEqual(days);
});

test.each(['date', 'dates', 'first', 'last', 'weekday', 'workday'] as const)('the choice %s is read back', (choice) => {
  const calendar = new WorkCalendar(WEEK, new DaySet([]), new DaySet([]));
  expect(monthChoiceOf(monthlyBy(choice, wall('2026-01-30T08:00'), calendar))).toBe(choice);
});

test.each(['FREQ=WEEKLY;INTERVAL=2', 'FREQ=MONTHLY;BYDAY=1MO;COUNT=3', 'FREQ=MONTHLY;BYDAY=1MO,3MO', 'FREQ=WEEKLI'])(
  'no plain choice hides a part of %s',
  (rrule) => expect([weeklyDaysOf({ rrule }, THURSDAY), monthChoiceOf({ rrule })]).toEqual([undefined, undefined]),
);

test('a day that the first month lacks starts in the next', () => {
  const moved = [25, 31].map((day) => formatWall(onDayOfMonth(wall('2026-02-10T09:00'), day)));
  expect(moved).toEqual(['2026-02-25T09:00', '2026-03-31T09:00']);
});

test.each([
  ['FREQ=MONTHLY;BYSETPOS=3', { workday: [3], of: 'month' }],
  ['FREQ=MONTHLY;BYMONTH=3,6,9,12;BYSETPOS=-1', { workday: [-1], of: 'quarter' }],
  ['FREQ=MONTHLY;BYMONTH=3,6,9,12;BYSETPOS=1', undefined],
  ['FREQ=MONTHLY;INTERVAL=2;BYSETPOS=1', undefined],
])('the workdays meant by Mon–Fri with %s', (parts, meant) => {
  const text = `${parts};BYDAY=MO,TU,WE,TH,FR`;
  expect(countsWeekdays(parseRRule(text), WEEK)).toBe(true);
  expect(nthWorkdayMeant(parseRRule(text))).toEqual(meant);
});
