import { sameJson } from '../../support/sameJson';
import { DAY } from '../../time/units';
import { withKeys } from '../stored/keys';
import { readPeriod, writtenDays, type Period, type PeriodDay } from './periods';

/** Stored periods after an edit, and the place of the one that it was about. */
export interface Edited {
  periods: unknown[];
  index?: number;
}

/** A workday or a holiday may fall on any weekday. */
function mayFollow(a: PeriodDay, b: PeriodDay, daysLater: number): boolean {
  return typeof a !== 'number' || typeof b !== 'number' || (a + daysLater + 7) % 7 === b;
}

function mayOverlap(a: Period, b: Period): boolean {
  return [-1, 0, 1].some(
    (later) =>
      a.from < b.to + later * DAY &&
      b.from + later * DAY < a.to &&
      a.days.some((day) => b.days.some((other) => mayFollow(day, other, later))),
  );
}

const looksOf = ({ from, to, value, name, season }: Period): string => JSON.stringify([from, to, value, name, season]);

function unknownKeysOf(stored: unknown): object {
  const known = ['days', 'from', 'to', 'value', 'name', 'season'];
  return withKeys(stored, Object.fromEntries(known.map((key) => [key, undefined])));
}

/** Joins periods that differ only in their days, wherever that does not change which period wins. */
export function tidied({ periods, index }: Edited): Edited {
  const kept: { stored: unknown; period?: Period; looks?: string; isChosen: boolean }[] = [];
  for (const [place, stored] of periods.entries()) {
    const period = readPeriod(stored);
    const entry = { stored, period, looks: period && looksOf(period), isChosen: place === index };
    const at = kept.findLastIndex(
      (other) => period && other.looks === entry.looks && sameJson(unknownKeysOf(other.stored), unknownKeysOf(stored)),
    );
    const twin = kept[at];
    const canPass = (moved: Period): boolean =>
      kept.slice(at + 1).every((other) => other.period && !mayOverlap(moved, other.period));
    if (!period || !twin?.period || !(canPass(period) || canPass(twin.period))) {
      kept.push(entry);
      continue;
    }
    const joined = withKeys(twin.stored, { days: writtenDays([...twin.period.days, ...period.days]) });
    const both = { ...entry, stored: joined, period: readPeriod(joined), isChosen: entry.isChosen || twin.isChosen };
    const target = canPass(period) ? at : kept.length;
    kept.splice(at, 1);
    kept.splice(target, 0, both);
  }
  const chosen = kept.findIndex(({ isChosen }) => isChosen);
  return { periods: kept.map(({ stored }) => stored), index: chosen < 0 ? undefined : chosen };
}
