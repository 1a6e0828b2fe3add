import { daysInMonth, toDate, weekdayOf } from '../../engine/time/calendar';
import type { Clock, ClockChange } from '../../engine/time/clock';
import { formatTimeOfDay } from '../../engine/time/dateTimeText';
import { DAY, dayOf, HOUR, mod, type Instant, type Micros } from '../../engine/time/units';
import type { RuleChange, RuleDay, ZoneRule } from '../../engine/time/zoneRule';

function nameText(abbreviation: string): string {
  return /^[A-Za-z]{3,}$/.test(abbreviation) ? abbreviation : `<${abbreviation}>`;
}

function dayText(day: RuleDay): string {
  if (day.kind === 'weekday') return `M${day.month}.${day.week}.${day.weekday}`;
  return (day.kind === 'julian' ? 'J' : '') + day.day;
}

/** "-1", "5:30". */
function shortClock(time: Micros): string {
  return (time < 0 ? '-' : '') + formatTimeOfDay(Math.abs(time)).replace(/^0|:00$/g, '');
}

/** "+01:00:00". */
function fullClock(time: Micros, plus = '+'): string {
  return (time < 0 ? '-' : plus) + formatTimeOfDay(Math.abs(time), { withSeconds: true });
}

/** The text that `parseZoneRule` reads as this rule. */
export function writeZoneRule({ form, standard, daylight }: ZoneRule): string {
  const isLibrary = form === 'library';
  const first =
    nameText(standard.abbreviation) + (isLibrary ? fullClock(standard.offset) : shortClock(-standard.offset));
  // With seconds, an offset to the east would read as the library's kind.
  const prefix = !isLibrary && /-\d\d:\d\d:\d\d$/.test(first) ? 'posix:' : '';
  if (!daylight) return prefix + first;
  const saving = daylight.offset - standard.offset;
  const second = isLibrary ? fullClock(saving) : saving === HOUR ? '' : shortClock(-daylight.offset);
  const changes = [daylight.start, daylight.end].map(({ day, time }) => {
    if (isLibrary) return `${dayText(day)}/${fullClock(time, '')}`;
    return dayText(day) + (time === 2 * HOUR ? '' : `/${shortClock(time)}`);
  });
  return [prefix + first + nameText(daylight.abbreviation) + second, ...changes].join(',');
}

function yearlyChange({ wallBefore }: ClockChange): RuleChange {
  const { year, month, day } = toDate(dayOf(wallBefore));
  const week = day + 7 > daysInMonth(year, month) ? 5 : Math.ceil(day / 7);
  return { day: { kind: 'weekday', month, week, weekday: weekdayOf(dayOf(wallBefore)) }, time: mod(wallBefore, DAY) };
}

/** A rule that does every year what the zone does in the year from `at`: a start for building one's own. */
export function ruleLike(clock: Clock, at: Instant): ZoneRule {
  const changes = clock.changes(at, at + 366 * DAY);
  const [start, end] = [changes.find(({ shift }) => shift > 0), changes.find(({ shift }) => shift < 0)];
  if (!start || !end) return { form: 'posix', standard: clock.stateAt(at) };
  return {
    form: 'posix',
    standard: start.before,
    daylight: { ...start.after, start: yearlyChange(start), end: yearlyChange(end) },
  };
}
