import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { seeded, version2, version3 } from '../../testing/designs';
import { failsStrict } from '../design/strict';
import { withFix } from '../edit/accept';
import { openDesign } from '../index';
import { compileStrictly } from '../model/compile';
import { findingsOf } from '../model/findings';

const [HOUR, DAY] = [3600, 86_400];
const PERIODS = { daily: DAY, weekly: 7 * DAY };
const PEAK_AT_NOON = [[0, 0], [12 * HOUR, 12], [DAY, 0]]; // prettier-ignore
const profile = (keys) => ({ id: 'p', type: 'profile', points: PEAK_AT_NOON, ...keys });

/** Just before a clock change of an odd kind, or a leap second. */
const SYSTEMS = [
  ['Europe/Berlin', '2027-03-27'],
  ['Europe/Berlin', '3999-10-30'],
  ['Australia/Lord_Howe', '2027-04-03'],
  ['America/Santiago', '2027-04-03'],
  ['America/Havana', '2027-03-13'],
  ['Pacific/Apia', '2011-12-28'],
  ['Antarctica/Troll', '2027-10-30'],
  ['Asia/Kathmandu', '1985-12-31'],
  ['UTC', '2016-12-31', true],
].map(([timezone, date, withLeapSeconds]) => ({ timezone, startDateTime: `${date}T12:00`, withLeapSeconds }));

const curve = fc.constantFrom('daily', 'weekly').chain((repeats) =>
  fc.record({
    repeats: fc.constant(repeats),
    gain: fc.constantFrom(1, -2.5),
    points: fc
      .uniqueArray(fc.tuple(fc.nat(PERIODS[repeats] / 900), fc.integer({ min: -50, max: 50 })), {
        minLength: 1,
        maxLength: 6,
        selector: ([quarter]) => quarter,
      })
      .map((points) => points.map(([quarter, value]) => [900 * quarter, value]).sort((a, b) => a[0] - b[0])),
  }),
);

/** The table, looked up at what the clock shows. */
function plainValue(design, { points, repeats, gain }, t) {
  const shown = new Date(`${design.toDateTime(t).slice(0, 19)}Z`);
  const time = ((shown.getTime() / 1000) % DAY) + (repeats === 'weekly' ? ((shown.getUTCDay() + 6) % 7) * DAY : 0);
  const next = points.findIndex(([seconds]) => seconds > time);
  if (next <= 0) return gain * points.at(next)[1];
  const [[t0, v0], [t1, v1]] = points.slice(next - 1);
  return gain * (v0 + ((v1 - v0) * (time - t0)) / (t1 - t0));
}

