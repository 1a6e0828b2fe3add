import { describe, expect, test } from 'vitest';
import { designOf, modelOf } from '../../testing/designs';
import { openDesign } from '../index';
import { exactLane, roughLane } from '../queries/lane/lane';
import { DAY, HOUR } from '../time/units';
import { timeOn } from './onOff';
import { ifQuick, withinBudget, withProgress } from './work';

describe('every millisecond for a century', () => {
  const parts = [
    [
      { id: 'ms', triggerDateTime: '2000-01-01', repetition: 0.001, onTime: 0.0005 },
      { id: 'shift', triggerDateTime: '2000-01-01T08:00', onTime: 28_800 },
      { id: 'both', type: 'and' },
      { id: 'total', type: 'integrator' },
    ],
    { startDateTime: '2000-01-01', stopDateTime: '2100-01-01' },
    ['ms > both.u', 'shift > both.u', 'both > total.u'],
  ];

  test('integrates exactly, and reports its progress', () => {
    const design = openDesign(designOf(...parts));
    expect(design.valueAt('total', design.toTime('2100-01-01'))).toBeCloseTo(36_525 * 14_400, 1);
    const { outputs, system } = modelOf(...parts);
    const progress = [];
    const lane = withProgress(
      (fraction) => progress.push(fraction),
      () => exactLane(outputs.get('both').signal, system.span, 500),
    );
    expect([lane.count, lane.onTime]).toEqual([36_525 * 28_800_000, 36_525 * 4 * HOUR]);
    expect(progress.at(-1)).toBeGreaterThan(0.9);
  });

  test('draws as a band within a small budget, exactly or roughly', () => {
    const { outputs, system } = modelOf(...parts);
    const draw = (key, lane) => withinBudget(400_000, () => lane(outputs.get(key).signal, system.span, 1400));
    expect(draw('ms', exactLane)).toMatchObject({
      kind: 'band',
      count: 36_525 * 86_400_000,
      onTime: 36_525 * 12 * HOUR,
    });
    expect(draw('both', exactLane)).toBeUndefined();
    expect(draw('both', roughLane).onTime / (36_525 * 4 * HOUR)).toBeCloseTo(1, 0);
    expect(draw('total', roughLane).max / (36_525 * 14_400)).toBeCloseTo(1, 0);
  });

  test('takes a few steps for each window of a daily schedule that it is combined with', () => {
    const { outputs, system } = modelOf(...parts);
    expect(
      withinBudget(365 * 1000, () =>
        timeOn(outputs.get('both').signal, system.span.from, system.span.from + 365 * DAY),
      ),
    ).toBe(365 * 4 * HOUR);
  });

  test('is found too long for a quick answer well before the budget is spent', () => {
    const { outputs, system } = modelOf(...parts);
    const { signal } = outputs.get('both');
    const draw = () => ifQuick(400_000, () => exactLane(signal, system.span, 1400)) ?? 'gave up';
    expect(withinBudget(100_000, () => [draw()])).toEqual(['gave up']);
  });

  test('refuses to be listed', () => {
    expect(() => openDesign(designOf(...parts)).triggers('ms')).toThrow('5 million rows');
    expect(() => openDesign(designOf(...parts)).windows('both')).toThrow('5 million rows');
  });
});

describe('closed forms', () => {
  const sineInto = (sine) =>
    openDesign(
      designOf(
        [
          { id: 'sine', type: 'sine', ...sine },
          { id: 'once', type: 'integrator' },
          { id: 'twice', type: 'integrator' },
        ],
        {},
        ['sine > once.u', 'once > twice.u'],
      ),
    );

  test.each([1e-3, 1, 1000, 1.23e7])('a slow sine integrates to full precision at t = %d', (t) => {
    const speed = 2 * Math.PI * 1e-6;
    const design = sineInto({ f: 1e-6 });
    expect(design.valueAt('once', t) / ((2 * Math.sin((speed * t) / 2) ** 2) / speed)).toBeCloseTo(1, 7);
    const twice =
      speed * t < 0.01
        ? (speed * t ** 3) / 6 - (speed ** 3 * t ** 5) / 120
        : t / speed - Math.sin(speed * t) / speed ** 2;
    expect(design.valueAt('twice', t) / twice).toBeCloseTo(1, 7);
  });

  test('a 50 Hz sine keeps its phase for a thousand years', () => {
    expect(sineInto({ f: 50 }).valueAt('sine', 3e10 + 0.001)).toBeCloseTo(Math.sin(0.1 * Math.PI), 12);
  });

  test.each([1, 16, 1000])(
    'the integral of a sine that is never negative starts from 0 in a lane of %d columns',
    (width) => {
      const blocks = [
        { id: 'sine', type: 'sine', f: 1 / 86_400, offset: 1, startTime: -64_800 },
        { id: 'total', type: 'integrator' },
      ];
      const { outputs, system } = modelOf(blocks, {}, ['sine > total.u']);
      const { min, max } = exactLane(outputs.get('total').signal, system.span, width);
      expect(min).toBeCloseTo(0, 6);
      expect(max).toBeCloseTo(365 * 86_400, 3);
    },
  );

  test('a ramp down to 0 has no rounding noise in its lane', () => {
    const ramp = {
      id: 'p',
      type: 'profile',
      points: [
        [0, 0],
        [12_600, 100_000],
        [14_400, 0],
      ],
      gain: 0.00001,
    };
    const { outputs, system } = modelOf([{ triggerDateTime: '2026-01-01T08:00', onTime: 14_400 }, ramp], {}, [
      's > p.trigger',
    ]);
    expect(exactLane(outputs.get('p').signal, system.span, 300).min).toBe(0);
  });

  test('a one-second peak shows in a lane of ten years', () => {
    const points = [
      [0, 0],
      [0.5, 9],
      [1, 0],
    ];
    const { outputs, system } = modelOf(
      [
        { triggerDateTime: '2030-05-05', repetition: '' },
        { id: 'p', type: 'profile', points },
      ],
      { stopDateTime: '2036-01-01' },
      ['s > p.trigger'],
    );
    expect(exactLane(outputs.get('p').signal, system.span, 300)).toMatchObject({ min: 0, max: 9 });
  });
});

describe('large graphs', () => {
  const chain = (length, type, wiresInto) => {
    const ids = Array.from({ length }, (_, i) => `b${i}`);
    const wires = ids.flatMap((id, i) => wiresInto(id, ids[i - 1] ?? 's', ids[i - 2] ?? 's'));
    return openDesign(
      designOf([{ triggerDateTime: '2026-01-01T08:00' }, ...ids.map((id) => ({ id, type })).reverse()], {}, wires),
    );
  };

  test('a chain of 5,000 blocks does not overflow the stack', () => {
    const design = chain(4999, 'not', (id, before) => [`${before} > ${id}.u`]);
    expect(design.windows('b4997', 0, 86_400)).toEqual([{ t0: 28_800, t1: 30_600 }]);
  });

  test('a web in which every block feeds the next two is not exponential', () => {
    const both = (id, before, earlier) => [`${before} > ${id}.u`, `${earlier} > ${id}.u`];
    expect(chain(600, 'and', both).windows('b599')).toHaveLength(365);
    expect(chain(60, 'sum', both).valueAt('b59', 29_000)).toBe(4_052_739_537_881);
  });
});
