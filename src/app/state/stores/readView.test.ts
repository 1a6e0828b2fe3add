import { expect, test } from 'vitest';
import { readView } from './readView';

test('a view from when Year was a tab opens the calendar on Year', () => {
  expect(readView({ tab: 'year' })).toMatchObject({ tab: 'calendar', calendarBy: 'year' });
});

test('the calendar keeps its period, unless that makes no sense', () => {
  expect(readView({ tab: 'calendar', calendarBy: 'week' })).toMatchObject({ tab: 'calendar', calendarBy: 'week' });
  expect(readView({ tab: 'calendar', calendarBy: 'day' }).calendarBy).toBeUndefined();
});
