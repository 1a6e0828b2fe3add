import { InputError } from '../support/errors';
import { pad, quote } from '../support/text';
import { daysInMonth, toDate, toDay, weekdayOf, type CivilDate } from './calendar';
import { MONTH_NAMES, monthNamed, WEEKDAY_NAMES, weekdayNamed } from './dateWords';
import { DAY, dayOf, mod, type Day } from './units';
import { leadingDate, plainText } from './writtenDate';
import { impossible } from './writtenTime';
import type { Zone } from './zone';

export type MonthDay = Pick<CivilDate, 'month' | 'day'>;

/** The `nth` such weekday of a month: 1 to 4, or -1 for the last. 0 is Sunday. */
export interface MonthWeekday {
  month: number;
  weekday: number;
  nth: number;
}

export type SeasonEnd = MonthDay | MonthWeekday;

export interface SeasonEnds {
  from: SeasonEnd;
  until: SeasonEnd;
}

export const CLOCK_SEASONS = ['summerTime', 'standardTime'] as const;
export type ClockSeason = (typeof CLOCK_SEASONS)[number];

/** What a season says, whatever the zone. */
export type SeasonRule = SeasonEnds | ClockSeason;

/** Without `until`, it is one day. */
export type WrittenSeason = { from: string; until?: string } | ClockSeason;

const LEAP_YEAR = 2000;
const NOON = DAY / 2;
const NTHS = ['1st', '2nd', '3rd', '4th'];
const NTHS_IN_FULL = ['first', 'second', 'third', 'fourth'];
const WEEKDAY_OF_MONTH = /^(?:the\s+)?(\w+)\s+([a-z]+)\s+(?:of|in)\s+([a-z]+)$/i;

/** Reads "10-15" and "15 Oct". A month alone is its first or last day, as `edge` says. */
export function parseMonthDay(written: string, edge?: keyof SeasonEnds): MonthDay {
  const text = plainText(written.trim());
  const [numbers, date, whole] = [/^(?:--)?(\d\d?)-(\d\d?)$/.exec(text), leadingDate(text), edge && monthNamed(text)];
  if (whole) return { month: whole, day: edge === 'from' ? 1 : daysInMonth(LEAP_YEAR, whole) };
  if (!numbers && (date?.text !== text || date.year !== undefined || date.separator))
    throw new InputError(`${quote(text)} is not a day and a month. Write it like 15 Oct.`);
  const [month, day] = numbers ? [Number(numbers[1]), Number(numbers[2])] : [date!.month!, date!.day];
  if (month < 1 || month > 12) impossible(text, `there is no month ${month}. The month comes first`);
  const length = daysInMonth(LEAP_YEAR, month);
  if (day < 1 || day > length) impossible(text, `${MONTH_NAMES[month - 1]} has days 1 to ${length}`);
  return { month, day };
}

export function formatMonthDay({ month, day }: MonthDay): string {
  return `${pad(month)}-${pad(day)}`;
}

/** Whether the text has the shape of "last Sun of Mar", be its words right or wrong. */
export function namesWeekday(written: string): boolean {
  return WEEKDAY_OF_MONTH.test(written.trim());
}

function notA(what: string, word: string): never {
  throw new InputError(`${quote(word)} is not a ${what}. Write it like "last Sun of Mar".`);
}

/** Reads "10-15", "last Sun of Mar" and "4th Thu of Nov". */
export function parseSeasonEnd(written: string, edge?: keyof SeasonEnds): SeasonEnd {
  const [, which, weekday, month] = WEEKDAY_OF_MONTH.exec(written.trim()) ?? [];
  if (!which) return parseMonthDay(written, edge);
  const word = which.toLowerCase();
  const nth = word === 'last' ? -1 : Math.max(NTHS.indexOf(word), NTHS_IN_FULL.indexOf(word)) + 1;
  if (nth === 0) throw new InputError(`${quote(which)} is not in every month. Write 1st, 2nd, 3rd, 4th or last.`);
  return {
    nth,
    weekday: weekdayNamed(weekday) ?? notA('weekday', weekday),
    month: monthNamed(month) ?? notA('month', month),
  };
}

export function formatSeasonEnd(end: SeasonEnd): string {
  if ('day' in end) return formatMonthDay(end);
  const [weekday, month] = [WEEKDAY_NAMES[end.weekday], MONTH_NAMES[end.month - 1]].map((name) => name.slice(0, 3));
  return `${NTHS[end.nth - 1] ?? 'last'} ${weekday} of ${month}`;
}

/** Throws an `InputError` for a bad end. */
export function parseSeason(written: WrittenSeason): SeasonRule {
  if (typeof written === 'string') return written;
  return { from: parseSeasonEnd(written.from), until: parseSeasonEnd(written.until ?? written.from) };
}

