import { expect, test } from 'vitest';
import { designOf, modelOf } from '../../testing/designs';
import { openDesign } from '../index';
import { readInstant } from '../time/moment';
import { clockIncidents, droppedIncidents, shortMonthIncidents } from './incidents';

function windowsOf(block, from, to) {
  const design = openDesign(designOf([{ repetition: '', ...block }]));
  const windows = design.windows('s', design.toTime(from), design.toTime(to));
  return windows.flatMap(({ t0, t1 }) => [t0, t1].map((t) => design.toDateTime(t)));
}

function incidents(source, block, from, to, system = {}) {
  const { schedule } = modelOf([block], system).blocks[0];
  return [...source(schedule, readInstant(from, schedule.clock), readInstant(to, schedule.clock))];
}

test('a window from the first 02:30 until 02:30 lasts 25 hours', () => {
  const block = { triggerDateTime: '2026-10-25T02:30', offTime: '02:30' };
  expect(windowsOf(block, '2026-10-24', '2026-10-28')).toEqual([
    '2026-10-25T02:30:00+02:00',
    '2026-10-26T02:30:00+01:00',
  ]);
});

test('an overnight window that opens just after the gap runs to the next day, though both its times lie in the gap', () => {
  const block = { triggerDateTime: '2026-01-01T02:45', offTime: '02:15', extraTriggers: ['2026-03-29T03:00'] };
  expect(windowsOf(block, '2026-03-28', '2026-04-01')).toEqual([
    '2026-03-29T03:00:00+02:00',
    '2026-03-30T02:15:00+02:00',
  ]);
});

test('an elapsed series that ends with a date does not fire at the midnight after it', () => {
  const design = openDesign(designOf([{ triggerDateTime: '2026-01-01', repetition: 3600, endDateTime: '2026-01-01' }]));
  expect([22, 23].map((hour) => design.next('s', hour * 3600))).toEqual([23 * 3600, null]);
});

test('stepping back passes every trigger', () => {
  const design = openDesign(designOf([{ triggerDateTime: '2026-01-01' }]));
  const days = [];
  for (let t = design.previous('s', 80 * 86_400); t !== null; t = design.previous('s', t)) days.unshift(t / 86_400);
  expect(days).toEqual([...Array(80).keys()]);
});

test('an overlap counts in a range that holds either reading', () => {
  const count = (from, to) => incidents(clockIncidents, { triggerDateTime: '2026-01-01T02:30' }, from, to).length;
  const change = '2026-10-25T02:00 CET';
  expect([count('2026-10-25', change), count(change, '2026-10-26'), count('2026-10-25T03:00', '2026-10-26')]).toEqual([
    1, 1, 0,
  ]);
});

test.each([
  [{ repetition: 'monthly' }, 2],
  [{ repetition: 'monthly', exceptDates: ['2026-02-28'] }, 1],
  [{ repetition: { rrule: 'FREQ=MONTHLY;BYMONTH=1,2,3' } }, 1],
])('from 31 January to May, %j meets %d short months', (settings, count) => {
  const block = { triggerDateTime: '2026-01-31T08:00', ...settings };
  expect(incidents(shortMonthIncidents, block, '2026-01-01', '2026-05-15')).toHaveLength(count);
});

test('a holiday that is also an exception is dropped once', () => {
  const block = { triggerDateTime: '2026-01-01T08:00', skipHolidays: true, exceptDates: ['2026-01-06'] };
  const found = incidents(droppedIncidents, block, '2026-01-01', '2026-02-01', { holidays: ['2026-01-06'] });
  expect(found.map(({ kind }) => kind)).toEqual(['exception']);
});
