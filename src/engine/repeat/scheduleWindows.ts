import { appendWindow, OFF } from '../signals/onOff';
import { steadyUntil } from '../signals/rhythm';
import type { OnOff, Rhythm, Triggers } from '../signals/types';
import { justAfter, justBefore, type Instant, type Micros } from '../time/units';
import type { WindowEnd } from './windowEnd';

/** Up to this many triggers before a range are listed with it; beyond that, seeking the last one is cheaper. */
const MOST_LISTED_BEFORE = 16;

/** The signal that is on inside any trigger's window. */
export function scheduleWindows(triggers: Triggers, end: WindowEnd): OnOff {
  const { onTime } = end;
  if (onTime === 0) return OFF;
  const lookBack = onTime !== undefined && onTime * triggers.density <= MOST_LISTED_BEFORE ? onTime : undefined;

  /** The end of the window that is open at `at`, or an instant not after `at`. */
  function openUntil(at: Instant): Instant {
    const last = triggers.previous(justAfter(at));
    if (last === -Infinity) return last;
    const change = end.wentBackAt?.(last);
    return change === undefined ? end.after(last) : Math.max(end.after(last), openUntil(justBefore(change)));
  }

  function rhythm(at: Instant, longest: Micros): Rhythm {
    const until = openUntil(at);
    if (onTime !== undefined) {
      // A series that fires at least once per window keeps the output on, from its own last trigger before now.
      const keptOn = until > at ? triggers.closeUntil(at - onTime + 1, onTime) : until;
      if (keptOn > until) return steadyUntil(keptOn);
      const regular = triggers.rhythm(at - onTime, longest);
      if (regular?.period && regular.until > at) return regular;
    }
    return steadyUntil(until > at ? until : triggers.next(at));
  }

  return {
    kind: 'onOff',
    density: triggers.density,
    rhythm,
    windows(from, to) {
      const windows: Instant[] = [];
      if (lookBack === undefined) appendWindow(windows, from, Math.min(to, openUntil(from)));
      for (const trigger of triggers.list(from - (lookBack ?? 0), to)) {
        appendWindow(windows, Math.max(from, trigger), Math.min(to, end.after(trigger)));
      }
      return windows;
    },
  };
}
