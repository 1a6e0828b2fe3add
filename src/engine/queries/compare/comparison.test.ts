import { expect, test } from 'vitest';
import { designOf, version3 } from '../../../testing/designs';
import { inZone, STANDARD, SUMMER } from '../../../testing/whatIfs';
import { designUnder } from '../../edit/whatIf';
import { compileStrictly } from '../../model/compile';
import { HOUR } from '../../time/units';
import { alignIds } from './alignIds';
import { changeMarks } from './changeMarks';
import { compare } from './comparison';

const daily = (time, more = {}) => ({ name: 'Job', triggerDateTime: `2026-01-01T${time}`, ...more });
const NIGHT = daily('22:00', { name: 'Night shift', offTime: '06:00' });
const LATER = { ...NIGHT, changes: [{ from: '2026-06-01', triggerDateTime: '2026-01-01T23:00', offTime: '07:00' }] };
const SHOP = { type: 'hours', name: 'Shop', periods: [{ days: [1, 2, 3, 4, 5], from: '09:00', to: '18:00' }] };
const ROTA = {
  type: 'rota',
  name: 'Ward',
  startDate: '2026-01-01',
  pattern: 'DD-',
  shifts: { D: { from: '07:00', to: '19:00' } },
  crews: [{ id: 'a', name: 'Anna' }],
};

const between = (before, after, options) => compare(compileStrictly(before), compileStrictly(after), options);
const told = ({ differences }) =>
  differences.filter((one) => !one.isRedundant).flatMap(({ sentences, totals }) => [...sentences, ...totals]);
const sentences = (before, after) => between(version3([before]), version3([after])).differences[0].sentences;
const under = (design, whatIf) =>
  told(between(design, designUnder(compileStrictly(design), whatIf), { byOwnSpans: true }));

test('a shift that moves from a date on is told in one sentence, with its total', () => {
  expect(told(between(designOf([NIGHT]), version3([LATER])))).toEqual([
    'From 1 June, Night shift runs an hour later.',
    '2,914 h → 2,913 h (−1 h)',
    '213 h gained, 214 h lost',
  ]);
});

test.each([
  [daily('08:00'), daily('08:30'), ['Job runs 30 minutes later.']],
  [
    daily('23:30', { onTime: 600 }),
    { ...daily('00:30', { onTime: 600 }), triggerDateTime: '2026-01-02T00:30' },
    ['Job runs an hour later.'],
  ],
  [daily('01:30', { onTime: 0 }), daily('03:30', { onTime: 0 }), ['Job runs 2 hours later.']],
  [
    daily('00:00', { repetition: 3600, onTime: 60 }),
    daily('00:10', { repetition: 3600, onTime: 60 }),
    ['Job runs 10 minutes later.'],
  ],
  [NIGHT, { ...NIGHT, offTime: '05:00' }, ['Night shift ends an hour earlier.']],
  [NIGHT, { ...NIGHT, endDateTime: '2026-09-01T00:00' }, ['From 1 September, Night shift no longer runs.']],
  [
    daily('08:00', { onTime: 0 }),
    daily('08:00', { onTime: 0, repetition: 'workdays' }),
    ['On Saturdays and Sundays, Job no longer runs.'],
  ],
  [
    daily('08:00', { onTime: 0, repetition: 'workdays' }),
    daily('08:00', { onTime: 0 }),
    ['On Saturdays and Sundays, Job now runs at 08:00.'],
  ],
  [
    daily('02:30', { onTime: 0 }),
    daily('02:30', { onTime: 0, strategy: { gap: 'earlier' } }),
    ['On 29 March, Job runs at 01:30 CET instead of at 03:30 CEST.'],
  ],
  [
    SHOP,
    { ...SHOP, specialDays: [{ dates: ['2026-12-24', '2026-12-31'], periods: [{ from: '09:00', to: '13:00' }] }] },
    ['On 24 December and 31 December, Shop ends 5 hours earlier.'],
  ],
  [
    SHOP,
    { ...SHOP, specialDays: [{ dates: ['2026-12-24'], periods: [{ from: '09:00', to: '13:00' }] }] },
    ['On 24 December, Shop is on 09:00–13:00 instead of 09:00–18:00.'],
  ],
  [
    ROTA,
    { ...ROTA, overrides: [{ crew: 'a', date: '2026-08-02', until: '2026-08-15', shift: '-' }] },
    ['From 2 August to 15 August, Ward · Anna no longer works.'],
  ],
  [
    { ...SHOP, periods: [{ from: '00:00', to: '24:00' }] },
    { ...SHOP, periods: [{ from: '00:00', to: '24:00' }], exceptDates: ['2026-12-25'] },
    ['On 25 December, Shop loses 24 h.'],
  ],
  [
    daily('08:00', { onTime: 0, repetition: 'monthly' }),
    daily('08:00', { onTime: 0, repetition: 'monthly', triggerDateTime: '2026-01-02T08:00' }),
    ['On the 1st of each month, Job no longer runs.', 'On the 2nd of each month, Job now runs at 08:00.'],
  ],
  [
    daily('00:00', { repetition: 60, onTime: 1 }),
    daily('00:00', { repetition: 120, onTime: 1 }),
    ['Between 1 January and 31 December, Job starts 262,800 times fewer.'],
  ],
  [
    SHOP,
    { ...SHOP, specialDays: [{ dates: ['2026-10-25'], periods: [{ from: '00:00', to: '24:00' }] }] },
    ['On 25 October, Shop is now on all day.'],
  ],
])('sentence %#', (before, after, expected) => expect(sentences(before, after)).toEqual(expected));

