import { expect, test } from 'vitest';
import { modelOf } from '../../testing/designs';
import { DAY } from '../time/units';
import { nextTriggers, triggersAround } from './triggers';

const utc = (text) => Date.parse(`${text}Z`) * 1000;
/** 08:00 in Berlin on a day of January 2026. */
const on = (day) => utc('2026-01-01T07:00') + (day - 1) * DAY;
const january = modelOf([{ triggerDateTime: '2026-01-01T08:00', endDateTime: '2026-01-31' }]);

test('the coming triggers include one at that very instant; when none is left, the last ones are listed in order', () => {
  const from = (day) => nextTriggers(january, { block: 's', from: on(day), count: 2 });
  expect(from(5)).toEqual({ triggers: [{ at: on(5) }, { at: on(6) }], arePast: false });
  expect(from(40)).toEqual({ triggers: [{ at: on(30) }, { at: on(31) }], arePast: true });
});

test.each([
  ['2026-03-29T01:00', 3600, undefined],
  ['2026-03-29T01:00', 3601, 'crossing'],
  ['2026-03-29T02:30', 60, 'gap'],
  ['2026-10-25T02:30', 60, 'overlap'],
])('a trigger at %s for %d s is marked %s', (triggerDateTime, onTime, trouble) => {
  const { triggers } = nextTriggers(modelOf([{ triggerDateTime, onTime }]), { block: 's', from: on(1), count: 1 });
  expect(triggers[0].trouble).toBe(trouble);
});

test('missed triggers are those after the last run, up to and including now', () => {
  const around = (day) => triggersAround(january, { block: 's', since: on(1), at: on(day) });
  expect(around(3)).toEqual({ previous: on(3), next: on(4), missed: [on(2), on(3)], missedCount: 2 });
  expect([around(30).missed.length, around(30).missedCount]).toEqual([20, 29]);
});
