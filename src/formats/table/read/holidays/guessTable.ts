// A list whose columns are being given their roles.
import { wordsOf } from '../sheet/columns';
import type { ListRow } from './listBody';
import type { HolidayRole } from './reading';

export interface Table {
  titles: readonly string[];
  rows: readonly ListRow[];
  /** Undefined where it is still open. */
  roles: (HolidayRole | undefined)[];
}

export function openColumns({ roles }: Table): number[] {
  return [...roles.keys()].filter((index) => !roles[index]);
}

export function filledCells({ rows }: Table, index: number): string[] {
  return rows.flatMap(({ cells }) => cells[index] || []);
}

export function mostly<T>(items: readonly T[], test: (item: T) => unknown): boolean {
  return 2 * items.filter(test).length > items.length;
}

export function titled(table: Table, pattern: RegExp, among: readonly number[]): number | undefined {
  return among.find((index) => pattern.test(wordsOf(table.titles[index])));
}
