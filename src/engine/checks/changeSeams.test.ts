import { describe, expect, test } from 'vitest';
import { version3 } from '../../testing/designs';
import { openDesign } from '../index';

const told = (block, ...range) =>
  openDesign(version3([block]))
    .findings(...range)
    .filter(({ severity }) => severity !== 'info')
    .map(({ code, message }) => `${code}: ${message}`);
const changed = (first, repetition, from, next, keys = {}, more = {}) => ({
  triggerDateTime: `2026-${first}T09:00`,
  repetition,
  onTime: 60,
  changes: [{ from: `2026-${from}`, triggerDateTime: `2026-${next}T09:00`, ...more }],
  ...keys,
});

describe('a payday that changes its day', () => {
  test('loses June if the change falls between the new day and the old', () => {
    const payday = changed('01-25', 'monthly', '06-15', '01-10');
    expect(told(payday)).toEqual([
      'lost-at-change: June 2026 has no run; the run of Thu 25 Jun 2026 gives way to the change of Mon 15 Jun 2026, whose own date has passed by then.',
    ]);
    expect([told(payday, 0, 86_400), told(payday, 200 * 86_400)]).toEqual([[], []]);
    const extraTriggers = ['2026-05-31T09:00', '2026-07-01T09:00'];
    expect(openDesign(version3([{ ...payday, extraTriggers }])).findings()).toMatchObject([
      { code: 'lost-at-change', severity: 'warning', at: '2026-06-15T00:00:00+02:00' },
    ]);
  });

  test('has June twice the other way round', () => {
    expect(told(changed('01-10', 'monthly', '06-15', '01-25'))).toEqual([
      'doubled-at-change: June 2026 has two runs; it runs on Wed 10 Jun 2026, before the change of Mon 15 Jun 2026, and again on Thu 25 Jun 2026.',
    ]);
  });

  test.each([
    [3, 'April to June 2026 has no run'],
    [6, 'January to June 2026 has no run'],
  ])('loses its period if it runs every %i months', (count, title) => {
    const [first, next] = ['25', '10'].map((day) => `0${count}-${day}`);
    const block = changed(first, { rrule: `FREQ=MONTHLY;INTERVAL=${count}` }, '06-15', next);
    expect(told(block)).toEqual([expect.stringContaining(title)]);
  });

  test('loses or doubles a year in the same way, if it is yearly', () => {
    expect(told(changed('10-01', 'yearly', '06-15', '03-02'))).toContainEqual(
      expect.stringContaining('The year 2026 has no run'),
    );
    expect(told(changed('03-02', 'yearly', '06-15', '10-01'))).toEqual([
      expect.stringContaining('The year 2026 has two runs'),
    ]);
    expect(told(changed('10-01', 'yearly', '06-15', '11-02'))).toEqual([]);
  });

  test.each([
    changed('01-25', 'monthly', '06-01', '01-10'),
    changed('01-25', 'monthly', '06-26', '07-10'),
    changed('01-10', 'monthly', '06-10', '01-25'),
    changed('01-25', 'monthly', '06-15', '01-10', { extraTriggers: ['2026-06-16T09:00'] }),
    changed('01-25', 'monthly', '06-15', '01-10', { exceptDates: ['2026-06-25'] }),
    changed('01-25', 'monthly', '06-15', '01-10', { season: { from: '07-01', until: '12-31' } }),
    changed('01-10', 'monthly', '06-15', '01-25', { exceptDates: ['2026-06-25'] }),
    changed('01-10', 'monthly', '06-15', '01-25', { exceptTriggers: ['2026-06-10T09:00'] }),
    changed('01-10', 'monthly', '06-15', '01-25', { exceptDates: ['2026-06-10'], roll: 'next' }),
    changed('01-10', 'monthly', '06-15', '01-25', {}, { repetition: 'weekly' }),
  ])('is no matter if each month has what was asked for %#', (block) => expect(told(block)).toEqual([]));
});

