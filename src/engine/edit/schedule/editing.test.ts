import { describe, expect, it } from 'vitest';
import { modelOf } from '../../../testing/designs';
import { toDay } from '../../time/calendar';
import { readInstant } from '../../time/moment';
import { DAY, HOUR, MINUTE } from '../../time/units';
import { moveEnd, moveStart, moveWindow } from './reshape';
import { fireAnyway, restoreDay, sharesItsDay, skipDate } from './skip';
import { snap } from './snap';

const scheduleWith = (keys) => modelOf([{ triggerDateTime: '2026-01-01T08:00', ...keys }]).blocks[0];
const { clock } = modelOf([]).system;
/** A time of 2026 in Berlin. */
const at = (text) => readInstant(`2026-${text}`, clock);

describe('moving a window', () => {
  const first = (text, more) => ({ triggerDateTime: text, ...more });
  const rule = (rrule) => ({ repetition: { rrule } });
  it.each([
    ['daily, in summer', {}, '07-01T08:00', '07-01T09:30', first('2026-01-01T09:30')],
    ['daily, over midnight, keeps its first day', {}, '07-01T08:00', '06-30T23:00', first('2026-01-01T23:00')],
    ['daily, by its first window, starts on another day', {}, '01-01T08:00', '01-03T09:00', first('2026-01-03T09:00')],
    ['daily, over a clock change', first('2026-01-01T01:00'), '03-29T01:00', '03-29T04:00', first('2026-01-01T04:00')],
    ['daily, out of a gap', first('2026-01-01T02:30'), '03-29T03:30', '03-29T04:00', first('2026-01-01T04:00')],
    ['workdays', { repetition: 'workdays' }, '07-01T08:00', '07-02T07:00', first('2026-01-01T07:00')],
    ['weekly', { repetition: 'weekly' }, '03-26T08:00', '03-30T08:00', first('2026-01-05T08:00')],
    ['monthly', { repetition: 'monthly' }, '03-01T08:00', '02-27T08:00', first('2025-12-27T08:00')],
    [
      'monthly, from a clamped day',
      first('2026-01-31T08:00', { repetition: 'monthly' }),
      '02-28T08:00',
      '02-28T09:00',
      first('2026-01-31T09:00'),
    ],
    ['once, to a second reading', { repetition: '' }, '01-01T08:00', '10-25T02:30 CET', first('2026-10-25T02:30 CET')],
    ['an interval, by elapsed time', { repetition: 5 * 3600 }, '03-29T00:00', '03-29T04:00', first('2026-01-01T11:00')],
    ['another zone', { triggerTimezone: 'America/New_York' }, '03-20T13:00', '03-20T15:00', first('2026-01-01T10:00')],
    [
      'an off time',
      first('2026-01-01T22:00', { offTime: '06:00' }),
      '10-24T22:00',
      '10-24T20:30',
      first('2026-01-01T20:30', { offTime: '04:30' }),
    ],
    ['a rule with days', rule('FREQ=WEEKLY;BYDAY=MO,WE'), '07-01T08:00', '07-01T10:00', first('2026-01-01T10:00')],
    [
      'a rule with a time',
      rule('FREQ=DAILY;BYHOUR=9;BYMINUTE=15'),
      '07-01T09:15',
      '07-01T11:00',
      first('2026-01-01T11:00', rule('FREQ=DAILY;BYHOUR=11;BYMINUTE=0')),
    ],
    ['an hourly rule', rule('FREQ=HOURLY;INTERVAL=6'), '07-01T14:00', '07-01T15:00', first('2026-01-01T09:00')],
  ])('%s', (_, keys, from, to, expected) => {
    const block = scheduleWith(keys);
    expect(block.schedule.triggers.next(at(from))).toBe(at(from));
    const patch = moveWindow(block, at(from), at(to));
    expect(patch).toEqual(expected);
    expect(scheduleWith({ ...keys, ...patch }).schedule.triggers.next(at(to))).toBe(at(to));
  });

  it('refuses a rule that lists several times', () => {
    const block = scheduleWith({ repetition: { rrule: 'FREQ=DAILY;BYHOUR=8,20' } });
    expect(() => moveWindow(block, at('07-01T08:00'), at('07-01T09:00'))).toThrow('lists several times');
  });
});

