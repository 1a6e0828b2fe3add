import { expect, test } from 'vitest';
import { modelOf } from '../../testing/designs';
import { parseRRule } from '../repeat/rrule/parse';

const blockOf = (repetition) =>
  modelOf([{ triggerDateTime: '2026-01-02T08:00', repetition }], { holidays: ['2026-01-05'] }).blocks[0];
const every = (count, unit) => ({ every: [{ unit, count }] });

test.each([
  ['FREQ=WEEKLY;BYDAY=MO', { rrule: 'FREQ=WEEKLY;BYDAY=MO' }],
  ['RRULE:FREQ=DAILY', { rrule: 'RRULE:FREQ=DAILY' }],
  [' Quarterly', every(3, 'month')],
  ['15min', 900],
  ['PT15M', 900],
  ['1 h 30 min', 5400],
  ['PT0.07S', 0.07],
  ['250ms', 0.25],
  ['P2W', every(2, 'week')],
  ['3 days', every(3, 'day')],
  ['P1Y6M', every(18, 'month')],
  ['1e3', 1000],
])('%s is %j', (text, repetition) => expect(blockOf(text).settings.repetition).toEqual(repetition));

test('weekdays are Monday to Friday, holidays too', () => {
  const { schedule, clock } = blockOf('weekdays');
  expect(clock.text(schedule.triggers.next(schedule.anchor + 1))).toBe('2026-01-05T08:00');
});

test.each([
  ['P1DT12H', 'not "P1DT12H"'],
  ['0min', 'not "0min"'],
  ['15 mn', 'not "15 mn"'],
  ['1.5d', 'a whole number of days'],
  ['DTSTART:20260101T080000\nRRULE:FREQ=DAILY', 'Leave DTSTART out'],
  [{ rrule: 'RRULE:FREQ=DAILY\nEXDATE:20260105T080000\nRDATE:20260106T090000' }, 'Leave EXDATE and RDATE out'],
  ['FREQ=DAILY;UNTIL=soon', 'UNTIL is written like'],
  ['FREQ=DAILY;UNTIL=2026-02-30', 'UNTIL: "2026-02-30" does not exist'],
])('%j is refused', (repetition, words) => expect(() => blockOf(repetition)).toThrow(words));

test.each([
  ['2026-12-31T23:00', '20261231T230000'],
  ['2026-12-31 23:00:00', '20261231T230000'],
  ['20261231T23Z', '20261231T230000Z'],
  ['2026-12-31T23:00:00.000Z', '20261231T230000Z'],
  ['2026-12-31T23:00:00+01:00', '20261231T220000Z'],
  ['2026-W53-4', '20261231'],
  ['2026-365', '20261231'],
])('UNTIL=%s is %s', (text, basic) => {
  expect(parseRRule(`FREQ=DAILY;UNTIL=${text}`)).toEqual(parseRRule(`FREQ=DAILY;UNTIL=${basic}`));
});
