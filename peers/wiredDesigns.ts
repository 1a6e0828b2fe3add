// The designs that the simulators are held to.
import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { seeded, version3 } from '../src/testing/designs';

const read = (file) => JSON.parse(readFileSync(file, 'utf8'));

export const examples = () =>
  readdirSync('public/examples').map((file) => ({ title: file, design: read(`public/examples/${file}`) }));

export const format3 = read('test/fixtures/format-3/design.json');

/** Each starts some days before a clock change, or before a leap day. */
const SCENES = [
  ['Europe/Berlin', '2026-03-26', 52.5, 13.4],
  ['America/New_York', '2026-10-29', 40.7, -74],
  ['Australia/Lord_Howe', '2026-04-02', -31.6, 159.1],
  ['America/Santiago', '2026-09-03', -33.4, -70.7],
  ['Asia/Kathmandu', '2028-02-26', 27.7, 85.3],
];
const DAYS = 8;
const time = fc.constantFrom('00:00', '01:45', '02:30', '06:00', '13:07', '22:15');

function designAround([timezone, start, latitude, longitude]) {
  const day = (count) => new Date(Date.parse(start) + count * 86_400_000).toISOString().slice(0, 10);
  const date = fc.integer({ min: 1, max: DAYS - 1 }).map(day);
  const some = (keys) => fc.record(keys, { requiredKeys: [] });
  const merged = (...parts) => fc.tuple(...parts).map((all) => Object.assign({}, ...all));
  const schedule = merged(
    fc.record({
      triggerDateTime: time.map((at) => `${day(-1)}T${at}`),
      repetition: fc.constantFrom('daily', 'workdays', 45_000, { rrule: 'FREQ=WEEKLY;BYDAY=TH,SA,SU' }),
    }),
    fc.oneof(fc.record({ onTime: fc.constantFrom(0.5, 300, 3600, 40_000) }), fc.record({ offTime: time })),
    some({
      skipHolidays: fc.boolean(),
      extraTriggers: date.map((on) => [{ at: `${on}T10:00`, until: `${on}T11:20` }]),
      changes: date.map((from) => [{ from, triggerDateTime: `${day(-1)}T04:10` }]),
    }),
  );
  const period = fc.record({
    from: time,
    to: fc.constantFrom('03:00', '17:00'),
    value: fc.integer({ min: -9, max: 9 }),
  });
  const hours = merged(
    fc.record({ periods: fc.array(period, { minLength: 1, maxLength: 2 }), otherwise: fc.constantFrom(0, 0.25) }),
    some({
      specialDays: fc.tuple(date, period).map(([on, own]) => [{ dates: [on], periods: [own] }]),
      changes: date.map((from) => [{ from, otherwise: 2 }]),
      firstDate: fc.constant(day(1)),
    }),
  );
  const rota = merged(
    fc.record({ pattern: fc.constantFrom('DD-', 'D-'), shifts: time.map((from) => ({ D: { from, to: '14:00' } })) }),
    some({
      overrides: date.map((on) => [{ crew: 'x', date: on, until: day(DAYS), shift: { from: '09:00', to: '11:00' } }]),
      lastDate: fc.constant(day(DAYS - 2)),
    }),
  );
  const points = fc.constantFrom('[[0,1],[600,4]]', '[[100,2],[900,-3],[50000,7]]', '[[0,5]]').map(JSON.parse);
  const gain = fc.constantFrom(1, -2, 0.125);
  const settings = {
    'a schedule': schedule,
    'b schedule': schedule,
    'open hours': hours,
    'rota rota': rota.map((keys) => ({ ...keys, startDate: start, crews: [{ id: 'x' }, { id: 'z', offset: 1 }] })),
    'sun daylight': fc.constantFrom('sun', 'civil').map((level) => ({ latitude, longitude, level })),
    'rest duty': fc.constantFrom({ shortestOff: 50_000 }, { longestOn: 7200 }, { mostOn: 20_000, per: 'day' }),
    'load profile': fc.record({ points, repeats: fc.constantFrom('daily', 'weekly') }),
    'mill profile': fc.record({ points, gain }),
    'count timer': date.map((on) => ({ triggerDateTime: `${on}T12:00`, countdownTime: 100_000 })),
    'wave sine': fc.record({ f: fc.constant(1e-5), amplitude: gain, startTime: fc.constantFrom(0, 500) }),
    'weekday simWeekday': {},
    'clock simDateTime': {},
    'any or': {},
    'both and': {},
    'idle not': some({ disabled: fc.boolean() }),
    'rise edge': {},
    'pick switch': fc.record({ offValue: gain }),
    'total sum': fc.record({ gain }),
    'times product': fc.record({ gain }),
    'meter integrator': fc.record({ k: gain }),
    'check expect': fc.constantFrom({ atLeast: 1 }, { atMost: 1 }, { atLeast: 1, atMost: 1 }),
  };
  const blocks = Object.entries(settings).map(([name, keys]) => {
    const [id, type] = name.split(' ');
    return merged(fc.constant({ id, type }), keys instanceof fc.Arbitrary ? keys : fc.constant(keys));
  });
  const [onOff, gates] = [
    ['a', 'b', 'open', 'rota.x', 'sun.dark', 'rest'],
    ['any', 'both', 'idle'],
  ];
  const numbers = ['open.value', 'rota.count', 'load', 'mill', 'count', 'weekday', 'clock.hours', 'a'];
  const wire = (to, sources, maxLength = 1) =>
    fc.subarray(sources, { minLength: 1, maxLength }).map((chosen) => chosen.map((from) => `${from} > ${to}`));
  const wires = [
    wire('rest.u', ['a', 'rota.x', 'rota.z'], 2),
    ...['any.u', 'both.u', 'check.u'].map((to) => wire(to, onOff, 3)),
    wire('idle.u', onOff),
    ...['rise.u', 'mill.trigger', 'pick.when', 'check.during'].map((to) => wire(to, [...onOff, ...gates])),
    wire('pick.on', numbers),
    wire('total.u', [...numbers, 'wave', 'pick'], 3),
    wire('times.u', [...numbers, 'pick'], 2),
    wire('meter.u', ['total', 'times', 'mill', 'b']),
    wire('meter.reset', ['rise', 'rise', 'a', 'idle']),
  ];
  const system = { startDateTime: `${start}T05:00`, stopDateTime: `${day(DAYS)}T05:00`, timezone, holidays: [day(4)] };
  return fc.tuple(fc.tuple(...blocks), fc.tuple(...wires)).map(([all, wired]) => version3(all, system, wired.flat()));
}

/** Seeded designs of eight days, each with every type of block that has a time, wired at random. */
export const randomDesigns = (count) =>
  Array.from({ length: count * Number(process.env.RUNS ?? 1) }, (_, index) => ({
    title: `random design ${index + 1}`,
    design: fc.sample(designAround(SCENES[index % SCENES.length]), { seed: seeded(1).seed + index, numRuns: 1 })[0],
  }));
