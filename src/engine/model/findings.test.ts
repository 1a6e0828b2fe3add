import { describe, expect, test } from 'vitest';
import { modelOf } from '../../testing/designs';
import { findingMessage } from '../design/finding';
import { findingsOf } from './findings';

const at = (time, rest) => ({ triggerDateTime: `2026-01-05T${time}`, ...rest });
const found = (code, block, system, wires) =>
  findingsOf(modelOf([block].flat(), system, wires)).filter((one) => one.code === code);
const monthly = (monthEnd) => ({
  triggerDateTime: '2026-01-31T08:00',
  repetition: { every: [{ unit: 'month', count: 1 }], monthEnd },
});
const workdays = at('08:00', { repetition: 'workdays' });

const MUST = [
  ['gap', 'warning', '02:30 does not exist on Sun 29 Mar 2026; it starts at 03:30 CEST.', at('02:30')],
  ['gap', 'warning', 'it is skipped that day.', at('02:00', { strategy: { gap: 'skip' } })],
  ['gap', 'error', 'it does not run, because autocorrect is off.', at('02:30', { autocorrect: false })],
  [
    'gap',
    'warning',
    'on Sun 8 Mar 2026; it starts at 03:30 EDT.',
    at('02:30', { triggerTimezone: 'America/New_York' }),
  ],
  [
    'gap',
    'warning',
    'it starts at Sat 5 Sep, 23:15 -04.',
    at('00:15', { strategy: 'time_to_day_end' }),
    { timezone: 'America/Santiago' },
  ],
  ['gap', 'warning', 'This happens 3 times.', at('02:30'), { stopDateTime: '2029-01-01' }],
  ['gap', 'warning', '02:10 does not exist', at('08:00', { extraTriggers: ['2026-03-29T02:10'] })],
  [
    'overlap',
    'warning',
    '02:30 happens twice on Sun 25 Oct 2026; it starts at the first, 02:30 CEST (00:30 UTC).',
    at('02:30'),
  ],
  [
    'overlap',
    'warning',
    'both times, at 01:45 +11 and 01:45 +1030.',
    at('01:45', { strategy: { overlap: 'both' } }),
    { timezone: 'Australia/Lord_Howe' },
  ],
  ['overlap', 'error', 'autocorrect is off', at('02:30', { autocorrect: false })],
  [
    'window-crosses-change',
    'warning',
    'the window from 22:00 CET lasts 7 h instead of 8 h. This happens 2 times.',
    at('22:00', { offTime: '06:00' }),
  ],
  ['window-crosses-change', 'warning', 'ends at 07:00 CEST instead of 06:00.', at('22:00', { onTime: 28_800 })],
  ['clock-shift', 'info', 'it counts elapsed time, so 08:00 becomes 09:00.', at('08:00', { repetition: 86_400 })],
  [
    'clock-shift',
    'info',
    'it follows America/New_York, so 14:00 becomes 13:00. This happens 4 times.',
    at('08:00', { triggerTimezone: 'America/New_York' }),
  ],
  [
    'clock-shift',
    'info',
    '30 min earlier',
    at('08:00', { repetition: 'hourly', onTime: 60 }),
    { timezone: 'Australia/Lord_Howe' },
  ],
  [
    'month-end',
    'info',
    'February 2026 has no 31st; it starts on Sat 28 Feb 2026 instead. This happens 5 times.',
    monthly('clamp'),
  ],
  ['month-end', 'info', 'that month is skipped.', monthly('skip')],
  ['month-end', 'info', 'it starts on Tue 3 Mar 2026 instead.', monthly('overflow')],
  ['month-end', 'info', 'has no 29th', { triggerDateTime: '2024-02-29', repetition: 'yearly' }],
  [
    'month-end',
    'info',
    'has no 30th; that month is skipped.',
    { triggerDateTime: '2026-01-30', repetition: { rrule: 'FREQ=MONTHLY' } },
  ],
  ['self-overlap', 'warning', 'This happens 8,655 times.', at('08:00', { repetition: 'hourly', onTime: 3600 })],
  ['self-overlap', 'warning', 'starts again on Sun 29 Mar 2026, 08:00 CEST', at('08:00', { onTime: 23 * 3600 })],
  [
    'self-overlap',
    'warning',
    'starts again on Sun 25 Oct 2026, 02:30 CET',
    at('02:30', { onTime: 3600, strategy: { overlap: 'both' } }),
  ],
  ['self-overlap', 'warning', 'This happens 31,161,599,999 times.', at('08:00', { repetition: 0.001 })],
  [
    'never-fires',
    'warning',
    'no date at all matches',
    at('08:00', { repetition: { rrule: 'FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30' } }),
  ],
  ['never-fires', 'warning', 'its next trigger is on Fri 1 Jan 2027', { triggerDateTime: '2027-01-01' }],
  [
    'never-fires',
    'warning',
    'its last trigger was on Wed 31 Dec 2025',
    { triggerDateTime: '2025-01-01', endDateTime: '2025-12-31' },
  ],
  [
    'holidays-end',
    'warning',
    'The holidays end on Fri 25 Dec 2026, but the span reaches 2028',
    workdays,
    { holidays: ['2026-12-25'], stopDateTime: '2028-06-01' },
  ],
  ['holidays-end', 'warning', 'from 2026 on', { type: 'simWeekday' }, { holidays: ['2025-12-25'] }],
  [
    'first-trigger-moved',
    'info',
    'the first trigger is on Mon 5 Jan 2026, 08:00.',
    { ...workdays, triggerDateTime: '2026-01-03T08:00' },
  ],
  ['first-trigger-moved', 'info', 'is a holiday', workdays, { holidays: ['2026-01-05'] }],
  ['first-trigger-moved', 'info', 'Fri 30 Jan 2026', at('08:00', { repetition: { rrule: 'FREQ=MONTHLY;BYDAY=-1FR' } })],
  ['suffix-mismatch', 'warning', 'blocks[0].triggerDateTime says CEST, but CET is in force then', at('08:00 CEST')],
  [
    'suffix-mismatch',
    'warning',
    'system.startDateTime says CET',
    at('08:00'),
    { startDateTime: '2026-07-01T00:00 CET' },
  ],
  [
    'unknown-key',
    'warning',
    'This happens 2 times.',
    at('08:00'),
    { holidays: ['2026-01-01', '2026-01-02'].map((date) => ({ date, note: 1 })) },
  ],
  ['self-overlap', 'warning', 'This happens at least', at('08:00', { repetition: 1 / 3000 })],
  [
    'clock-shift',
    'info',
    "From Mon 9 Mar 2026 it starts 1 h earlier on the system's clock; it follows America/New_York, so 08:30 becomes 07:30.",
    at('02:30', { triggerTimezone: 'America/New_York' }),
  ],
  ['unconnected', 'warning', 'Nothing is wired into the input; it counts as 0.', { type: 'integrator' }],
  [
    'unknown-key',
    'warning',
    '"blocks[0].ontime" is not a known key; it is kept but has no effect. The nearest known key is "onTime".',
    at('08:00', { ontime: 5 }),
  ],
  [
    'unknown-key',
    'warning',
    '"system.holidays[0].untill"',
    at('08:00'),
    { holidays: [{ date: '2026-01-01', untill: '2026-01-02' }] },
  ],
];

