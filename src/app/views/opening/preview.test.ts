import { expect, test } from 'vitest';
import { previewOf } from './preview';

const startOf = (text, kind, more = {}) =>
  previewOf(text, { kind, thisYear: 2026, today: '2026-09-06', timezone: 'UTC', ...more }, undefined).design?.system
    .startDateTime;
const calendar = (day) =>
  `BEGIN:VCALENDAR\nBEGIN:VEVENT\nDTSTART:${day}T090000Z\nDURATION:PT1H\nEND:VEVENT\nEND:VCALENDAR\n`;

test('jobs start today, also where today has no midnight', () => {
  expect(startOf('30 2 * * * backup', 'crontab')).toBe('2026-09-06T00:00');
  expect(startOf('30 2 * * * backup', 'crontab', { timezone: 'America/Santiago' })).toBe('2026-09-06T01:00');
});

test('a calendar starts today only if it has an event in the year ahead', () => {
  expect(startOf(calendar('20270201'), 'calendar')).toBe('2026-09-06T00:00');
  expect(startOf(calendar('20260201'), 'calendar')).toMatch(/^2026-01-01/);
  expect(startOf(calendar('20190201'), 'calendar')).toMatch(/^2019-01-01/);
});
