// An event and those that change it, taken apart into rules and single occurrences.
import { hasWall } from '../../../engine/repeat/skipped';
import { nextWall } from '../../../engine/repeat/wall/wallRule';
import { MOST_DAYS } from '../../../engine/design/scheduleKeys';
import type { Clock } from '../../../engine/time/clock';
import { DAY, dayOf, mod, SECOND, type Day, type Wall } from '../../../engine/time/units';
import type { Draft } from '../../reading/draft';
import type { Lines } from '../../reading/reading';
import type { Duration } from '../syntax/values';
import { instantOf, titleOf, within, type CalendarEvent, type EventTime, type Occurrence } from './event';
import { endingAt, isPlain, lastWallOf, readRule, ruleOf, wallFor, type Rule } from './rule';

export interface Source {
  name?: string;
  lines: Lines;
}

export interface Single extends Source, Occurrence {}

export interface Run extends Source {
  rule: Rule;
  clock: Clock;
  length: Duration;
  offsetDays: number;
  exceptDays: Day[];
  exceptWalls: Wall[];
}

/** The wall times that an exception may stand for: an instant just after a gap also stands for the time in it. */
function wallsFor(time: EventTime, start: EventTime): Wall[] {
  if (time.clock === start.clock || start.isDate) return [wallFor(time, start)];
  const at = instantOf(time);
  const walls = start.clock.zone.offsetsNear(at).map((offset) => at + offset);
  return [...new Set(walls)].filter((wall) => instantOf({ wall, clock: start.clock }) === at);
}

/** Takes the named occurrences out of the runs, and gives the singles that are left. */
function drop(times: EventTime[], start: EventTime, runs: Run[], singles: Single[], unmatched: EventTime[]): Single[] {
  const dayFor = (time: EventTime): Day => dayOf(time.isDate ? time.wall : wallFor(time, start));
  const isByDay = (time: EventTime): boolean => time.isDate || start.isDate;
  const keysOf = (time: EventTime): string[] => [`day ${dayFor(time)}`, `at ${instantOf(time)}`];
  const keyOf = (time: EventTime): string => keysOf(time)[isByDay(time) ? 0 : 1];
  const listed = new Set(singles.flatMap((single) => keysOf(single.start)));
  for (const time of times) {
    let isMatched = listed.has(keyOf(time));
    for (const { rule, exceptDays, exceptWalls } of runs) {
      const days = isByDay(time) ? rule.walls.days(dayFor(time), dayFor(time) + 1) : [];
      const walls = isByDay(time) ? [] : wallsFor(time, start).filter((wall) => hasWall(rule.walls, wall));
      exceptDays.push(...days, ...(rule.walls.perDay === 1 ? walls.map(dayOf) : []));
      if (rule.walls.perDay > 1) exceptWalls.push(...walls);
      isMatched ||= days.length + walls.length > 0;
    }
    if (!isMatched) unmatched.push(time);
  }
  const dropped = new Set(times.map(keyOf));
  return singles.filter((single) => !keysOf(single.start).some((key) => dropped.has(key)));
}

/** The run as each change for "this and future occurrences" leaves it. Each change's own occurrence stays single. */
function withFutureChanges(run: Run, changes: CalendarEvent[], start: EventTime, draft: Draft): Run[] {
  const last = changes.length > 0 ? lastWallOf(run.rule) : Infinity;
  const cuts = changes
    .map((change) => ({ change, wall: wallFor(change.replaces!, start), moved: wallFor(change.start, start) }))
    .filter(({ change, wall, moved }) => {
      if (change.isCancelled || (isPlain(run.rule) && Math.abs(moved - wall) < MOST_DAYS * DAY)) return true;
      const message = `${titleOf(change.name)} changes later occurrences too, but only this one could be changed.`;
      return void draft.note('changed', change.lines.first, message);
    })
    .sort((a, b) => a.wall - b.wall);
  if (cuts.length === 0) return [run];

  return [undefined, ...cuts].flatMap((cut, index): Run[] => {
    const end = Math.min(last, (cuts.at(index)?.wall ?? Infinity) - SECOND);
    const from = nextWall(run.rule.walls, cut ? cut.wall + SECOND : 0);
    if (from === undefined || from > end || cut?.change.isCancelled) return [];
    const shift = cut ? mod(cut.moved, DAY) - mod(from, DAY) : 0;
    const rule = ruleOf(endingAt(run.rule.parts, end + shift), from + shift);
    const exceptDays = run.exceptDays.filter((day) => day >= dayOf(from) && day <= dayOf(end));
    if (!cut) return [{ ...run, rule, exceptDays }];
    const { name = run.name, lines, length } = cut.change;
    return [{ ...run, rule, exceptDays, name, lines, length, offsetDays: dayOf(cut.moved) - dayOf(cut.wall) }];
  });
}

/** Throws a `LineError` for a rule that cannot be read. */
export function readSeries(
  event: CalendarEvent,
  changes: CalendarEvent[],
  utc: Clock,
  draft: Draft,
): { runs: Run[]; singles: Single[] } {
  const { name, lines, start, length } = event;
  const rules = event.rules.flatMap((rule) => within(rule, () => readRule(rule.value, start, utc)) ?? []);
  const runs = rules.map((rule): Run => ({
    name,
    lines,
    rule,
    clock: start.clock,
    length,
    offsetDays: 0,
    exceptDays: [],
    exceptWalls: [],
  }));
  const isRuled = rules.some(({ from }) => from === start.wall) || (rules.length > 0 && start.wall < 0);
  if (rules.length > 0 && start.wall < 0)
    draft.note('left out', start.line, `${titleOf(name)} starts before 1970; its occurrences until then are left out.`);
  const listed = [...(isRuled ? [] : [{ start, length }]), ...event.extras].map((one) => ({ ...one, name, lines }));

  const unmatched: EventTime[] = [];
  const replaced = changes.map((change) => change.replaces!);
  const kept = drop([...event.exceptions, ...replaced], start, runs, listed, unmatched);
  for (const line of new Set(unmatched.map((time) => time.line)))
    draft.note('note', line, `${titleOf(name)} has no occurrence at a time that this line names, so none is dropped.`);

  const forFuture = changes.filter((change) => change.isForFuture);
  if (forFuture.length > 0 && event.extras.length > 0)
    draft.note('changed', forFuture[0].lines.first, `The extra dates (RDATE) of ${titleOf(name)} are not moved.`);
  const moved = changes.filter((change) => !change.isCancelled);
  return {
    runs: runs.flatMap((run) => withFutureChanges(run, forFuture, start, draft)),
    singles: [...kept, ...moved.map((change) => ({ ...change, name: change.name ?? name }))],
  };
}
