import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded, version3 } from '../../testing/designs';
import { compileStrictly } from '../model/compile';
import { DAY, SECOND } from '../time/units';
import { areaUnder, curveAt } from './curve';
import { countEvents, firstEvent, lastEvent } from './events';
import { extremesOf, includeCurve } from './extremes';
import { integralOf, numberAt } from './numbers';
import { countWindows, isOn, timeOn, totalLength } from './onOff';

const clockTime = fc.constantFrom('00:00', '01:45', '02:00', '02:30', '03:00', '23:30', '02:30:07.5');
const maybe = (arbitrary) => fc.option(arbitrary, { freq: 2, nil: undefined });

const PLACES = [
  ['Europe/Berlin', '2026-03-27'],
  ['Europe/Berlin', '2026-10-23'],
  ['Europe/Berlin', '3999-03-26'],
  ['Australia/Lord_Howe', '2026-04-03'],
  ['America/Santiago', '2026-09-04'],
  ['Pacific/Apia', '2011-12-28'],
  ['America/St_Johns', '1989-10-27'],
  ['UTC', '2016-12-30'],
];

/** Schedules around a clock change, wired through every kind of block. */
const models = fc.constantFrom(...PLACES).chain(([timezone, start]) => {
  const date = (days) => new Date(Date.parse(start) + days * 864e5).toISOString().slice(0, 10);
  const dates = fc.integer({ min: -2, max: 4 }).map(date);
  const schedule = fc
    .record({
      triggerDateTime: fc.tuple(fc.integer({ min: -3, max: 2 }).map(date), clockTime).map((parts) => parts.join('T')),
      repetition: fc.constantFrom(
        '',
        'daily',
        'workdays',
        'hourly',
        60,
        90,
        420,
        100 / 3,
        36_000,
        {
          every: [
            { unit: 'minute', count: 2 },
            { unit: 'minute', count: 3 },
            { unit: 'day', count: 1 },
          ],
        },
        { rrule: 'FREQ=MINUTELY;INTERVAL=25' },
        { rrule: 'FREQ=MINUTELY;INTERVAL=7;COUNT=700' },
        { rrule: 'FREQ=MINUTELY;BYHOUR=1,2,3,4' },
        { rrule: 'FREQ=SECONDLY;INTERVAL=150' },
        { rrule: 'FREQ=DAILY;BYHOUR=1,2,3;BYMINUTE=0,40;COUNT=14' },
      ),
      strategy: fc.record({
        gap: fc.constantFrom('later', 'earlier', 'transition', 'skip'),
        overlap: fc.constantFrom('first', 'second', 'both'),
      }),
      skipHolidays: fc.boolean(),
      exceptDates: fc.array(dates, { maxLength: 1 }),
      extraTriggers: fc.array(
        fc.tuple(dates, clockTime).map((parts) => parts.join('T')),
        { maxLength: 2 },
      ),
      endDateTime: maybe(fc.constant(date(4))),
      end: fc.oneof(
        fc.constantFrom(1, 20, 30, 60, 100, 1800, 30_000, 100_000).map((onTime) => ({ onTime })),
        clockTime.map((offTime) => ({ offTime })),
      ),
    })
    .map(({ end, ...rest }) => ({ ...rest, ...end }));
  return fc.tuple(schedule, schedule, schedule, dates, fc.boolean()).map(([a, b, c, holiday, withLeapSeconds]) => [
    [
      { ...a, id: 'a' },
      { ...b, id: 'b' },
      { ...c, id: 'c' },
      ...['and', 'or', 'not', 'edge', 'sum', 'integrator', 'simDateTime'].map((type) => ({ id: type, type })),
      {
        id: 'profile',
        type: 'profile',
        points: [
          [5, 1],
          [15, 4],
          [50, -2],
          [5000, 3],
        ],
      },
      { id: 'twice', type: 'integrator' },
      { id: 'sun', type: 'daylight', latitude: 64, longitude: 179, morningOffset: 7200 },
      { id: 'lit', type: 'and' },
      { id: 'curve', type: 'profile', repeats: 'daily', points: [[3600, 1], [9000, 4], [80_000, -2]] }, // prettier-ignore
    ],
    { timezone, startDateTime: `${start}T12:00`, holidays: [holiday], withLeapSeconds },
    [
      'a > and.u',
      'not > and.u',
      'b > not.u',
      'and > or.u',
      'c > or.u',
      'or > profile.trigger',
      'c > edge.u',
      'sun.dark > lit.u',
      'a > lit.u',
      'b > curve.trigger',
      'profile > sum.u',
    ].concat(['a > sum.u', 'sum > integrator.u', 'edge > integrator.reset', 'integrator > twice.u']),
  ]);
});

