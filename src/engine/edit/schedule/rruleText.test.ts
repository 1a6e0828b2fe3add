import { expect, test } from 'vitest';
import { modelOf } from '../../../testing/designs';
import { REPETITION_NAMES } from '../../repeat/repetition';
import { FREQUENCIES, parseRRule } from '../../repeat/rrule/parse';
import { toDay } from '../../time/calendar';
import { DAY } from '../../time/units';
import { asEvery, asRRule, asSeconds } from './restate';
import { dayModeOf, partsForDayMode, partsForFrequency, withParts } from './rruleText';

const FRIDAY = toDay(2026, 1, 30);
const RULES = [
  'FREQ=WEEKLY;BYDAY=MO,FR',
  'FREQ=MONTHLY;BYDAY=-1FR',
  'FREQ=DAILY;BYMONTHDAY=1',
  'FREQ=HOURLY;BYYEARDAY=5',
  'FREQ=YEARLY;BYWEEKNO=2;BYDAY=MO',
  'FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-1',
];

test('changing one part leaves the others as typed', () => {
  expect(withParts('RRULE:freq=weekly; byhour=8,16;count=3', { COUNT: undefined, INTERVAL: 2 })).toBe(
    'freq=weekly;byhour=8,16;INTERVAL=2',
  );
});

test.each(RULES)('%s stays valid under every frequency', (text) => {
  for (const frequency of FREQUENCIES)
    expect(parseRRule(withParts(text, partsForFrequency(parseRRule(text), frequency))).frequency).toBe(frequency);
});

test('each way of picking days is recognised again', () => {
  for (const text of RULES.filter((rule) => /MONTHLY|YEARLY/.test(rule))) {
    for (const mode of ['trigger', 'date', 'weekday', 'workday'])
      expect(dayModeOf(parseRRule(withParts(text, partsForDayMode(parseRRule(text), mode, FRIDAY))))).toBe(mode);
  }
});

test('every repetition can be restated as every other kind', () => {
  const repetitions = [
    ...REPETITION_NAMES,
    4500,
    1e-6,
    1e300,
    { every: [{ unit: 'millisecond', count: 1e-9 }] },
    { rrule: RULES[0] },
  ];
  for (const each of repetitions) {
    for (const repetition of [asEvery(each), asSeconds(each), asRRule(each, FRIDAY * DAY, [])])
      expect(modelOf([{ triggerDateTime: '2026-01-30', repetition }]).blocks[0].schedule).toBeDefined();
  }
  expect(asEvery(4500)).toEqual({ every: [{ unit: 'minute', count: 75 }] });
  expect(asRRule('workdays', 0, [0, 1])).toEqual({ rrule: 'FREQ=WEEKLY;BYDAY=SU,MO' });
  expect(asRRule('lastDayOfMonth', 0, [])).toEqual({ rrule: 'FREQ=MONTHLY;BYMONTHDAY=-1' });
});
