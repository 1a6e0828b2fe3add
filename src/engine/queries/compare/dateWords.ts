import { capitalise, listWords, plural } from '../../support/text';
import { toDate, weekdayOf } from '../../time/calendar';
import type { Day } from '../../time/units';
import { MONTH_NAMES, ordinal, WEEKDAY_NAMES, weekdaysInWords } from '../../words/time';

/** The first and last date that are compared. */
export type Dates = readonly [Day, Day];

const MOST_LISTED = 3;
const MOST_EXCEPTIONS = 2;
/** Fewer dates do not make a rule of the week. */
const FEWEST_FOR_WEEKDAYS = 4;

/** "1 June", with the year unless all that is compared lies in it. */
export function dateInWords(day: Day, compared: Dates): string {
  const date = toDate(day);
  const isEvident = compared.every((end) => toDate(end).year === date.year);
  return `${date.day} ${MONTH_NAMES[date.month - 1]}${isEvident ? '' : ` ${date.year}`}`;
}

/** `days` as unbroken stretches of `all`, by their places in it. */
function stretchesIn(days: ReadonlySet<Day>, all: readonly Day[]): [number, number][] {
  const stretches: [number, number][] = [];
  all.forEach((day, index) => {
    if (!days.has(day)) return;
    if (days.has(all[index - 1])) stretches.at(-1)![1] = index;
    else stretches.push([index, index]);
  });
  return stretches;
}

function weekdayRule(weekdays: readonly number[]): string {
  return weekdays.length > 2
    ? `on ${weekdaysInWords(weekdays)}`
    : `on ${listWords(weekdays.map((day) => `${WEEKDAY_NAMES[day]}s`))}`;
}

/**
 * Says exactly which of `all` dates the `days` are: "From 1 June, ", "On Fridays until 28 August, ", or nothing if they
 * are all of them. Where they follow no rule, they are counted.
 */
export function whenInWords(days: readonly Day[], all: readonly Day[], compared: Dates): string {
  const date = (day: Day): string => dateInWords(day, compared);
  const chosen = new Set(days);

  function bounds(among: readonly Day[], [first, last]: [number, number]): string {
    if (first === last) return `on ${date(among[first])}`;
    if (last === among.length - 1) return first === 0 ? '' : `from ${date(among[first])}`;
    return first === 0 ? `until ${date(among[last])}` : `from ${date(among[first])} to ${date(among[last])}`;
  }

  function asOneStretch(among: readonly Day[], mostExceptions: number, rule = ''): string | undefined {
    const [first, last] = [among.indexOf(days[0]), among.indexOf(days.at(-1)!)];
    const left = among.slice(first, last).filter((day) => !chosen.has(day));
    if (left.length > mostExceptions) return undefined;
    const stretch = [rule, bounds(among, [first, last])].filter(Boolean).join(' ');
    return [stretch, left.length > 0 && `except on ${listWords(left.map(date))}`].filter(Boolean).join(', ');
  }

  function words(): string {
    const stretches = stretchesIn(chosen, all);
    if (days.length <= (stretches.length === 1 ? 2 : MOST_LISTED)) return `on ${listWords(days.map(date))}`;
    const weekdays = [...new Set(days.map(weekdayOf))].sort((a, b) => (a || 7) - (b || 7));
    const onWeekdays = all.filter((day) => weekdays.includes(weekdayOf(day)));
    const isWeekly = days.length >= Math.max(FEWEST_FOR_WEEKDAYS, 2 * weekdays.length) && weekdays.length < 7;
    const ofMonth = toDate(days[0]).day;
    const isOfMonth = (day: Day): boolean => toDate(day).day === ofMonth;
    return (
      asOneStretch(all, 0) ??
      (days.every(isOfMonth)
        ? asOneStretch(all.filter(isOfMonth), 0, `on the ${ordinal(ofMonth)} of each month`)
        : undefined) ??
      (isWeekly ? asOneStretch(onWeekdays, MOST_EXCEPTIONS, weekdayRule(weekdays)) : undefined) ??
      asOneStretch(all, days.length > 7 ? MOST_EXCEPTIONS : 0) ??
      (stretches.length <= MOST_LISTED
        ? listWords(stretches.map((stretch) => bounds(all, stretch)))
        : `on ${plural(days.length, 'date')} from ${date(days[0])} to ${date(days.at(-1)!)}`)
    );
  }

  const when = words();
  return when && `${capitalise(when)}, `;
}
