import { describe, expect, test } from 'vitest';
import { designOf, modelOf } from '../../testing/designs';
import { openDesign } from '../index';
import { ghostsOf } from '../queries/lane/ghosts';
import { scheduleInWords } from '../words/schedule';

const short = (design, t) => design.toDateTime(t).replace(/^\d+-|:00(?=[+-])|:00$/g, '');

function triggers(block, from, to, system) {
  const design = openDesign(designOf([block], system));
  return [...design.triggers('s', design.toTime(from), design.toTime(to))].map((t) => short(design, t));
}

function windows(block, from, to, system) {
  const design = openDesign(designOf([block], system));
  return design
    .windows('s', design.toTime(from), design.toTime(to))
    .map(({ t0, t1 }) => `${short(design, t0)} ${short(design, t1)}`);
}

describe('triggers', () => {
  test('a suffix settles the first occurrence alone, with or without autocorrect', () => {
    const block = {
      triggerDateTime: '2026-10-25T02:30 CET',
      repetition: { rrule: 'FREQ=YEARLY;BYMONTH=10;BYDAY=-1SU' },
    };
    expect(triggers(block, '2026-01-01', '2028-01-01')).toEqual(['10-25T02:30+01', '10-31T02:30+02']);
    expect(triggers({ ...block, autocorrect: false }, '2026-01-01', '2028-01-01')).toEqual(['10-25T02:30+01']);
  });

  test('two occurrences that fall on one instant are one trigger', () => {
    const block = { triggerDateTime: '2026-03-29T01:00', repetition: { rrule: 'FREQ=HOURLY;COUNT=4' } };
    expect(triggers(block, '2026-03-29', '2026-03-30')).toEqual(['03-29T01:00+01', '03-29T03:00+02', '03-29T04:00+02']);
  });

  test('COUNT counts the triggers that are dropped', () => {
    const block = {
      triggerDateTime: '2026-01-01T08:00',
      repetition: { rrule: 'FREQ=DAILY;COUNT=3' },
      exceptDates: ['2026-01-02'],
    };
    expect(triggers(block, '2026-01-01', '2027-01-01')).toEqual(['01-01T08:00+01', '01-03T08:00+01']);
  });

  test('an exception goes by the nominal date, even where the trigger moves into another', () => {
    const block = { triggerDateTime: '2026-09-05T00:15', strategy: 'time_to_day_end' };
    const days = (exceptDates) =>
      triggers({ ...block, exceptDates }, '2026-09-05', '2026-09-07', { timezone: 'America/Santiago' });
    expect([days(['2026-09-05']), days(['2026-09-06'])]).toEqual([['09-05T23:15-04'], ['09-05T00:15-04']]);
  });

  test('an elapsed series drops whole local days and keeps its step', () => {
    const block = { triggerDateTime: '2026-03-28T04:00', repetition: 36_000, skipHolidays: true };
    expect(triggers(block, '2026-03-28', '2026-03-31', { holidays: ['2026-03-29'] })).toEqual([
      '03-28T04:00+01',
      '03-28T14:00+01',
      '03-30T07:00+02',
      '03-30T17:00+02',
    ]);
  });

  test('an elapsed series from a gap reads skip as later', () => {
    const block = { triggerDateTime: '2026-03-29T02:30', repetition: 'hourly', strategy: { gap: 'skip' } };
    expect(triggers(block, '2026-03-29', '2026-03-29T05:00')).toEqual(['03-29T03:30+02', '03-29T04:30+02']);
    expect(triggers({ ...block, autocorrect: false }, '2026-03-29', '2026-03-29T05:00')).toEqual(['03-29T04:30+02']);
  });

  test('an extra trigger fires whatever the other keys say', () => {
    const block = {
      triggerDateTime: '2026-05-01',
      autocorrect: false,
      strategy: { gap: 'skip' },
      exceptDates: ['2026-03-29'],
      extraTriggers: ['2026-03-29T02:30'],
    };
    expect(triggers(block, '2026-01-01', '2026-04-01')).toEqual(['03-29T03:30+02']);
  });

  test('an interval with a fraction of a microsecond does not drift', () => {
    const design = openDesign(designOf([{ triggerDateTime: '2026-01-01', repetition: 1 / 3 }]));
    expect([...design.triggers('s', 3e7, 3e7 + 0.5)]).toEqual([3e7, 30_000_000.333333]);
  });

  test('nothing fires after the year 4000', () => {
    for (const repetition of ['daily', 86_400, { rrule: 'FREQ=DAILY' }]) {
      const design = openDesign(designOf([{ triggerDateTime: '4000-12-30T08:00', repetition }]));
      expect(design.triggers('s', 0, Infinity)).toHaveLength(2);
      expect(design.toDateTime(design.previous('s', Infinity))).toBe('4000-12-31T08:00:00+01:00');
    }
  });
});

