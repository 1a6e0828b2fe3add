import { toDate, weekdayOf } from '../time/calendar';
import type { Clock } from '../time/clock';
import type { DaySet } from '../time/daySet';
import { DAY, dayOf, HOUR, MINUTE, mod, SECOND, type Day, type Instant, type Micros, type Wall } from '../time/units';
import { line, type Curve } from './curve';
import { appendWindow } from './onOff';
import { steadyUntil } from './rhythm';
import { RAMPS } from './shape';
import type { Numbers, OnOff, Piece } from './types';

/** Where the minute, hour or day that holds `at` ends, or the clock jumps. */
function endOfStep(clock: Clock, at: Instant, step: Micros): Instant {
  const wall = clock.wallAt(at);
  return clock.stretchAround(at, wall, wall - mod(wall, step) + step)[1];
}

/** A field that changes once per `step` and, if it has a `cycle`, comes round again after that. */
function field(clock: Clock, step: Micros, curveFrom: (wall: Wall, at: Instant) => Curve, cycle = Infinity): Numbers {
  return {
    kind: 'number',
    density: 1 / step,
    pieces(from, to) {
      const pieces: Piece[] = [];
      for (let at = from; at < to; at = pieces[pieces.length - 1].to) {
        pieces.push({ from: at, to: Math.min(to, endOfStep(clock, at, step)), curve: curveFrom(clock.wallAt(at), at) });
      }
      return pieces;
    },
    rhythm(at, longest) {
      if (cycle > longest) return { until: endOfStep(clock, at, step), period: 0, drifts: cycle === step };
      return { until: nextJump(clock, at), period: cycle };
    },
  };
}

/** Until when the wall clock keeps pace with elapsed time. */
export function nextJump(clock: Clock, at: Instant): Instant {
  return Math.min(clock.stretchAround(at, -Infinity, Infinity)[1], clock.scale.nextLeapEdge(at));
}

function dayField(clock: Clock, valueOn: (day: Day) => number): Numbers {
  return field(clock, DAY, (wall) => line(0, valueOn(dayOf(wall))));
}

export function dateField(clock: Clock, name: 'year' | 'month' | 'day'): Numbers {
  return dayField(clock, (day) => toDate(day)[name]);
}

/** 0 is Sunday; negated on a holiday. */
export function dayOfWeekField(clock: Clock, holidays: DaySet): Numbers {
  return dayField(clock, (day) => (holidays.has(day) ? 0 - weekdayOf(day) : weekdayOf(day)));
}

export function hoursField(clock: Clock): Numbers {
  return field(clock, HOUR, (wall) => line(0, Math.floor(mod(wall, DAY) / HOUR)), DAY);
}

export function minutesField(clock: Clock): Numbers {
  return field(clock, MINUTE, (wall) => line(0, Math.floor(mod(wall, HOUR) / MINUTE)), HOUR);
}

export function secondsField(clock: Clock): Numbers {
  const curveFrom = (wall: Wall, at: Instant): Curve =>
    line(at, (mod(wall, MINUTE) + (clock.scale.isLeapSecond(at) ? SECOND : 0)) / SECOND, 1);
  return { ...field(clock, MINUTE, curveFrom, MINUTE), shape: RAMPS };
}

export function holidayField(clock: Clock, holidays: DaySet): OnOff {
  function sameUntil(at: Instant): Instant {
    const [, endDay] = holidays.runAround(clock.dayAt(at));
    return clock.stretchAround(at, -Infinity, endDay * DAY)[1];
  }
  return {
    kind: 'onOff',
    density: 1 / DAY,
    rhythm: (at) => steadyUntil(sameUntil(at)),
    windows(from, to) {
      const windows: Instant[] = [];
      for (let at = from, end = from; at < to; at = end) {
        end = Math.min(to, sameUntil(at));
        if (holidays.has(clock.dayAt(at))) appendWindow(windows, at, end);
      }
      return windows;
    },
  };
}
