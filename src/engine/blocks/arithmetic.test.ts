import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { seeded, version2 } from '../../testing/designs';
import { compileStrictly } from '../model/compile';
import { QUERIES } from '../queries/queries';
import { curveAt } from '../signals/curve';
import { extremesOf } from '../signals/extremes';
import { integralOf, numberAt } from '../signals/numbers';
import { timeOn } from '../signals/onOff';
import { withinBudget } from '../signals/work';
import { DAY, HOUR, SECOND } from '../time/units';
import { openDesign } from '..';

const UTC = { timezone: 'UTC' };
const sine = (f, keys = {}) => ({ type: 'sine', f, ...keys });
const constant = (value) => ({ type: 'constant', value });
const timer = (countdownTime, triggerDateTime = '2026-01-01') => ({ type: 'timer', triggerDateTime, countdownTime });
const pulse = { triggerDateTime: '2026-01-01', repetition: 0.002, onTime: 0.001 };

/** The block `out`, with the inputs `i0`, `i1`, … wired into its `u`. */
function fedBy(block, inputs, system = UTC, others = [], wires = []) {
  const blocks = [...inputs.map((input, i) => ({ ...input, id: `i${i}` })), { ...block, id: 'out' }, ...others];
  return version2(blocks, system, [...inputs.map((_, i) => `i${i} > out.u`), ...wires]);
}

describe('product', () => {
  test('values, integrals and extremes are those of plain sampling', () => {
    const factor = fc.oneof(
      fc.record({
        type: fc.constant('sine'),
        f: fc.constantFrom(1e-7, 1e-4, 1e-3, 0.0010001, -0.003, 0.01),
        offset: fc.constantFrom(0, 2),
        startTime: fc.constantFrom(0, -77, -5e9),
      }),
      fc.constantFrom(
        { type: 'timer', countdownTime: 1000 },
        { type: 'timer', countdownTime: 5000 },
        { type: 'simPosixTime' },
        constant(-3),
      ),
    );
    fc.assert(
      fc.property(
        fc.array(factor, { minLength: 2, maxLength: 4 }),
        fc.constantFrom('2026-01-01', '3999-06-01'),
        (factors, start) => {
          const inputs = factors.map((one) => (one.type === 'timer' ? timer(one.countdownTime, start) : one));
          const { outputs, system } = compileStrictly(
            fedBy({ type: 'product', gain: 2 }, inputs, { ...UTC, startDateTime: start }),
          );
          const [count, step, { from }] = [4000, SECOND / 4, system.span];
          const to = from + count * step;
          const curves = inputs.map((_, i) => outputs.get(`i${i}`).signal.pieces(from, to)[0].curve);
          const samples = Array.from({ length: count + 1 }, (_, i) =>
            curves.reduce((value, curve) => value * curveAt(curve, from + i * step), 2),
          );
          const [low, high] = [Math.min(...samples), Math.max(...samples)];
          const size = Math.max(-low, high);
          const { signal } = outputs.get('out');
          for (const i of [1, 1234, 3999])
            expect(Math.abs(numberAt(signal, from + i * step) - samples[i])).toBeLessThanOrEqual(
              1e-7 * Math.abs(samples[i]) + 1e-13 * size,
            );
          const simpson =
            samples.reduce((sum, value, i) => sum + value * (i % count === 0 ? 1 : i % 2 ? 4 : 2), 0) / 12;
          expect(Math.abs(integralOf(signal, from, to) - simpson) / 1000).toBeLessThan(1e-8 * size);
          // A true peak lies a little past the best sample, never short of it.
          const found = extremesOf(signal, from, to);
          for (const excess of [found.high - high, low - found.low]) {
            expect(excess).toBeGreaterThan(-1e-8 * size);
            expect(excess).toBeLessThan(2e-4 * size);
          }
        },
      ),
      seeded(80),
    );
  });

  test('two sines keep their phase and their integral for two thousand years', () => {
    const [f, g] = [50.1, 0.3];
    const design = openDesign(
      fedBy(
        { type: 'product' },
        [sine(f), sine(g)],
        UTC,
        [
          { id: 'area', type: 'integrator' },
          { id: 'cosF', type: 'integrator', k: 2 * Math.PI * f },
          { id: 'cosG', type: 'integrator', k: 2 * Math.PI * g },
        ],
        ['out > area.u', 'i0 > cosF.u', 'i1 > cosG.u'],
      ),
    );
    const t = design.toTime('3999-06-01T00:00:00.777');
    const [sinF, sinG, cosF, cosG] = [
      design.valueAt('i0', t),
      design.valueAt('i1', t),
      1 - design.valueAt('cosF', t),
      1 - design.valueAt('cosG', t),
    ];
    const area = (g * sinF * cosG - f * cosF * sinG) / (2 * Math.PI * (f * f - g * g));
    expect(design.valueAt('out', t) / (sinF * sinG)).toBeCloseTo(1, 8);
    expect(design.valueAt('area', t) / area).toBeCloseTo(1, 8);
  });

  test.each([
    [[sine(1 / 86400), sine(1 / 86400)], 0, 1],
    [[sine(50), sine(100)], -4 / 27 ** 0.5, 4 / 27 ** 0.5],
    [[sine(50), sine(1 / 86400)], -1, 1],
    [[sine(0.01, { offset: 1 }), sine(Math.PI * 1e-6, { offset: 2, startTime: 85025 - 0.25e6 / Math.PI })], 0, 6],
  ])('the extremes of %j over a day are exact', (inputs, min, max) => {
    const [total] = openDesign(fedBy({ type: 'product' }, inputs)).totals('out', 'day', 0, 86400);
    expect([total.min, total.max]).toEqual([expect.closeTo(min, 7), expect.closeTo(max, 7)]);
  });

  test('a millisecond pulse times a ramp is summed by its rhythm', () => {
    const {
      outputs,
      system: { span },
    } = compileStrictly(fedBy({ type: 'product' }, [pulse, timer(1e7)]));
    expect(withinBudget(20_000, () => integralOf(outputs.get('out').signal, span.from, span.to)) / 2.5e13).toBeCloseTo(
      1,
      7,
    );
  });

  test('a millisecond pulse times a sine, and a check on that, are summed by their rhythm', () => {
    const check = [{ id: 'check', type: 'expect', atMost: 0.5 }];
    const inputs = [{ ...pulse, repetition: 0.02, onTime: 0.01 }, sine(50)];
    const { outputs, system } = compileStrictly(fedBy({ type: 'product' }, inputs, UTC, check, ['out > check.u']));
    const [from, to] = [system.span.from, system.span.from + 30 * DAY];
    const area = withinBudget(50_000, () => integralOf(outputs.get('out').signal, from, to));
    expect((area * Math.PI) / (30 * 86400)).toBeCloseTo(1, 7);
    // From 1.67 ms to 8.33 ms of each 20, to the nearest millisecond.
    expect(withinBudget(50_000, () => timeOn(outputs.get('check').signal, from, to))).toBe(9 * DAY);
  });

  test('two ramps are not taken for a drift', () => {
    const design = openDesign(
      fedBy({ type: 'product' }, [{ ...pulse, repetition: 20, onTime: 10 }, timer(86400), timer(86400)]),
    );
    expect(design.totals('out', 'day', 0, 86400)[0].integral / (86400 ** 3 / 6 / 3600)).toBeCloseTo(1, 3);
  });

  test('it names its limits, and never overflows', () => {
    expect(() => openDesign(fedBy({ type: 'product' }, Array(17).fill(timer(5))))).toThrow('time to the power 16');
    const sines = [1, 3, 9, 27, 81, 243, 729].map((f) => sine(f));
    expect(() => openDesign(fedBy({ type: 'product' }, sines))).toThrow('200 frequencies');
    expect(openDesign(fedBy({ type: 'product' }, Array(5).fill(constant(1e100)))).valueAt('out', 0)).toBe(1e200);
  });
});

