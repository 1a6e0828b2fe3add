import { expect, test } from 'vitest';
import { version2 } from '../../testing/designs';
import { compileStrictly } from '../model/compile';
import { findingsOf } from '../model/findings';
import { scheduleInWords } from './schedule';

const modelWith = (keys, system) =>
  compileStrictly(version2([{ triggerDateTime: '2026-03-05T08:00', ...keys }], system));

function sentence(keys) {
  const [{ schedule, settings }] = modelWith(keys).blocks;
  return scheduleInWords(schedule, settings.repetition);
}

test.each([
  ['MONTHLY;BYDAY=MO;BYMONTHDAY=23,24,25', 'Every month on Monday if it is the 23rd, 24th or 25th at 08:00'],
  ['MONTHLY;BYDAY=TU;BYMONTHDAY=2,3,4,5,6,7,8', 'Every month on Tuesday if it is the 2nd to 8th at 08:00'],
  ['MONTHLY;BYDAY=FR;BYMONTHDAY=-3,-2,-1', 'Every month on Friday if it is one of the last 3 days at 08:00'],
  ['MONTHLY;BYDAY=2TU,FR', 'Every month on the second Tuesday and Fridays at 08:00'],
  ['YEARLY;BYMONTH=3;BYMONTHDAY=29', 'Every year on the 29th of March at 08:00'],
  ['YEARLY;BYDAY=-1FR', 'Every year on the last Friday of the year at 08:00'],
  ['DAILY;BYDAY=SA,SU;BYMONTH=5,6,7,8,9', 'On Saturdays and Sundays in May to September at 08:00'],
  ['DAILY;BYDAY=MO,TU,WE,TH,FR,SA,SU', 'Every day at 08:00'],
  ['DAILY;BYHOUR=8,9,10,11,12,13', 'Every day, every hour from 08:00 to 13:00'],
  [
    'DAILY;BYHOUR=8,9,10,14,15;BYMINUTE=5,20',
    'Every day, at 5 and 20 minutes past the hour, during 08:00–11:00 and 14:00–16:00',
  ],
  ['MINUTELY;INTERVAL=15;BYHOUR=8,9,10,11', 'Every 15 minutes from 08:00 to 11:45'],
  ['HOURLY;INTERVAL=5;BYHOUR=8,9,10,11', 'Every 5 hours, on the hour, during 08:00–12:00'],
  ['HOURLY;BYHOUR=8,20', 'Every hour, but only at 08:00 and 20:00'],
])('FREQ=%s', (rule, words) => expect(sentence({ repetition: { rrule: `FREQ=${rule}` }, onTime: 0 })).toBe(words));

test.each([
  [
    {
      repetition: {
        every: [
          { unit: 'day', count: 8 },
          { unit: 'week', count: 1 },
        ],
      },
    },
    'Every 8 days and every week at 08:00 for 30 min',
  ],
  [{ repetition: 'workdays', roll: 'next' }, 'Workdays at 08:00 for 30 min'],
  [{ repetition: 'weekly', offTime: '08:00' }, 'Thursdays, 08:00 to 08:00 the next day'],
])('%j', (keys, words) => expect(sentence(keys)).toBe(words));

test.each([
  [
    {
      triggerDateTime: '2026-10-01T00:00',
      repetition: 'yearly',
      onTime: 183 * 86_400,
      triggerTimezone: 'America/Chicago',
    },
    'The window from Thu 1 Oct 2026, 00:00 CDT still ends on Fri 2 Apr 2027, 00:00 CDT, as usual.',
    'End at 00:00, 183 days later, by the wall clock',
  ],
  [
    { triggerDateTime: '2026-01-01T22:00', offTime: '02:30' },
    'The window from 22:00 CET still lasts 4 h 30 min.',
    'Always last 4 h 30 min',
  ],
  [
    { triggerDateTime: '2026-01-01T02:30', onTime: 7200, strategy: 'time_to_day_end' },
    'The window from 01:30 CET still ends at 04:30 CEST, as usual.',
    'End at 04:30 by the wall clock',
  ],
])('a window across a change is compared with what was asked for: %j', (keys, detail, label) => {
  const finding = findingsOf(modelWith(keys)).find(({ code }) => code === 'window-crosses-change');
  expect([finding.detail, finding.fixes[0].label]).toEqual([detail, label]);
});
