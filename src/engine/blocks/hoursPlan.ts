// Which periods of Weekly hours start on a date.
import type { DayPlan, WallSpan } from '../signals/dayPlan';
import { spend } from '../signals/work';
import { weekdayOf } from '../time/calendar';
import type { DaySet } from '../time/daySet';
import type { Season } from '../time/season';
import type { Day } from '../time/units';
import type { WorkCalendar } from '../time/workdays';
import { nextEdgeOf } from './wallClock';

type Days = ReadonlySet<number | 'workday' | 'holiday'>;

export interface Period {
  span: WallSpan;
  days: Days;
  season?: Season;
}

/** All of `dates`, `season` and `days` that it has must fit. */
export interface SpecialDay {
  name?: string;
  dates?: DaySet;
  season?: Season;
  days?: Days;
  /** In order of their starts. */
  spans: readonly WallSpan[];
}

/** What decides which of a period's `days` a date counts as. */
export interface DayKinds {
  calendar: WorkCalendar;
  skipHolidays: boolean;
}

const NO_SPANS: readonly WallSpan[] = [];

/** Tells whether the date is one of some `days`. */
function testFor({ calendar, skipHolidays }: DayKinds, date: Day): (days: Days) => boolean {
  const [isHoliday, isWorkday] = [calendar.holidays.has(date), calendar.isWorkday(date)];
  const weekday = isHoliday && skipHolidays ? -1 : weekdayOf(date);
  return (days) => days.has(weekday) || (isWorkday && days.has('workday')) || (isHoliday && days.has('holiday'));
}

/** The weekly periods alone. */
export function weekPlan(periods: readonly Period[], kinds: DayKinds): DayPlan {
  const byStart = periods.toSorted((a, b) => a.span.from - b.span.from);
  const sets = [kinds.calendar.holidays, kinds.calendar.extraWorkdays, ...periods.flatMap((each) => each.season ?? [])];
  return {
    mostPerDay: periods.length,
    cycle: 7,
    spansOn(date) {
      const isAmong = testFor(kinds, date);
      return byStart.filter(({ days, season }) => isAmong(days) && (season?.has(date) ?? true)).map(({ span }) => span);
    },
    regularUntil: (date) => nextEdgeOf(sets, date),
  };
}

/** Those that fit a date. The last of them holds. */
export function specialDaysOn(specialDays: readonly SpecialDay[], kinds: DayKinds, date: Day): SpecialDay[] {
  spend(specialDays.length);
  const isAmong = testFor(kinds, date);
  return specialDays.filter(
    ({ dates, season, days }) => (dates?.has(date) ?? true) && (!days || isAmong(days)) && (season?.has(date) ?? true),
  );
}

/** On a special day, its periods replace the weekly ones. */
export function withSpecialDays(weekly: DayPlan, specialDays: readonly SpecialDay[], kinds: DayKinds): DayPlan {
  if (specialDays.length === 0) return weekly;
  const sets = specialDays.flatMap(({ dates, season }) => [dates ?? [], season ?? []].flat());
  return {
    ...weekly,
    mostPerDay: Math.max(weekly.mostPerDay, ...specialDays.map(({ spans }) => spans.length)),
    spansOn: (date) => specialDaysOn(specialDays, kinds, date).at(-1)?.spans ?? weekly.spansOn(date),
    regularUntil: (date) => Math.min(weekly.regularUntil(date), nextEdgeOf(sets, date)),
  };
}

/** Nothing starts on the `closed` days. */
export function withoutDays(plan: DayPlan, closed: readonly DaySet[]): DayPlan {
  if (closed.every((days) => days.isEmpty)) return plan;
  return {
    ...plan,
    spansOn: (date) => (closed.some((days) => days.has(date)) ? NO_SPANS : plan.spansOn(date)),
    regularUntil: (date) => Math.min(plan.regularUntil(date), nextEdgeOf(closed, date)),
  };
}

/** The weekly periods that special days replace. Each has the name of its reason. */
export function replacedPlan(weekly: DayPlan, specialDays: readonly SpecialDay[], kinds: DayKinds): DayPlan {
  return {
    ...withSpecialDays(weekly, specialDays, kinds),
    mostPerDay: weekly.mostPerDay,
    spansOn(date) {
      const special = specialDaysOn(specialDays, kinds, date).at(-1);
      if (!special) return NO_SPANS;
      const name = special.name ?? special.dates?.nameOf(date) ?? 'special day';
      return weekly.spansOn(date).map((span) => ({ ...span, name }));
    },
  };
}