test('a switch takes wires in place of its keys', () => {
  const blocks = [
    { triggerDateTime: '2026-01-01T08:00' },
    { id: 't', ...timer(86400) },
    { id: 'out', type: 'switch', onValue: 21, offValue: 16 },
  ];
  const values = (...wires) => [30000, 40000].map((t) => openDesign(version2(blocks, UTC, wires)).valueAt('out', t));
  expect([
    values(),
    values('s > out.when'),
    values('s > out.when', 't > out.on'),
    values('s > out.when', 't > out.off'),
  ]).toEqual([
    [16, 16],
    [21, 16],
    [56400, 16],
    [21, 46400],
  ]);
});

describe('expect', () => {
  const check = (keys) => ({ type: 'expect', ...keys });

  test.each(['2026-01-01', '3999-01-01'])(
    'crossings in %s are found to the millisecond, in any range',
    (startDateTime) => {
      const design = openDesign(
        fedBy(check({ atLeast: -0.9, atMost: 0.5 }), [sine(1 / 86400)], { ...UTC, startDateTime }),
      );
      const low = Math.asin(0.9) / (2 * Math.PI);
      const wanted = [1 / 12, 5 / 12, 0.5 + low, 1 - low].map((turns) => Math.round(turns * 86400e3) / 1000);
      expect(design.windows('out', 0, 86400).flatMap(({ t0, t1 }) => [t0, t1])).toEqual(wanted);
      expect(wanted.flatMap((t) => [design.valueAt('out', t - 0.001), design.valueAt('out', t)])).toEqual([
        false,
        true,
        true,
        false,
        false,
        true,
        true,
        false,
      ]);
    },
  );

  test('it is on where plain sampling is out of bounds', () => {
    const input = fc.constantFrom(
      sine(0.001),
      sine(0.0037, { amplitude: 2 }),
      timer(3),
      constant(0.25),
      { ...pulse, repetition: 70, onTime: 20 },
      { type: 'simWeekday' },
    );
    fc.assert(
      fc.property(
        fc.array(input, { maxLength: 3 }),
        fc.constantFrom(-1.1, 0.1, 0.9),
        fc.constantFrom(1.1, 2.1, 4.6),
        (inputs, atLeast, atMost) => {
          const design = openDesign(fedBy(check({ atLeast, atMost }), inputs));
          const windows = design.windows('out', 0, 2000);
          const times = Array.from({ length: 200 }, (_, i) => i * 9.973 + 0.0005);
          const sums = times.map((t) => inputs.reduce((sum, _, i) => sum + design.valueAt(`i${i}`, t), 0));
          expect(times.map((t) => windows.some(({ t0, t1 }) => t0 <= t && t < t1))).toEqual(
            sums.map((sum) => sum < atLeast || sum > atMost),
          );
        },
      ),
      seeded(40),
    );
  });

  test.each([
    [{ atMost: 0.3 }, [constant(0.1), constant(0.2)]],
    [{ atLeast: 0, atMost: 0 }, [constant(0.1), constant(0.2), constant(-0.3)]],
    [{ atLeast: -0.2, atMost: 0.4 }, [sine(50, { amplitude: 0.3, offset: 0.1 })]],
    [{ atLeast: 0, atMost: 0 }, [sine(1), sine(1, { startTime: -0.5 })]],
    [{ atLeast: 0, atMost: 777.7 }, [timer(777.7)]],
  ])('rounding at a bound does not fail %j', (bounds, inputs) => {
    expect(withinBudget(100_000, () => openDesign(fedBy(check(bounds), inputs)).findings())).toEqual([]);
  });

  test('the finding tells when, how often, how long and who', () => {
    const jobs = [
      { name: 'Backup', triggerDateTime: '2026-01-01T01:00', onTime: 7200 },
      { name: 'Report', triggerDateTime: '2026-01-05T02:30', repetition: 'weekly', onTime: 3600 },
      { name: 'Idle', triggerDateTime: '2026-01-01T12:00' },
    ];
    expect(openDesign(fedBy(check({ atMost: 1 }), jobs)).findings()).toEqual([
      {
        code: 'expectation-failed',
        severity: 'error',
        block: 'out',
        t: 4 * 86400 + 9000,
        at: '2026-01-05T02:30:00+00:00',
        count: 52,
        message:
          'There is a collision on Mon 5 Jan 2026, 02:30 UTC; at that time Backup and Report are on. The check fails for a total of 26 h. This happens 52 times.',
      },
    ]);
  });

  test.each([
    [{ atLeast: 1 }, 'There is a gap on Thu 1 Jan 2026, 00:00 UTC'],
    [{ atLeast: 2 }, 'It falls below 2 on Thu 1 Jan 2026, 00:00 UTC'],
    [{ atMost: 0 }, 'It rises above 0 on Thu 1 Jan 2026, 12:00 UTC'],
  ])('a failure of %j is told as what it is', (bounds, title) => {
    const [{ message }] = openDesign(fedBy(check(bounds), [{ triggerDateTime: '2026-01-01T12:00' }])).findings();
    expect(message.split(';')[0]).toBe(title);
  });

  test('it looks only `during`, and its lane keeps one hour in a year', () => {
    const once = { triggerDateTime: '2026-07-01T12:00', repetition: '', onTime: 3600 };
    const model = compileStrictly(fedBy(check({ atLeast: 1 }), [constant(0)], UTC, [once], ['s > out.during']));
    expect(QUERIES.lane(model, { output: 'out', ...model.system.span, width: 50 })).toMatchObject({
      kind: 'windows',
      count: 1,
      onTime: HOUR,
    });
  });

  test('a total of millisecond pulses is followed by its drift', () => {
    const blocks = [
      pulse,
      { id: 'total', type: 'integrator' },
      { id: 'out', ...check({ atMost: 43200 * 100 + 0.0002 }) },
    ];
    const {
      outputs,
      system: { span },
    } = compileStrictly(version2(blocks, UTC, ['s > total.u', 'total > out.u']));
    expect(withinBudget(500_000, () => timeOn(outputs.get('out').signal, span.from, span.to))).toBe(265 * DAY);
  });

  test.each([
    [{}, 'atLeast: Missing; a check needs atLeast, atMost or both.'],
    [{ atLeast: 2, atMost: 1 }, 'atMost: 1 is below atLeast, 2'],
  ])('%j is refused', (keys, message) => {
    expect(() => openDesign(fedBy(check(keys), []))).toThrow(message);
  });
});
