import { firstDayOfMonth, monthIndexOf, toDate, toDay, weekdayOf } from '../../time/calendar';
import { mod, type Day } from '../../time/units';
import type { RRule, RuleWeekday } from './parse';

// A month's matching days are a 31-bit mask, so even a rule that never matches costs little per year.

const EVERY_SEVENTH = 0b10000001000000100000010000001;

interface Span {
  first: Day;
  length: number;
}

function bit(index: number): number {
  return index >= 0 && index < 31 ? 1 << index : 0;
}

/** The days of `month` that are the nth of `span`, counted from its end if negative. */
function nthDays(numbers: readonly number[], span: Span, month: Span): number {
  let mask = 0;
  for (const nth of numbers) mask |= bit(span.first + (nth > 0 ? nth - 1 : span.length + nth) - month.first);
  return mask;
}

function weekdayMask(weekdays: readonly RuleWeekday[], span: Span, month: Span): number {
  const last = span.first + span.length - 1;
  let mask = 0;
  for (const { weekday, nth } of weekdays) {
    if (nth === 0) mask |= EVERY_SEVENTH << mod(weekday - weekdayOf(month.first), 7);
    else if (nth > 0) mask |= bit(span.first + mod(weekday - weekdayOf(span.first), 7) + (nth - 1) * 7 - month.first);
    else mask |= bit(last - mod(weekdayOf(last) - weekday, 7) + (nth + 1) * 7 - month.first);
  }
  return mask;
}

export function startOfWeek(day: Day, weekStart: number): Day {
  return day - mod(weekdayOf(day) - weekStart, 7);
}

/** Week 1 is the first with four days in the year. */
export function startOfWeekYear(year: number, weekStart: number): Day {
  return startOfWeek(toDay(year, 1, 4), weekStart);
}

export function weekYearOf(day: Day, weekStart: number): number {
  return toDate(startOfWeek(day, weekStart) + 3).year;
}

function weekMask(weeks: readonly number[], weekStart: number, month: Span): number {
  let mask = 0;
  for (let week = startOfWeek(month.first, weekStart); week < month.first + month.length; week += 7) {
    const year = weekYearOf(week, weekStart);
    const fromStart = (week - startOfWeekYear(year, weekStart)) / 7 + 1;
    const fromEnd = (week - startOfWeekYear(year + 1, weekStart)) / 7;
    if (!weeks.includes(fromStart) && !weeks.includes(fromEnd)) continue;
    mask |= week < month.first ? 0x7f >> (month.first - week) : 0x7f << (week - month.first);
  }
  return mask;
}

function monthMask(rule: RRule, monthIndex: number, month: Span): number {
  const monthOfYear = monthIndex % 12;
  if (rule.months && !rule.months.includes(monthOfYear + 1)) return 0;
  let mask = 0x7fffffff >> (31 - month.length);
  if (rule.monthDays) mask &= nthDays(rule.monthDays, month, month);
  const countsInYear = rule.frequency === 'YEARLY' && !rule.months;
  if (rule.yearDays || countsInYear) {
    const first = firstDayOfMonth(monthIndex - monthOfYear);
    const year = { first, length: firstDayOfMonth(monthIndex - monthOfYear + 12) - first };
    if (rule.yearDays) mask &= nthDays(rule.yearDays, year, month);
    if (rule.weekdays && countsInYear) mask &= weekdayMask(rule.weekdays, year, month);
  }
  if (rule.weekdays && !countsInYear) mask &= weekdayMask(rule.weekdays, month, month);
  return rule.weeks && mask !== 0 ? mask & weekMask(rule.weeks, rule.weekStart, month) : mask;
}

/** The days in `[from, to)` that pass every BY part of the rule that speaks of days, or else of the `other` one. */
export function matchingDays(rule: RRule, from: Day, to: Day, other?: RRule): Day[] {
  const days: Day[] = [];
  for (let index = monthIndexOf(from), first = firstDayOfMonth(index); first < to; index++) {
    const next = firstDayOfMonth(index + 1);
    const month = { first, length: next - first };
    const matches = monthMask(rule, index, month) | (other ? monthMask(other, index, month) : 0);
    for (let mask = matches; mask !== 0; mask &= mask - 1) {
      const day = first + 31 - Math.clz32(mask & -mask);
      if (day >= from && day < to) days.push(day);
    }
    first = next;
  }
  return days;
}

/** The rule with the days that it leaves open taken from its first day, as RFC 5545 asks. */
export function withDaysOf(start: Day, rule: RRule): RRule {
  const { month, day } = toDate(start);
  if (
    rule.frequency === 'YEARLY' &&
    rule.monthDays &&
    !rule.months &&
    !rule.weeks &&
    !rule.yearDays &&
    !rule.weekdays
  ) {
    return { ...rule, months: [month] };
  }
  if (rule.weekdays || rule.monthDays || rule.yearDays) return rule;
  if (rule.frequency === 'WEEKLY' || rule.weeks) return { ...rule, weekdays: [{ weekday: weekdayOf(start), nth: 0 }] };
  if (rule.frequency === 'MONTHLY') return { ...rule, monthDays: [day] };
  return rule.frequency === 'YEARLY' ? { ...rule, monthDays: [day], months: rule.months ?? [month] } : rule;
}