describe('a curve that repeats', () => {
  test('has the value for the time that the clock shows, before the start too, and 0 while its trigger is off', () => {
    const property = fc.property(curve, fc.constantFrom(...SYSTEMS), fc.boolean(), (keys, system, isGated) => {
      const gate = { id: 'gate', type: 'hours', periods: [{ from: '20:00', to: '05:00' }] };
      const design = openDesign(version3([profile(keys), gate], system, isGated ? ['gate > p.trigger'] : []));
      for (let t = -DAY + 7; t < 3 * DAY; t += 1777) {
        const isOpen = !isGated || design.valueAt('gate', t);
        expect(design.valueAt('p', t)).toBeCloseTo(isOpen ? plainValue(design, keys, t) : 0, 6);
      }
    });
    fc.assert(property, seeded(60));
  });

  test('adds up over weeks as its quarter hours do', () => {
    const systems = SYSTEMS.filter(({ withLeapSeconds }) => !withLeapSeconds);
    const property = fc.property(curve, fc.constantFrom(...systems), (keys, system) => {
      const design = openDesign(version3([profile(keys), { id: 'sum', type: 'integrator' }], system, ['p > sum.u']));
      const end = 30 * DAY;
      let plain = 0;
      for (let t = 450; t < end; t += 900) plain += 900 * plainValue(design, keys, t);
      const totals = design.totals('p', 'year', 0, end).reduce((sum, { integral }) => sum + integral * HOUR, 0);
      expect(design.valueAt('sum', end)).toBeCloseTo(plain, 1);
      expect(totals).toBeCloseTo(plain, 1);
    });
    fc.assert(property, seeded(20));
  });

  test('loses the skipped hour, and plays the doubled one twice', () => {
    const days = openDesign(version3([profile({ repeats: 'daily' })])).totals('p', 'day');
    const unusual = days.filter(({ integral }) => Math.abs(integral - 144) > 1e-6);
    expect(unusual.map(({ period, integral }) => [period, integral])).toEqual([
      ['2026-03-29', expect.closeTo(141.5)],
      ['2026-10-25', expect.closeTo(146.5)],
    ]);
  });

  test('stays at 23:59:59 for a leap second', () => {
    const design = openDesign(version3([profile({ repeats: 'daily' })], SYSTEMS.at(-1)));
    const values = [-1, 0, 1].map((late) => design.valueAt('p', 12 * HOUR + late) * HOUR);
    expect(values).toEqual([expect.closeTo(1), expect.closeTo(1), expect.closeTo(0)]);
  });

  test('needs no trigger, but version 2 does not read the key', () => {
    const codes = (version) =>
      openDesign(version([profile({ repeats: 'daily' })]))
        .findings()
        .map(({ code }) => code);
    expect(codes(version3)).toEqual([]);
    expect(codes(version2)).toEqual(['unknown-key', 'unconnected']);
    expect(() => openDesign(version3([profile({ repeats: 'monthly' })]))).toThrow(/repeats: .*daily.*weekly/);
  });

  test('warns of points that it never reaches', () => {
    const points = [...PEAK_AT_NOON, [30 * HOUR, 5]];
    expect(findingsOf(compileStrictly(version3([profile({ repeats: 'daily', points })])))).toMatchObject([
      {
        code: 'points-outside',
        title: expect.stringContaining('1 point outside the day'),
        fixes: [{ set: { repeats: 'weekly' } }],
      },
    ]);
  });
});

describe('repeating is offered', () => {
  const RAMP = [[0, 0], [1800, 1]]; // prettier-ignore
  const triggered = (period, keys) =>
    version2([profile(keys), { id: 'gate', type: 'hours', periods: [period] }], {}, ['gate > p.trigger']);
  const found = (design) => findingsOf(compileStrictly(design)).filter(({ block }) => block === 'p');
  const ALWAYS = { from: '00:00', to: '24:00' };

  test.each([
    [ALWAYS, {}, 'warning', 'is always on', 'daily'],
    [ALWAYS, { points: [[0, 1], [6 * DAY, 2]] }, 'warning', 'is always on', 'weekly'], // prettier-ignore
    [{ ...ALWAYS, days: [1, 2, 3] }, {}, 'warning', 'stays on for 3 d', 'daily'],
    [{ from: '22:00', to: '06:00' }, { points: RAMP }, 'info', 'already on at the start', 'daily'],
  ])('for %j and %j', (period, keys, severity, words, repeats) => {
    expect(found(triggered(period, keys))).toMatchObject([
      { code: 'plays-once', severity, title: expect.stringContaining(words), fixes: [{ set: { repeats } }] },
    ]);
  });

  test.each([
    [{ from: '08:00', to: '12:00' }, {}],
    [{ from: '00:00', to: '12:00' }, {}],
    [ALWAYS, { points: [[0, 5]] }],
    [ALWAYS, { points: [[0, 0], [300 * DAY, 5]] }], // prettier-ignore
  ])('not for %j and %j', (period, keys) => {
    expect(found(triggered(period, keys))).toEqual([]);
  });

  test('with a fix that plays the curve on every day, and without failing an older design', () => {
    const design = triggered(ALWAYS);
    const [finding] = found(design);
    const fixed = { ...withFix(design, finding, finding.fixes[0]), version: 3 };
    expect([design, fixed].map((one) => openDesign(one).valueAt('p', 9.5 * DAY))).toEqual([0, 12]);
    expect(found(fixed)).toEqual([]);
    expect([2, 3].map((version) => failsStrict('plays-once', version))).toEqual([false, true]);
  });
});
