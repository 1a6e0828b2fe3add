// Where a signal is on, and has been on for too long in all: in a period of the calendar, or in the time just past.
import type { Clock } from '../time/clock';
import { periodsOf, type Period, type PeriodName } from '../time/periods';
import { DAY, type Instant, type Micros, type Range } from '../time/units';
import { allOf, appendWindow, isOn, timeOn } from './onOff';
import { FEWEST_REPEATS, sharedRhythm, steadyUntil } from './rhythm';
import { stretches } from './stretches';
import type { OnOff } from './types';

/** The instant after which the signal has been on for longer than `allowed` in the range, or infinity. */
function usedUpAt(input: OnOff, { from, to }: Range, allowed: Micros): Instant {
  let left = allowed;
  for (const part of stretches(input, from, to)) {
    if (part.kind === 'repeat') {
      const once = timeOn(input, part.from, part.from + part.period);
      const whole = once === 0 ? part.count : Math.min(part.count, Math.floor(left / once));
      left -= whole * once;
      const start = part.from + whole * part.period;
      if (whole < part.count) return usedUpAt(input, { from: start, to: start + part.period }, left);
      continue;
    }
    const steady = part.kind === 'steady' && (isOn(input, part.from) ? [part.from, part.to] : []);
    const windows = steady || input.windows(part.from, part.to);
    for (let i = 0; i < windows.length; i += 2) {
      if (windows[i + 1] - windows[i] > left) return windows[i] + left;
      left -= windows[i + 1] - windows[i];
    }
  }
  return Infinity;
}

/** The whole day, week or month that holds an instant. */
export function periodAround(clock: Clock, by: PeriodName, at: Instant): Range {
  const { firstDay, to }: Period = periodsOf(clock, by, { from: at, to: Infinity }).next().value;
  return { from: clock.startOfDay(firstDay), to };
}

/** On while the input is, and has been for longer than `most` in this period of the clock. */
export function tooMuchInPeriod(input: OnOff, most: Micros, clock: Clock, by: PeriodName): OnOff {
  let known = { from: 0, to: 0, usedUp: Infinity };
  function periodAt(at: Instant): typeof known {
    if (at >= known.from && at < known.to) return known;
    const period = periodAround(clock, by, at);
    return (known = { ...period, usedUp: usedUpAt(input, period, most) });
  }
  const usedUp: OnOff = {
    kind: 'onOff',
    density: 2 / DAY,
    windows(from, to) {
      const found: Instant[] = [];
      for (let at = from; at < to;) {
        const period = periodAt(at);
        appendWindow(found, Math.max(at, period.usedUp), Math.min(to, period.to));
        at = period.to;
      }
      return found;
    },
    rhythm(at) {
      const period = periodAt(at);
      return steadyUntil(period.usedUp > at ? Math.min(period.usedUp, period.to) : period.to);
    },
  };
  return allOf([input, usedUp]);
}

function delayed(input: OnOff, delay: Micros): OnOff {
  return {
    ...input,
    windows: (from, to) => input.windows(from - delay, to - delay).map((at) => at + delay),
    rhythm(at, longest) {
      const rhythm = input.rhythm(at - delay, longest);
      return rhythm && { ...rhythm, until: rhythm.until + delay };
    },
  };
}

/** On while the input is, and has been for longer than `most` in the last `length` of time. */
export function tooMuchLately(input: OnOff, most: Micros, length: Micros): OnOff {
  const leaving = delayed(input, length);
  // A range is read in many small parts, and each would sum the whole length again.
  let known = { at: -Infinity, excess: 0 };
  function excessAt(at: Instant): Micros {
    const [from, to] = [Math.min(at, known.at), Math.max(at, known.at)];
    const excess =
      to - from < length / 2
        ? known.excess + Math.sign(at - known.at) * (timeOn(input, from, to) - timeOn(leaving, from, to))
        : timeOn(input, at - length, at) - most;
    known = { at, excess };
    return excess;
  }

  return {
    kind: 'onOff',
    density: input.density,
    windows(from, to) {
      const [now, found] = [input.windows(from, to), [] as Instant[]];
      if (now.length === 0) return found;
      const then = leaving.windows(from, to);
      let excess = excessAt(from);
      for (let at = from, i = 0, j = 0; at < to;) {
        while (now[i] <= at) i++;
        while (then[j] <= at) j++;
        const next = Math.min(now[i] ?? to, then[j] ?? to);
        const slope = (i % 2) - (j % 2);
        if (i % 2 === 1 && (excess > 0 || slope > 0)) appendWindow(found, at + Math.max(0, -excess), next);
        excess += slope * (next - at);
        at = next;
      }
      known = { at: to, excess };
      return found;
    },
    rhythm(at, longest) {
      const own = input.rhythm(at, longest);
      if (own?.period === 0 && !isOn(input, at)) return own;
      const both = sharedRhythm([input, leaving], at, longest);
      const gain = (period: Micros): Micros => timeOn(input, at, at + period) - timeOn(leaving, at, at + period);
      if (both && (both.period === 0 ? isOn(leaving, at) : gain(both.period) === 0)) return both;
      // The sum changes no faster than time passes, so it stays on its side of the limit for at least this long.
      const excess = excessAt(at);
      if (excess <= 0) return steadyUntil(at - excess);
      const near = input.rhythm(at, Math.min(longest, excess / FEWEST_REPEATS));
      return near && (near.period === 0 ? near : { ...near, until: Math.min(near.until, at + excess) });
    },
  };
}
