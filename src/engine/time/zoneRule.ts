import { InputError } from '../support/errors';
import { quote } from '../support/text';
import { daysInMonth, isLeapYear, toDate, toDay, weekdayOf } from './calendar';
import { ALL_TIME, DAY, dayOf, FIRST_YEAR, HOUR, MINUTE, mod, SECOND, type Day, type Micros } from './units';
import { Zone, type ZonePeriod, type ZoneState } from './zone';

export type RuleDay =
  /** `Mm.w.d`; week 5 is the last. */
  | { kind: 'weekday'; month: number; week: number; weekday: number }
  /** `Jn`, from 1, never counting 29 February. */
  | { kind: 'julian'; day: number }
  /** `n`, from 0. */
  | { kind: 'ordinal'; day: number };

export interface RuleChange {
  day: RuleDay;
  /** On the clock before the change. */
  time: Micros;
}

/** A rule as read from either kind of text: offsets are east positive and whole. */
export interface ZoneRule {
  form: 'posix' | 'library';
  standard: ZoneState;
  daylight?: ZoneState & { start: RuleChange; end: RuleChange };
}

const NAME = /[A-Za-z]{3,}|<[A-Za-z0-9+-]+>/y;
const CLOCK = /([+-]?)(\d{1,3})(?::(\d\d?)(?::(\d\d?))?)?/y;
const LIBRARY_START = /^(?:[A-Za-z]+|<[^>]*>)[+-]\d\d:\d\d:\d\d/;

class RuleReader {
  private position = 0;
  private readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  get isDone(): boolean {
    return this.position === this.text.length;
  }

  fail(cause: string): never {
    throw new InputError(`The zone rule ${quote(this.text)} cannot be read: ${cause}.`);
  }

  take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.position;
    const match = pattern.exec(this.text) ?? undefined;
    if (match) this.position = pattern.lastIndex;
    return match;
  }

  expected(what: string): never {
    return this.fail(`expected ${what} ${this.isDone ? 'at its end' : `at ${quote(this.text.slice(this.position))}`}`);
  }

  within(text: string, low: number, high: number, what: string): number {
    const value = Number(text);
    return value >= low && value <= high ? value : this.fail(`${what} ${quote(value)} is not from ${low} to ${high}`);
  }

  name(): string {
    const [name] = this.take(NAME) ?? this.expected('a name of three or more letters, or one like <+03>');
    return name.replace(/[<>]/g, '');
  }

  clock(mostHours: number): Micros | undefined {
    const match = this.take(CLOCK);
    if (!match) return undefined;
    const [, sign, hours, minutes = '0', seconds = '0'] = match;
    const size =
      this.within(hours, 0, mostHours, 'hour') * HOUR +
      this.within(minutes, 0, 59, 'minute') * MINUTE +
      this.within(seconds, 0, 59, 'second') * SECOND;
    return sign === '-' ? 0 - size : size;
  }

  day(): RuleDay {
    const weekday = this.take(/M(\d+)\.(\d+)\.(\d+)/y);
    if (weekday) {
      return {
        kind: 'weekday',
        month: this.within(weekday[1], 1, 12, 'month'),
        week: this.within(weekday[2], 1, 5, 'week'),
        weekday: this.within(weekday[3], 0, 6, 'weekday'),
      };
    }
    const [, isJulian, day] = this.take(/(J?)(\d+)/y) ?? this.expected('a day such as M3.5.0, J70 or 69');
    return { kind: isJulian ? 'julian' : 'ordinal', day: this.within(day, isJulian ? 1 : 0, 365, 'day') };
  }

  change(which: string): RuleChange {
    if (!this.take(/, */y)) this.expected(`a comma and the day on which daylight saving ${which}, such as ",M3.5.0"`);
    const day = this.day();
    return { day, time: this.take(/\//y) ? (this.clock(167) ?? this.expected('a time')) : 2 * HOUR };
  }
}

/** Whether the text is meant as a rule, so that its faults are told as a rule's and not as a misspelt name. */
export function looksLikeZoneRule(text: string): boolean {
  return /^(posix:|<|[A-Za-z]+[+-]?\d)/i.test(text) || text.includes(',');
}

export function parseZoneRule(written: string): ZoneRule {
  const text = written.trim().replace(/^posix:\s*/i, '');
  const form = LIBRARY_START.test(written.trim()) ? 'library' : 'posix';
  const reader = new RuleReader(text);
  const abbreviation = reader.name();
  const first = reader.clock(24) ?? reader.expected('an offset');
  const standard = { abbreviation, offset: form === 'library' ? first : 0 - first };
  if (reader.isDone) return { form, standard };

  const daylightName = reader.name();
  const second = reader.clock(24);
  const offset = form === 'library' || second === undefined ? standard.offset + (second ?? HOUR) : 0 - second;
  if (Math.abs(offset) >= 26 * HOUR) reader.fail('the daylight-saving offset is more than a day from UTC');
  const daylight = { abbreviation: daylightName, offset, start: reader.change('starts'), end: reader.change('ends') };
  if (!reader.isDone) reader.expected('nothing more');
  return { form, standard, daylight };
}

export function ruleDayIn(year: number, rule: RuleDay): Day {
  if (rule.kind === 'ordinal') return toDay(year, 1, rule.day + 1);
  if (rule.kind === 'julian') return toDay(year, 1, rule.day + (rule.day >= 60 && isLeapYear(year) ? 1 : 0));
  const first = toDay(year, rule.month, 1);
  const offset = mod(rule.weekday - weekdayOf(first), 7) + (rule.week - 1) * 7;
  return first + (offset < daysInMonth(year, rule.month) ? offset : offset - 7);
}

const byStart = (a: ZonePeriod, b: ZonePeriod): number => a.start - b.start;

/** The rule's periods in order, from before 1970 to after `until`. */
export function rulePeriods({ standard, daylight }: ZoneRule, until = ALL_TIME.to): ZonePeriod[] {
  if (!daylight) return [{ start: -Infinity, state: standard }];
  const summer = { offset: daylight.offset, abbreviation: daylight.abbreviation };
  const { start, end } = daylight;
  const periods: ZonePeriod[] = [];
  const lastYear = toDate(dayOf(Math.min(until, ALL_TIME.to))).year + 1;
  const changesIn = (year: number, newYear: Day): ZonePeriod[] =>
    [
      { start: (ruleDayIn(year, start.day) - newYear) * DAY + start.time - standard.offset, state: summer },
      { start: (ruleDayIn(year, end.day) - newYear) * DAY + end.time - summer.offset, state: standard },
    ].sort(byStart);
  // This is most of a program's first call. Years of one length that begin on one weekday have the same changes.
  const byKind: ZonePeriod[][] = [];
  let isSorted = true;
  for (let year = FIRST_YEAR - 2, newYear = toDay(year, 1, 1); year <= lastYear; year++) {
    const leapDays = isLeapYear(year) ? 1 : 0;
    const changes = (byKind[weekdayOf(newYear) + 7 * leapDays] ??= changesIn(year, newYear));
    const first = { start: newYear * DAY + changes[0].start, state: changes[0].state };
    isSorted &&= periods.length === 0 || periods[periods.length - 1].start <= first.start;
    periods.push(first, { start: newYear * DAY + changes[1].start, state: changes[1].state });
    newYear += 365 + leapDays;
  }
  return isSorted ? periods : periods.sort(byStart);
}

export function ruleZone(name: string, rule: ZoneRule): Zone {
  return new Zone(name, rule.form, rulePeriods(rule));
}
