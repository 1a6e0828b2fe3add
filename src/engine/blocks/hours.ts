import * as z from 'zod/mini';
import { wallSpanFindings } from '../checks/wallSpans';
import { changesOf, readEras, type EraDates } from '../design/changes';
import { dateList, expecting, number, since, text } from '../design/fields';
import type { Place } from '../design/place';
import { readDays } from '../design/readDays';
import { readSeason, season } from '../design/season';
import { insideSpans, planByDate, valueOfSpans, type DayPlan, type WallSpan } from '../signals/dayPlan';
import { topmostSpans } from '../signals/topmostSpans';
import type { Numbers } from '../signals/types';
import { LIMITS } from '../support/limits';
import type { Clock } from '../time/clock';
import { DaySet } from '../time/daySet';
import { DAY, type Day } from '../time/units';
import type { Zone } from '../time/zone';
import { defineBlock, ownClock } from './define';
import { idleHours, type ListedPeriod } from './hoursFindings';
import { replacedPlan, weekPlan, withoutDays, withSpecialDays, type Period, type SpecialDay } from './hoursPlan';
import { DATE_BOUND_KEYS, isWithin, readDaysOutside, readSpan, SPAN_KEYS, WALL_CLOCK_KEYS } from './wallClock';

const EVERY_WEEKDAY = [0, 1, 2, 3, 4, 5, 6];
const A_DAY = 'a weekday from 0 (Sunday) to 6 (Saturday), "workday" or "holiday"';
const day = expecting(
  z.union([expecting(z.int().check(z.gte(0), z.lte(6)), A_DAY), z.enum(['workday', 'holiday'])]),
  A_DAY,
);
const dayList = expecting(z.array(day), 'a list of days, such as [1, 2, 3] or ["workday"]');
const VALUED_SPAN_KEYS = { ...SPAN_KEYS, value: z._default(number, 1) };
const period = expecting(
  z.object({ days: z._default(dayList, EVERY_WEEKDAY), ...VALUED_SPAN_KEYS, season: z.optional(season) }),
  'a period, {"days": […], "from": …, "to": …}',
);
const specialPeriod = expecting(z.object(VALUED_SPAN_KEYS), 'a period, {"from": …, "to": …}');
const specialDay = expecting(
  z.object({
    name: z.optional(text),
    dates: z.optional(dateList),
    season: z.optional(season),
    days: z.optional(dayList),
    periods: expecting(z.array(specialPeriod), 'a list of periods, or [] for closed'),
  }),
  'a special day, {"dates": […], "periods": […]}',
);

interface Reader {
  zone: Zone;
  place: Place;
  /** Every period that was read. Its span's key is its place here, so one that is read later lies on top. */
  listed: ListedPeriod[];
}

/** None for a faulty one. */
function readListed(entry: ListedPeriod, { place, listed }: Reader): WallSpan[] {
  const times = readSpan(entry.written, entry.path, place);
  if (!times) return [];
  listed.push({ ...entry, path: place.keyOf(entry.path) });
  return [{ ...times, key: String(listed.length - 1), value: entry.written.value }];
}

function readPeriods(periods: readonly z.output<typeof period>[], key: string, reader: Reader): Period[] {
  if (!isWithin(LIMITS.periods, periods.length, 'periods', key, reader.place)) return [];
  return periods.flatMap((written, index) => {
    const path = `${key}[${index}]`;
    const spans = readListed({ path, written }, reader);
    const inSeason = readSeason(written.season, reader.zone, `${path}.season`, reader.place);
    return spans.map((span) => ({ span, days: new Set(written.days), season: inSeason }));
  });
}

function readSpecialDay(written: z.output<typeof specialDay>, owner: number, reader: Reader): SpecialDay {
  const { zone, place } = reader;
  const key = `specialDays[${owner}]`;
  if (!written.dates && !written.season && !written.days)
    place.refuse(key, 'It names no day. Give it "dates", a "season" or "days".');
  const isFew = isWithin(LIMITS.specialPeriods, written.periods.length, 'periods', `${key}.periods`, place);
  // Only dates that are named one by one hold on a skipped holiday.
  const days = written.days ?? (written.dates ? undefined : EVERY_WEEKDAY);
  const name = written.name?.trim() || undefined;
  return {
    name,
    dates: written.dates && readDays(written.dates, `${key}.dates`, place),
    season: readSeason(written.season, zone, `${key}.season`, place),
    days: days && new Set(days),
    spans: (isFew ? written.periods : [])
      .flatMap((each, index) => readListed({ path: `${key}.periods[${index}]`, written: each, owner }, reader))
      .map((span) => ({ ...span, name: span.name ?? name }))
      .sort((a, b) => a.from - b.from),
  };
}

function readSpecialDays(written: readonly z.output<typeof specialDay>[], reader: Reader): SpecialDay[] {
  if (!isWithin(LIMITS.specialDays, written.length, 'special days', 'specialDays', reader.place)) return [];
  return written.map((each, index) => readSpecialDay(each, index, reader));
}

