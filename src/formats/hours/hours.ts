// What a line of hours comes to, and which of it holds on a kind of day.
import { WEEKDAYS, type Period, type PeriodDay } from '../../engine/edit/hours/periods';
import type { Times } from '../../engine/edit/stored/keys';
import { commonWeekdays, type Scope } from './scopes';

export type Span = Omit<Period, 'days' | 'season'>;

/** The dates that something is for. */
export interface When extends Scope {
  days?: readonly PeriodDay[];
}

export interface SpecialDay extends When {
  name?: string;
  periods: readonly Span[];
}

export interface Hours {
  periods: readonly Period[];
  specialDays: readonly SpecialDay[];
  skipHolidays: boolean;
}

/** Dates that `days` cannot tell apart. */
export interface DayKind {
  weekday: number;
  role: 'workday' | 'holiday' | 'free';
}

export const ALL_KINDS: readonly DayKind[] = WEEKDAYS.flatMap((weekday) =>
  (['workday', 'holiday', 'free'] as const).map((role) => ({ weekday: Number(weekday), role })),
);

/** Without make-up days. */
export function usualKinds(workdays: readonly number[]): DayKind[] {
  return ALL_KINDS.filter(({ weekday, role }) => role !== (workdays.includes(weekday) ? 'free' : 'workday'));
}

export const isWeekday = (day: PeriodDay): boolean => typeof day === 'number';
export const isWholeWeek = (days: When['days'] = WEEKDAYS): boolean => WEEKDAYS.every((day) => days.includes(day));
export const overlap = (a: Times, b: Times): boolean => a.from < b.to && b.from < a.to;
export const spanOf = ({ from, to, value, name }: Span): Span => ({ from, to, value, name });

export function hasValues({ periods, specialDays }: Hours): boolean {
  return [...periods, ...specialDays.flatMap((day) => day.periods)].some(({ value }) => value !== 1);
}

export function fits({ days, dates }: When, { weekday, role }: DayKind, skipHolidays: boolean): boolean {
  if (!days && dates) return true;
  const byWeekday = !(skipHolidays && role === 'holiday') && (days ?? WEEKDAYS).includes(weekday);
  return byWeekday || (role !== 'free' && (days?.includes(role) ?? false));
}

/** Even if they are skipped. */
export const holdsOnHolidays = (when: When): boolean => fits(when, { weekday: 0, role: 'holiday' }, true);

/** The kinds of day on which both can hold at once. */
export function sharedKinds(a: When, b: When, skipHolidays: boolean, kinds = ALL_KINDS): DayKind[] {
  const fitting = kinds.filter((kind) => fits(a, kind, skipHolidays) && fits(b, kind, skipHolidays));
  const weekdays = fitting.length > 0 ? commonWeekdays(a, b) : undefined;
  return fitting.filter(({ weekday }) => weekdays!.has(weekday));
}

/** The periods and special days whose scopes hold. */
export function within(hours: Hours, holds: (scope: Scope) => boolean): Hours {
  return { ...hours, periods: hours.periods.filter(holds), specialDays: hours.specialDays.filter(holds) };
}

/** The spans on a kind of day, whatever their scopes. */
export function spansOn(hours: Hours, kind: DayKind): readonly Span[] {
  const applies = (when: When): boolean => fits(when, kind, hours.skipHolidays);
  return hours.specialDays.findLast(applies)?.periods ?? hours.periods.filter(applies).map(spanOf);
}