describe('a change whose first trigger comes late', () => {
  test.each([
    ['daily', '07-01', 'from Mon 1 Jun 2026 to Tue 30 Jun 2026'],
    ['daily', '06-02', 'on Mon 1 Jun 2026'],
    ['weekly', '06-08', 'from Mon 1 Jun 2026 to Sun 7 Jun 2026'],
    ['hourly', '06-03', 'from Mon 1 Jun 2026 to Tue 2 Jun 2026'],
    ['monthly', '08-10', 'from Mon 1 Jun 2026 to Sun 9 Aug 2026'],
  ])('%s, from %s, names the dates without a run', (repetition, next, dates) => {
    expect(told(changed('01-05', repetition, '06-01', next))).toEqual([
      expect.stringContaining(`lost-at-change: It does not run ${dates}; the change of Mon 1 Jun 2026 has its first`),
    ]);
  });

  test.each([
    changed('01-05', 'daily', '06-01', '06-01'),
    changed('01-05', 'daily', '06-01', '06-07', {}, { repetition: 'weekly' }),
    changed('01-05', 'workdays', '06-06', '06-08'),
    changed('07-01', 'daily', '06-01', '07-01'),
    changed('07-01', 'hourly', '06-01', '07-01'),
    changed('01-05', 'daily', '06-01', '06-02', { extraTriggers: ['2026-06-01T10:00'] }),
    changed('01-05', 'daily', '06-01', '07-01', { exceptDates: [{ date: '2026-06-01', until: '2026-06-30' }] }),
  ])('is no matter if no run would have fitted before it %#', (block) => expect(told(block)).toEqual([]));
});

test.each([
  changed('01-25', 'monthly', '06-15', '01-10', { endDateTime: '2026-06-20' }),
  changed('01-10', 'monthly', '06-15', '01-25', { endDateTime: '2026-06-20' }),
])('a run after the end is neither lost nor doubled %#', (block) => {
  expect(told(block).join()).not.toContain('-at-change');
});

describe('a change after the end', () => {
  const NEVER = 'no-effect: The change of Mon 1 Jun 2026 never has an effect; ';
  const rota = {
    type: 'rota',
    startDate: '2026-01-01',
    pattern: 'D-',
    shifts: { D: { from: '08:00', to: '16:00' } },
    crews: [{ id: 'a' }],
    changes: [{ from: '2026-06-01', shifts: { D: { from: '09:00', to: '17:00' } } }],
  };

  test('of a schedule has no effect', () => {
    expect(told(changed('01-05', 'daily', '06-01', '01-06', { endDateTime: '2026-05-01' }))).toEqual([
      `${NEVER}the schedule has ended by then.`,
    ]);
  });

  test('of a rota has none, unless an override uses its shifts', () => {
    expect(told({ ...rota, lastDate: '2026-05-31' })).toEqual([`${NEVER}the rota has ended by then.`]);
    expect(told({ ...rota, firstDate: '2026-07-01', lastDate: '2026-08-01' })).toEqual([]);
    expect(told({ ...rota, lastDate: '2026-06-01' })).toEqual([]);
    const overrides = [{ crew: 'a', date: '2026-05-30', until: '2026-06-01', shift: 'D' }];
    expect(told({ ...rota, lastDate: '2026-05-31', overrides })).toEqual([]);
  });
});

test('a night of weekly hours that runs into a special day does not pass a shortest rest in silence', () => {
  const specialDays = [{ dates: ['2026-01-06'], periods: [{ from: '06:00', to: '14:00' }] }];
  const hours = { type: 'hours', periods: [{ days: [1], from: '22:00', to: '06:00' }], specialDays };
  const design = version3([hours, { id: 'd', type: 'duty', shortestOff: 39_600 }], {}, ['s > d.u']);
  expect(openDesign(design).findings()).toMatchObject([{ code: 'shifts-touch', at: '2026-01-06T06:00:00+01:00' }]);
});
