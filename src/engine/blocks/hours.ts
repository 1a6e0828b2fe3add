import * as z from 'zod/mini';
import { wallSpanFindings } from '../checks/wallSpans';
import { expecting, number } from '../design/fields';
import { readDays } from '../design/readDays';
import { readSeason, season } from '../design/season';
import { insideSpans, valueOfSpans, type DayPlan, type WallSpan } from '../signals/dayPlan';
import { topmostSpans } from '../signals/topmostSpans';
import { LIMITS } from '../support/limits';
import { weekdayOf } from '../time/calendar';
import type { DaySet } from '../time/daySet';
import type { Season } from '../time/season';
import type { WorkCalendar } from '../time/workdays';
import { defineBlock, ownClock } from './define';
import { isWithin, nextEdgeOf, readSpan, SPAN_KEYS, WALL_CLOCK_KEYS } from './wallClock';

const A_DAY = 'a weekday from 0 (Sunday) to 6 (Saturday), "workday" or "holiday"';
const day = expecting(
  z.union([expecting(z.int().check(z.gte(0), z.lte(6)), A_DAY), z.enum(['workday', 'holiday'])]),
  A_DAY,
);
const period = expecting(
  z.object({
    days: z._default(
      expecting(z.array(day), 'a list of days, such as [1, 2, 3] or ["workday"]'),
      [0, 1, 2, 3, 4, 5, 6],
    ),
    ...SPAN_KEYS,
    value: z._default(number, 1),
    season: z.optional(season),
  }),
  'a period, {"days": […], "from": …, "to": …}',
);

interface Period {
  span: WallSpan;
  days: ReadonlySet<z.output<typeof day>>;
  season?: Season;
}

function weekPlan(
  periods: readonly Period[],
  calendar: WorkCalendar,
  skipHolidays: boolean,
  exceptions: DaySet,
): DayPlan {
  const byStart = periods.toSorted((a, b) => a.span.from - b.span.from);
  const sets = [exceptions, calendar.holidays, calendar.extraWorkdays];
  const seasons = periods.flatMap((each) => each.season ?? []);
  return {
    mostPerDay: periods.length,
    cycle: 7,
    spansOn(date) {
      if (exceptions.has(date)) return [];
      const [isHoliday, isWorkday] = [calendar.holidays.has(date), calendar.isWorkday(date)];
      const weekday = isHoliday && skipHolidays ? -1 : weekdayOf(date);
      return byStart
        .filter(
          ({ days }) => days.has(weekday) || (isWorkday && days.has('workday')) || (isHoliday && days.has('holiday')),
        )
        .filter((each) => each.season?.has(date) ?? true)
        .map(({ span }) => span);
    },
    regularUntil: (date) => nextEdgeOf([...sets, ...seasons], date),
  };
}

/** Periods of the same value and name are of one kind. The highest value comes first. */
function kindsOf(periods: readonly Period[]): string[][] {
  const kinds = new Map<string, string[]>();
  for (const { span } of periods.toSorted((a, b) => b.span.value! - a.span.value!)) {
    const kind = `${span.value} ${span.name ?? ''}`;
    kinds.set(kind, [...(kinds.get(kind) ?? []), span.key]);
  }
  return [...kinds.values()];
}

export const hours = defineBlock({
  title: 'Weekly hours',
  since: 2,
  keys: {
    otherwise: z._default(number, 0),
    periods: expecting(z.array(period), 'a list of periods'),
    ...WALL_CLOCK_KEYS,
  },
  inputs: {},
  outputs: { y: 'onOff', value: 'number' },
  outputLabels: new Map([['value', 'Value']]),
  zoneKey: 'timezone',
  build({ periods: written, otherwise, timezone, skipHolidays, exceptDates }, context) {
    const { system, place } = context;
    if (!isWithin(LIMITS.periods, written.length, 'periods', 'periods', place)) return undefined;
    const clock = ownClock(timezone, 'timezone', context);
    const exceptions = readDays(exceptDates, 'exceptDates', place);
    const periods = written.flatMap((each, index): Period[] => {
      const span = readSpan(each, `periods[${index}]`, place);
      const when = { days: new Set(each.days), season: readSeason(each.season, `periods[${index}].season`, place) };
      return span ? [{ span: { ...span, key: String(index), value: each.value }, ...when }] : [];
    });
    if (!clock) return undefined;

    const plan = weekPlan(periods, system.calendar, skipHolidays, exceptions);
    const inForce = topmostSpans(plan);
    const hasValues = otherwise !== 0 || periods.some(({ span }) => span.value !== 1);
    return {
      outputs: { y: insideSpans(clock, plan), value: valueOfSpans(clock, inForce, otherwise) },
      clock,
      usesHolidays: skipHolidays || periods.some(({ days }) => days.has('workday') || days.has('holiday')),
      dayPlans: new Map([['y', inForce]]),
      spanKinds: hasValues || periods.some(({ span }) => span.name) ? kindsOf(periods) : undefined,
      redundantPorts: hasValues ? [] : ['value'],
      findings: (range, wording) => wallSpanFindings({ clock, plans: [plan], noun: 'period' }, range, wording),
    };
  },
});
