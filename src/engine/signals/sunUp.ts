import { COST } from '../support/budgets';
import { halfDayAt, halfDayNear, type Coordinates, type HalfDay, type SunLevel } from '../time/sun';
import type { TimeScale } from '../time/timeScale';
import { DAY, type Instant, type Micros } from '../time/units';
import { appendWindow } from './onOff';
import { steadyUntil } from './rhythm';
import type { OnOff } from './types';
import { spend } from './work';

const MOST_REMEMBERED = 10_000;

/** No two days are alike, so all that can be promised is that nothing happens before the next edge. */
function twiceDaily(windows: OnOff['windows']): OnOff {
  return {
    kind: 'onOff',
    density: 2 / DAY,
    windows,
    rhythm: (at) => steadyUntil(windows(at, at + DAY).find((edge) => edge > at) ?? at + DAY),
  };
}

/** On while the sun stands above the level. */
export function sunUp(place: Coordinates, level: SunLevel, scale: TimeScale): OnOff {
  const known = new Map<number, HalfDay>();

  function halfDay(index: number): HalfDay {
    if (!known.has(index)) {
      spend(COST.halfDayOfSun);
      if (known.size >= MOST_REMEMBERED) known.clear();
      known.set(index, halfDayAt(place, level, index));
    }
    return known.get(index)!;
  }

  return twiceDaily((from, to) => {
    const [first, last] = [halfDayNear(place, from) - 1, halfDayNear(place, to) + 1];
    const windows: Instant[] = [];
    let rise = halfDay(first).startsUp ? from : undefined;
    for (let index = first; index <= last; index++) {
      const { startsUp, crossing } = halfDay(index);
      if (crossing === undefined) continue;
      const at = Math.max(from, Math.min(to, scale.fromUnix(crossing)));
      if (startsUp) appendWindow(windows, rise!, at);
      rise = startsUp ? undefined : at;
    }
    if (rise !== undefined) appendWindow(windows, rise, to);
    return windows;
  });
}

/** Moves each rising and each setting. Windows that then touch are merged, and one that ends before it starts is gone. */
export function withOffsets(sun: OnOff, morning: Micros, evening: Micros): OnOff {
  const reach = Math.max(Math.abs(morning), Math.abs(evening));
  return twiceDaily((from, to) => {
    const ends = sun.windows(from - reach, to + reach);
    const windows: Instant[] = [];
    for (let i = 0; i < ends.length; i += 2)
      appendWindow(windows, Math.max(from, ends[i] + morning), Math.min(to, ends[i + 1] + evening));
    return windows;
  });
}
