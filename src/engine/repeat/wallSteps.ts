// The steps that an occurrence on the wall clock passes: drop, shift and roll, repeat, except. Each makes a rule of a rule.
import type { DaySet } from '../time/daySet';
import type { Moment } from '../time/moment';
import type { Season } from '../time/season';
import { DAY, dayOf, type Day, type Wall } from '../time/units';
import { moved, type Move } from './move';
import { repeated, type RepeatInDay } from './repeatInDay';
import { cachedTimes } from './rrule/timesCache';
import type { WallRule } from './wall/wallRule';

export interface Steps {
  /** Set in a schedule with changes: the dates `[from, to)` that are these settings'. */
  era?: { from: Day; to: Day };
  season?: Season;
  move?: Move;
  repeat?: RepeatInDay;
  exceptTriggers: readonly Moment[];
}

export interface WallStages {
  /** As the repetition gives it. */
  given: WallRule;
  /** Without the dropped dates. */
  dated: WallRule;
  /** Moved and repeated, before any single trigger is excepted. */
  placed: WallRule;
  /** The wall times that fire. */
  kept: WallRule;
}

/** The rule with only those times, on the days that are touched, that it `keeps`. */
function sieved(rule: WallRule, isTouched: (day: Day) => boolean, keeps: (wall: Wall) => boolean): WallRule {
  const keptTimes = cachedTimes((day) => rule.timesOn(day).filter((time) => keeps(day * DAY + time)));
  return {
    ...rule,
    timesOn: (day) => (isTouched(day) ? keptTimes(day) : rule.timesOn(day)),
    days: (from, to) => rule.days(from, to).filter((day) => !isTouched(day) || keptTimes(day).length > 0),
  };
}

/** The rule up to about `lastDay`. On that day and its neighbours, `isInTime` decides. */
export function endingNear(rule: WallRule, lastDay: Day, isInTime: (wall: Wall) => boolean): WallRule {
  const end = lastDay + 2;
  const cut: WallRule = {
    ...rule,
    days: (from, to) => (from < end ? rule.days(from, Math.min(to, end)) : []),
    shortMonths: (from, to) => rule.shortMonths?.(from, Math.min(to, lastDay)) ?? [],
  };
  return sieved(cut, (day) => day >= lastDay - 1, isInTime);
}

function within(rule: WallRule, era: { from: Day; to: Day }): WallRule {
  const cut = <T>(list: ((from: Day, to: Day) => T[]) | undefined, from: Day, to: Day): T[] => {
    const [first, end] = [Math.max(from, era.from), Math.min(to, era.to)];
    return list && first < end ? list(first, end) : [];
  };
  return {
    ...rule,
    firstDay: Math.max(rule.firstDay, era.from),
    days: (from, to) => cut(rule.days, from, to),
    shortMonths: (from, to) => cut(rule.shortMonths, from, to),
  };
}

function withoutDays(rule: WallRule, dropped: readonly DaySet[], season: Season | undefined): WallRule {
  if (dropped.length === 0 && !season) return rule;
  return {
    ...rule,
    days(from, to) {
      const days = dropped.reduce((kept, set) => set.removeFrom(kept), rule.days(from, to));
      return season ? season.keep(days) : days;
    },
  };
}

function withoutWalls(rule: WallRule, moments: readonly Moment[]): WallRule {
  if (moments.length === 0) return rule;
  const walls = new Set(moments.map(({ wall }) => wall));
  const days = new Set(moments.map(({ wall }) => dayOf(wall)));
  return sieved(
    rule,
    (day) => days.has(day),
    (wall) => !walls.has(wall),
  );
}

export function wallStages(rule: WallRule, dropped: readonly DaySet[], steps: Steps): WallStages {
  const given = steps.era ? within(rule, steps.era) : rule;
  const dated = withoutDays(given, dropped, steps.season);
  const landed = steps.move ? moved(dated, steps.move) : dated;
  const placed = steps.repeat ? repeated(landed, steps.repeat) : landed;
  return { given, dated, placed, kept: withoutWalls(placed, steps.exceptTriggers) };
}
