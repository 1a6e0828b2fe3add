// What is pointed at in a week or a month, by mouse, finger or keys.
import { create } from 'zustand';
import { crewsOf } from '../../../../engine/model/shownOutputs';
import type { Day, Instant } from '../../../../engine/time/units';
import { itemOfDays } from '../../../parts/occurrence/crewDays';
import type { Point, Pointed } from '../../../parts/occurrence/pointed';
import { selectInCalendar } from '../shown/useShown';
import type { Entry } from './entries';
import type { Days } from './useDays';

/** A day, and perhaps something on it. It names no entry, as those are made anew by every edit. */
export interface Mark {
  day: Day;
  output?: string;
  from?: Instant;
  isGhost?: boolean;
}

export const usePointing = create<{
  mark?: Mark;
  tip?: Point & { lines: string[] };
  menuAt?: Point & { at?: Instant };
}>(() => ({}));

export const hideTip = (): void => usePointing.setState({ tip: undefined });

const startOf = ({ item, from }: Entry): Instant => item?.from ?? from;

export function markOf(entry: Entry): Mark {
  return {
    day: entry.day,
    output: entry.source.output,
    from: startOf(entry),
    isGhost: entry.item?.ghost !== undefined,
  };
}

export function choose(entry: Entry): void {
  selectInCalendar(entry.source.block.id);
  usePointing.setState({ mark: markOf(entry) });
}

export function entriesOfDay({ days, page }: Days, day: Day): Entry[] {
  return days[day - page.first]?.entries ?? [];
}

/** A window that was skipped hands the mark to its ghost, and takes it back when it is restored. */
export function entryAt(days: Days, mark: Mark | undefined): Entry | undefined {
  if (!mark) return undefined;
  const found = entriesOfDay(days, mark.day).filter(
    (entry) => entry.source.output === mark.output && startOf(entry) === mark.from,
  );
  return found.find((entry) => markOf(entry).isGhost === mark.isGhost) ?? found.at(0);
}

export function pointedOf({ source: { block, port }, item }: Entry): Pointed | undefined {
  return item && { block, port, item };
}

/** The marked entry, or the marked day if one crew is shown: it can be given a shift or leave. */
export function pointedAt(days: Days, mark: Mark): Pointed | undefined {
  const entry = entryAt(days, mark);
  if (entry) return pointedOf(entry);
  if (days.sources.length !== 1) return undefined;
  const [{ block, port }] = days.sources;
  return crewsOf(block).includes(port)
    ? { block, port, item: itemOfDays(block, { first: mark.day, last: mark.day }) }
    : undefined;
}

export const dayId = (day: Day): string => `day-${day}`;

/** Below an element, where its tooltip or menu opens. */
export function pointUnder(id: string): Point {
  const element = document.getElementById(id);
  element?.scrollIntoView({ block: 'nearest' });
  const { left, top, bottom } = element?.getBoundingClientRect() ?? new DOMRect();
  return { x: left + 8, y: Math.min(bottom, top + 40) };
}
