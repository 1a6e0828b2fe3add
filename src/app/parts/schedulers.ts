import { ONLY_READ, SCHEDULER_TITLES, type Dialect } from '../../engine/repeat/cron/cron';
import { listWords } from '../../engine/support/text';

export const ONLY_READ_HINT = `${listWords(ONLY_READ.map((dialect) => SCHEDULER_TITLES[dialect]))} are only read from their docs.`;

export function titlesOf(group: readonly { dialect: Dialect }[]): string {
  return group.map(({ dialect }) => SCHEDULER_TITLES[dialect]).join(', ');
}

/** Schedulers that do the same are told of once. The groups keep the order of their first members. */
export function groupedBy<T>(items: readonly T[], likeness: (item: T) => unknown): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = JSON.stringify(likeness(item));
    groups.set(key, [...(groups.get(key) ?? []), item]);
  }
  return [...groups.values()];
}