/** The end's day of the month in a year. It is 29 for 29 February even where that is missing. */
function dayOfMonth(end: SeasonEnd, year: number): number {
  if ('day' in end) return end.day;
  const earliest = end.nth > 0 ? 7 * end.nth - 6 : daysInMonth(year, end.month) - 6;
  return earliest + mod(end.weekday - weekdayOf(toDay(year, end.month, earliest)), 7);
}

export function dayOfEnd(end: SeasonEnd, year: number): Day {
  return toDay(year, end.month, dayOfMonth(end, year));
}

/** The weekdays of a month that fall on a day: a 4th Thursday may be the last one too. */
export function weekdayEndsOn(day: Day): MonthWeekday[] {
  const { year, month } = toDate(day);
  const ends = [1, 2, 3, 4, -1].map((nth) => ({ nth, weekday: weekdayOf(day), month }));
  return ends.filter((end) => dayOfEnd(end, year) === day);
}

function rankOf(end: SeasonEnd, year: number): number {
  return end.month * 32 + dayOfMonth(end, year);
}

/** Whether `until` comes before `from` in that year. */
export function passesNewYear({ from, until }: SeasonEnds, year: number): boolean {
  return rankOf(until, year) < rankOf(from, year);
}

/** Some days of every year. */
export abstract class Season {
  abstract readonly rule: SeasonRule;

  /** Days are asked for in order, and a block may have a thousand seasons. */
  private latest: { days: [Day, Day]; isInside: boolean } = { days: [0, 0], isInside: false };

  protected abstract holds(day: Day): boolean;

  protected abstract edgesAround(day: Day): [Day, Day];

  has(day: Day): boolean {
    this.runAround(day);
    return this.latest.isInside;
  }

  /** Days `[from, to)` around `day` that are all inside the season or all outside it. */
  runAround(day: Day): [Day, Day] {
    const { days } = this.latest;
    if (!(day >= days[0] && day < days[1])) this.latest = { days: this.edgesAround(day), isInside: this.holds(day) };
    return this.latest.days;
  }

  /** The `days` that are in the season. */
  keep(days: readonly Day[]): Day[] {
    return days.filter((day) => this.has(day));
  }
}

/** Both ends included, over New Year if `until` comes before `from`. */
class SeasonOfDates extends Season {
  readonly rule: SeasonEnds;

  constructor(rule: SeasonEnds) {
    super();
    this.rule = rule;
  }

  protected holds(day: Day): boolean {
    const date = toDate(day);
    const { year } = date;
    const [rank, from, until] = [rankOf(date, year), rankOf(this.rule.from, year), rankOf(this.rule.until, year)];
    return from <= until ? rank >= from && rank <= until : rank >= from || rank <= until;
  }

  protected edgesAround(day: Day): [Day, Day] {
    const { year } = toDate(day);
    const edges = [year - 1, year, year + 1].flatMap((near) => this.edgesIn(near));
    return [Math.max(...edges.filter((edge) => edge <= day)), Math.min(...edges.filter((edge) => edge > day))];
  }

  /** Where 29 February is missing, a season from it starts on 1 March, and one until it ends with the 28th. */
  private edgesIn(year: number): Day[] {
    const { from, until } = this.rule;
    const lastDay = Math.min(dayOfMonth(until, year), daysInMonth(year, until.month));
    const edges = [dayOfEnd(from, year), toDay(year, until.month, lastDay) + 1];
    const hasSwapped =
      from.month === until.month && passesNewYear(this.rule, year) !== passesNewYear(this.rule, year - 1);
    return hasSwapped ? [...edges, toDay(year, 1, 1)] : edges;
  }
}

/** By the time that a zone keeps at noon. */
class SeasonOfClock extends Season {
  readonly rule: ClockSeason;
  private readonly zone: Zone;

  constructor(rule: ClockSeason, zone: Zone) {
    super();
    this.rule = rule;
    this.zone = zone;
  }

  protected holds(day: Day): boolean {
    return this.zone.isSummerTime(this.periodAtNoon(day)) === (this.rule === 'summerTime');
  }

  protected edgesAround(day: Day): [Day, Day] {
    const period = this.periodAtNoon(day);
    return [this.firstDayFrom(period), this.firstDayFrom(period + 1)];
  }

  private periodAtNoon(day: Day): number {
    const noon = this.zone.resolve(day * DAY + NOON);
    return this.zone.periodAt(noon.kind === 'one' ? noon.at : noon.kind === 'gap' ? noon.later : noon.first);
  }

  /** The first day whose noon lies in this period of the zone, or in a later one. */
  private firstDayFrom(period: number): Day {
    const start = this.zone.starts[period];
    if (!Number.isFinite(start)) return start;
    let day = dayOf(start + this.zone.lowestOffset);
    while (this.periodAtNoon(day) < period) day++;
    return day;
  }
}

export function seasonOf(rule: SeasonRule, zone: Zone): Season {
  return typeof rule === 'string' ? new SeasonOfClock(rule, zone) : new SeasonOfDates(rule);
}
