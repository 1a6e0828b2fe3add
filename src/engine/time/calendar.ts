import { pad } from '../support/text';
import { mod, type Day } from './units';

export interface CivilDate {
  year: number;
  /** 1 is January. */
  month: number;
  day: number;
}

const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];

export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

function daysBeforeMonth(year: number, month: number): number {
  return DAYS_BEFORE_MONTH[month - 1] + (month > 2 && isLeapYear(year) ? 1 : 0);
}

export function daysInMonth(year: number, month: number): number {
  return daysBeforeMonth(year, month + 1) - daysBeforeMonth(year, month);
}

function newYearsDay(year: number): Day {
  const past = year - 1;
  return 365 * past + (past >> 2) - ((past / 100) | 0) + ((past / 400) | 0) - 719_162;
}

/** A day past the month's end runs on into the next month. */
export function toDay(year: number, month: number, day: number): Day {
  return newYearsDay(year) + daysBeforeMonth(year, month) + day - 1;
}

export function toDate(day: Day): CivilDate {
  let year = 1970 + Math.floor(day / 365.2425);
  if (newYearsDay(year) > day) year--;
  else if (newYearsDay(year + 1) <= day) year++;
  const dayOfYear = day - newYearsDay(year);
  let month = (dayOfYear >> 5) + 1;
  if (daysBeforeMonth(year, month + 1) <= dayOfYear) month++;
  return { year, month, day: dayOfYear - daysBeforeMonth(year, month) + 1 };
}

export function formatDate(day: Day): string {
  const date = toDate(day);
  return `${date.year}-${pad(date.month)}-${pad(date.day)}`;
}

/** 0 is Sunday. */
export function weekdayOf(day: Day): number {
  return mod(day + 4, 7);
}

/** Months since the year 0, so that months can be counted across years. */
export function monthIndexOf(day: Day): number {
  const { year, month } = toDate(day);
  return year * 12 + month - 1;
}

export function firstDayOfMonth(monthIndex: number): Day {
  return toDay((monthIndex / 12) | 0, (monthIndex % 12) + 1, 1);
}

/** The same day of the month, some months on; the month's last day if it is shorter. */
export function addMonths(day: Day, months: number): Day {
  const target = monthIndexOf(day) + months;
  return Math.min(firstDayOfMonth(target) + toDate(day).day, firstDayOfMonth(target + 1)) - 1;
}
