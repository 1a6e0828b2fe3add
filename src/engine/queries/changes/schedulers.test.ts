import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { seeded, version2 } from '../../../testing/designs';
import { steppedDesign, steppedScenes } from '../../../testing/steppedSchedules';
import { asCron, inDialect } from '../../edit/schedule/asCron';
import { compileStrictly } from '../../model/compile';
import { cronLines } from './cronLines';
import { schedulerRuns } from './schedulerRuns';

const modelWith = (keys, system = {}) =>
  compileStrictly(version2([{ triggerDateTime: '2026-01-01T02:30', onTime: 60, ...keys }], system));

function linesOf(keys, system?) {
  const model = modelWith(keys, system);
  const { lines } = cronLines(model, { block: 's', from: model.system.span.from });
  return Object.fromEntries(lines.map((line) => [line.dialect, line]));
}

function runsOf(keys, night, system?) {
  const model = modelWith(keys, system);
  const { clock, span } = model.system;
  return schedulerRuns(model, { block: 's', zone: clock.zone.name, at: clock.changes(span.from, span.to)[night].at });
}

describe('side by side', () => {
  const words = (...parts) => runsOf(...parts).map((run) => run.words ?? run.cause);

  test('02:30 on the short and the long night', () => {
    expect(words({}, 0)).toEqual([
      'Runs at 03:00 CEST',
      ...Array(4).fill('Does not run'),
      'Runs at 03:00 CEST',
      'Runs at 03:00 CEST',
      'Does not run',
    ]);
    const twice = 'Runs twice, at each 02:30';
    expect(words({}, 1)).toEqual([
      'Runs at 02:30 CEST',
      twice,
      'Runs at 02:30 CEST',
      'Runs at 02:30 CET',
      twice,
      ...Array(3).fill('Runs at 02:30 CEST'),
    ]);
    expect(runsOf({}, 1).map((run) => run.isAsDesigned)).toEqual([true, false, true, false, false, true, true, true]);
  });

  test('cron goes by how the line is written', () => {
    expect(words({ repetition: { cron: '0,30 2 * * *' } }, 0)[0]).toBe('Runs twice at 03:00 CEST');
    expect(words({ repetition: { cron: '*/30 2 * * *' } }, 0)[0]).toBe('Loses 2 runs');
  });

  test('there is nothing to show where no scheduler is troubled, unless one has a bug', () => {
    const noon = { triggerDateTime: '2026-01-01T12:00' };
    expect(runsOf(noon, 0)).toEqual([]);
    const bugs = runsOf(noon, 0, { timezone: 'Australia/Lord_Howe' }).filter((run) => run.bug);
    expect(bugs.map((run) => run.dialect)).toEqual(['kubernetes', 'spring']);
  });
});

