import { describe, expect, test } from 'vitest';
import { version2 } from '../../testing/designs';
import { findingMessage } from '../design/finding';
import { failsStrict } from '../design/strict';
import { withFix } from '../edit/accept';
import { openDesign } from '../index';
import { compileStrictly } from '../model/compile';
import { findingsOf } from '../model/findings';

const HOLIDAYS = { holidays: ['2026-01-01', '2026-05-25', { date: '2026-12-25', name: 'Christmas Day' }] };
const THIRD_WEEKDAY = { rrule: 'FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=3' };
const skipping = (date, repetition, keys = {}) =>
  version2([{ triggerDateTime: `${date}T09:00`, repetition, skipHolidays: true, ...keys }], HOLIDAYS);
const found = (code, design) => findingsOf(compileStrictly(design)).filter((finding) => finding.code === code);
const labels = ({ fixes }) => fixes.map(({ label }) => label);
const dates = (design) => {
  const open = openDesign(design);
  return Array.from(open.triggers('s'), (t) => open.toDateTime(t).slice(5, 10));
};

describe('lost-to-holiday', () => {
  test('a payday is named, and a roll brings it back', () => {
    const design = skipping('2026-01-25', 'monthly');
    const [finding] = found('lost-to-holiday', design);
    expect(findingMessage(finding)).toBe(
      'The trigger of Mon 25 May 2026 is lost to a holiday; it is skipped, and no other day takes its place. This happens 2 times.',
    );
    expect(labels(finding)).toEqual(['Move to the workday before', 'Move to the workday after']);
    const fixed = withFix(design, finding, finding.fixes[0]);
    expect(dates(fixed)).toEqual(expect.arrayContaining(['05-22', '12-24']));
    expect(found('lost-to-holiday', fixed)).toEqual([]);
  });

  test.each([
    ['2026-01-01', 'firstDayInMonth', {}, 'Use the first workday'],
    ['2026-01-01', { rrule: 'FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=1' }, {}, 'Use the first workday'],
    ['2026-01-25', 'monthly', { roll: 'nearest' }, 'Move to the nearest workday'],
    ['2026-12-25', 'yearly', {}, 'Move to the workday before'],
    ['2026-01-01', { cron: '0 9 10,25 * *' }, {}, undefined],
    ['2026-01-01', { every: [{ unit: 'week', count: 4 }] }, {}, 'Move to the workday before'],
    ['2026-01-01', 30 * 86_400, {}, undefined],
  ])('from %s, %j %j offers: %s', (date, repetition, keys, label) => {
    expect(found('lost-to-holiday', skipping(date, repetition, keys)).map((one) => labels(one)[0])).toEqual([label]);
  });

  test.each([
    ['daily'],
    ['weekly'],
    ['hourly'],
    ['workdays'],
    [{ every: [{ unit: 'week', count: 2 }] }],
    [{ rrule: 'FREQ=MONTHLY;BYDAY=TH' }],
    [{ workday: [1], of: 'month' }],
    ['monthly', { skipHolidays: false }],
    ['monthly', { exceptDates: ['2026-01-01'] }],
  ])('not for %j %j', (repetition, keys) => {
    expect(found('lost-to-holiday', skipping('2026-01-01', repetition, keys))).toEqual([]);
  });
});

test('the third of the days Mon–Fri, with holidays skipped, leads to the third workday', () => {
  const design = skipping('2026-01-01', THIRD_WEEKDAY);
  const [finding] = found('counts-holidays', design);
  expect([finding.title, finding.count]).toEqual(['Mon 5 Jan 2026 is not the third workday of its month', 1]);
  expect(dates(withFix(design, finding, finding.fixes[0]))[0]).toBe('01-06');
  expect(found('counts-holidays', skipping('2026-02-01', THIRD_WEEKDAY))).toEqual([]);
});

