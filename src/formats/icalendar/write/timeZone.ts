import { WEEKDAY_CODES } from '../../../engine/repeat/rrule/parse';
import { toDate } from '../../../engine/time/calendar';
import { DAY, dayOf, type Micros, type Range, type Wall } from '../../../engine/time/units';
import type { Zone, ZoneState } from '../../../engine/time/zone';
import { ruleDayIn } from '../../../engine/time/zoneRule';
import { yearlyChange } from '../syntax/yearlyChange';
import { contentLines, escapeText, offsetText, stamp } from './lines';

/** So that a year's two observances are both there, however short the range. */
const MARGIN = 366 * DAY;
const TWO_YEARS_OF_CHANGES = 4;

interface Observance {
  /** On the clock before the change. */
  wall: Wall;
  before: Micros;
  state: ZoneState;
}

/** The plain yearly rule that gives just these changes before `end`. */
function yearlyRule(changes: readonly Observance[], end: number): string | undefined {
  const [{ wall, before, state }] = changes;
  if (changes.some((one) => one.before !== before || one.state.offset !== state.offset)) return undefined;
  const found = yearlyChange(changes.map((one) => one.wall));
  if (!found || found.time < 0 || found.time >= DAY) return undefined;
  const { year, month, day } = toDate(dayOf(wall));
  if (ruleDayIn(year + changes.length, found.day) * DAY + found.time - before < end) return undefined;
  if (found.day.kind !== 'weekday') return `FREQ=YEARLY;BYMONTH=${month};BYMONTHDAY=${day}`;
  const { week, weekday } = found.day;
  return `FREQ=YEARLY;BYMONTH=${month};BYDAY=${week === 5 ? -1 : week}${WEEKDAY_CODES[weekday]}`;
}

/** Outlook reads only the last two observances, so they stand for all later ones where rules can say that. */
function withRules(all: readonly Observance[], end: number): (Observance & { rule?: string })[] {
  for (let first = 1; first <= all.length - TWO_YEARS_OF_CHANGES; first++) {
    const turns = [0, 1].map((turn) => all.slice(first).filter((_, index) => index % 2 === turn));
    const ruled = turns.map((changes) => ({ ...changes[0], rule: yearlyRule(changes, end) }));
    if (ruled.every(({ rule }) => rule)) return [...all.slice(0, first), ...ruled];
  }
  return [...all];
}

/** A VTIMEZONE that is right in the range, which is in Unix microseconds. */
export function* timeZoneLines(id: string, zone: Zone, { from, to }: Range): Generator<string> {
  const observances = [...zone.periods(from - MARGIN, to + MARGIN)].map(({ start, state }, index, all) => {
    const before = all[Math.max(0, index - 1)].state.offset;
    return { wall: start + before, before, state };
  });
  yield contentLines('BEGIN:VTIMEZONE', `TZID:${id}`);
  for (const { wall, before, state, rule } of withRules(observances, to + MARGIN)) {
    const kind = zone.standardStateAt(wall - before).offset === state.offset ? 'STANDARD' : 'DAYLIGHT';
    yield contentLines(
      `BEGIN:${kind}`,
      `DTSTART:${stamp(wall)}`,
      ...(rule ? [`RRULE:${rule}`] : []),
      `TZOFFSETFROM:${offsetText(before)}`,
      `TZOFFSETTO:${offsetText(state.offset)}`,
      `TZNAME:${escapeText(state.abbreviation)}`,
      `END:${kind}`,
    );
  }
  yield contentLines('END:VTIMEZONE');
}
