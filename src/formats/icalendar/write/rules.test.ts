import { expect, test } from 'vitest';
import { designOf } from '../../../testing/designs';
import { exported } from '../../../testing/exports';

const calendarOf = (block) => exported('ics', designOf([block], { timezone: 'UTC', stopDateTime: '2029-01-01' })).text;

test.each([
  ['clamp', 'BYMONTHDAY=-1'],
  ['skip', 'BYMONTHDAY=31'],
])('the 31st with the month-end rule %s is written %s', (monthEnd, part) => {
  const repetition = { every: [{ unit: 'month', count: 1 }], monthEnd };
  expect(calendarOf({ triggerDateTime: '2026-01-31T08:00', repetition })).toContain(part);
});

test('a rule by week numbers is written as single events', () => {
  const text = calendarOf({ triggerDateTime: '2026-05-11T08:00', repetition: { rrule: 'FREQ=YEARLY;BYWEEKNO=20' } });
  expect(text).not.toContain('BYWEEKNO');
  expect(text.match(/BEGIN:VEVENT/g)).toHaveLength(3);
});