/** The keys of the spans. Periods of the same value and name are of one kind, and the highest value comes first. */
function kindsOf(listed: readonly ListedPeriod[]): string[][] {
  const kinds = new Map<string, string[]>();
  for (const [id, { written }] of [...listed.entries()].sort(([, a], [, b]) => b.written.value - a.written.value)) {
    const kind = `${written.value} ${written.name?.trim() ?? ''}`;
    if (!kinds.has(kind)) kinds.set(kind, []);
    kinds.get(kind)!.push(String(id));
  }
  return [...kinds.values()];
}

/** `otherwise` goes by the date that the clock shows, so where it changes it is a period of each date under all others. */
function valuesOf(clock: Clock, plan: DayPlan, eras: readonly (EraDates & { otherwise: number })[]): Numbers {
  const [{ otherwise }] = eras;
  if (eras.every((era) => era.otherwise === otherwise)) return valueOfSpans(clock, topmostSpans(plan), otherwise);
  const underlaid = eras.map((era, index) => {
    const ground = { from: 0, to: DAY, key: String(-1 - index), value: era.otherwise };
    return {
      ...era,
      plan: { ...plan, mostPerDay: 2 * plan.mostPerDay + 1, spansOn: (date: Day) => [ground, ...plan.spansOn(date)] },
    };
  });
  return valueOfSpans(clock, topmostSpans(planByDate(underlaid)), otherwise);
}

const changing = {
  otherwise: z._default(number, 0),
  periods: expecting(z.array(period), 'a list of periods'),
};

export const hours = defineBlock({
  title: 'Weekly hours',
  since: 2,
  keys: {
    ...changing,
    specialDays: since(3, z._default(expecting(z.array(specialDay), 'a list of special days'), [])),
    ...DATE_BOUND_KEYS,
    ...WALL_CLOCK_KEYS,
    changes: changesOf(changing),
  },
  changing,
  inputs: {},
  outputs: { y: 'onOff', value: 'number' },
  outputLabels: new Map([['value', 'Value']]),
  zoneKey: 'timezone',
  build(settings, context) {
    const { system, place } = context;
    const { skipHolidays } = settings;
    const clock = ownClock(settings.timezone, 'timezone', context);
    const reader: Reader = { zone: (clock ?? system.clock).zone, place, listed: [] };
    const closed = [readDays(settings.exceptDates, 'exceptDates', place), readDaysOutside(settings, place)];
    const weeks = new Map<unknown, Period[]>();
    const eras = readEras({ changing, settings, place }, ({ settings: { periods, otherwise }, place: own }) => {
      if (!weeks.has(periods)) weeks.set(periods, readPeriods(periods, 'periods', { ...reader, place: own }));
      return { periods: weeks.get(periods)!, otherwise };
    });
    const specialDays = readSpecialDays(settings.specialDays, reader);
    if (!clock || !eras) return undefined;

    const { listed } = reader;
    const { calendar } = system;
    const kinds = { calendar, skipHolidays };
    const periods = [...weeks.values()].flat();
    const weekly = planByDate(eras.map((era) => ({ ...era, plan: weekPlan(era.periods, kinds) })));
    const plan = withoutDays(withSpecialDays(weekly, specialDays, kinds), closed);
    const inForce = topmostSpans(plan);
    const hasValues =
      eras.some(({ otherwise }) => otherwise !== 0) || listed.some(({ written }) => written.value !== 1);
    const hasNames = [...listed.map(({ written }) => written), ...specialDays].some(({ name }) => name?.trim());
    const dated = [
      calendar.holidays,
      calendar.extraWorkdays,
      ...closed,
      ...eras.slice(1).map(({ from }) => new DaySet([{ first: from, last: Infinity }])),
      ...specialDays.flatMap(({ dates }) => dates ?? []),
    ];
    const planned = { weekly, plan, specialDays, kinds, closed, dated, start: clock.dayAt(system.span.from) };
    const idle = idleHours({ ...planned, listed, writtenSpecialDays: settings.specialDays }, context);
    return {
      outputs: { y: insideSpans(clock, plan), value: valuesOf(clock, plan, eras) },
      clock,
      usesHolidays:
        skipHolidays || [...periods, ...specialDays].some(({ days }) => days?.has('workday') || days?.has('holiday')),
      dayPlans: new Map([['y', inForce]]),
      periods: { plan, listed },
      spanKinds: hasValues || hasNames ? kindsOf(listed) : undefined,
      replacedPlan: specialDays.length > 0 ? withoutDays(replacedPlan(weekly, specialDays, kinds), closed) : undefined,
      redundantPorts: hasValues ? [] : ['value'],
      findings: (range, wording) => [
        ...wallSpanFindings({ clock, plans: [plan], noun: 'period' }, range, wording),
        ...idle(wording),
      ],
    };
  },
});
