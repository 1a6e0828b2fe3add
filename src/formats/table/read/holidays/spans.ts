import { checkStructure } from '../../../../engine/design/structure';
import type { System } from '../../../../engine/design/system';
import type { DateEntry, Design } from '../../../../engine/design/types';
import { withFittingVersion } from '../../../../engine/model/version';
import { formatDate, parseDate } from '../../../../engine/time/dateTimeText';
import { daysOutside, type DaySet, type DaySpan } from '../../../../engine/time/daySet';
import { justBefore, type Day } from '../../../../engine/time/units';
import type { FoundDays } from './reading';

/** Both inclusive. */
export interface Years {
  from: number;
  to: number;
}

/** The calendar years that the design's span touches. */
export function yearsOf({ clock, span }: System): Years {
  return { from: clock.read(span.from).year, to: clock.read(justBefore(span.to)).year };
}

/** In order, with one entry for the same days; it keeps each of their names. */
export function distinct(spans: readonly DaySpan[]): DaySpan[] {
  const byDays = new Map<string, { first: Day; last: Day; names: Set<string> }>();
  for (const { first, last, name } of spans.toSorted((a, b) => a.first - b.first || a.last - b.last)) {
    const key = `${first} ${last}`;
    if (!byDays.has(key)) byDays.set(key, { first, last, names: new Set() });
    if (name) byDays.get(key)!.names.add(name);
  }
  return Array.from(byDays.values(), ({ first, last, names }) => ({
    first,
    last,
    ...(names.size > 0 && { name: [...names].join(' / ') }),
  }));
}

export function isCovered(days: DaySet, { first, last }: DaySpan): boolean {
  return days.has(first) && last < days.runAround(first)[1];
}

function entryOf({ first, last, name }: DaySpan): DateEntry {
  if (first === last && !name) return formatDate(first);
  return { date: formatDate(first), ...(last > first && { until: formatDate(last) }), ...(name && { name }) };
}

/** Undefined for an entry that needs repair. */
function spanOf(entry: DateEntry): DaySpan | undefined {
  try {
    const { date, until = date, name } = typeof entry === 'string' ? { date: entry } : entry;
    return { first: parseDate(date), last: parseDate(until), name };
  } catch {
    return undefined;
  }
}

type ListName = 'holidays' | 'extraWorkdays';

function withEntries(design: Design, list: ListName, entries: DateEntry[]): Design {
  return checkStructure({ ...design, system: { ...design.system, [list]: entries } });
}

function withSpans(design: Design, list: ListName, present: DaySet, spans: readonly DaySpan[]): Design {
  const added = spans.filter((span) => !isCovered(present, span)).map(entryOf);
  if (added.length === 0) return design;
  const dated = [...(design.system[list] ?? []), ...added].map((entry) => ({ entry, day: spanOf(entry)?.first ?? -1 }));
  return withEntries(
    design,
    list,
    dated.sort((a, b) => a.day - b.day).map(({ entry }) => entry),
  );
}

/** Adds the spans that `present` does not cover already, and sorts the list. Refuses to pass the limit. */
export function withHolidays(design: Design, present: DaySet, spans: readonly DaySpan[]): Design {
  return withSpans(design, 'holidays', present, spans);
}

/** Each distinct, and in order. */
export function byKind(found: readonly FoundDays[]): Record<ListName, DaySpan[]> {
  return {
    holidays: distinct(found.filter(({ isWorked }) => !isWorked)),
    extraWorkdays: distinct(found.filter(({ isWorked }) => isWorked)),
  };
}

/** As `withHolidays`, for make-up days too, which raise the design's version. */
export function withFoundDays(design: Design, system: System, found: readonly FoundDays[]): Design {
  const { holidays, extraWorkdays } = byKind(found);
  const before = withHolidays(design, system.holidays, holidays);
  const after = withSpans(before, 'extraWorkdays', system.calendar.extraWorkdays, extraWorkdays);
  return after === before ? before : withFittingVersion(before, after);
}

/** Takes the days out, cutting any range that holds some of them. */
export function withoutHolidays(design: Design, { first, last }: DaySpan): Design {
  const kept = (design.system.holidays ?? []).flatMap((entry) => {
    const span = spanOf(entry);
    if (!span || span.last < first || span.first > last) return [entry];
    return daysOutside(span, { first, last }).map((rest) => entryOf({ ...span, ...rest }));
  });
  return withEntries(design, 'holidays', kept);
}