const offsets = fc.tuple(fc.integer({ min: -86_400, max: 3 * 86_400 }), fc.integer({ min: 1, max: 4 * 86_400 }));

function expectNear(got, wanted, scale) {
  expect(Math.abs(got - wanted)).toBeLessThanOrEqual(1e-8 * scale + 1e-9);
}

function checkTriggers(triggers, from, to, wider) {
  const all = triggers.list(from, to);
  expect(all).toEqual(triggers.list(...wider).filter((at) => at >= from && at < to));
  expect([countEvents(triggers, from, to), firstEvent(triggers, from, to), lastEvent(triggers, from, to)]).toEqual([
    all.length,
    all[0],
    all.at(-1),
  ]);
  if (triggers.next && all.length > 0)
    expect([triggers.next(from), triggers.previous(to)]).toEqual([all[0], all.at(-1)]);
}

function checkOnOff(signal, from, to, wider) {
  const windows = signal.windows(from, to);
  const whole = signal.windows(...wider);
  const cut = whole.flatMap((start, i) =>
    i % 2 === 0 && start < to && whole[i + 1] > from ? [Math.max(from, start), Math.min(to, whole[i + 1])] : [],
  );
  expect(windows).toEqual(cut);
  expect([timeOn(signal, from, to), countWindows(signal, from, to), isOn(signal, from)]).toEqual([
    totalLength(windows),
    windows.length / 2,
    windows[0] === from,
  ]);
}

function checkNumbers(signal, fresh, from, to) {
  const pieces = signal.pieces(from, to);
  const wanted = { low: Infinity, high: -Infinity };
  for (const piece of pieces) includeCurve(wanted, piece.curve, piece.from, piece.to);
  const scale = Math.max(1, -wanted.low, wanted.high);
  const last = pieces.at(-1);
  expectNear(numberAt(fresh, last.from), curveAt(last.curve, last.from), scale);
  expectNear(
    integralOf(fresh, from, to),
    pieces.reduce((sum, piece) => sum + areaUnder(piece.curve, piece.from, piece.to), 0),
    (scale * (to - from)) / SECOND,
  );
  const { low, high } = extremesOf(fresh, from, to);
  expect(Math.max(Math.abs(low - wanted.low), Math.abs(high - wanted.high))).toBeLessThanOrEqual(
    0.02 * (wanted.high - wanted.low) + 1e-8 * scale,
  );
}

test('seeking and summing by rhythm give what plain listing gives', () => {
  fc.assert(
    fc.property(models, offsets, (parts, [offset, length]) => {
      const [model, fresh] = [compileStrictly(version3(...parts)), compileStrictly(version3(...parts))];
      const from = model.system.span.from + offset * SECOND;
      const to = from + length * SECOND;
      const wider = [model.system.span.from - 7 * DAY, to + DAY];
      for (const { key, signal, triggers } of model.outputs.values()) {
        if (triggers) checkTriggers(triggers, from, to, wider);
        if (signal.kind === 'onOff') checkOnOff(signal, from, to, wider);
        if (signal.kind === 'number') checkNumbers(signal, fresh.outputs.get(key).signal, from, to);
      }
    }),
    seeded(25),
  );
});
