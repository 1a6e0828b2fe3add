// Down a week's columns by the wall clock. A missing hour keeps its place, and a doubled one gets a row of its own.
import type { Clock } from '../../../../engine/time/clock';
import { clamp } from '../../../../engine/time/range';
import { DAY, justAfter, justBefore, type Day, type Instant, type Micros } from '../../../../engine/time/units';

/** From the top of a column, in microseconds. */
export type Place = number;

export interface Stretch {
  top: Place;
  bottom: Place;
}

export interface WeekScale {
  height: Place;
  /** The row of the second pass, on the one day that has it. */
  again?: Stretch & { day: Day };
  /** An end at a jump lies before it, and a start after it. */
  placeOf(day: Day, at: Instant, isEnd?: boolean): Place;
  /** Of a time of day, and of its first pass if it has two. */
  placeOfTime(time: Micros): Place;
  /** A place above or below the column is on the day before or after. */
  instantAt(day: Day, place: Place): Instant;
  /** The day's missing and doubled times. */
  jumpsOn(day: Day): (Stretch & { kind: 'missing' | 'doubled'; length: Micros })[];
}

export function weekScale(clock: Clock, monday: Day): WeekScale {
  const changes = clock.changes(clock.startOfDay(monday), justAfter(clock.startOfDay(monday + 7)));
  const back = changes.find(({ shift }) => shift < 0);
  const longDay = back && clock.dayAt(justBefore(back.at));
  const extra = back ? -back.shift : 0;
  const cut = back ? back.wallBefore - longDay! * DAY : Infinity;
  const height = DAY + extra;
  const placeOfTime = (time: Micros): Place => (time >= cut ? time + extra : time);

  function placeOf(day: Day, at: Instant, isEnd = false): Place {
    const inside = isEnd ? justBefore(at) : at;
    const time = clock.wallAt(inside) - day * DAY;
    const place = day === longDay && inside >= back!.at ? time + extra : placeOfTime(time);
    return clamp(place + (at - inside), 0, height);
  }

  function instantAt(column: Day, anywhere: Place): Instant {
    const over = Math.floor(anywhere / height);
    const [day, place] = [column + over, Math.round(anywhere - over * height)];
    if (day === longDay && place >= cut) return back!.at + place - cut;
    return clock.reaches(day * DAY + (place < cut ? place : Math.max(cut, place - extra)));
  }

  const jumpsOn: WeekScale['jumpsOn'] = (day) =>
    changes.flatMap((change): ReturnType<WeekScale['jumpsOn']> => {
      if (change === back)
        return day === longDay
          ? [{ kind: 'doubled', top: Math.max(0, cut - extra), bottom: cut + extra, length: extra }]
          : [];
      const [top, bottom] = [change.wallBefore, change.wallAfter].map((wall) =>
        placeOfTime(clamp(wall - day * DAY, 0, DAY)),
      );
      return top < bottom ? [{ kind: 'missing', top, bottom, length: change.shift }] : [];
    });

  return {
    height,
    again: back && { day: longDay!, top: cut, bottom: cut + extra },
    placeOf,
    placeOfTime,
    instantAt,
    jumpsOn,
  };
}