const MUST_NOT = [
  ['gap', 'just after the gap', at('03:00')],
  ['gap', 'on a day that it does not run', at('02:30', { repetition: 'workdays' })],
  ['gap', 'on an excepted day', at('02:30', { exceptDates: ['2026-03-29'] })],
  ['gap', 'after its end', at('02:30', { endDateTime: '2026-03-28' })],
  ['gap', 'in an elapsed series', at('02:30', { repetition: 'hourly' })],
  ['gap', 'in a disabled block', at('02:30', { disabled: true })],
  ['overlap', 'just after the overlap', at('03:00')],
  ['overlap', 'that a suffix has settled', { triggerDateTime: '2026-10-25T02:30 CET', autocorrect: false }],
  ['window-crosses-change', 'for a window that ends at the change', at('01:00', { onTime: 3600 })],
  ['window-crosses-change', 'for a window that starts at the change', at('03:00', { onTime: 3600 })],
  ['clock-shift', 'on the system’s own wall clock', at('08:00')],
  ['clock-shift', 'in a zone that changes in step', at('08:00', { triggerTimezone: 'Europe/London' })],
  ['clock-shift', 'for an hourly series over an hour’s change', at('08:00', { repetition: 'hourly' })],
  ['clock-shift', 'for a single trigger', at('08:00', { repetition: '', triggerTimezone: 'UTC' })],
  ['month-end', 'on the 28th', { triggerDateTime: '2026-01-28', repetition: 'monthly' }],
  ['month-end', 'for the last day of the month', { triggerDateTime: '2026-01-31', repetition: 'lastDayInMonth' }],
  [
    'month-end',
    'where no short month is reached',
    { triggerDateTime: '2026-07-31', repetition: { rrule: 'FREQ=MONTHLY;COUNT=2' } },
  ],
  ['self-overlap', 'with a pause between windows', at('08:00', { repetition: 'hourly', onTime: 3599.999 })],
  ['self-overlap', 'for triggers alone', at('08:00', { repetition: 0.001, onTime: 0 })],
  ['never-fires', 'with one trigger at the very start', { triggerDateTime: '2026-01-01', repetition: '' }],
  ['never-fires', 'in a disabled block', { triggerDateTime: '2030-01-01', disabled: true }],
  ['holidays-end', 'within the last year listed', workdays, { holidays: ['2026-01-01'] }],
  ['holidays-end', 'if nothing uses holidays', at('08:00'), { holidays: ['2020-01-01'] }],
  ['holidays-end', 'without holidays', workdays],
  ['first-trigger-moved', 'on a matching day', workdays],
  ['first-trigger-moved', 'for a first trigger in a gap', { triggerDateTime: '2026-03-29T02:30' }],
  ['suffix-mismatch', 'with the right suffix', at('08:00 cet')],
  ['unconnected', 'for an unused reset', [at('08:00'), { id: 'i', type: 'integrator' }], {}, ['s > i.u']],
  ['unknown-key', 'for known keys', at('08:00', { name: 'A', color: '#123456', position: { x: 1, y: 2 } })],
];

