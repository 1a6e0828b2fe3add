import { expect, test } from 'vitest';
import { compile } from '../../../../engine/model/compile';
import { parseDate } from '../../../../engine/time/dateTimeText';
import { HOUR, MINUTE } from '../../../../engine/time/units';
import { sideBySide } from './sideBySide';
import { weekScale } from './weekScale';

function weekIn(timezone, monday) {
  const { clock } = compile({
    format: 'schedule-designer',
    version: 1,
    system: { startDateTime: '2026-01-01', timezone },
  }).system;
  const first = parseDate(monday);
  return { clock, days: [0, 1, 2, 3, 4, 5, 6].map((index) => first + index), scale: weekScale(clock, first) };
}

test.each([
  ['Europe/Berlin', '2026-06-01', 24, []],
  ['Europe/Berlin', '2026-03-23', 24, [[6, 'missing', 2, 3]]],
  ['Europe/Berlin', '2026-10-19', 25, [[6, 'doubled', 2, 4]]],
  ['Australia/Lord_Howe', '2026-03-30', 24.5, [[6, 'doubled', 1.5, 2.5]]],
  ['America/Santiago', '2026-03-30', 25, [[5, 'doubled', 23, 25]]],
  ['America/Santiago', '2026-08-31', 24, [[6, 'missing', 0, 1]]],
  ['America/Havana', '2025-10-27', 25, [[6, 'doubled', 0, 2]]],
  ['Pacific/Apia', '2011-12-26', 24, [[4, 'missing', 0, 24]]],
])('%s from %s has its jump in the right column, and each instant a place of its own', (zone, monday, hours, jumps) => {
  const { clock, days, scale } = weekIn(zone, monday);
  expect(scale.height / HOUR).toBe(hours);
  expect(
    days.flatMap((day, column) =>
      scale.jumpsOn(day).map(({ kind, top, bottom }) => [column, kind, top / HOUR, bottom / HOUR]),
    ),
  ).toEqual(jumps);
  for (const day of days)
    for (let at = clock.startOfDay(day); at < clock.startOfDay(day + 1); at += 30 * MINUTE)
      expect(scale.instantAt(day, scale.placeOf(day, at))).toBe(at);
});

test('noon is level all week, and an end at 03:00 stays above the extra row of another day', () => {
  const { clock, days, scale } = weekIn('Europe/Berlin', '2026-10-19');
  const place = (day, hour, isEnd = false) => scale.placeOf(day, clock.reaches((24 * day + hour) * HOUR), isEnd) / HOUR;
  expect(days.map((day) => place(day, 12))).toEqual(Array(7).fill(13));
  expect([place(days[0], 3, true), place(days[0], 3)]).toEqual([3, 4]);
});

test('boxes share the width only where they overlap', () => {
  const boxes = [
    [0, 6],
    [1, 2],
    [2, 3],
    [6, 8],
  ].map(([top, bottom]) => ({ top, bottom }));
  expect(sideBySide(boxes).map(({ left, width }) => [left, width])).toEqual([
    [0, 0.5],
    [0.5, 0.5],
    [0.5, 0.5],
    [0, 1],
  ]);
});
