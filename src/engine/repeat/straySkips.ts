// An entry of `exceptTriggers` names a time. When the schedule's time is changed, the date that was meant runs again.
import { formatWall } from '../time/dateTimeText';
import { DAY, dayOf, type Day } from '../time/units';
import type { Schedule } from './schedule';
import { skippedBy } from './skipped';
import { wallsBetween } from './wall/wallRule';

export interface StraySkip {
  /** Its place in `exceptTriggers`. */
  index: number;
  day: Day;
  /** Set if the date has just one run: the entry that skips it. */
  instead?: string;
}

/** Up to two of an era's runs on a date, as entries would name them. */
function runsOn({ clock, keptRule, life, sources }: Schedule, day: Day): string[] {
  const [from, to] = [clock.startOfDay(day), clock.startOfDay(day + 1)];
  if (to <= life.from || from >= life.to) return [];
  const walls = keptRule ? wallsBetween(keptRule, day * DAY, (day + 1) * DAY).slice(0, 2) : [];
  const elapsed = new Set(
    [sources.elapsed.next(from), sources.elapsed.previous(to)].filter((at) => at >= from && at < to),
  );
  return [...walls.map((wall) => formatWall(wall)), ...Array.from(elapsed, (at) => clock.text(at))];
}

/** The entries that skip nothing in any era, though something runs on their date. */
export function straySkips(eras: readonly Schedule[]): StraySkip[] {
  return eras[0].steps.exceptTriggers.flatMap((moment, index) => {
    if (eras.some((era) => skippedBy(era, moment) !== undefined)) return [];
    const day = dayOf(moment.wall);
    const runs = eras.flatMap((era) => runsOn(era, day));
    return runs.length > 0 ? { index, day, instead: runs.length === 1 ? runs[0] : undefined } : [];
  });
}

/** The list, with each stray entry on its date's only run. Undefined if there is none to mend. */
export function withSkipsOnTheirDates(strays: readonly StraySkip[], written: readonly string[]): string[] | undefined {
  const mended = new Map(strays.flatMap(({ index, instead }) => (instead ? [[index, instead]] : [])));
  return mended.size > 0 ? written.map((text, index) => mended.get(index) ?? text) : undefined;
}