describe('moving an edge', () => {
  const night = { triggerDateTime: '2026-01-01T22:00' };

  it('gives a duration in elapsed time, and an off time by the wall clock', () => {
    const edges = [at('10-24T22:00'), at('10-25T07:00')];
    expect(moveEnd(scheduleWith(night), ...edges)).toEqual({ onTime: 10 * 3600 });
    expect(moveEnd(scheduleWith({ ...night, offTime: '06:00' }), ...edges)).toEqual({ offTime: '07:00' });
  });

  it('keeps the end when the start moves', () => {
    const edges = [at('07-01T22:00'), at('07-01T21:00')];
    const triggerDateTime = '2026-01-01T21:00';
    expect(moveStart(scheduleWith(night), ...edges)).toEqual({ triggerDateTime, onTime: 5400 });
    expect(moveStart(scheduleWith({ ...night, offTime: '06:00' }), ...edges)).toEqual({ triggerDateTime });
  });

  it('does not turn a window inside out, or wrap an off time round', () => {
    const block = scheduleWith({ ...night, offTime: '06:00' });
    expect(() => moveEnd(block, at('07-01T22:00'), at('07-01T21:00'))).toThrow('must end after');
    expect(() => moveStart(block, at('07-01T22:00'), at('07-02T06:00'))).toThrow('must start before');
    expect(moveEnd(block, at('07-01T22:00'), at('07-02T23:00'))).toEqual({ offTime: '23:00', offAfterDays: 1 });
  });
});

describe('skipping and restoring', () => {
  it('skips by the date that was meant, in the block’s zone', () => {
    const block = scheduleWith({
      triggerDateTime: '2026-01-01T00:30',
      triggerTimezone: 'America/Santiago',
      strategy: 'time_to_day_end',
    });
    const movedToTheDayBefore = Date.parse('2026-09-05T23:30-04:00') * 1000;
    expect(skipDate(block, movedToTheDayBefore)).toEqual({ exceptDates: ['2026-09-06'] });
    expect(sharesItsDay(block, movedToTheDayBefore)).toBe(false);
    expect(sharesItsDay(scheduleWith({ repetition: 'hourly' }), at('07-01T08:00'))).toBe(true);
  });

  it('splits a range of exceptions, and leaves no empty list', () => {
    const block = scheduleWith({ exceptDates: [{ date: '2026-07-01', until: '2026-07-05', name: 'Refit' }] });
    expect(restoreDay(block, toDay(2026, 7, 2)).exceptDates).toEqual([
      { date: '2026-07-01', name: 'Refit' },
      { date: '2026-07-03', until: '2026-07-05', name: 'Refit' },
    ]);
    expect(restoreDay(scheduleWith({ exceptDates: ['2026-07-02'] }), toDay(2026, 7, 2)).exceptDates).toBeUndefined();
  });

  it('adds an extra trigger, and skips it by taking it out', () => {
    const second = at('10-25T02:30 CET');
    const patch = fireAnyway(scheduleWith({}), second);
    expect(patch).toEqual({ extraTriggers: ['2026-10-25T02:30 CET'] });
    expect(skipDate(scheduleWith(patch), second)).toStrictEqual({ extraTriggers: undefined });
  });
});

describe('snapping', () => {
  it('reaches both readings of a repeated time, and the far side of a gap', () => {
    expect(snap(clock, at('10-25T02:33 CEST'), 15 * MINUTE)).toBe(at('10-25T02:30 CEST'));
    expect(snap(clock, at('10-25T02:33 CET'), 15 * MINUTE)).toBe(at('10-25T02:30 CET'));
    expect(snap(clock, at('03-29T01:55'), 15 * MINUTE)).toBe(at('03-29T03:00'));
  });

  it('goes by local hours, and keeps the time of day when it goes by days', () => {
    const india = modelOf([], { timezone: 'Asia/Kolkata' }).system.clock;
    expect(india.text(snap(india, at('07-01T08:10'), HOUR))).toBe('2026-07-01T12:00');
    expect(snap(clock, at('03-30T03:00'), DAY, at('03-20T08:15'))).toBe(at('03-30T08:15'));
  });
});
