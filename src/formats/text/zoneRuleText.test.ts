import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Clock } from '../../engine/time/clock';
import { findZone } from '../../engine/time/findZone';
import { UNIX_SCALE } from '../../engine/time/timeScale';
import { parseZoneRule } from '../../engine/time/zoneRule';
import { seeded } from '../../testing/designs';
import { ruleLike, writeZoneRule } from './zoneRuleText';

test.each([
  ['Europe/Berlin', 'CET-1CEST,M3.5.0,M10.5.0/3'],
  ['America/New_York', 'EST5EDT,M3.2.0,M11.1.0'],
  ['Australia/Lord_Howe', '<+1030>-10:30<+11>-11,M10.1.0,M4.1.0'],
  ['Asia/Kolkata', 'IST-5:30'],
  ['UTC', 'UTC0'],
])('the rule like %s is %s', (name, text) => {
  expect(writeZoneRule(ruleLike(new Clock(findZone(name), UNIX_SCALE), Date.UTC(2026, 0, 1) * 1000))).toBe(text);
});

test('every rule reads back as it was written, in both forms', () => {
  const between = (min, max) => fc.integer({ min, max });
  const time = (hours) =>
    fc
      .oneof(
        between(-hours * 3600, hours * 3600),
        between(-hours, hours).map((whole) => whole * 3600),
      )
      .map((s) => s * 1e6);
  const state = { offset: time(12), abbreviation: fc.constantFrom('CET', '+03', 'X') };
  const day = fc.oneof(
    fc.record({ kind: fc.constant('weekday'), month: between(1, 12), week: between(1, 5), weekday: between(0, 6) }),
    fc.record({ kind: fc.constantFrom('julian', 'ordinal'), day: between(1, 365) }),
  );
  const change = fc.record({ day, time: time(167) });
  const rules = fc.record({
    form: fc.constantFrom('posix', 'library'),
    standard: fc.record(state),
    daylight: fc.option(fc.record({ ...state, start: change, end: change }), { nil: undefined }),
  });
  fc.assert(
    fc.property(rules, (rule) => {
      expect(parseZoneRule(writeZoneRule(rule))).toEqual(rule);
    }),
    seeded(500),
  );
});
