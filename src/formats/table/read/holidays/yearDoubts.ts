// Years that can be read, but may well mean another.
import { InputError } from '../../../../engine/support/errors';
import { toDate } from '../../../../engine/time/calendar';
import { PIVOT_YEAR } from '../../../../engine/time/settleDate';
import type { Day } from '../../../../engine/time/units';
import { quoteRow } from '../sheet/reading';
import type { WrittenDate } from '../sheet/writtenDates';
import type { ListRow } from './listBody';
import type { List } from './listRow';
import { yearsOf } from './spans';

const BUDDHIST_YEARS = { from: 2500, to: 2650, ahead: 543 };

/** Gives what refuses a row whose year is in doubt. Call it for the rows in order. A weekday that fits ends any doubt. */
export function yearChecker(
  all: readonly WrittenDate[],
  { roles, system }: List,
): (row: ListRow, dates: WrittenDate[], first: Day) => void {
  const short = all.filter(({ year, separator }) => separator && year! < 100);
  const varies = (part: 'day' | 'month' | 'year'): boolean => short.some((date) => date[part] !== short[0][part]);
  const mayComeFirst = !varies('day') && varies('month') && varies('year') && short[0].day > 12;
  const crossesPivot = [PIVOT_YEAR - 1, PIVOT_YEAR].every((digits) => all.some(({ year }) => year === digits));
  const isBuddhist =
    yearsOf(system).to < BUDDHIST_YEARS.from &&
    all.every(({ year = 0 }) => year >= BUDDHIST_YEARS.from && year <= BUDDHIST_YEARS.to);
  let previous: { heading?: number; month: number } | undefined;

  function doubtOf(
    row: ListRow,
    dates: WrittenDate[],
    { year, month }: { year: number; month: number },
  ): string | undefined {
    const isShort = dates.some((date) => date.year! < 100);
    if (isShort && mayComeFirst) return 'may have its year first. Write the year with four digits.';
    if (isShort && crossesPivot && year < 2000) return 'may be in either century. Write the year with four digits.';
    if (isBuddhist) return `may count years in the Buddhist era. If so, write ${year - BUDDHIST_YEARS.ahead}.`;
    // A list under one year's heading may run on into the next, as a school year does.
    const isHeaded =
      row.year !== undefined && !roles.includes('year') && dates.every((date) => date.year === undefined);
    if (!isHeaded || !previous || previous.heading !== row.year || previous.month - month <= 6) return undefined;
    return `may be in ${row.year} or in the year after. Write its year, or put a heading above it.`;
  }

  return (row, dates, first) => {
    const date = toDate(first);
    const doubt = dates.some(({ weekday }) => weekday !== undefined) ? undefined : doubtOf(row, dates, date);
    if (doubt) throw new InputError(`${quoteRow(row)} ${doubt}`);
    previous = { heading: row.year, month: date.month };
  };
}
