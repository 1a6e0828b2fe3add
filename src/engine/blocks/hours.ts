import * as z from 'zod/mini';
import { wallSpanFindings } from '../checks/wallSpans';
import { dateList, expecting, number, since, text } from '../design/fields';
import type { Place } from '../design/place';
import { readDays } from '../design/readDays';
import { readSeason, season } from '../design/season';
import { insideSpans, valueOfSpans, type WallSpan } from '../signals/dayPlan';
import { topmostSpans } from '../signals/topmostSpans';
import { LIMITS } from '../support/limits';
import type { Zone } from '../time/zone';
import { defineBlock, ownClock } from './define';
import { weekPlan, withoutDays, withSpecialDays, type Period, type SpecialDay } from './hoursPlan';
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

export type WrittenSpecialDay = z.output<typeof specialDay>;

interface Reader {
  zone: Zone;
  place: Place;
  /** Every span that was read. Its key is its place here, so one that is read later lies on top. */
  spans: WallSpan[];
}

function readValuedSpan(written: z.output<typeof specialPeriod>, key: string, { place, spans }: Reader): WallSpan[] {
  const times = readSpan(written, key, place);
  if (!times) return [];
  spans.push({ ...times, key: String(spans.length), value: written.value });
  return spans.slice(-1);
}

function readPeriods(written: readonly z.output<typeof period>[], key: string, reader: Reader): Period[] {
  if (!isWithin(LIMITS.periods, written.length, 'periods', key, reader.place)) return [];
  return written.flatMap((each, index) => {
    const spans = readValuedSpan(each, `${key}[${index}]`, reader);
    const inSeason = readSeason(each.season, reader.zone, `${key}[${index}].season`, reader.place);
    return spans.map((span) => ({ span, days: new Set(each.days), season: inSeason }));
  });
}

function readSpecialDay(written: WrittenSpecialDay, key: string, reader: Reader): SpecialDay {
  const { zone, place } = reader;
  if (!written.dates && !written.season && !written.days)
    place.refuse(key, 'It names no day. Give it "dates", a "season" or "days".');
  const isFew = isWithin(LIMITS.specialPeriods, written.periods.length, 'periods', `${key}.periods`, place);
  // Only dates that are named one by one hold on a skipped holiday.
  const days = written.days ?? (written.dates ? undefined : EVERY_WEEKDAY);
  return {
    name: written.name?.trim() || undefined,
    dates: written.dates && readDays(written.dates, `${key}.dates`, place),
    season: readSeason(written.season, zone, `${key}.season`, place),
    days: days && new Set(days),
    spans: (isFew ? written.periods : [])
      .flatMap((each, index) => readValuedSpan(each, `${key}.periods[${index}]`, reader))
      .sort((a, b) => a.from - b.from),
  };
}

function readSpecialDays(written: readonly WrittenSpecialDay[], reader: Reader): SpecialDay[] {
  if (!isWithin(LIMITS.specialDays, written.length, 'special days', 'specialDays', reader.place)) return [];
  return written.map((each, index) => readSpecialDay(each, `specialDays[${index}]`, reader));
}

/** Periods of the same value and name are of one kind. The highest value comes first. */
function kindsOf(spans: readonly WallSpan[]): string[][] {
  const kinds = new Map<string, string[]>();
  for (const { key, name, value } of spans.toSorted((a, b) => b.value! - a.value!)) {
    const kind = `${value} ${name ?? ''}`;
    if (!kinds.get(kind)?.push(key)) kinds.set(kind, [key]);
  }
  return [...kinds.values()];
}

export const hours = defineBlock({
  title: 'Weekly hours',
  since: 2,
  keys: {
    otherwise: z._default(number, 0),
    periods: expecting(z.array(period), 'a list of periods'),
    specialDays: since(3, z._default(expecting(z.array(specialDay), 'a list of special days'), [])),
    ...DATE_BOUND_KEYS,
    ...WALL_CLOCK_KEYS,
  },
  inputs: {},
  outputs: { y: 'onOff', value: 'number' },
  outputLabels: new Map([['value', 'Value']]),
  zoneKey: 'timezone',
  build(settings, context) {
    const { system, place } = context;
    const { otherwise, skipHolidays } = settings;
    const clock = ownClock(settings.timezone, 'timezone', context);
    const reader: Reader = { zone: (clock ?? system.clock).zone, place, spans: [] };
    const closed = [readDays(settings.exceptDates, 'exceptDates', place), readDaysOutside(settings, place)];
    const periods = readPeriods(settings.periods, 'periods', reader);
    const specialDays = readSpecialDays(settings.specialDays, reader);
    if (!clock) return undefined;

    const { spans } = reader;
    const kinds = { calendar: system.calendar, skipHolidays };
    const weekly = weekPlan(periods, kinds);
    const plan = withoutDays(withSpecialDays(weekly, specialDays, kinds), closed);
    const inForce = topmostSpans(plan);
    const hasValues = otherwise !== 0 || spans.some(({ value }) => value !== 1);
    return {
      outputs: { y: insideSpans(clock, plan), value: valueOfSpans(clock, inForce, otherwise) },
      clock,
      usesHolidays:
        skipHolidays || [...periods, ...specialDays].some(({ days }) => days?.has('workday') || days?.has('holiday')),
      dayPlans: new Map([['y', inForce]]),
      spanKinds: hasValues || spans.some(({ name }) => name) ? kindsOf(spans) : undefined,
      redundantPorts: hasValues ? [] : ['value'],
      findings: (range, wording) => wallSpanFindings({ clock, plans: [plan], noun: 'period' }, range, wording),
    };
  },
});
