// Between a line of hours and a block's keys, as they are stored.
import { keywordIn } from '../../engine/design/readKeys';
import { daysIn, readPeriod, seasonIn, writePeriod, WEEKDAYS } from '../../engine/edit/hours/periods';
import { tidied } from '../../engine/edit/hours/tidy';
import { keysIn, listIn, withKeys } from '../../engine/edit/stored/keys';
import { attempt } from '../../engine/support/attempt';
import { formatDate, parseDate } from '../../engine/time/dateTimeText';
import type { DaySpan } from '../../engine/time/daySet';
import type { WrittenSeason } from '../../engine/time/season';
import { spanOf, type Hours, type SpecialDay } from './hours';
import { hoursText } from './hoursText';

type Keys = Record<string, unknown>;

/** A block as a line. */
export interface SaidHours {
  line: string;
  hours: Hours;
  /** Special days that the line cannot say. Typing leaves them as they are. */
  unsaid: readonly unknown[];
  /** What was stored for each period, special day and date, which keeps what the line has no words for. */
  stored: ReadonlyMap<string, unknown>;
}

const isGiven = (value: unknown): boolean => value !== undefined && value !== null;
const allOf = <T>(list: (T | undefined)[]): T[] | undefined => (list.includes(undefined) ? undefined : (list as T[]));
export const shortest = (season: WrittenSeason | undefined): WrittenSeason | undefined =>
  typeof season === 'object' && season.from === season.until ? { from: season.from } : season;

function readDates(stored: unknown): DaySpan | undefined {
  const { date = stored, until } = keysIn(stored);
  const span = attempt(() => ({ first: parseDate(String(date)), last: parseDate(String(until ?? date)) }));
  return span && span.first <= span.last ? span : undefined;
}

/** Undefined for one with a fault. */
function readSpecialDay(stored: unknown): SpecialDay | undefined {
  const { name, dates, season, days, periods } = keysIn(stored);
  const [spans, ranges] = [allOf(listIn(periods).map(readPeriod)), allOf(listIn(dates).map(readDates))];
  // As a period, its days and its season are checked too.
  const isSound = readPeriod({ name, season, days, from: '00:00', to: '24:00' }) && [dates, season, days].some(isGiven);
  if (!spans || !ranges || !isSound || !Array.isArray(periods)) return undefined;
  return {
    name: String(name ?? '').trim() || undefined,
    dates: isGiven(dates) ? ranges : undefined,
    season: seasonIn(season),
    days: isGiven(days) ? daysIn(days) : undefined,
    periods: spans.map(spanOf),
  };
}

export function writeDates({ first, last }: DaySpan): string | { date: string; until: string } {
  return first === last ? formatDate(first) : { date: formatDate(first), until: formatDate(last) };
}

function writeSpecialDay(
  { name, dates, season, days, periods }: SpecialDay,
  write: (span: DaySpan) => unknown = writeDates,
): Keys {
  const isPlain = season && !dates && String(days) === String(WEEKDAYS);
  const spans = periods.map((span) => writePeriod({ ...span, days: WEEKDAYS }));
  const ownDays = isPlain ? undefined : (days ?? (dates || season ? undefined : WEEKDAYS));
  return withKeys({}, { name, dates: dates?.map(write), season: shortest(season), days: ownDays, periods: spans });
}

/**
 * Undefined while a period has a fault, which the line would lose. In a block with changes, the special days also hold
 * over periods that the line does not show, so it leaves them alone.
 */
export function sayHours(raw: Keys, hasChanges = false): SaidHours | undefined {
  const [storedPeriods, storedDays] = [listIn(raw.periods), listIn(raw.specialDays)];
  const periods = allOf(storedPeriods.map(readPeriod));
  if (!periods) return undefined;
  const specialDays = hasChanges ? undefined : allOf(storedDays.map(readSpecialDay));
  const week: Hours = {
    periods,
    specialDays: [],
    skipHolidays: keywordIn(String(raw.skipHolidays), ['true']) !== undefined,
  };
  const whole = specialDays && hoursText({ ...week, specialDays });
  const line = whole ?? hoursText(week);
  if (line === undefined) return undefined;
  const said = whole === undefined ? [] : specialDays!;
  const pairs = [
    ...periods.map((period, index) => [
      writePeriod({ ...period, season: shortest(period.season) }),
      storedPeriods[index],
    ]),
    ...said.map((day, index) => [writeSpecialDay(day), storedDays[index]]),
    ...said.flatMap(({ dates = [] }, index) =>
      dates.map((span, at) => [writeDates(span), listIn(keysIn(storedDays[index]).dates)[at]]),
    ),
  ];
  return {
    line,
    hours: { ...week, specialDays: said },
    unsaid: whole === undefined ? storedDays : [],
    stored: new Map(pairs.map(([plain, stored]) => [JSON.stringify(plain), stored])),
  };
}

function daysNamedBy(stored: unknown): string {
  const day = readSpecialDay(stored);
  return JSON.stringify(day ? writeSpecialDay({ ...day, name: undefined, periods: [] }) : stored);
}

/** A block's keys for typed hours. What reads as it did `before` stays as it was stored. */
export function storedHours(hours: Hours, before?: SaidHours): Keys {
  const kept = (plain: unknown): unknown => before?.stored.get(JSON.stringify(plain));
  const periods = hours.periods
    .map((period) => writePeriod({ ...period, season: shortest(period.season) }))
    .map((plain) => kept(plain) ?? plain);
  const typed = hours.specialDays.map(
    (day) => kept(writeSpecialDay(day)) ?? writeSpecialDay(day, (span) => kept(writeDates(span)) ?? writeDates(span)),
  );
  // Typed hours for the same days as a special day that the line does not show are its new hours.
  const retyped = new Map(typed.map((entry) => [daysNamedBy(entry), entry]));
  const unsaid = (before?.unsaid ?? []).map((entry) => {
    const again = retyped.get(daysNamedBy(entry));
    return again ? withKeys(entry, keysIn(again)) : entry;
  });
  const known = new Set(unsaid.map(daysNamedBy));
  const specialDays = [...typed.filter((entry) => !known.has(daysNamedBy(entry))), ...unsaid];
  return {
    periods: tidied({ periods }).periods,
    specialDays: specialDays.length > 0 ? specialDays : undefined,
    skipHolidays: hours.skipHolidays || undefined,
  };
}
