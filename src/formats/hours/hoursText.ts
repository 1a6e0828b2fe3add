// Weekly hours as one line of text, which reads back as the same hours.
import { WEEKDAYS, type Period } from '../../engine/edit/hours/periods';
import { attempt } from '../../engine/support/attempt';
import { LIMITS } from '../../engine/support/limits';
import { daysInMonth, toDate } from '../../engine/time/calendar';
import { MONTH_NAMES } from '../../engine/time/dateWords';
import { parseSeason, type WrittenSeason } from '../../engine/time/season';
import type { Day } from '../../engine/time/units';
import { periodDaysInWords } from '../../engine/words/hours';
import { seasonLabel } from '../../engine/words/season';
import {
  hasValues,
  holdsOnHolidays,
  isWholeWeek,
  sharedKinds,
  type Hours,
  type Span,
  type SpecialDay,
  type When,
} from './hours';
import { timesText } from './hoursTimes';
import { parseHours } from './parseHours';
import { isAllDates } from './scopes';

/** More are better kept in a list. */
const MOST_DATES = 12;
const MOST_SPECIAL_DAYS = 40;
const LEAP_YEAR = 2000;

const monthText = (month: number): string => MONTH_NAMES[month - 1].slice(0, 3);
const nameText = (name: string | undefined): string => (name ? ` "${name.replaceAll('"', '""')}"` : '');
const detailText = ({ value, name }: Span): string => (value === 1 ? '' : ` = ${value}`) + nameText(name);
const joined = (...clauses: (string | false)[]): string => clauses.filter(Boolean).join('; ');

function dateText(day: Day): string {
  const date = toDate(day);
  return `${date.day} ${monthText(date.month)} ${date.year}`;
}

function seasonText(season: WrittenSeason): string {
  const rule = parseSeason(season);
  if (typeof rule === 'string' || !('day' in rule.from && 'day' in rule.until)) return seasonLabel(rule, '–');
  const { from, until } = rule;
  // After one month alone, "8–12" could be taken for its days.
  const isMonths = from.day === 1 && until.day === daysInMonth(LEAP_YEAR, until.month) && from.month !== until.month;
  return isMonths ? `${monthText(from.month)}–${monthText(until.month)}` : seasonLabel(rule, '–');
}

function whenText({ season, dates, days }: When): string {
  const ranges = dates?.map(({ first, last }) => [...new Set([first, last])].map(dateText).join('–'));
  const isImplied = season && String(days) === String(WEEKDAYS);
  return [season && seasonText(season), ranges?.join(', '), days && !isImplied && periodDaysInWords(days)]
    .filter(Boolean)
    .join(' ');
}

function spansText(spans: readonly Span[]): string {
  const texts = spans.map((span, index) => {
    const [own, next] = [detailText(span), spans[index + 1] && detailText(spans[index + 1])];
    // Times without a value or a name would take those of the next.
    const mark = spans.some(({ value }) => value !== 1) ? ' = 1' : ' ""';
    return timesText(span, spans[index - 1]) + (own === next ? '' : own || (next ? mark : ''));
  });
  return texts.join(', ');
}

/** Without values, periods that share a date are joined by a comma, which adds. */
function periodsText(periods: readonly Period[], isValued: boolean): string {
  const groups: { when: string; periods: Period[] }[] = [];
  for (const period of periods) {
    const [when, last] = [whenText(period), groups.at(-1)];
    if (
      last?.when === when &&
      last.periods.length < LIMITS.specialPeriods &&
      detailText(last.periods[0]) === detailText(period)
    )
      last.periods.push(period);
    else groups.push({ when, periods: [period] });
  }
  const texts = groups.map(({ when, periods: own }, index) => {
    const isAlone = (): boolean =>
      !holdsOnHolidays(own[0]) &&
      groups.slice(0, index).every((other) => sharedKinds(own[0], other.periods[0], false).length === 0);
    return `${index === 0 ? '' : isValued || isAlone() ? '; ' : ', '}${when} ${spansText(own)}`;
  });
  return texts.join('');
}

function specialDayText(day: SpecialDay, isValued: boolean, isExplicit: boolean): string {
  const isOff = day.periods.length === 0;
  const isInstead = isExplicit || (isOff ? isValued && isAllDates(day) : isValued || (isAllDates(day) && day.name));
  const isEveryDay = !isValued && !isAllDates(day) && isWholeWeek(day.days);
  const when = whenText(isEveryDay ? { ...day, days: undefined } : day);
  return `${when}${nameText(day.name)} ${isOff ? 'off' : spansText(day.periods)}${isInstead ? ' instead' : ''}`;
}

/** `isExplicit` says "instead" wherever hours are replaced, so that nothing needs asking. */
function lineOf(hours: Hours, isExplicit: boolean): string {
  const { periods, specialDays, skipHolidays } = hours;
  const isValued = hasValues(hours);
  const onHolidays = periods.filter(holdsOnHolidays);
  const dayText = (day: SpecialDay): string => specialDayText(day, isValued, isExplicit);
  if (!skipHolidays || isValued) {
    const [week, off] = [periodsText(periods, isValued), skipHolidays && 'holidays off'];
    return joined(...(onHolidays.length > 0 ? [off, week] : [week, off]), ...specialDays.map(dayText));
  }
  const week = periods.flatMap((period) => {
    const days = period.days.filter((day) => day !== 'holiday');
    return days.length > 0 || period.days.length === 0 ? { ...period, days } : [];
  });
  const holidays = periodsText(
    onHolidays.map((period) => ({ ...period, days: ['holiday'] })),
    false,
  ).replace(/^H/, 'h');
  const isShort = !isExplicit && week.length > 0 && onHolidays[0] && !onHolidays[0].season;
  return joined(
    periodsText(week, false),
    ...specialDays.filter((day) => !holdsOnHolidays(day)).map(dayText),
    isShort ? holidays : `holidays off${holidays && `, ${holidays}`}`,
    ...specialDays.filter(holdsOnHolidays).map(dayText),
  );
}

function canSay(hours: Hours): boolean {
  const { specialDays, skipHolidays } = hours;
  if (specialDays.length > MOST_SPECIAL_DAYS) return false;
  const isReordered = skipHolidays && !hasValues(hours);
  return specialDays.every((day, index) => {
    const { dates, season, days } = day;
    if ((dates && season) || days?.length === 0 || dates?.length === 0 || (dates?.length ?? 0) > MOST_DATES)
      return false;
    // The line has to put those that holidays skip before the others.
    const isPassed = (earlier: When): boolean => holdsOnHolidays(earlier) && sharedKinds(earlier, day, true).length > 0;
    return !isReordered || holdsOnHolidays(day) || !specialDays.slice(0, index).some(isPassed);
  });
}

/** Undefined for hours that no line can say. */
export function hoursText(hours: Hours): string | undefined {
  if (!canSay(hours)) return undefined;
  // A make-up day is a workday on any weekday, so only "instead" is sure to replace its hours.
  const hasWorkdays =
    hours.specialDays.length > 0 &&
    [...hours.periods, ...hours.specialDays].some(({ days }) => days?.includes('workday'));
  const lines = (hasWorkdays ? [true] : [false, true]).map((isExplicit) => lineOf(hours, isExplicit));
  return lines.find((line) => attempt(() => parseHours(line)));
}
