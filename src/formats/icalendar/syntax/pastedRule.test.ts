import { expect, test } from 'vitest';
import { HOUR } from '../../../engine/time/units';
import { modelOf } from '../../../testing/designs';
import { settingsForPastedRule } from './pastedRule';

const pasted = (text, stored = {}) => settingsForPastedRule(text, stored, modelOf([]).system.clock, 8 * HOUR);

test.each(['\r\n', ' ', ''])('lines joined by %j fill their settings', (joint) => {
  const lines = [
    'DTSTART;TZID=Eastern Standard Time:20260105T090000',
    'RRULE:FREQ=WEEKLY;BYDAY=MO',
    'EXDATE:20260112T140000Z',
    'EXDATE;VALUE=DATE:20260119,20260126',
    'RDATE;VALUE=DATE:20260107',
  ];
  expect(pasted(lines.join(joint), { exceptDates: ['2026-06-01'] })).toEqual({
    repetition: { rrule: 'FREQ=WEEKLY;BYDAY=MO' },
    triggerDateTime: '2026-01-05T09:00',
    triggerTimezone: 'America/New_York',
    exceptDates: ['2026-06-01', '2026-01-19', '2026-01-26'],
    exceptTriggers: ['2026-01-12T09:00'],
    extraTriggers: ['2026-01-07T09:00'],
  });
});

test('only what is pasted changes', () => {
  expect(pasted('RDATE:20260107')).toEqual({ extraTriggers: ['2026-01-07T08:00'] });
  expect(pasted('RRULE:FREQ=DAILY')).toBeUndefined();
  expect(() => pasted('DTSTART:20260230T080000')).toThrow('does not exist');
});
