// Random designs that reach as many kinds of sentence as they can.
import fc from 'fast-check';
import { version3 } from './designs';

const one = fc.constantFrom;
const maybe = (value) => fc.option(value, { nil: undefined, freq: 2 });
const rarely = (value) => fc.oneof({ weight: 5, arbitrary: fc.constant(undefined) }, value);
const some = (...values) => fc.subarray(values, { minLength: 1 });
const time = one('00:00', '01:30', '02:00', '02:30', '08:00', '22:00');
const date = one('2026-01-01', '2026-01-31', '2026-03-08', '2026-03-29', '2026-05-03', '2026-10-25', '2028-02-29');
const dateTime = fc.tuple(date, time).map((parts) => parts.join('T'));
const season = one({ from: '10-15', until: '04-15' }, { from: '12-25', until: '12-25' });
const number = one(0, 1, -1, 0.5, 21, 1 / 3600, 1e6);
const unit = maybe(one('kW', '°C'));

const rrule = fc
  .record({
    FREQ: one('HOURLY', 'DAILY', 'WEEKLY', 'MONTHLY', 'MONTHLY', 'YEARLY'),
    INTERVAL: rarely(one(2, 5)),
    BYDAY: maybe(one('MO', 'SA,SU', 'MO,WE,FR', 'MO,TU,WE,TH,FR', 'MO,TU,WE,TH,FR,SA,SU', '-1FR', '1MO,3MO', '2TU,FR')),
    BYMONTHDAY: rarely(one('13', '31', '-1', '1,15', '1,-1', '23,24,25', '8,9,10,11,12,13,14', '-3,-2,-1')),
    BYMONTH: rarely(one('2', '1,4,7,10', '5,6,7,8,9', '1,2,11,12')),
    BYYEARDAY: rarely(rarely(one('1', '100,-1'))),
    BYWEEKNO: rarely(rarely(one('20', '1,-1'))),
    BYHOUR: rarely(one('2', '8,20', '8,9,10,11,12,13,14,15,16,17', '0,4,8,12,16,20')),
    BYMINUTE: rarely(one('0', '0,30', '0,15,30,45')),
    BYSETPOS: rarely(one('1', '-1', '3,-2')),
    COUNT: rarely(one(1, 10)),
  })
  .map((parts) => Object.entries(parts).flatMap(([key, value]) => (value ? `${key}=${value}` : [])))
  .map((parts) => ({ rrule: parts.join(';') }));
const series = fc.record({ unit: one('year', 'month', 'week', 'workday', 'day', 'hour', 'minute'), count: one(1, 8) });
const repetition = fc.oneof(
  one(
    '',
    'hourly',
    'daily',
    'weekly',
    'monthly',
    'yearly',
    'workdays',
    'firstDayInMonth',
    'lastDayInMonth',
    5400,
    86_400,
  ),
  fc.record({ every: fc.array(series, { minLength: 1, maxLength: 3 }) }),
  fc.record({ workday: some(1, 3, 12, -2, -1), of: one('week', 'month', 'quarter') }),
  fc.record({ cron: one('30 2 * * *', '0 9 25 * *', '*/15 8-17 * * 1-5', '0 0 13 * 5', '0 8,20 1-7 1,7 *') }),
  rrule,
  rrule,
);
const end = fc.oneof(
  fc.record({ onTime: one(0, 60, 1800, 28_800, 86_400, 90_000, 183 * 86_400) }),
  fc.record({ offTime: time, offAfterDays: rarely(one(1, 3)) }),
);
const schedule = fc
  .tuple(
    fc.record({
      triggerDateTime: dateTime,
      repetition,
      triggerTimezone: rarely(one('America/New_York', 'UTC+2')),
      strategy: rarely(one('time_to_day_end', { gap: 'skip', overlap: 'both' })),
      autocorrect: rarely(one(false)),
      skipHolidays: maybe(one(true)),
      season: rarely(season),
      offsetDays: rarely(one(-1, 3)),
      roll: rarely(one('next', 'previous', 'nearest', 'nextInMonth')),
      repeatInDay: rarely(fc.record({ every: one(900, 7200), until: time })),
    }),
    end,
  )
  .map(([keys, ending]) => ({ ...keys, ...ending }));

const span = { from: time, to: time };
const period = fc.record({
  ...span,
  days: maybe(some(0, 1, 2, 3, 4, 5, 6, 'workday', 'holiday')),
  value: maybe(number),
  season: rarely(season),
});
const KEYS = {
  hours: { periods: fc.array(period, { maxLength: 3 }), otherwise: maybe(number), unit },
  rota: {
    startDate: date,
    pattern: one('DDNN----', 'D', 'DN-'),
    shifts: fc.record({ D: fc.record(span), N: fc.record(span) }),
    crews: some({ id: 'a' }, { id: 'b', name: 'Blue', offset: 2 }),
  },
  timer: { triggerDateTime: dateTime, countdownTime: one(0, 90, 86_400) },
  profile: { points: one([[0, 1]], [[0, 0], [3600, 5]]), gain: number, repeats: maybe(one('daily', 'weekly')) }, // prettier-ignore
  daylight: {
    latitude: one(0, -78),
    longitude: one(13.37, -180),
    level: one('sun', 'civil'),
    eveningOffset: one(0, -1800),
  },
  integrator: { k: number, unit },
  sum: { gain: number },
  product: { gain: number },
  switch: { onValue: number, offValue: number, unit },
  constant: { value: number, unit },
  sine: { amplitude: number, f: one(0, 1 / 86_400, 50), offset: number, unit },
  duty: {
    shortestOff: maybe(one(0, 39_600)),
    longestOn: maybe(one(1, 46_800)),
    mostOn: one(0, 216_000),
    per: one('week', 604_800),
  },
  expect: { atLeast: maybe(number), atMost: maybe(number) },
  ...Object.fromEntries(
    ['and', 'or', 'not', 'edge', 'simDateTime', 'simWeekday', 'simPosixTime'].map((type) => [type, {}]),
  ),
};
const other = fc.oneof(
  ...Object.entries(KEYS).map(([type, keys]) => fc.record({ id: one('x'), type: one(type), ...keys })),
);

export const WORDY_ZONES = ['Europe/Berlin', 'America/Chicago', 'America/Santiago', 'Australia/Lord_Howe'];
const HOLIDAYS = ['2026-01-01', '2026-05-01', { date: '2026-12-25', until: '2026-12-31', name: 'Shutdown' }];

/** A schedule and one other block, wired to it if they fit. Either may be faulty. */
export const wordyDesign = fc
  .tuple(schedule, other, one(...WORDY_ZONES), fc.boolean())
  .map(([first, second, timezone, isWired]) =>
    version3([first, second], { timezone, holidays: HOLIDAYS }, isWired ? ['s > x.u'] : []),
  )
  .map((design) => JSON.parse(JSON.stringify(design)));
