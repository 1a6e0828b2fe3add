// The library knows a zone as one rule for all years. This finds the rule in our own zone data.
import { daysInMonth, toDate, weekdayOf } from '../../../engine/time/calendar';
import { Clock, type ClockChange } from '../../../engine/time/clock';
import { formatWall } from '../../../engine/time/dateTimeText';
import {
  DAY,
  dayOf,
  HOUR,
  MINUTE,
  mod,
  SECOND,
  type Instant,
  type Micros,
  type Range,
} from '../../../engine/time/units';
import type { ZoneState } from '../../../engine/time/zone';
import { ruleZone, type RuleChange, type RuleDay, type ZoneRule } from '../../../engine/time/zoneRule';
import { writeZoneRule } from '../../text/zoneRuleText';

export interface ZoneRecord {
  /** The record, as Modelica. */
  text: string;
  /** The same, as the text of a rule. */
  ruleText: string;
  /** The clock that the library runs with that record. */
  clock: Clock;
  /** Whether that clock shows the real zone's time throughout the range. */
  isExact: boolean;
}

type Change = RuleChange & { day: Extract<RuleDay, { kind: 'weekday' }> };
type Rule = ZoneRule & { daylight?: { start: Change; end: Change } };

const LAST_WEEK = 5;
/** Long enough to tell "the fourth Sunday" from "the last". */
const HORIZON = 8 * 366 * DAY;
/** The library evaluates the rule even without daylight saving. */
const UNUSED: [Change, Change] = [
  { day: { kind: 'weekday', month: 3, week: LAST_WEEK, weekday: 0 }, time: 2 * HOUR },
  { day: { kind: 'weekday', month: 10, week: LAST_WEEK, weekday: 0 }, time: 3 * HOUR },
];

function fieldsOf(time: Micros): number[] {
  return [Math.floor(time / HOUR), Math.floor(time / MINUTE) % 60, (time % MINUTE) / SECOND];
}

/** The library moves hours, minutes and seconds each on their own, and stops if one leaves its range. */
function libraryCanMake({ wallBefore, shift }: ClockChange): boolean {
  const steps = fieldsOf(Math.abs(shift));
  const moved = fieldsOf(mod(wallBefore, DAY)).map((field, index) => field + Math.sign(shift) * steps[index]);
  return moved.every((field, index) => field >= 0 && field < (index === 0 ? 24 : 60));
}

function spellingsOf({ wallBefore }: ClockChange): Change[] {
  const { year, month, day } = toDate(dayOf(wallBefore));
  const weeks = [...(day + 7 > daysInMonth(year, month) ? [LAST_WEEK] : []), Math.ceil(day / 7)];
  const weekday = weekdayOf(dayOf(wallBefore));
  return weeks.map((week) => ({ day: { kind: 'weekday', month, week, weekday }, time: mod(wallBefore, DAY) }));
}

/** A suffix is made of letters, but many zones have only "+03" for a name. */
function named({ offset, abbreviation }: ZoneState, otherwise: string): ZoneState {
  return { offset, abbreviation: /^[A-Za-z]+$/.test(abbreviation) ? abbreviation : otherwise };
}

function rulesFrom(changes: readonly (ClockChange | undefined)[]): Rule[] {
  const [start, end] = [1, -1].map((sign) => changes.find((change) => change && Math.sign(change.shift) === sign));
  if (!start || !end || start.shift !== -end.shift || ![start, end].every(libraryCanMake)) return [];
  const standard = named(start.before, 'STD');
  const summer = named(start.after, 'DST');
  if (summer.abbreviation === standard.abbreviation) summer.abbreviation += 'DST';
  return spellingsOf(start).flatMap((first) =>
    spellingsOf(end).map((last) => ({
      form: 'library' as const,
      standard,
      daylight: { ...summer, start: first, end: last },
    })),
  );
}

/** Whether two clocks show the same time throughout. */
export function agree(a: Clock, b: Clock, from: Instant, to: Instant): boolean {
  const instants = [from, ...[a, b].flatMap((clock) => clock.changes(from, to).map(({ at }) => at))];
  return instants.every((at) => a.stateAt(at).offset === b.stateAt(at).offset);
}

function timefield(time: Micros): string {
  return `DateTime.Types.Timefield(${time < 0 ? -1 : 1}, ${fieldsOf(Math.abs(time)).join(', ')})`;
}

function recordText({ standard, daylight }: Rule): string {
  const change = (prefix: string, { day, time }: Change): string =>
    `${prefix}Month = ${day.month}, ${prefix}Week = ${day.week}, ${prefix}Day = ${day.weekday}, ${prefix}Time = ${timefield(time)}`;
  const lines = [
    `standardName = "${standard.abbreviation}", standardOffset = ${timefield(standard.offset)}`,
    `hasDaylightSaving = ${daylight !== undefined}`,
    `daylightName = "${(daylight ?? standard).abbreviation}", daylightOffset = ${timefield((daylight ?? standard).offset - standard.offset)}`,
    change('start', daylight?.start ?? UNUSED[0]),
    change('end', daylight?.end ?? UNUSED[1]),
  ];
  return `DateTime.Types.Timezone(\n      ${lines.join(',\n      ')})`;
}

/** Prefers a rule that also holds for years after the range, so that the model can be run for longer. */
export function zoneRecord(real: Clock, { from, to }: Range): ZoneRecord {
  const next = real.nextChange(from);
  const rules: Rule[] = [
    { form: 'library', standard: named(real.stateAt(from), 'STD') },
    ...rulesFrom([next, next && real.nextChange(next.at)]),
    ...rulesFrom([next, real.previousChange(from)]),
  ];
  const candidates = rules.map((rule) => ({ rule, clock: new Clock(ruleZone(real.zone.name, rule), real.scale) }));
  const holdsUntil = (end: Instant): (typeof candidates)[number] | undefined =>
    candidates.find(({ clock }) => agree(real, clock, from, end));
  const exact = holdsUntil(to + HORIZON) ?? holdsUntil(to);
  const { rule, clock } = exact ?? candidates[0];
  return { text: recordText(rule), ruleText: writeZoneRule(rule), clock, isExact: exact !== undefined };
}

/** The library reads date-times by position, and needs an abbreviation in an overlap. */
export function libraryDateTime(at: Instant, { clock }: ZoneRecord): string {
  const wall = clock.wallAt(at);
  const suffix = clock.resolve(wall).kind === 'overlap' ? ` ${clock.stateAt(at).abbreviation}` : '';
  return `"${formatWall(wall, { withSeconds: true, isLeapSecond: clock.scale.isLeapSecond(at) })}${suffix}"`;
}
