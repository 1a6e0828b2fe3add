// From the dates written in a row to its days.
import type { System } from '../../../../engine/design/system';
import { InputError } from '../../../../engine/support/errors';
import { quote } from '../../../../engine/support/text';
import { fullYear } from '../../../../engine/time/settleDate';
import { DAY, dayOf, FIRST_YEAR, LAST_YEAR, mod, type Day, type Micros } from '../../../../engine/time/units';
import { dayIn } from '../sheet/dateOrder';
import { Unanswered } from '../sheet/reading';
import type { WrittenDate } from '../sheet/writtenDates';
import { yearsOf } from './spans';

export type WrittenRange = [WrittenDate, WrittenDate];

/** Gives each date the month and year that it shares with its neighbours: "3 to 14 August 2026". */
export function completed(ranges: readonly WrittenRange[], year: number | undefined): WrittenRange[] {
  const dates = ranges.flat().map((date) => ({ ...date, year: fullYear(date) }));
  const isBefore = (a: WrittenDate, b: WrittenDate): boolean => (a.month! - b.month! || a.day - b.day) < 0;
  for (let index = dates.length - 2; index >= 0; index--)
    if (dates[index].isDayFirst) dates[index].month ??= dates[index + 1].month;
  for (let index = 1; index < dates.length; index++) dates[index].month ??= dates[index - 1].month;
  // Only a step back in months crosses New Year. "14 to 3 August" is a slip.
  const crosses = (index: number): number =>
    Number(isBefore(dates[index + 1], dates[index]) && dates[index].month! - dates[index + 1].month! > 6);
  if (dates.every((date) => date.year === undefined)) dates[0].year = year;
  for (let index = dates.length - 2; index >= 0; index--)
    if (dates[index + 1].year) dates[index].year ??= dates[index + 1].year! - crosses(index);
  for (let index = 1; index < dates.length; index++)
    if (dates[index - 1].year) dates[index].year ??= dates[index - 1].year! + crosses(index - 1);
  return ranges.map((_, index) => [dates[2 * index], dates[2 * index + 1]]);
}

function askForYear({ text }: WrittenDate, system: System): never {
  const { from, to } = yearsOf(system);
  const years = Array.from({ length: Math.min(3, to - from + 1) }, (_, index) => from + index);
  const answers = years.map((year) => ({ label: `${year}`, choices: { year } }));
  throw new Unanswered({ topic: 'year', text: `${quote(text)} has no year.`, answers });
}

/** A date with an offset is an instant. Unless it is midnight as written, the system's clock says which day that is. */
export function momentOf(date: WrittenDate, system: System): { day: Day; time?: Micros } {
  const { year = askForYear(date, system), time, offset, text } = date;
  if (year > LAST_YEAR)
    throw new InputError(`${quote(text)} is outside the supported years, ${FIRST_YEAR} to ${LAST_YEAR}.`);
  const day = dayIn(year, date);
  if (!time || offset === undefined || year < FIRST_YEAR) return { day, time };
  const { clock } = system;
  const wall = clock.wallAt(clock.scale.fromUnix(day * DAY + time - offset));
  const local = { day: dayOf(wall), time: mod(wall, DAY) };
  const isDayEnd = (sinceMidnight: Micros): boolean => sinceMidnight >= DAY - DAY / 1440;
  if (local.time === 0 || isDayEnd(local.time)) return local;
  if (isDayEnd(time)) return { day, time };
  // On the hour late in the day, it is likely to be midnight somewhere else.
  if (local.day === day && (offset !== 0 || time <= DAY / 2)) return local;
  throw new InputError(`${quote(text)} is an instant, whose date depends on the zone. Write the date alone.`);
}
