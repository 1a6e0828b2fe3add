import { capitalise, groupDigits, plural } from '../support/text';
import { parseDate, parseTimeOfDay } from '../time/dateTimeText';
import { parseSeason, type WrittenSeason } from '../time/season';
import { daysInWords } from './daysInWords';
import { seasonLabel } from './season';
import { dayInWords, timeInWords, weekdaysInWords, type Wording } from './time';
import { quantityInWords } from './value';

interface Times {
  from: string;
  to: string;
}

/** A valid period, as it is written. */
export interface WrittenPeriod extends Times {
  days: readonly (number | 'workday' | 'holiday')[];
  value: number;
  season?: WrittenSeason;
}

export interface WrittenSpecialDay extends Partial<Pick<WrittenPeriod, 'days' | 'season'>> {
  name?: string;
  dates?: readonly (string | { date: string; until?: string })[];
  periods: readonly Times[];
}

interface DateBounds {
  firstDate?: string;
  lastDate?: string;
}

interface Hours extends DateBounds {
  specialDays?: readonly WrittenSpecialDay[];
  periods: readonly WrittenPeriod[];
  otherwise: number;
  unit?: string;
  skipHolidays: boolean;
}

const MOST_TOLD = 2;
const MOST_NAMED = 3;

/** "08:00 to 18:00", "all day". */
export function timesInWords({ from, to }: Times, wording: Wording = {}): string {
  const [start, end] = [from, to].map(parseTimeOfDay);
  if (start === 0 && end === 0) return 'all day';
  return `${timeInWords(start, wording)} to ${end === 0 && !wording.hour12 ? '24:00' : timeInWords(end, wording)}`;
}

/** "Mon–Fri", "Sun and holidays", "Workdays". */
export function periodDaysInWords(days: WrittenPeriod['days']): string {
  const weekdays = days.filter((day) => typeof day === 'number');
  const kinds = (['workday', 'holiday'] as const).filter((kind) => days.includes(kind)).map((kind) => `${kind}s`);
  return capitalise(
    [...(weekdays.length > 0 || kinds.length === 0 ? [weekdaysInWords(weekdays)] : []), ...kinds].join(' and '),
  );
}

/** "Mon–Fri 08:00 to 18:00, 1 Nov to 31 Mar". */
export function periodInWords(period: WrittenPeriod, wording: Wording = {}): string {
  const { days, season } = period;
  const dates = season ? `, ${seasonLabel(parseSeason(season))}` : '';
  return `${periodDaysInWords(days)} ${timesInWords(period, wording)}${dates}`;
}

function weekInWords({ periods, otherwise, unit, skipHolidays }: Hours, wording: Wording): string {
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

/** "Wed 10 Mar 2027", "1 Jul to 31 Aug, Mon–Sat", "3 dates". */
export function specialDatesInWords({ dates, season, days }: Omit<WrittenSpecialDay, 'periods'>): string {
  const spans = dates?.map((entry) => (typeof entry === 'string' ? { date: entry } : entry));
  const onDates =
    spans?.length === 1
      ? daysInWords(parseDate(spans[0].date), parseDate(spans[0].until ?? spans[0].date))
      : spans && plural(spans.length, 'date');
  return [onDates, season && seasonLabel(parseSeason(season)), days && periodDaysInWords(days)]
    .filter(Boolean)
    .join(', ');
}

/** "10:00 to 14:00 and 17:00 to 20:00", "closed". */
export function specialHoursInWords(periods: readonly Times[], wording: Wording = {}): string {
  if (periods.length > MOST_TOLD) return plural(periods.length, 'period');
  return periods.map((period) => timesInWords(period, wording)).join(' and ') || 'closed';
}

function specialDaysInWords(specialDays: readonly WrittenSpecialDay[], wording: Wording): string {
  if (specialDays.length > MOST_NAMED) return plural(specialDays.length, 'special day');
  const labels = specialDays.map(({ name, days, ...when }) => {
    const tellsDays = specialDays.length === 1 || !(when.dates ?? when.season);
    return name?.trim() || specialDatesInWords(tellsDays ? { ...when, days } : when);
  });
  if (labels.length === 1) return `${labels[0]}: ${specialHoursInWords(specialDays[0].periods, wording)}`;
  const areClosed = specialDays.every(({ periods }) => periods.length === 0);
  return `${areClosed ? 'closed' : 'other hours'}: ${labels.join(' · ')}`;
}

/** "from Tue 1 Jun 2027", "until Wed 30 Jun 2027", or both dates. Empty for neither. */
export function dateBoundsInWords({ firstDate, lastDate }: DateBounds): string {
  if (firstDate && lastDate) return daysInWords(parseDate(firstDate), parseDate(lastDate));
  const only = firstDate ?? lastDate;
  return only ? `${firstDate ? 'from' : 'until'} ${dayInWords(parseDate(only))}` : '';
}

export function hoursInWords(hours: Hours, wording: Wording = {}): string {
  const { periods, specialDays = [] } = hours;
  const parts = [
    (periods.length > 0 || specialDays.length === 0) && weekInWords(hours, wording),
    specialDays.length > 0 && specialDaysInWords(specialDays, wording),
    dateBoundsInWords(hours),
  ];
  return capitalise(parts.filter(Boolean).join('; '));
}
