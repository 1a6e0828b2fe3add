import { expect, test } from 'vitest';
import { modelOf } from '../../testing/designs';
import { recommendedFix } from '../design/finding';
import { findingsOf } from '../model/findings';

const found = (code, block) => findingsOf(modelOf([block])).find((finding) => finding.code === code);

test.each([
  ['2026-03-28T22:00', 'The clocks go forward during a window on Sun 29 Mar 2026'],
  ['2026-10-24T22:00', 'The clocks go back during a window on Sun 25 Oct 2026'],
])('a night from %s is told "%s"', (triggerDateTime, title) => {
  expect(found('window-crosses-change', { triggerDateTime, repetition: '', onTime: 28_800 }).title).toBe(title);
});

test('the off time offered for a window of more than a day counts its days', () => {
  const weekly = { triggerDateTime: '2026-03-28T22:00', repetition: 'weekly' };
  const fixes = (hours) => found('window-crosses-change', { ...weekly, onTime: hours * 3600 }).fixes;
  expect([fixes(24), fixes(25)]).toMatchObject([
    [{ set: { offTime: '22:00' } }],
    [{ set: { offTime: '23:00', offAfterDays: 1 } }],
  ]);
});

test('a later start is not offered for a rule, which it could change', () => {
  const fixes = (repetition) => found('first-trigger-moved', { triggerDateTime: '2026-01-03T08:00', repetition }).fixes;
  expect(fixes('workdays')).toMatchObject([{ set: { triggerDateTime: '2026-01-05T08:00' } }]);
  expect(fixes({ rrule: 'FREQ=WEEKLY;INTERVAL=2;BYDAY=MO' })).toEqual([]);
});

test('the most severe finding comes first, whichever block has it', () => {
  const model = modelOf([
    { id: 'monthly', triggerDateTime: '2026-01-31T08:00', repetition: 'monthly' },
    {
      id: 'lost',
      triggerDateTime: '2026-03-29T02:30',
      repetition: 'weekly',
      endDateTime: '2026-05-01',
      autocorrect: false,
    },
  ]);
  expect(findingsOf(model).map(({ severity }) => severity)).toEqual(['error', 'info']);
});

test('findings follow a switch to the 12-hour clock', () => {
  const model = modelOf([{ triggerDateTime: '2026-01-01T02:30' }]);
  const titles = [false, true].map((hour12) => findingsOf(model, undefined, { hour12 })[0].title);
  expect(titles).toEqual([expect.stringMatching(/^02:30 does not/), expect.stringMatching(/^2:30 AM does not/)]);
});

const night = { triggerDateTime: '2026-01-01T02:30', repetition: 'daily' };
const twice = { ...night, repetition: { rrule: 'FREQ=DAILY;BYHOUR=2,14' } };
const last = (monthEnd) => ({
  triggerDateTime: '2026-01-31T09:00',
  repetition: { every: [{ unit: 'month', count: 1 }], monthEnd },
});

test.each([
  ['gap', night, 'Move to 03:00 for good'],
  ['overlap', night, 'Move to 03:00 for good'],
  ['gap', twice, undefined],
  ['gap', { ...twice, autocorrect: false }, 'Start at 03:30 CEST'],
  ['overlap', twice, undefined],
  ['overlap', { ...twice, strategy: { overlap: 'both' } }, 'Use the first'],
  ['overlap', { ...night, repetition: { rrule: 'FREQ=HOURLY' } }, 'Run both times'],
  ['window-crosses-change', { ...night, triggerDateTime: '2026-01-01T22:00', offTime: '06:00' }, undefined],
  ['month-end', last('clamp'), undefined],
  ['month-end', last('skip'), 'Use the last day'],
])('the recommended fix loses no run and doubles none: %s of %j', (code, block, label) => {
  expect(recommendedFix(found(code, block))?.label).toBe(label);
});
