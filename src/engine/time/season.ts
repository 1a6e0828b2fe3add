import { InputError } from '../support/errors';
import { pad, quote } from '../support/text';
import { daysInMonth, toDate, toDay, type CivilDate } from './calendar';
import type { Day } from './units';

export type MonthDay = Pick<CivilDate, 'month' | 'day'>;

const LEAP_YEAR = 2000;

export function parseMonthDay(written: string): MonthDay {
  const text = written.trim();
  const match = /^(?:--)?(\d\d?)-(\d\d?)$/.exec(text);
  if (!match) throw new InputError(`${quote(text)} is not a month and a day. Write it like 10-15, for 15 October.`);
  const [month, day] = [Number(match[1]), Number(match[2])];
  if (month < 1 || month > 12)
    throw new InputError(`${quote(text)} does not exist: there is no month ${month}. The month comes first.`);
  const length = daysInMonth(LEAP_YEAR, month);
  if (day < 1 || day > length)
    throw new InputError(`${quote(text)} does not exist: that month has days 1 to ${length}.`);
  return { month, day };
}

export function formatMonthDay({ month, day }: MonthDay): string {
  return `${pad(month)}-${pad(day)}`;
}

function rankOf({ month, day }: MonthDay): number {
  return month * 32 + day;
}

/** The same dates in every year, both ends included, over New Year if `until` comes before `from`. */
export class Season {
  readonly from: MonthDay;
  readonly until: MonthDay;

  constructor(from: MonthDay, until: MonthDay) {
    this.from = from;
    this.until = until;
  }

  has(day: Day): boolean {
    const [rank, from, until] = [rankOf(toDate(day)), rankOf(this.from), rankOf(this.until)];
    return from <= until ? rank >= from && rank <= until : rank >= from || rank <= until;
  }

  /** Days `[from, to)` around `day` that are all inside the season or all outside it. */
  runAround(day: Day): [Day, Day] {
    const { year } = toDate(day);
    const edges = [year - 1, year, year + 1].flatMap((near) => this.edgesIn(near));
    return [Math.max(...edges.filter((edge) => edge <= day)), Math.min(...edges.filter((edge) => edge > day))];
  }

  /** The sorted `days` that are in the season. */
  keep(days: readonly Day[]): Day[] {
    let [runEnd, isInside] = [-Infinity, false];
    return days.filter((day) => {
      if (day >= runEnd) [runEnd, isInside] = [this.runAround(day)[1], this.has(day)];
      return isInside;
    });
  }

  /** Where 29 February is missing, a season from it starts on 1 March, and one until it ends with the 28th. */
  private edgesIn(year: number): [Day, Day] {
    const { from, until } = this;
    const lastDay = Math.min(until.day, daysInMonth(year, until.month));
    return [toDay(year, from.month, from.day), toDay(year, until.month, lastDay) + 1];
  }
}