test.each([
  ['FREQ=YEARLY;BYMONTHDAY=5;', 'only in March', [1, 10]],
  ['RRULE:FREQ=YEARLY;BYWEEKNO=20', 'only on Thursday', [1, 7]],
])('%s varies, and each fix says which is meant', (rrule, words, counts) => {
  const design = skipping('2026-03-05', { rrule });
  const [finding] = found('rule-varies', design);
  expect(finding.detail).toContain(words);
  const fixed = finding.fixes.map((fix) => withFix(design, finding, fix));
  expect(fixed.map((each) => dates(each).length)).toEqual(counts);
  expect(fixed.flatMap((each) => found('rule-varies', each))).toEqual([]);
});

test('a schedule that is never on is a finding once it is wired', () => {
  const blocks = (keys) => [
    { triggerDateTime: '2026-01-01T09:00', onTime: 0, ...keys },
    { id: 'n', type: 'not' },
  ];
  expect(found('never-on', version2(blocks()))).toEqual([]);
  expect(found('never-on', version2(blocks(), {}, ['s > n.u'])).map(labels)).toEqual([['Stay on for 30 min']]);
  expect(found('never-on', version2(blocks({ repetition: 60 }), {}, ['s > n.u'])).map(labels)).toEqual([
    ['Stay on for 30 s'],
  ]);
  expect(found('never-on', version2(blocks({ accept: ['never-on'] }), {}, ['s > n.u']))[0].accepted).toBe(true);
});

test.each([
  [2200, 0.0005, 0],
  [3999, 0.001, 0],
  [3999, 0.0002, 0],
  [3999, 0.0005, 1],
])('in %i a pulse of %f s is right, or says that it is not', (year, onTime, count) => {
  const blocks = [
    { triggerDateTime: `${year}-01-01T00:00`, repetition: 0.002, onTime },
    { id: 'i', type: 'integrator' },
  ];
  const design = version2(blocks, { startDateTime: `${year}-01-01` }, ['s > i.u']);
  expect(found('coarse-time', design)).toHaveLength(count);
  expect(Math.abs(openDesign(design).valueAt('i', 1000) - 500_000 * onTime) > 1e-6).toBe(count > 0);
});

test.each(['lost-to-holiday', 'counts-holidays', 'never-on', 'coarse-time'])(
  '%s fails --strict from version 2',
  (code) => {
    expect([failsStrict(code, 1), failsStrict(code, 2)]).toEqual([false, true]);
  },
);

describe('an exception on the day to which a run is moved', () => {
  const PAYDAY = { triggerDateTime: '2026-01-25T09:00', repetition: 'monthly', roll: 'previous' };
  const EVE = { triggerDateTime: '2026-01-05T22:00', repetition: 'workdays', offsetDays: -1 };
  const told = (keys) => found('no-effect', version2([keys])).map((finding) => findingMessage(finding));

  test('is named, with the date that would drop the run', () => {
    expect(told({ ...PAYDAY, exceptDates: ['2026-04-24'] })).toEqual([
      'It runs on Fri 24 Apr 2026, though that date is an exception; that run is moved there from Sat 25 Apr 2026, which is the date to except.',
    ]);
    expect(told({ ...EVE, exceptDates: ['2026-03-08', '2026-03-15'] })).toEqual([
      expect.stringMatching(/Sun 8 Mar 2026.*from Mon 9 Mar 2026.*2 times/),
    ]);
  });

  test.each([
    { ...PAYDAY, exceptDates: ['2026-04-25'] },
    { ...PAYDAY, exceptDates: ['2026-04-10'] },
    { ...PAYDAY, exceptDates: ['2027-04-23'] },
    { ...PAYDAY, exceptDates: ['2026-04-24'], exceptTriggers: ['2026-04-24T09:00'] },
    { ...PAYDAY, exceptDates: ['2026-04-24'], endDateTime: '2026-03-31' },
    { ...EVE, exceptDates: ['2026-03-10'] },
  ])('is no matter if it drops a run, or nothing runs on it %#', (keys) => expect(told(keys)).toEqual([]));
});
