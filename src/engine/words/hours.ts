import { capitalise, groupDigits, plural } from '../support/text';
import { parseTimeOfDay } from '../time/dateTimeText';
import { parseMonthDay } from '../time/season';
import { MONTH_NAMES, timeInWords, weekdaysInWords, type Wording } from './time';
import { quantityInWords } from './value';

/** A valid period, as it is written. */
interface Period {
  days: readonly (number | 'workday' | 'holiday')[];
  from: string;
  to: string;
  value: number;
  season?: { from: string; until: string };
}

interface Hours {
  periods: readonly Period[];
  otherwise: number;
  unit?: string;
  skipHolidays: boolean;
}

const MOST_TOLD = 2;

/** "08:00 to 18:00", "all day". */
export function timesInWords({ from, to }: { from: string; to: string }, wording: Wording = {}): string {
  const [start, end] = [from, to].map(parseTimeOfDay);
  if (start === 0 && end === 0) return 'all day';
  return `${timeInWords(start, wording)} to ${end === 0 && !wording.hour12 ? '24:00' : timeInWords(end, wording)}`;
}

/** "Mon–Fri", "Sun and holidays", "Workdays". */
export function periodDaysInWords(days: Period['days']): string {
  const weekdays = days.filter((day) => typeof day === 'number');
  const kinds = (['workday', 'holiday'] as const).filter((kind) => days.includes(kind)).map((kind) => `${kind}s`);
  return capitalise(
    [...(weekdays.length > 0 || kinds.length === 0 ? [weekdaysInWords(weekdays)] : []), ...kinds].join(' and '),
  );
}

function monthDayInWords(written: string): string {
  const { month, day } = parseMonthDay(written);
  return `${day} ${MONTH_NAMES[month - 1].slice(0, 3)}`;
}

/** "Mon–Fri 08:00 to 18:00, 1 Nov to 31 Mar". */
export function periodInWords(period: Period, wording: Wording = {}): string {
  const { days, season } = period;
  const dates = season ? `, ${monthDayInWords(season.from)} to ${monthDayInWords(season.until)}` : '';
  return `${periodDaysInWords(days)} ${timesInWords(period, wording)}${dates}`;
}

export function hoursInWords({ periods, otherwise, unit, skipHolidays }: Hours, wording: Wording = {}): string {
  if (periods.length === 0) return 'No periods yet';
  const holidays = skipHolidays && !periods.some(({ days }) => days.includes('holiday')) ? ', not on holidays' : '';
  if (otherwise === 0 && periods.every(({ value }) => value === 1)) {
    const told = periods.slice(0, MOST_TOLD);
    const [first, second] = told;
    const isSplitDay = second && !first.season && !second.season && first.days.join() === second.days.join();
    const words = isSplitDay
      ? [`${periodInWords(first, wording)} and ${timesInWords(second, wording)}`]
      : told.map((period) => periodInWords(period, wording));
    const rest = periods.length > MOST_TOLD ? [`${groupDigits(periods.length - MOST_TOLD)} more`] : [];
    return [...words, ...rest].join('; ') + holidays;
  }
  if (periods.length === 1) {
    const [inside, outside] = [periods[0].value, otherwise].map((value) => quantityInWords(value, unit));
    return `${periodInWords(periods[0], wording)}${holidays}: ${inside}, else ${outside}`;
  }
  const values = [otherwise, ...periods.map(({ value }) => value)];
  const range = `${quantityInWords(Math.min(...values))} to ${quantityInWords(Math.max(...values), unit)}`;
  return `${plural(periods.length, 'period')}, ${range}${holidays}`;
}
