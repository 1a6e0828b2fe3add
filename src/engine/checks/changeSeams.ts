// Each era runs as a block of its own would, so where two meet, a run can fall between them or come in both.
import type { Finding } from '../design/finding';
import { landingOf } from '../repeat/move';
import type { Schedule } from '../repeat/schedule';
import { nextWall } from '../repeat/wall/wallRule';
import { wallStages } from '../repeat/wallSteps';
import { firstDayOfMonth, monthIndexOf, toDate } from '../time/calendar';
import { MONTH_NAMES } from '../time/dateWords';
import { DAY, dayOf, mod, type Day } from '../time/units';
import { dayInWords, type Wording } from '../words/time';
import type { Asked } from './subject';

/** What is wrong at one change, and the dates that it concerns. */
type Seam = Pick<Finding, 'code' | 'title' | 'detail'> & { from: Day; to: Day };

const RUNS_LOOKED_AT = 7;

/** The dates on which an era's settings would run if there were no changes. */
function usualDates({ pattern, holidays, exceptions, steps, endWall = Infinity }: Schedule, from: Day, to: Day): Day[] {
  if (!pattern.wall) return [];
  const dropped = [holidays, exceptions].filter((days) => days !== undefined);
  const { dated } = wallStages(pattern.wall, dropped, { ...steps, era: undefined });
  return dated.days(from, to).filter((day) => day * DAY < endWall);
}

/** The days on which the runs of these dates really take place. */
function runDays({ stages, steps: { move }, endWall = Infinity }: Schedule, from: Day, to: Day): Day[] {
  return (stages?.dated.days(from, to) ?? [])
    .map((day) => (move ? landingOf(move, day) : day))
    .filter((day) => day * DAY < endWall && stages!.kept.days(day, day + 1).length > 0);
}

const hasExtraIn = (eras: readonly Schedule[], from: Day, to: Day): boolean =>
  eras.some(({ extras }) => extras.some(({ wall }) => dayOf(wall) >= from && dayOf(wall) < to));

/** Whether it has one date in each of two periods of this `length` in months, from this month on. */
function runsOnceIn({ pattern: { wall } }: Schedule, month: number, length: number): boolean {
  const datesFrom = (first: number): Day[] | undefined =>
    wall?.days(firstDayOfMonth(first), firstDayOfMonth(first + length));
  return [month, month + length].every((first) => datesFrom(first)?.length === 1);
}

/** The month, quarter, half or year of a change, in a schedule that runs once in each. */
function periodOfChange(before: Schedule, after: Schedule, eras: readonly Schedule[], wording: Wording): Seam[] {
  const { from: start } = after.steps.era!;
  const firstMonth = (length: number): number => monthIndexOf(start) - mod(monthIndexOf(start), length);
  const length = [1, 3, 6, 12].find(
    (months) =>
      runsOnceIn(before, firstMonth(months), months) && runsOnceIn(after, firstMonth(months) + months, months),
  );
  if (length === undefined) return [];
  const [from, to] = [0, length].map((months) => firstDayOfMonth(firstMonth(length) + months));
  const { year, month } = toDate(from);
  const months =
    length === 1 ? MONTH_NAMES[month - 1] : `${MONTH_NAMES[month - 1]} to ${MONTH_NAMES[month + length - 2]}`;
  const name = `${length === 12 ? 'The year' : months} ${year}`;
  const change = `the change of ${dayInWords(start, wording)}`;
  const runs = [before, after].flatMap((era) => runDays(era, from, to));
  if (runs.length > 1) {
    const [first, second] = runs.map((day) => dayInWords(day, wording));
    const detail = `It runs on ${first}, before ${change}, and again on ${second}.`;
    return [{ code: 'doubled-at-change', title: `${name} has two runs`, detail, from, to }];
  }
  const [usual] = usualDates(before, start, to);
  if (usual === undefined || eras.some(({ stages }) => stages?.given.days(from, to).length)) return [];
  if (hasExtraIn(eras, from, to)) return [];
  const detail = `The run of ${dayInWords(usual, wording)} gives way to ${change}, whose own date has passed by then.`;
  return [{ code: 'lost-at-change', title: `${name} has no run`, detail, from, to }];
}

/** The longest time between its first few runs, in days. */
function longestPause({ pattern: { wall, intervals }, trigger }: Schedule): number {
  let [longest, day] = [0, dayOf(trigger.wall)];
  for (let run = 0; wall && run < RUNS_LOOKED_AT; run++) {
    const next = nextWall(wall, (day + 1) * DAY);
    if (next === undefined) break;
    [longest, day] = [Math.max(longest, dayOf(next) - day), dayOf(next)];
  }
  return Math.min(longest || Infinity, ...intervals.map((interval) => interval / DAY));
}

/** A first trigger so long after its change that another run would have fitted in between. */
function lateStart(before: Schedule, after: Schedule, wording: Wording): Seam[] {
  const [{ from, to: end }, to] = [after.steps.era!, dayOf(after.trigger.wall)];
  if (to <= from || to >= end || to - from < longestPause(after) || hasExtraIn([after], from, to)) return [];
  const ranOn = before.pattern.intervals.length > 0 && dayOf(before.trigger.wall) < from;
  if (!ranOn && usualDates(before, from, to).length === 0) return [];
  const [first, last] = [from, to - 1].map((day) => dayInWords(day, wording));
  const title = `It does not run ${first === last ? `on ${first}` : `from ${first} to ${last}`}`;
  const detail = `The change of ${first} has its first trigger only on ${dayInWords(to, wording)}.`;
  return [{ code: 'lost-at-change', title, detail, from, to }];
}

export function changeSeams(eras: readonly Schedule[], { from, to, wording }: Asked): Omit<Finding, 'block'>[] {
  return eras.slice(1).flatMap((after, index) => {
    const [before, { clock }] = [eras[index], after];
    const [seam] = [...lateStart(before, after, wording), ...periodOfChange(before, after, eras, wording)];
    if (!seam || clock.startOfDay(seam.from) >= to || clock.startOfDay(seam.to) <= from) return [];
    const at = Math.max(from, clock.startOfDay(after.steps.era!.from));
    return { code: seam.code, severity: 'warning', at, count: 1, title: seam.title, detail: seam.detail, fixes: [] };
  });
}