test('blocks that come and go, and numbers with both totals', () => {
  const load = (value) => ({ id: 'load', name: 'Load', type: 'constant', value, unit: 'kW' });
  expect(
    told(between(version3([{ ...SHOP, id: 'old' }, load(2)]), version3([load(3), daily('08:00', { onTime: 3600 })]))),
  ).toEqual([
    'Between 1 January and 31 December, Load has other values for 8,760 h.',
    '17,520 → 26,280 kWh (+8,760)',
    'Job is new.',
    '0 h → 365 h (+365 h)',
    '0 → 365 starts (+365)',
    'Shop is removed.',
    '2,349 h → 0 h (−2,349 h)',
  ]);
});

test('names, colours, places, the start, leap seconds and another spelling are no change', () => {
  const wires = ['s > load.trigger'];
  const load = {
    id: 'load',
    type: 'profile',
    points: [
      [0, 0],
      [600, 5],
      [1200, 0],
    ],
  };
  const after = {
    ...NIGHT,
    name: 'Nights',
    color: '#112233',
    position: { x: 8, y: 8 },
    repetition: { rrule: 'FREQ=DAILY' },
  };
  for (const system of [{}, { startDateTime: '2026-03-01T12:00' }, { withLeapSeconds: true }])
    expect(between(designOf([NIGHT, load], {}, wires), version3([load, after], system, wires)).differences).toEqual([]);
});

test('under other rules, each total is that of its own span', () => {
  const abroad = daily('09:00', { id: 'abroad', triggerTimezone: 'UTC' });
  expect(under(designOf([NIGHT, abroad, { id: 'five', type: 'constant', value: 5 }]), SUMMER)).toEqual([
    'On 24 October, Night shift ends an hour earlier.',
    'From 25 October, Night shift runs an hour earlier.',
    '2,914 h → 2,913 h (−1 h)',
  ]);
  expect(under(designOf([daily('08:00', { onTime: 0 })]), inZone('Pacific/Kiritimati'))).toEqual([
    'Until 28 March and from 25 October, Job runs 13 hours earlier.',
    'From 29 March to 24 October, Job runs 12 hours earlier.',
    '365 starts, as before',
  ]);
  const skipped = daily('02:30', {
    onTime: 0,
    triggerDateTime: '2026-03-29T02:30',
    repetition: '',
    strategy: { gap: 'skip' },
  });
  expect(under(designOf([skipped]), STANDARD)).toEqual(['On 29 March, Job now runs at 02:30 CET.', '0 → 1 start (+1)']);
});

test('every millisecond for a century is counted, not listed, also through an integrator', () => {
  const pulse = (onTime) =>
    designOf(
      [daily('00:00', { repetition: 0.001, onTime }), { id: 'sum', type: 'integrator' }],
      { stopDateTime: '2126-01-01' },
      ['s > sum.u'],
    );
  const [{ figures }, sum] = between(pulse(0.0005), pulse(0.00075)).differences;
  expect(figures.onTime).toMatchObject({ gained: (36_524 * 24 * HOUR) / 4, lost: 0 });
  expect(figures.triggers).toBeUndefined();
  expect(sum.figures.numbers.after / sum.figures.numbers.before).toBeCloseTo(1.5);
  expect(between(pulse(0.0005), { ...pulse(0.0005), version: 3 }).differences).toEqual([]);
});

test('findings that came or went, and a check that fails anew', () => {
  const design = (time) =>
    version3(
      [daily(time), daily('08:00', { id: 'other' }), { id: 'check', name: 'One at a time', type: 'expect', atMost: 1 }],
      {},
      ['s > check.u', 'other > check.u'],
    );
  const { differences, came, went } = between(design('02:30'), design('08:00'));
  expect(came.map(({ code, name }) => [code, name])).toEqual([['expectation-failed', 'One at a time']]);
  expect(went.map(({ code }) => code)).toEqual(expect.arrayContaining(['gap', 'overlap']));
  expect(differences.filter(({ failsAnew }) => failsAnew).flatMap((one) => one.sentences)).toEqual([
    'Between 1 January and 31 December, One at a time newly fails for 182 h 30 min.',
  ]);
});

test('a lane marks the hour lost and the hour gained', () => {
  const model = compileStrictly(version3([LATER]));
  const from = Date.parse('2026-06-01T12:00+02:00') * 1000;
  const hours = (first, last) => [{ from: from + first * HOUR, to: from + last * HOUR }];
  expect(
    changeMarks(model, { before: designOf([NIGHT]), output: 's', from, to: from + 24 * HOUR, width: 100 }),
  ).toEqual({
    lost: hours(10, 11),
    gained: hours(18, 19),
    changed: [],
  });
});

test('jobs that were renamed or reordered are matched by their settings', () => {
  const jobs = (times) => designOf(Object.entries(times).map(([id, time]) => daily(time, { id })));
  const after = jobs({ a: '02:00', b: '01:00', renamed: '04:00', e: '07:00', f: '09:00' });
  const before = alignIds(jobs({ a: '01:00', b: '02:00', c: '04:00', e: '06:00', f: '08:00', g: '09:00' }), after);
  expect(between(before, after).differences.map(({ sentences }) => sentences)).toEqual([
    ['Job runs an hour later.'],
    ['Job is removed.'],
  ]);
});
