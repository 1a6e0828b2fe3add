// An event's RRULE, made fit for a schedule.
import { expandRRule } from '../../../engine/repeat/rrule/expand';
import { parseRRule } from '../../../engine/repeat/rrule/parse';
import { hasWall } from '../../../engine/repeat/skipped';
import { nextWall, previousWall, type WallRule } from '../../../engine/repeat/wall/wallRule';
import { formatWall } from '../../../engine/time/dateTimeText';
import { DAY, dayOf, END_DAY, mod, SECOND, type Wall } from '../../../engine/time/units';
import { parseTimeValue, ruleParts, ruleText } from '../syntax/values';
import { instantOf, type EventTime } from './event';

export interface Rule {
  /** The schedule's first trigger. */
  from: Wall;
  parts: ReadonlyMap<string, string>;
  walls: WallRule;
}

const TIME_PARTS = ['BYHOUR', 'BYMINUTE', 'BYSECOND'];
const FOR_EVER = END_DAY * DAY;

export function ruleOf(parts: ReadonlyMap<string, string>, from: Wall): Rule {
  return { from, parts, walls: expandRRule(parseRRule(ruleText(parts)), from) };
}

/** The parts with another end, on the wall clock. */
export function endingAt(parts: ReadonlyMap<string, string>, last: Wall): Map<string, string> {
  const ended = new Map([...parts].filter(([name]) => name !== 'COUNT' && name !== 'UNTIL'));
  const text = formatWall(Math.max(0, last), { withSeconds: true }).replace(/[-:]|T23:59:59$/g, '');
  return last < FOR_EVER ? ended.set('UNTIL', text) : ended;
}

export function lastWallOf({ parts, walls }: Rule): Wall {
  return parts.has('COUNT') || parts.has('UNTIL') ? (previousWall(walls, FOR_EVER) ?? -Infinity) : Infinity;
}

/** A time that is written for one of the event's occurrences, on the event's own clock. */
export function wallFor(time: Pick<EventTime, 'wall' | 'clock'>, start: EventTime): Wall {
  // For whole days, producers write the day's first or last second and call that UTC.
  const namesDay = start.isDate && [0, DAY - SECOND].includes(mod(time.wall, DAY));
  return time.clock === start.clock || namesDay ? time.wall : start.clock.wallAt(instantOf(time));
}

function untilOf(text: string | undefined, start: EventTime, utc: EventTime['clock']): Wall {
  if (text === undefined) return Infinity;
  const { wall, isDate, isUtc } = parseTimeValue(text);
  if (isDate) return wall + DAY - SECOND;
  const last = isUtc ? wallFor({ wall, clock: utc }, start) : wall;
  if (start.isDate) return (dayOf(last) + 1) * DAY - SECOND;
  // An end in the second pass of an overlap comes after all of the first.
  const found = start.clock.resolve(last);
  const isSecond = isUtc && found.kind === 'overlap' && found.second === wall;
  return isSecond ? start.clock.wallAt(found.transition - SECOND) : last;
}

/** Undefined if it gives nothing in the supported years. Throws an `InputError` for a bad one. */
export function readRule(text: string, start: EventTime, utc: EventTime['clock']): Rule | undefined {
  const written = ruleParts(text);
  if (start.isDate) for (const name of TIME_PARTS) written.delete(name);
  let last = untilOf(written.get('UNTIL'), start, utc);
  written.delete('UNTIL');
  let rule = ruleOf(written, start.wall);
  const { count } = parseRRule(ruleText(written));
  // The start counts as an occurrence, even if the rule does not give it.
  if (count !== undefined && !hasWall(rule.walls, start.wall)) {
    if (count === 1) return undefined;
    rule = ruleOf(written.set('COUNT', String(count - 1)), start.wall);
  }
  const from = nextWall(rule.walls, Math.max(0, start.wall));
  if (from === undefined || from > last) return undefined;
  if (count !== undefined && last === Infinity && start.wall >= 0) return ruleOf(written, from);
  last = Math.min(last, lastWallOf(rule));
  return ruleOf(endingAt(written, last), from);
}

/** Whether it has one time of day, which is that of its start. */
export function isPlain({ parts, walls }: Rule): boolean {
  return walls.onlyTime !== undefined && !TIME_PARTS.some((name) => parts.has(name));
}