describe('offTime', () => {
  const on29March = (time, offTime) =>
    windows({ triggerDateTime: `2026-03-29T${time}`, repetition: '', offTime }, '2026-03-28', '2026-04-01');

  test('in a gap, it is resolved as a trigger is', () => {
    expect(on29March('01:00', '02:30')).toEqual(['03-29T01:00+01 03-29T03:30+02']);
    expect(on29March('02:15', '02:45')).toEqual(['03-29T03:15+02 03-29T03:45+02']);
  });

  test('that the clock has just jumped over is the next day’s', () => {
    expect(on29March('03:00', '02:30')).toEqual(['03-29T03:00+02 03-30T02:30+02']);
  });

  test('equal to the trigger’s time is a day later', () => {
    expect(on29March('01:00', '01:00')).toEqual(['03-29T01:00+01 03-30T01:00+02']);
  });

  test('in an overlap is on the next day if it is before the start on the clock', () => {
    const block = { triggerDateTime: '2026-10-25T02:40', repetition: '', offTime: '02:10' };
    expect(windows(block, '2026-10-24', '2026-10-28')).toEqual(['10-25T02:40+02 10-26T02:10+01']);
  });
});

test('ghosts say what became of each occurrence, and where it would have been', () => {
  const block = {
    triggerDateTime: '2026-01-31T02:30',
    repetition: {
      every: [
        { unit: 'month', count: 1 },
        { unit: 'day', count: 57 },
      ],
    },
    skipHolidays: true,
    exceptDates: ['2026-05-31'],
    endDateTime: '2026-06-01',
  };
  const { blocks, system } = modelOf([block], { holidays: ['2026-03-31', '2026-04-02'] });
  const ghosts = ghostsOf(blocks[0], system.span, 100);
  expect(
    ghosts.map(({ reason, outlines }) => [reason, ...outlines.map(({ from }) => system.clock.text(from))]),
  ).toEqual([
    ['no 31st, starts on the 28th', '2026-03-01T02:30'],
    ['no 02:30, starts at 03:30 CEST', '2026-03-29T03:00'],
    ['holiday', '2026-03-31T02:30'],
    ['no 31st, starts on the 30th', '2026-05-01T02:30'],
    ['exception', '2026-05-31T02:30'],
  ]);
});

test.each([
  [{ repetition: 'workdays', onTime: 14_400 }, 'Workdays at 22:00 for 4 h'],
  [{ offTime: '06:00' }, 'Daily, 22:00 to 06:00'],
  [{ repetition: 'hourly', onTime: 0 }, 'Hourly from 22:00'],
  [{ repetition: { rrule: 'FREQ=MONTHLY;BYDAY=-2FR' }, onTime: 0 }, 'Every month on the second-last Friday at 22:00'],
  [{ repetition: 'weekly', onTime: 0 }, 'Mondays at 22:00'],
  [{ repetition: '' }, 'Once on Mon 5 Jan 2026 at 22:00 for 30 min'],
  [{ repetition: '4500', onTime: 0.25 }, 'Every 1 h 15 min from 22:00 for 250 ms'],
  [{ repetition: { every: [{ unit: 'month', count: 3 }] } }, 'Every 3 months at 22:00 for 30 min'],
  [{ repetition: { rrule: 'FREQ=DAILY;COUNT=3' } }, 'Every day at 22:00, 3 times, for 30 min'],
])('%j reads "%s"', (settings, words) => {
  const [block] = modelOf([{ triggerDateTime: '2026-01-05T22:00', ...settings }]).blocks;
  expect(scheduleInWords(block.schedule, block.settings.repetition)).toBe(words);
});
