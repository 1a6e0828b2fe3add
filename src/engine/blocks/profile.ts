import * as z from 'zod/mini';
import { expecting, number, unit } from '../design/fields';
import { line } from '../signals/curve';
import { lastEvent } from '../signals/events';
import { piecesOver } from '../signals/numbers';
import { isOn, OFF, risesOf } from '../signals/onOff';
import { steadyUntil } from '../signals/rhythm';
import { RAMPS } from '../signals/shape';
import type { Numbers, OnOff, Piece } from '../signals/types';
import { lastAtOrBefore } from '../support/sorted';
import { justAfter, SECOND, toMicros, type Instant } from '../time/units';
import { defineBlock } from './define';

type Point = readonly [seconds: number, value: number];

/** Finds when a signal that is on last rose, searching only what an earlier search has not covered. */
function riseFinder(trigger: OnOff, origin: Instant): (at: Instant) => Instant {
  const rises = risesOf(trigger, origin);
  let known = { rise: origin, until: origin };
  return (at) => {
    if (at >= known.rise && at < known.until) return known.rise;
    const isLater = at >= known.until;
    const rise = lastEvent(rises, isLater ? known.until : origin, justAfter(at)) ?? (isLater ? known.rise : origin);
    known = { rise, until: justAfter(at) };
    return rise;
  };
}

function profileSignal(points: readonly Point[], gain: number, trigger: OnOff, origin: Instant): Numbers {
  const times = points.map(([seconds]) => toMicros(seconds));
  const lastTime = times[times.length - 1];
  const riseBefore = riseFinder(trigger, origin);
  const shortestGap = times.reduce(
    (least, time, i) => (i > 0 ? Math.min(least, time - times[i - 1]) : least),
    Infinity,
  );

  function appendPieces(pieces: Piece[], rise: Instant, from: Instant, to: Instant): void {
    for (let at = from, i = lastAtOrBefore(times, from - rise); at < to; i++) {
      const end = Math.min(to, rise + (times[i + 1] ?? Infinity));
      if (end <= at) continue;
      const [left, right] = [points[i], points[i + 1]];
      const slope = left && right ? ((right[1] - left[1]) * SECOND) / (times[i + 1] - times[i]) : 0;
      pieces.push({
        from: at,
        to: end,
        curve: line(left ? rise + times[i] : at, gain * (left ?? right)[1], gain * slope),
      });
      at = end;
    }
  }

  /** How far into the points the profile is at an instant when it is on. */
  const progressAt = (at: Instant): number => Math.min(at - riseBefore(at), lastTime);

  return {
    kind: 'number',
    // A window seldom gets through a long table: corners come no closer than its points.
    density: Math.min(trigger.density * (points.length + 1), 3 * trigger.density + 1 / shortestGap),
    shape: RAMPS,
    pieces(from, to) {
      const first = Math.max(from, origin);
      return piecesOver(first < to ? trigger.windows(first, to) : [], from, to, (pieces, start, end) =>
        appendPieces(pieces, start === first ? riseBefore(start) : start, start, end),
      );
    },
    rhythm(at, longest) {
      if (at < origin) return steadyUntil(origin);
      const rhythm = trigger.rhythm(at, longest);
      if (!rhythm || !isOn(trigger, at)) return rhythm;
      const progress = progressAt(at);
      if (rhythm.period > 0) {
        const later = at + rhythm.period;
        return later < rhythm.until && progressAt(later) === progress ? rhythm : undefined;
      }
      const nextCorner = times[lastAtOrBefore(times, progress) + 1] ?? Infinity;
      return { until: Math.min(rhythm.until, at + nextCorner - progress), period: 0, drifts: progress < lastTime };
    },
  };
}

const point = expecting(z.tuple([number, number]), 'a point, [seconds, value]');

export const profile = defineBlock({
  title: 'Profile',
  keys: {
    points: expecting(z.array(point).check(z.minLength(1)), 'a list of one or more points, [seconds, value]'),
    gain: z._default(number, 1),
    unit,
  },
  inputs: { trigger: { kind: 'onOff', label: 'trigger' } },
  outputs: { y: 'number' },
  build({ points, gain }, { inputs, system, place }) {
    const early = points.findIndex(([seconds], i) => i > 0 && seconds <= points[i - 1][0]);
    if (early >= 0) {
      return place.refuse(
        `points[${early}]`,
        `Times must rise, but ${points[early][0]} s follows ${points[early - 1][0]} s.`,
      );
    }
    return { outputs: { y: profileSignal(points, gain, inputs.onOff('trigger')[0] ?? OFF, system.span.from) } };
  },
});
