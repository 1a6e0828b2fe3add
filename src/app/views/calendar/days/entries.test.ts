import { expect, test } from 'vitest';
import { compile } from '../../../../engine/model/compile';
import { lane } from '../../../../engine/queries/lane/laneQuery';
import { parseDate } from '../../../../engine/time/dateTimeText';
import { entriesOn } from './entries';
import { timesOf } from './entryWords';

/** What a block shows on a date in Berlin. */
function shown(settings, date) {
  const system = {
    startDateTime: '2026-01-01',
    timezone: 'Europe/Berlin',
    holidays: [{ date: '2026-05-01', name: 'May Day' }],
  };
  const model = compile({ format: 'schedule-designer', version: 3, system, blocks: [{ id: 'x', ...settings }] });
  expect(model.problems).toEqual([]);
  const [{ clock }, day] = [model.system, parseDate(date)];
  const [from, to] = [clock.startOfDay(day - 1), clock.startOfDay(day + 2)];
  const result = lane(model, { output: 'x', from, to, width: (to - from) / 900e6, withGhosts: true });
  const source = { ...model.outputs.get('x'), output: 'x', block: model.blocks[0], system: model.system };
  return entriesOn(source, result, { day, from: clock.startOfDay(day), to: clock.startOfDay(day + 1) }, 4).map(
    (entry) => [timesOf(entry, clock, {}).join(''), entry.label].filter(Boolean).join(' '),
  );
}

const at = (time, more) => ({ type: 'schedule', triggerDateTime: `2026-01-01T${time}`, ...more });

test.each([
  ['a night', at('22:00', { offTime: '06:00' }), '2026-03-29', ['until 06:00', '22:00–06:00']],
  ['an evening up to midnight', at('18:00', { offTime: '00:00' }), '2026-06-01', ['18:00–00:00']],
  ['the middle of three days', at('12:00', { repetition: 'weekly', onTime: 172_800 }), '2026-01-02', ['All day']],
  ['a bare trigger at midnight', at('00:00', { onTime: 0 }), '2026-06-01', ['00:00']],
  ['a holiday', at('09:00', { offTime: '17:00', skipHolidays: true }), '2026-05-01', ['09:00–17:00 Skipped: May Day']],
  [
    'an empty window',
    at('02:30', { offTime: '03:15' }),
    '2026-03-29',
    [expect.stringMatching(/^Empty window, no 02:30/)],
  ],
  [
    'hours in the gap',
    { type: 'hours', periods: [{ days: [0], from: '02:15', to: '02:45' }] },
    '2026-03-29',
    ['Empty window, no 02:15'],
  ],
  ['an hourly job on the long day', at('00:00', { repetition: 3600, onTime: 60 }), '2026-10-25', ['25 times']],
  ['a trigger each minute', at('00:00', { repetition: 60, onTime: 0 }), '2026-03-29', ['1,380 times']],
  ['a pulse', at('00:00', { repetition: 1, onTime: 0.5 }), '2026-10-25', ['12 h 30 min in all']],
  ['a number', { type: 'constant', value: 7 }, '2026-06-01', ['7']],
])('%s', (_, settings, date, expected) => expect(shown(settings, date)).toEqual(expected));
