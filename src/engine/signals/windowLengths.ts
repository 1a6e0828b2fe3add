// The windows of a signal that are too short or too long. A window that a range cuts is judged by its whole length.
import { justAfter, justBefore, type Instant, type Micros } from '../time/units';
import { firstEvent, lastEvent } from './events';
import { appendWindow, isOn } from './onOff';
import { FEWEST_REPEATS, steadyUntil } from './rhythm';
import type { Events, OnOff, Rhythm } from './types';

function edgesOf(input: OnOff): Events {
  return {
    kind: 'event',
    density: input.density,
    list: (from, to) => input.windows(justBefore(from), to).filter((at) => at >= from && at < to),
    rhythm: (at, longest) => input.rhythm(justBefore(at), longest),
  };
}

/** On in each window from the instant that `failsFrom` gives. An end further off than `reach` is told as infinite. */
function partsOfWindows(input: OnOff, reach: Micros, failsFrom: (start: Instant, end: Instant) => Instant): OnOff {
  const edges = edgesOf(input);
  // These seek, so that a dense input is not listed over the whole reach.
  const startAround = (at: Instant): Instant => lastEvent(edges, at - reach, justAfter(at)) ?? -Infinity;
  const endFrom = (at: Instant): Instant => firstEvent(edges, at, at + reach) ?? Infinity;

  function whileSteady(at: Instant, until: Instant): Rhythm {
    const turn = isOn(input, at) ? failsFrom(startAround(at), endFrom(justAfter(at))) : at;
    return steadyUntil(turn > at ? Math.min(turn, until) : until);
  }

  return {
    kind: 'onOff',
    density: input.density,
    windows(from, to) {
      const [all, found] = [input.windows(from, to), [] as Instant[]];
      for (let i = 0; i < all.length; i += 2) {
        const [start, end] = [all[i], all[i + 1]];
        const turn = failsFrom(start > from ? start : startAround(from), end < to ? end : endFrom(to));
        appendWindow(found, Math.max(start, turn), end);
      }
      return found;
    },
    rhythm(at, longest) {
      for (let most = longest; ;) {
        const rhythm = input.rhythm(at, most);
        if (!rhythm) return undefined;
        const { period } = rhythm;
        if (period === 0 || firstEvent(edges, justAfter(at), justAfter(at + period)) === undefined)
          return whileSteady(at, rhythm.until);
        // A window repeats only if it lies whole in what repeats, which takes one more period on either side.
        const around = input.rhythm(at - period, most);
        const until = around?.period === period ? around.until - period : at;
        if (until - at >= FEWEST_REPEATS * period) return { until, period };
        most = Math.min(most, period) / 2;
      }
    },
  };
}

/** On throughout each window that is shorter than `length`. */
export function shorterThan(input: OnOff, length: Micros): OnOff {
  return partsOfWindows(input, length, (start, end) => (end - start < length ? start : Infinity));
}

/** On from when a window has lasted `length`, until its end. */
export function lastingOver(input: OnOff, length: Micros): OnOff {
  return partsOfWindows(input, length, (start) => start + length);
}
