import * as z from 'zod/mini';
import { playsOnce, pointsOutside, type Table } from '../checks/curveTraps';
import { expecting, number, since, unit } from '../design/fields';
import { nextJump } from '../signals/clockFields';
import { line } from '../signals/curve';
import { lastEvent } from '../signals/events';
import { asNumbers, piecesOver } from '../signals/numbers';
import { isOn, OFF, risesOf } from '../signals/onOff';
import { productOf } from '../signals/product';
import { steadyUntil } from '../signals/rhythm';
import { RAMPS } from '../signals/shape';
import type { Numbers, OnOff, Piece } from '../signals/types';
import { lastAtOrBefore } from '../support/sorted';
import type { Clock } from '../time/clock';
import { CYCLE_LENGTHS, CYCLES, timeInCycle, type Cycle } from '../time/cycle';
import { justAfter, SECOND, toMicros, type Instant, type Micros } from '../time/units';
import { defineBlock } from './define';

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

/** The points as lines, over the time since some start. */
class Lines {
  readonly times: readonly Micros[];
  readonly shortestGap: Micros;
  private readonly table: Table;

  constructor(table: Table) {
    this.table = table;
    this.times = table.points.map(([seconds]) => toMicros(seconds));
    this.shortestGap = this.times.reduce(
      (least, time, i, times) => (i > 0 ? Math.min(least, time - times[i - 1]) : least),
      Infinity,
    );
  }

  cornerAfter(progress: Micros): Micros {
    return this.times[lastAtOrBefore(this.times, progress) + 1] ?? Infinity;
  }

  appendPieces(pieces: Piece[], start: Instant, from: Instant, to: Instant): void {
    const { times } = this;
    const { points, gain } = this.table;
    for (let at = from, i = lastAtOrBefore(times, from - start); at < to; i++) {
      const end = Math.min(to, start + (times[i + 1] ?? Infinity));
      if (end <= at) continue;
      const [left, right] = [points[i], points[i + 1]];
      const slope = left && right ? ((right[1] - left[1]) * SECOND) / (times[i + 1] - times[i]) : 0;
      pieces.push({
        from: at,
        to: end,
        curve: line(left ? start + times[i] : at, gain * (left ?? right)[1], gain * slope),
      });
      at = end;
    }
  }
}

/** Follows the wall clock, so a skipped hour is left out and a doubled one is played twice. */
function repeatingSignal(lines: Lines, cycle: Cycle, clock: Clock): Numbers {
  const period = CYCLE_LENGTHS[cycle];
  const progressAt = (at: Instant): Micros => timeInCycle(clock.wallAt(at), cycle);
  return {
    kind: 'number',
    density: (lines.times.length + 1) / period,
    shape: RAMPS,
    pieces(from, to) {
      const pieces: Piece[] = [];
      for (let at = from; at < to; at = pieces[pieces.length - 1].to) {
        const start = at - progressAt(at);
        lines.appendPieces(pieces, start, at, Math.min(to, start + period, nextJump(clock, at)));
      }
      return pieces;
    },
    rhythm(at, longest) {
      if (period <= longest) return { until: nextJump(clock, at), period };
      const progress = progressAt(at);
      const corner = at + Math.min(period, lines.cornerAfter(progress)) - progress;
      return { until: Math.min(corner, nextJump(clock, at)), period: 0, drifts: true };
    },
  };
}

function triggeredSignal(lines: Lines, trigger: OnOff, origin: Instant): Numbers {
  const { times, shortestGap } = lines;
  const lastTime = times[times.length - 1];
  const riseBefore = riseFinder(trigger, origin);

  /** How far into the points the profile is at an instant when it is on. */
  const progressAt = (at: Instant): number => Math.min(at - riseBefore(at), lastTime);

  return {
    kind: 'number',
    // A window seldom gets through a long table: corners come no closer than its points.
    density: Math.min(trigger.density * (times.length + 1), 3 * trigger.density + 1 / shortestGap),
    shape: RAMPS,
    pieces(from, to) {
      const first = Math.max(from, origin);
      return piecesOver(first < to ? trigger.windows(first, to) : [], from, to, (pieces, start, end) =>
        lines.appendPieces(pieces, start === first ? riseBefore(start) : start, start, end),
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
      const nextCorner = lines.cornerAfter(progress);
      return { until: Math.min(rhythm.until, at + nextCorner - progress), period: 0, drifts: progress < lastTime };
    },
  };
}

const point = expecting(z.tuple([number, number]), 'a point, [seconds, value]');

export const profile = defineBlock({
  title: 'Profile',
  keys: {
    points: expecting(z.array(point).check(z.minLength(1)), 'a list of one or more points, [seconds, value]'),
    repeats: since(3, z.optional(expecting(z.enum(CYCLES), '"daily" or "weekly"'))),
    gain: z._default(number, 1),
    unit,
  },
  inputs: { trigger: { kind: 'onOff', label: 'trigger' } },
  outputs: { y: 'number' },
  build(settings, { inputs, system, place }) {
    const { points, repeats } = settings;
    const early = points.findIndex(([seconds], i) => i > 0 && seconds <= points[i - 1][0]);
    if (early >= 0) {
      return place.refuse(
        `points[${early}]`,
        `Times must rise, but ${points[early][0]} s follows ${points[early - 1][0]} s.`,
      );
    }
    const lines = new Lines(settings);
    const [trigger] = inputs.onOff('trigger');
    if (!repeats) {
      return {
        outputs: { y: triggeredSignal(lines, trigger ?? OFF, system.span.from) },
        findings: trigger && ((_, wording) => playsOnce(settings, trigger, system, wording)),
      };
    }
    const curve = repeatingSignal(lines, repeats, system.clock);
    return {
      outputs: { y: trigger ? productOf([curve, asNumbers(trigger)], 1) : curve },
      optionalInputs: ['trigger'],
      findings: () => pointsOutside(settings, repeats),
    };
  },
});
