import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { lengthOf, rangeAround } from '../../../../engine/time/range';
import { ALL_TIME, HOUR, SECOND } from '../../../../engine/time/units';
import { modelOf, seeded } from '../../../../testing/designs';
import { scaleOf } from '../plot/scale';
import { textWidth } from '../plot/textWidth';
import { changesIn } from './marks';
import { notesFor } from './notes';
import { LABEL_INSET, secondsTicks, wallClockTicks } from './ticks';

const at = (text) => Date.parse(text) * 1000;
const systemIn = (timezone, more) => modelOf([], { timezone, ...more }).system;
const scaleOver = (from, to, width = 1200) => scaleOf({ from: at(from), to: at(to) }, width);
const ticksIn = (zone, ...view) => wallClockTicks(systemIn(zone).clock, scaleOver(...view), {});
const labelsOf = (ticks) => ticks.map((tick) => tick.label).filter(Boolean);
const hoursBetween = (ticks) => ticks.slice(1).map((tick, index) => (tick.at - ticks[index].at) / HOUR);

describe('ticks across a clock change', () => {
  it('shows Berlin’s repeated hour twice, with its two abbreviations', () => {
    const { steps } = ticksIn('Europe/Berlin', '2026-10-24T22:30Z', '2026-10-25T10:30Z');
    expect(labelsOf(steps).slice(0, 4)).toEqual(['01:00', '02:00 CEST', '02:00 CET', '03:00']);
    expect(new Set(hoursBetween(steps))).toEqual(new Set([1]));
  });

  it('leaves out Berlin’s missing hour', () => {
    const { steps } = ticksIn('Europe/Berlin', '2026-03-28T23:30Z', '2026-03-29T11:30Z');
    expect(labelsOf(steps).slice(0, 3)).toEqual(['01:00', '03:00', '04:00']);
  });

  it('makes a 23-hour day narrower, and keeps the ticks on local hours', () => {
    const { periods, steps } = ticksIn('Europe/Berlin', '2026-03-27T23:00Z', '2026-04-01T22:00Z');
    expect(labelsOf(periods).slice(0, 3)).toEqual(['Sat 28 Mar 2026', 'Sun 29 Mar', 'Mon 30 Mar']);
    expect(hoursBetween(periods)).toEqual([24, 23, 24, 24]);
    expect(hoursBetween(steps).slice(3, 6)).toEqual([6, 5, 6]);
    expect(new Set(labelsOf(steps))).toEqual(new Set(['06:00', '12:00', '18:00']));
  });

  it('follows Lord Howe’s half hour', () => {
    const { steps } = ticksIn('Australia/Lord_Howe', '2026-04-04T13:45Z', '2026-04-04T19:45Z');
    expect(labelsOf(steps).slice(0, 4)).toEqual(['01:00', '01:30 +11', '01:30 +1030', '02:00']);
    const hourly = ticksIn('Australia/Lord_Howe', '2026-04-04T13:30Z', '2026-04-04T23:30Z').steps;
    expect(hoursBetween(hourly).slice(0, 2)).toEqual([1.5, 1]);
  });

  it('starts Santiago’s day without a midnight at 01:00', () => {
    const { periods, steps } = ticksIn('America/Santiago', '2026-09-05T23:30Z', '2026-09-06T08:30Z');
    expect(periods[1]).toEqual({ at: at('2026-09-06T04:00Z'), label: 'Sun 6 Sep' });
    expect(labelsOf(steps).slice(2, 6)).toEqual(['22:00', '23:00', '01:00', '02:00']);
  });

  it('has no tick for the day that Apia lost', () => {
    const days = ticksIn('Pacific/Apia', '2011-12-28T10:00Z', '2012-01-01T10:00Z').periods;
    expect(labelsOf(days)).toEqual(['Wed 28 Dec 2011', 'Thu 29 Dec', 'Sat 31 Dec', 'Sun 1 Jan 2012']);
    const month = ticksIn('Pacific/Apia', '2011-12-01T10:00Z', '2011-12-31T10:00Z').steps;
    expect(labelsOf(month).slice(-3)).toEqual(['28', '29', '31']);
  });

  it('puts months on local midnights', () => {
    const { steps } = ticksIn('Europe/Berlin', '2025-12-31T23:00Z', '2026-12-31T23:00Z');
    expect(steps).toHaveLength(12);
    expect(steps.slice(2, 4)).toEqual([
      { at: at('2026-03-01T00:00+01:00'), label: 'Mar' },
      { at: at('2026-04-01T00:00+02:00'), label: 'Apr' },
    ]);
  });

  it('shows a leap second', () => {
    const { clock } = systemIn('UTC', { withLeapSeconds: true });
    const leap = clock.scale.leapSeconds.at(-1);
    const { steps } = wallClockTicks(clock, scaleOf({ from: leap - 1.5 * SECOND, to: leap + 7 * SECOND }, 1200), {});
    expect(labelsOf(steps).slice(0, 4)).toEqual(['23:59:59', '23:59:60', '00:00', '00:00:01']);
  });
});

it('counts simulation seconds from the start, also before it', () => {
  const { steps } = secondsTicks(systemIn('UTC'), scaleOver('2025-12-31T23:30Z', '2026-01-01T00:30Z', 400), {});
  expect(labelsOf(steps)).toEqual(['−1,000 s', '0 s', '1,000 s']);
});

it('never lets labels collide or leave the plot, at any zoom', () => {
  const holidays = ['03-28', '03-29', '03-30', '10-25'].map((day) => ({
    date: `2026-${day}`,
    name: `Feast of ${day}`,
  }));
  const systems = ['Europe/Berlin', 'Australia/Lord_Howe', 'America/Santiago', 'Pacific/Apia'].map((zone) =>
    systemIn(zone, { holidays }),
  );
  const view = fc.record({
    system: fc.constantFrom(...systems),
    near: fc.constantFrom(at('2011-12-20'), at('2026-01-01'), at('2026-06-01'), ALL_TIME.from),
    length: fc.integer({ min: 40, max: 170 }).map((tenths) => 10 ** (tenths / 10)),
    share: fc.nat(100),
    width: fc.integer({ min: 200, max: 2400 }),
    hour12: fc.boolean(),
  });
  function expectApart(boxes, width) {
    const edges = [0, ...boxes.sort((a, b) => a[0] - b[0]).flat(), width];
    expect(edges).toEqual(edges.toSorted((a, b) => a - b));
  }
  fc.assert(
    fc.property(view, ({ system, near, length, share, width, hour12 }) => {
      const range = rangeAround(system.clock.nextChange(near)?.at ?? near, length, share / 100);
      const scale = scaleOf(range, width);
      const boxesOf = (ticks, isCentred) =>
        ticks
          .filter((tick) => tick.label)
          .map(({ at, label }) => [scale.x(at) + (isCentred ? -textWidth(label) / 2 : LABEL_INSET), textWidth(label)])
          .map(([x, size]) => [x, x + size]);
      for (const ticks of [wallClockTicks(system.clock, scale, { hour12 }), secondsTicks(system, scale, { hour12 })]) {
        expect(ticks.steps.length, `${lengthOf(range)} µs`).toBeLessThan(width / 15);
        expectApart(boxesOf(ticks.steps, ticks.areInstants), width);
        expectApart(boxesOf(ticks.periods, false), width);
      }
      const clocks = systems.map((each) => each.clock);
      const notes = notesFor(system, changesIn(clocks, scale), scale, { hour12 });
      expectApart(
        notes.map((note) => [note.x, note.x + note.width]),
        width,
      );
    }),
    seeded(120),
  );
});
