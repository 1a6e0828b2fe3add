// Rules and single occurrences as schedule blocks. Singles with one name and length share a block.
import { MOST_DAYS } from '../../../engine/design/scheduleKeys';
import { sortedSet } from '../../../engine/support/sorted';
import { plural } from '../../../engine/support/text';
import type { Clock } from '../../../engine/time/clock';
import { formatDate, formatTimeOfDay, formatWall } from '../../../engine/time/dateTimeText';
import { DAY, dayOf, mod, SECOND, type Instant, type Micros } from '../../../engine/time/units';
import type { Draft } from '../../reading/draft';
import { ruleText, type Duration } from '../syntax/values';
import { instantOf, isSupported, titleOf } from './event';
import type { Run, Single, Source } from './series';

type Window = { onTime: number } | { offTime: string; offAfterDays: number };

interface Group extends Source {
  clock: Clock;
  window: Window;
  run?: Run;
  singles: Instant[];
}

const LONGEST_SECONDS = 1e11;
const NAMED_RULES = new Map([
  ['FREQ=DAILY', 'daily'],
  ['FREQ=WEEKLY', 'weekly'],
]);

const elapsed = (length: Micros): Window => ({ onTime: Math.min(length / SECOND, LONGEST_SECONDS) });

/** Undefined where a schedule cannot count the days by the wall clock. */
function inWallDays({ days, time }: Duration, timeOfDay: Micros | undefined): Window | undefined {
  if (days === 0 || timeOfDay === undefined) return undefined;
  const offAfterDays = days + dayOf(timeOfDay + time);
  return offAfterDays > MOST_DAYS ? undefined : { offTime: formatTimeOfDay(mod(timeOfDay + time, DAY)), offAfterDays };
}

function windowOfRun({ length, rule, clock, name, lines }: Run, draft: Draft): Window {
  const window = inWallDays(length, rule.walls.onlyTime);
  if (length.days > 0 && (!window || length.time > 0) && clock.zone.spread > 0) {
    const way = window ? 'all by the wall clock' : 'all as elapsed time';
    const message = `${titleOf(name)} has its length counted ${way}, so its end may differ at a clock change.`;
    draft.note('changed', lines.first, message);
  }
  return window ?? elapsed(length.days * DAY + length.time);
}

function windowOfSingle({ start, length }: Single): Window {
  const window = length.time === 0 ? inWallDays(length, mod(start.wall, DAY)) : undefined;
  if (window) return window;
  const wall = start.wall + Math.min(length.days * DAY, LONGEST_SECONDS * SECOND);
  return elapsed(instantOf({ ...start, wall }) + length.time - instantOf(start));
}

function ruleKeys({ rule, offsetDays, exceptDays, exceptWalls }: Run): Record<string, unknown> {
  const rrule = ruleText(rule.parts);
  return {
    triggerDateTime: formatWall(rule.from),
    repetition: NAMED_RULES.get(rrule) ?? { rrule },
    ...(offsetDays !== 0 && { offsetDays }),
    ...(exceptDays.length > 0 && { exceptDates: sortedSet(exceptDays).map(formatDate) }),
    ...(exceptWalls.length > 0 && { exceptTriggers: sortedSet(exceptWalls).map((wall) => formatWall(wall)) }),
  };
}

export function addBlocks(runs: Run[], singles: Single[], home: Clock, draft: Draft): void {
  const keyOf = ({ name, clock, window }: Group): string =>
    JSON.stringify([name, window, 'offTime' in window && clock.zone.name]);
  const groups = runs.map((run): Group => ({ ...run, run, window: windowOfRun(run, draft), singles: [] }));
  const byKey = new Map(groups.toReversed().map((group) => [keyOf(group), group]));

  for (const single of singles) {
    const { name, lines, start } = single;
    const window = windowOfSingle(single);
    // One instant is the same on any clock, and easier to read on the design's.
    const clock = start.isUtc && 'onTime' in window ? home : start.clock;
    const fresh: Group = { name, lines, clock, window, singles: [] };
    const group = byKey.get(keyOf(fresh)) ?? fresh;
    if (!isSupported(group.clock.wallAt(instantOf(start)))) {
      draft.note('left out', start.line, `${titleOf(name)} has a date outside the years 1970 to 4000.`);
      continue;
    }
    if (group === fresh) groups.push(fresh);
    byKey.set(keyOf(group), group);
    group.singles.push(instantOf(start));
  }

  for (const { name, lines, clock, window, run, singles: instants } of groups.sort(
    (a, b) => a.lines.first - b.lines.first,
  )) {
    const texts = sortedSet(instants).map((at) => clock.text(at));
    if (!run && texts.length > 1)
      draft.note('note', lines.first, `${titleOf(name)} is one schedule with ${plural(texts.length, 'date')}.`);
    const timing = run ? ruleKeys(run) : { triggerDateTime: texts.shift(), repetition: '' };
    const zone = clock !== home && { triggerTimezone: clock.zone.name };
    const extras = texts.length > 0 && { extraTriggers: texts };
    draft.add({ type: 'schedule', ...(name && { name }), ...timing, ...window, ...zone, ...extras }, lines);
  }
}
