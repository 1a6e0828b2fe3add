import type { Clock } from '../time/clock';
import { DAY, dayOf, type Instant, type Micros } from '../time/units';
import { chooseOne, type Strategy } from './strategy';

/** When windows end. A later trigger never ends earlier, so the last trigger before an instant decides its state. */
export interface WindowEnd {
  after(trigger: Instant): Instant;
  /** Set if every window is this long. */
  onTime?: Micros;
  /** Set if windows end by the wall clock: the time since midnight. */
  offTime?: Micros;
  /** Set if they end at `offTime` this many dates after the trigger's. */
  offAfterDays?: number;
  /** The one exception to the order: where the clock has gone back over midnight, gives the instant at which it did. */
  wentBackAt?(trigger: Instant): Instant | undefined;
}

export function afterOnTime(onTime: Micros): WindowEnd {
  return { onTime, after: (trigger) => trigger + onTime };
}

/** Windows end when the wall clock next shows `offTime`. `startTime` is the time of day at which they usually open. */
export function atOffTime(offTime: Micros, startTime: Micros, clock: Clock, strategy: Strategy): WindowEnd {
  function endOn(midnight: number, trigger: Instant): Instant {
    const found = clock.resolve(midnight + offTime);
    const end = chooseOne(found, strategy);
    if (found.kind === 'overlap' && end <= trigger) return found.second;
    // Once the clock has jumped over the off time, it ends only a window that was itself moved out of the gap.
    if (found.kind === 'gap' && trigger >= found.transition) {
      const wasMoved = startTime < offTime && clock.resolve(midnight + startTime).kind === 'gap';
      if (!wasMoved) return -Infinity;
    }
    return end;
  }

  let known = { from: Infinity, end: -Infinity };
  return {
    offTime,
    after(trigger) {
      if (trigger >= known.from && trigger < known.end) return known.end;
      for (let day = dayOf(clock.wallAt(trigger)) - 1; ; day++) {
        const end = endOn(day * DAY, trigger);
        if (end <= trigger) continue;
        // Near a gap the answer can differ between triggers, so it is remembered only away from clock changes.
        if (clock.stateAt(trigger).offset === clock.stateAt(end).offset) known = { from: trigger, end };
        return end;
      }
    },
  };
}

/** Windows end at `offTime`, `offAfterDays` dates after the one that the clock shows at their trigger. */
export function daysLater(offTime: Micros, offAfterDays: number, clock: Clock, strategy: Strategy): WindowEnd {
  return {
    offTime,
    offAfterDays,
    after(trigger) {
      const found = clock.resolve((clock.dayAt(trigger) + offAfterDays) * DAY + offTime);
      const end = chooseOne(found, strategy);
      if (end > trigger || found.kind === 'one') return end;
      return found.kind === 'gap' ? found.later : found.second;
    },
    wentBackAt(trigger) {
      const nextDate = clock.resolve((clock.dayAt(trigger) + 1) * DAY);
      return nextDate.kind === 'overlap' && nextDate.first < trigger ? nextDate.transition : undefined;
    },
  };
}