test.each(MUST)('%s (%s): %s', (code, severity, words, ...design) => {
  const findings = found(code, design[0], design[1], design[2]);
  expect(findings.map((finding) => finding.severity)).toEqual([severity]);
  expect(findingMessage(findings[0])).toContain(words);
});

test.each(MUST_NOT)('no %s %s', (code, _, ...design) =>
  expect(found(code, design[0], design[1], design[2])).toEqual([]),
);

test('a healthy design has no findings', () => {
  expect(findingsOf(modelOf([workdays], { holidays: ['2026-12-25'] }))).toEqual([]);
});

describe('fixes', () => {
  const fixed = (block, code, label, system) => ({
    ...block,
    ...found(code, block, system)[0].fixes.find((fix) => fix.label === label).set,
  });

  test('every one leaves a valid design that differs', () => {
    for (const [code, , , block, system] of MUST) {
      for (const { set } of found(code, block, system)[0].fixes.filter((fix) => fix.kind === 'set')) {
        expect(modelOf([{ ...block, ...set }], system).blocks[0].settings).not.toEqual(
          modelOf([block], system).blocks[0].settings,
        );
      }
    }
  });

  test('moving a trigger clears both nights, also where they are at different hours', () => {
    const newYork = { timezone: 'America/New_York' };
    expect(findingsOf(modelOf([fixed(at('02:30'), 'gap', 'Move to 03:00 for good')]))).toEqual([]);
    expect(findingsOf(modelOf([fixed(at('01:15'), 'overlap', 'Move to 03:00 for good', newYork)], newYork))).toEqual(
      [],
    );
  });

  test('a window can be made to end by the wall clock', () => {
    const block = fixed(at('22:00', { onTime: 28_800 }), 'window-crosses-change', 'End at 06:00 by the wall clock');
    expect([block.onTime, block.offTime]).toEqual([undefined, '06:00']);
  });
});
