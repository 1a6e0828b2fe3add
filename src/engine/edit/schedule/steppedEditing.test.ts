import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../../../testing/designs';
import { steppedDesign, steppedScenes } from '../../../testing/steppedSchedules';
import { compileStrictly } from '../../model/compile';
import { ghostsOf } from '../../queries/lane/ghosts';
import { parseDateTime } from '../../time/dateTimeText';
import { readInstant } from '../../time/moment';
import { fixedDayOf, moveEnd, moveStart, moveWindow } from './reshape';
import { asEvery, asNthWorkday, asRRule, withRepetition } from './restate';
import { restoreTrigger, skipDate, skipTrigger } from './skip';

const modelWith = (keys, system?) =>
  compileStrictly(steppedDesign({ triggerDateTime: '2026-01-02T18:00', ...keys }, system));
const { clock, calendar } = modelWith({}).system;
const at = (text) => readInstant(`2026-${text}`, clock);
const weekend = { repetition: 'weekly', offTime: '06:00', offAfterDays: 3 };
const payday = { triggerDateTime: '2026-01-25T09:00', repetition: 'monthly', roll: 'previous' };
const evening = { repeatInDay: { every: 3600, until: '02:00' } };

test.each([
  [payday, '04-24T09:00', '04-24T10:00', { triggerDateTime: '2026-01-25T10:00' }],
  [payday, '04-24T09:00', '04-22T09:00', { triggerDateTime: '2026-01-22T09:00' }],
  [
    { ...payday, exceptTriggers: ['2026-07-24T09:00'] },
    '03-25T09:00',
    '03-26T10:00',
    { triggerDateTime: '2026-01-26T10:00', exceptTriggers: ['2026-07-24T10:00'] },
  ],
  [{ repetition: 'weekly', offsetDays: -1 }, '07-02T18:00', '07-01T17:00', { triggerDateTime: '2026-01-01T17:00' }],
  [
    evening,
    '07-02T01:00',
    '07-02T01:30',
    { triggerDateTime: '2026-01-02T18:30', repeatInDay: { every: 3600, until: '02:30' } },
  ],
  [weekend, '07-03T18:00', '07-03T10:00', { triggerDateTime: '2026-01-02T10:00', offTime: '22:00', offAfterDays: 2 }],
  [
    { repetition: 'hourly', exceptTriggers: ['2026-07-05T12:00'] },
    '07-01T08:00',
    '07-01T08:10',
    { triggerDateTime: '2026-01-02T18:10', exceptTriggers: ['2026-07-05T12:10'] },
  ],
])('dragging %j from %s to %s', (keys, from, to, wanted) => {
  const patch = moveWindow(modelWith(keys).blocks[0], at(from), at(to));
  expect(patch).toEqual(wanted);
  expect(modelWith({ ...keys, ...patch }).blocks[0].schedule.triggers.next(at(to))).toBe(at(to));
});

test('an edge that crosses midnight changes the days until the end', () => {
  const [block] = modelWith(weekend).blocks;
  const friday = at('07-03T18:00');
  expect(moveEnd(block, friday, at('07-05T20:00'))).toEqual({ offTime: '20:00', offAfterDays: 2 });
  expect(moveEnd(block, friday, at('07-03T20:00'))).toStrictEqual({ offTime: '20:00', offAfterDays: undefined });
  expect(moveStart(block, friday, at('07-04T08:00'))).toMatchObject({
    triggerDateTime: '2026-01-03T08:00',
    offAfterDays: 2,
  });
  expect(() => moveEnd(block, friday, readInstant('2028-01-01', clock))).toThrow('366 days at most');
});

test('a counted workday stays on its day, by the first of its repeats', () => {
  const [block] = modelWith({ repetition: { workday: [1], of: 'month' }, ...evening }).blocks;
  expect(fixedDayOf(block, at('07-02T01:00'))).toEqual({ from: at('07-01T07:00'), to: at('07-02T07:00') });
});

test('a whole date is skipped by the date that the rule gave', () => {
  expect(skipDate(modelWith(payday).blocks[0], at('04-24T09:00'))).toEqual({ exceptDates: ['2026-04-25'] });
  expect(skipDate(modelWith(evening).blocks[0], at('07-02T01:00'))).toEqual({ exceptDates: ['2026-07-01'] });
});

test('skipping takes one trigger away, and restoring from its outline brings it back', () => {
  fc.assert(
    fc.property(steppedScenes, fc.integer({ min: -14, max: 14 }), ({ middle, block: keys, system }, hour) => {
      const { blocks, system: read } = modelWith(keys, system);
      const { triggers, clock: own } = blocks[0].schedule;
      const { from, to } = read.span;
      const trigger = triggers.next(own.startOfDay(middle) + hour * 900e6);
      fc.pre(trigger < to);
      const [skipped] = modelWith({ ...keys, ...skipTrigger(blocks[0], trigger) }, system).blocks;
      const left = new Set(skipped.schedule.triggers.list(from, to));
      const lost = triggers.list(from, to).filter((one) => !left.has(one));
      // An occurrence that fires at both readings goes as a whole.
      const isDoubled = keys.strategy.overlap === 'both' && lost.length === 2;
      if (isDoubled) expect(lost.map((one) => own.wallAt(one))).toEqual(lost.map(() => own.wallAt(trigger)));
      else expect(lost).toEqual([trigger]);
      const ghosts = ghostsOf(skipped, read.span, 100).filter(({ kind }) => kind === 'skipped');
      expect(ghosts.map(({ outlines }) => outlines[0].from)).toEqual([lost[0]]);
      expect(restoreTrigger(skipped, lost[0])).toStrictEqual({ exceptTriggers: undefined });
    }),
    seeded(80),
  );
});

test('restating goes to and from counted workdays', () => {
  const wall = (text) => parseDateTime(text).wall;
  expect(asNthWorkday('monthly', wall('2026-01-05'), calendar)).toEqual({ workday: [3], of: 'month' });
  expect(asNthWorkday('weekly', wall('2026-01-09'), calendar)).toEqual({ workday: [-1], of: 'week' });
  expect(asEvery({ workday: [1], of: 'quarter' })).toEqual({ every: [{ unit: 'month', count: 3 }] });
  for (const of of ['week', 'month', 'quarter', 'year']) {
    const repetition = { workday: [-2], of };
    const [ours, restated] = [repetition, asRRule(repetition, wall('2026-01-02'), calendar.weekdays)].map((each) =>
      modelWith({ repetition: each }).blocks[0].schedule.triggers.list(at('01-01'), at('12-31T24:00')),
    );
    expect(restated).toEqual(ours);
  }
  expect(modelWith({ ...payday, ...evening, ...withRepetition('hourly') }).problems).toEqual([]);
  expect(withRepetition('daily')).toStrictEqual({ repetition: 'daily' });
});
