import fc from 'fast-check';
import { expect, it } from 'vitest';
import { seeded } from '../../testing/designs';
import { frameFor, lengthOf, panned, rangeAround, zoomed } from './range';
import { ALL_TIME, DAY, MILLISECOND } from './units';

const week = { from: 20_000 * DAY, to: 20_007 * DAY };

it('zooms about an instant, between ten milliseconds and all time', () => {
  expect(zoomed(week, 2, week.from + DAY)).toEqual({ from: week.from - DAY, to: week.to + 6 * DAY });
  expect(lengthOf(zoomed(week, 1e-20, week.from))).toBe(10 * MILLISECOND);
  expect(zoomed(week, 1e20, week.to)).toEqual(ALL_TIME);
});

it('stops panning at the ends of time, and keeps its length', () => {
  expect(panned(week, -1e18)).toEqual({ from: ALL_TIME.from, to: ALL_TIME.from + 7 * DAY });
  expect(panned(week, 1e18)).toEqual({ from: ALL_TIME.to - 7 * DAY, to: ALL_TIME.to });
});

it('fetches a frame that holds the view and is not much longer', () => {
  const share = fc.nat(1e6).map((count) => count / 1e6);
  fc.assert(
    fc.property(share, share, share, (place, size, phase) => {
      const view = rangeAround(place * ALL_TIME.to, 10 ** (4 + 13 * size));
      const frame = frameFor(view, phase);
      expect(frame.from).toBeLessThanOrEqual(view.from);
      expect(frame.to).toBeGreaterThanOrEqual(view.to);
      expect(lengthOf(frame)).toBeLessThan(2.5 * lengthOf(view));
    }),
    seeded(500),
  );
});

it('needs few frames for a long pan', () => {
  const frames = Array.from({ length: 700 }, (_, step) => frameFor(panned(week, (step * DAY) / 100)).from);
  expect(new Set(frames).size).toBeLessThanOrEqual(5);
});

it('changes frames of different phases at different steps of a pan', () => {
  const changes = (phase) => {
    const frames = Array.from({ length: 700 }, (_, step) => frameFor(panned(week, (step * DAY) / 100), phase).from);
    return frames.flatMap((from, step) => (step > 0 && from !== frames[step - 1] ? step : []));
  };
  const all = [0, 0.25, 0.5].flatMap(changes);
  expect(all.length).toBeGreaterThan(5);
  expect(new Set(all).size).toBe(all.length);
});
