import { expect, test } from 'vitest';
import { designOf } from '../../../testing/designs';
import { exported } from '../../../testing/exports';

test.each([
  [{ repetition: 'workdays' }, 'DateTime.Basic.Schedule'],
  [{ onTime: 86_399 }, 'DateTime.Basic.Schedule'],
  [{ onTime: 86_400 }, 'BooleanTable'],
])('over a month with a holiday, %j becomes a %s', (settings, component) => {
  const system = { timezone: 'UTC', stopDateTime: '2026-02-01', holidays: ['2026-01-06'] };
  const { text } = exported('modelica', designOf([{ triggerDateTime: '2026-01-05T08:00', ...settings }], system));
  expect(text).toContain(`${component} s(`);
});