describe('copy as', () => {
  test('names the nights that differ', () => {
    const { cron, kubernetes, systemd } = linesOf({});
    expect(cron).toMatchObject({
      line: '30 2 * * *',
      nights: ['Sun 29 Mar 2026: runs at 03:00 CEST, not at 03:30 CEST.'],
    });
    expect(kubernetes.nights).toEqual([
      'Sun 29 Mar 2026: does not run at 03:30 CEST.',
      'Sun 25 Oct 2026: also runs at 02:30 CET.',
    ]);
    expect(systemd.line).toBe('*-*-* 02:30 Europe/Berlin');
  });

  test('counts the other days that differ', () => {
    const holidays = ['2026-05-01', '2026-12-25'];
    expect(linesOf({ repetition: 'workdays' }, { holidays }).cron).toMatchObject({
      line: '30 2 * * 1-5',
      nights: [],
      otherDays: '2 days without a clock change, from Fri 1 May 2026: runs at 02:30 CEST.',
    });
    expect(linesOf({ repetition: 7200 }).cron.otherDays).toMatch(/^209 days .* Mon 30 Mar 2026/);
  });

  test.each([
    [{ repetition: 'hourly' }, 'cron', '30 * * * *'],
    [{ repetition: 900 }, 'kubernetes', '*/15 * * * *'],
    [{ repetition: 1 }, 'spring', '* * * * * *'],
    [{ repetition: '' }, 'quartz', '0 30 2 1 1 ? 2026'],
    [{ repetition: 'weekly', offsetDays: -1 }, 'cron', '30 2 * * 3'],
    [{ repetition: 'monthly', triggerDateTime: '2026-01-31T09:00' }, 'systemd', '*-*~01 09:00 UTC'],
    [{ repetition: 'firstDayInMonth', offsetDays: -2, triggerDateTime: '2025-01-01T09:00' }, 'spring', '0 0 9 L-1 * *'],
    [{ repetition: { every: [{ unit: 'month', count: 3 }] } }, 'cron', '30 2 1 */3 *'],
    [{ repetition: { workday: [-1], of: 'quarter' } }, 'quartz', '0 30 2 LW 3-12/3 ?'],
    [{ repetition: { rrule: 'FREQ=MONTHLY;BYDAY=FR;BYSETPOS=-1' } }, 'spring', '0 30 2 * * FRIL'],
    [{ repetition: { rrule: 'FREQ=HOURLY;INTERVAL=6;BYDAY=SA,SU' } }, 'cron', '30 2-20/6 * * 0,6'],
    [{ triggerDateTime: '2026-01-01T09:00', repeatInDay: { every: 900, until: '17:45' } }, 'cron', '*/15 9-17 * * *'],
    [{ season: { from: '11-01', until: '03-31' } }, 'cron', '30 2 * 1-3,11,12 *'],
    [{ repetition: { cron: '0 0 */2 * 1' } }, 'systemd', 'Mon *-*-01/2 00:00 UTC'],
  ])('%j is exactly a line for %s', (keys, dialect, line) => {
    expect(linesOf(keys, { timezone: 'UTC' })[dialect]).toEqual({ dialect, line, nights: [] });
  });

  test.each([
    [{ repetition: 5400 }, 'need several lines'],
    [{ repetition: 420 }, '7 min does not divide a day'],
    [{ repetition: 0.001 }, 'that often'],
    [{ repetition: '' }, 'Cron cannot say a year'],
    [{ repetition: { every: [{ unit: 'week', count: 2 }] } }, 'cannot count 2 weeks'],
    [{ repetition: { workday: [3], of: 'month' } }, 'cannot count through'],
    [{ repetition: 'lastDayInMonth' }, 'from the end of the month'],
  ])('%j has no line for cron', (keys, cause) => expect(linesOf(keys).cron.cause).toContain(cause));
});

test('a line that is said to run as designed does so, whatever the steps', () => {
  fc.assert(
    fc.property(steppedScenes, ({ block, system }) => {
      const model = compileStrictly(steppedDesign(block, system));
      const { clock, triggers } = model.blocks[0].schedule;
      const { first, last, lines } = cronLines(model, { block: 's', from: model.system.span.from });
      const [from, to] = [first, last + 1].map((day) => clock.startOfDay(day));
      for (const { dialect, line, nights, otherDays } of lines.filter((each) => each.line)) {
        const job = { triggerDateTime: block.triggerDateTime, repetition: { cron: line, dialect } };
        const real = compileStrictly({ ...steppedDesign(job, system), version: 3 }).blocks[0].triggers;
        const isSame = real.list(from, to).join() === triggers.list(from, to).join();
        expect(!otherDays && nights.every((night) => night.includes(': starts')), line).toBe(isSame);
      }
    }),
    seeded(15),
  );
});

test('switching to cron, or to another dialect, keeps the meaning where it can', () => {
  const switched = (keys) => asCron(modelWith(keys).blocks[0], [1, 2, 3, 4, 5]);
  expect(switched({ repetition: 'weekly', offsetDays: 1 })).toEqual({ cron: '30 2 * * 4', dialect: 'cron' });
  expect(switched({ repetition: 'lastDayInMonth' })).toEqual({ cron: '*-*~01 02:30', dialect: 'systemd' });
  expect(switched({ repetition: 420 }).cron).toBe('30 2 * * *');
  expect(inDialect({ cron: '0 9 * * 1', dialect: 'cron' }, 'quartz').cron).toBe('0 0 9 ? * MON');
});
