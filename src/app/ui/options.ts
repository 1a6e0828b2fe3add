import { MONTH_NAMES, WEEKDAY_NAMES } from '../../engine/words/time';

export interface Option<T extends string = string> {
  value: T;
  label: string;
}

/** Monday first; 0 is Sunday. */
export const WEEK_ORDER = [1, 2, 3, 4, 5, 6, 0];
export const WEEKDAY_OPTIONS = WEEK_ORDER.map((day) => ({ value: String(day), label: WEEKDAY_NAMES[day] }));
export const MONTH_OPTIONS = MONTH_NAMES.map((label, index) => ({ value: String(index + 1), label }));

/** A select's options from their labels by value. */
export function optionsOf<T extends string>(labels: Record<T, string>): Option<T>[] {
  return (Object.keys(labels) as T[]).map((value) => ({ value, label: labels[value] }));
}
