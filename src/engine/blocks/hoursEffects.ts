// Which periods and special days of Weekly hours ever make a difference.
import type { DayPlan, WallSpan } from '../signals/dayPlan';
import { spend } from '../signals/work';
import { COST } from '../support/budgets';
import { sortedSet } from '../support/sorted';
import type { DaySet } from '../time/daySet';
import { DAY, END_DAY, type Day } from '../time/units';
import { specialDaysOn, type DayKinds, type SpecialDay } from './hoursPlan';
import { nextEdgeOf } from './wallClock';

export interface PlannedHours {
  /** The weekly periods alone, and all that starts in the end. */
  weekly: DayPlan;
  plan: DayPlan;
  specialDays: readonly SpecialDay[];
  kinds: DayKinds;
  /** The days on which nothing starts. */
  closed: readonly DaySet[];
  /** Every list of dates that bears on the plan. Between their edges, it follows the weeks and the seasons. */
  dated: readonly DaySet[];
  /** The system's first day. */
  start: Day;
}

/**
 * The most that a period or a special day ever does, from least to most. It may fit no date; fit only dates on which
 * it does not start; lie under later ones; or say the same as another that is there anyway.
 */
const REACHES = ['unfitting', 'displaced', 'covered', 'redundant', 'effective'] as const;
export type Reach = (typeof REACHES)[number];

/** These years hold every calendar that a year can have, even around 2100. */
const DAYS_OF_ALL_CALENDARS = 41 * 366;
/** The weekly hours, as a layer under the special days. */
const USUAL = -1;

/** Follows numbered layers, of which a higher one covers a lower. */
class Layers {
  private readonly reaches = new Map<number, Reach>();
  private readonly ties = new Map<string, readonly number[]>();
  effective = 0;

  reachOf(id: number): Reach {
    return this.reaches.get(id) ?? 'unfitting';
  }

  raise(id: number, reach: Reach): void {
    if (REACHES.indexOf(reach) <= REACHES.indexOf(this.reachOf(id))) return;
    this.reaches.set(id, reach);
    if (reach === 'effective') this.effective++;
  }

  /** Takes those that hold at one time, the highest first. */
  see(stack: readonly { id: number; result: unknown }[]): void {
    const firstOther = stack.findIndex(({ result }) => result !== stack[0].result);
    const alike = stack.slice(0, firstOther < 0 ? undefined : firstOther).map(({ id }) => id);
    for (const { id } of stack) this.raise(id, 'covered');
    for (const id of alike) this.raise(id, alike.length > 1 ? 'redundant' : 'effective');
    if (alike.length > 1) this.ties.set(String(alike), alike);
  }

  /** Of twins, the first is needed. So all the others can go together. */
  settleTies(): void {
    for (const alike of this.ties.values())
      if (alike.every((id) => this.reachOf(id) !== 'effective')) this.raise(alike.at(-1)!, 'effective');
  }
}

/** A date for each way in which one day can follow another, from a year before the earliest that is named. */
function* sampleDays({ plan, dated, start }: PlannedHours): Generator<Day> {
  let day = Math.min(start, nextEdgeOf(dated, -END_DAY)) - 366;
  while (day < END_DAY) {
    const edge = Math.min(nextEdgeOf(dated, day), END_DAY);
    for (const enough = Math.min(edge, day + DAYS_OF_ALL_CALENDARS); day < enough;) {
      const end = Math.min(enough, plan.regularUntil(day));
      for (let date = day; date < Math.min(end, day + plan.cycle + 1); date++) yield date;
      day = end;
    }
    day = edge;
  }
}

function seeDay(periods: Layers, yesterday: readonly WallSpan[], today: readonly WallSpan[]): void {
  const layers = [...yesterday.map((span) => ({ ...span, from: span.from - DAY, to: span.to - DAY })), ...today]
    .map(({ from, to, key, value }) => ({ from, to, id: Number(key), result: value }))
    .sort((a, b) => b.id - a.id);
  for (const time of sortedSet([0, ...layers.flatMap(({ from, to }) => [from, to])])) {
    spend(layers.length);
    if (time >= 0 && time < DAY) periods.see(layers.filter(({ from, to }) => from <= time && time < to));
  }
}

const keysOf = (spans: readonly WallSpan[]): string => String(spans.map(({ key }) => key));
const hoursOf = (spans: readonly WallSpan[]): string => String(spans.map(({ from, to, value }) => [from, to, value]));

/** Periods go by their spans' keys, and special days by their places. */
export function reachesOf(
  hours: PlannedHours,
  periodCount: number,
): Record<'ofPeriod' | 'ofSpecialDay', (id: number) => Reach> {
  const { weekly, plan, specialDays, kinds, closed } = hours;
  const [periods, special] = [new Layers(), new Layers()];
  const layerOf = new Map(specialDays.map((each, id) => [each, { id, result: hoursOf(each.spans) }]));
  const seen = new Set<string>();
  special.raise(USUAL, 'effective');
  for (const day of sampleDays(hours)) {
    if (periods.effective === periodCount && special.effective > specialDays.length) break;
    spend(COST.sampledDay + periodCount);
    const usual = weekly.spansOn(day);
    for (const { key } of usual) periods.raise(Number(key), 'displaced');
    const fitting = specialDaysOn(specialDays, kinds, day).map((each) => layerOf.get(each)!);
    for (const { id } of fitting) special.raise(id, 'displaced');
    if (fitting.length > 0 && !closed.some((days) => days.has(day)))
      special.see([...fitting.toReversed(), { id: USUAL, result: hoursOf(usual) }]);
    const [yesterday, today] = [plan.spansOn(day - 1).filter(({ to }) => to > DAY), plan.spansOn(day)];
    const kindOfDay = `${keysOf(yesterday)} ${keysOf(today)}`;
    if (!seen.has(kindOfDay)) seeDay(periods, yesterday, today);
    seen.add(kindOfDay);
  }
  periods.settleTies();
  special.settleTies();
  return { ofPeriod: (id) => periods.reachOf(id), ofSpecialDay: (id) => special.reachOf(id) };
}
