// The days and times of any schedule, as the fields of a cron expression. What a line cannot leave out is not looked at.
import type { CronDays, CronFields, CronTimes } from '../../repeat/cron/cron';
import { eachOf, fail, plainDays, stepped } from '../../repeat/cron/fields';
import { fieldsOfTimes } from '../../repeat/cron/write';
import { repeatedTimes } from '../../repeat/repeatInDay';
import type { Repetition, Unit } from '../../repeat/repetition';
import { withDaysOf } from '../../repeat/rrule/days';
import type { RRule } from '../../repeat/rrule/parse';
import { ruleTimes, SHORT_PERIODS } from '../../repeat/rrule/times';
import type { Schedule } from '../../repeat/schedule';
import { sortedSet } from '../../support/sorted';
import { listWords, plural } from '../../support/text';
import { toDate, toDay, weekdayOf } from '../../time/calendar';
import { DAY, dayOf, mod, SECOND, type Day, type Micros } from '../../time/units';
import { durationInWords } from '../../words/time';

const MONDAY_TO_FRIDAY = '1,2,3,4,5';

function cannotCount(count: number, unit: string): never {
  return fail(`A line matches dates, so it cannot count ${plural(count, unit)} from one run to the next.`);
}

function everyMonths(first: Day, step: number): number[] {
  if (12 % step !== 0) return step % 12 === 0 ? cannotCount(step / 12, 'year') : cannotCount(step, 'month');
  return stepped(((toDate(first).month - 1) % step) + 1, 12, step);
}

function seriesDays(unit: Unit, count: number, clamps: boolean, first: Day, workdays: readonly number[]): CronDays {
  const { day } = toDate(first);
  if (unit === 'month' || unit === 'year') {
    const months = everyMonths(first, unit === 'year' ? 12 * count : count);
    const isLast = clamps && (day === 31 || (day === 29 && months.join() === '2'));
    return { months, monthDays: [isLast ? -1 : day] };
  }
  if (unit === 'week' ? count === 1 : unit === 'day' && count === 7) return { weekdays: eachOf([weekdayOf(first)]) };
  if (count !== 1) return cannotCount(count, unit);
  return unit === 'day' ? {} : { weekdays: eachOf(workdays) };
}

/** The first and the last of Monday to Friday in a month are the weekdays nearest to its ends. */
function atMonthEnds(places: readonly number[], weekdays: readonly number[]): CronDays {
  if (sortedSet(weekdays).join() === MONDAY_TO_FRIDAY && places.every((nth) => Math.abs(nth) === 1))
    return { nearWeekdays: sortedSet(places) };
  return fail('A line cannot count through the days that match, beyond the first or last weekday of a month.');
}

function nthWorkdays(
  { workday, of }: Extract<Repetition, { workday: number[] }>,
  workdays: readonly number[],
): CronDays {
  const fromMonday = [1, 2, 3, 4, 5, 6, 0].filter((weekday) => workdays.includes(weekday));
  if (of === 'week')
    return { weekdays: eachOf(workday.flatMap((nth) => fromMonday.at(nth > 0 ? nth - 1 : nth) ?? [])) };
  const days = atMonthEnds(workday, workdays);
  if (of === 'month') return days;
  if (days.nearWeekdays!.length > 1) fail(`Both ends of a ${of} need a line each.`);
  const length = of === 'year' ? 12 : 3;
  return { ...days, months: stepped(workday[0] > 0 ? 1 : length, 12, length) };
}

function ruleDays(written: RRule, first: Day): CronDays {
  const { frequency, interval, months, monthDays, weekdays, yearDays, weeks, positions } = withDaysOf(first, written);
  const hasNth = weekdays?.some(({ nth }) => nth !== 0);
  if (yearDays || weeks || (frequency === 'YEARLY' && hasNth && !months))
    fail('A line cannot count days or weeks through the year.');
  const period = SHORT_PERIODS[frequency];
  if (period && DAY % (period * interval) !== 0) fail(`${durationInWords(period * interval)} does not divide a day.`);
  const units = { DAILY: 'day', WEEKLY: 'week', YEARLY: 'year' } as Partial<Record<string, string>>;
  if (units[frequency] && interval > 1) cannotCount(interval, units[frequency]);
  const counted = frequency === 'MONTHLY' && everyMonths(first, interval);
  const inMonths = counted ? counted.filter((month) => months?.includes(month) ?? true) : months;
  if (!positions || period || frequency === 'DAILY') return { months: inMonths, monthDays, weekdays };
  const plain = frequency === 'MONTHLY' && !monthDays && !hasNth ? (weekdays ?? []).map(({ weekday }) => weekday) : [];
  if (plain.length === 1) return { months: inMonths, weekdays: positions.map((nth) => ({ weekday: plain[0], nth })) };
  return { months: inMonths, ...atMonthEnds(positions, plain) };
}

function givenDays({ pattern, trigger }: Schedule, repetition: Repetition, workdays: readonly number[]): CronDays {
  const first = dayOf(trigger.wall);
  if (pattern.cron) return pattern.cron;
  if (pattern.rrule) return ruleDays(pattern.rrule, first);
  if (pattern.isOnWorkdays) return { weekdays: eachOf(workdays) };
  if (typeof repetition === 'object' && 'workday' in repetition) return nthWorkdays(repetition, workdays);
  if (typeof repetition === 'object' && 'every' in repetition) {
    const [{ unit, count }] = repetition.every;
    return seriesDays(unit, count, (repetition.monthEnd ?? 'clamp') === 'clamp', first, workdays);
  }
  const name = typeof repetition === 'string' ? repetition : 'daily';
  const { year, month, day } = toDate(first);
  if (name === '') return { years: [year], months: [month], monthDays: [day] };
  if (name.endsWith('Month')) return { monthDays: [name.startsWith('first') ? 1 : -1] };
  const units = { weekly: 'week', monthly: 'month', yearly: 'year' } as Partial<Record<string, Unit>>;
  return seriesDays(units[name] ?? 'day', 1, true, first, workdays);
}

function isWeekly({ years, months, monthDays, nearWeekdays, weekdays }: CronDays): boolean {
  return !years && !months && !monthDays && !nearWeekdays && !weekdays?.some(({ nth }) => nth !== 0);
}

function shifted(days: CronDays, offset: number): CronDays {
  if (offset === 0) return days;
  const { weekdays, monthDays, nearWeekdays, months, years } = days;
  if (isWeekly(days)) return { weekdays: weekdays && eachOf(weekdays.map(({ weekday }) => mod(weekday + offset, 7))) };
  // Counted from a month's first day as 0, so that the day before it is the last, -1.
  const places = monthDays?.map((day) => (day > 0 ? day - 1 : day));
  const staysClear = places?.every((place) => [place, place + offset].every((each) => each >= -28 && each < 28));
  const crosses = places?.some((place) => place < 0 !== place + offset < 0);
  if (!places || !staysClear || weekdays || nearWeekdays || (crosses && (months || years)))
    fail('A line cannot shift these days.');
  return { ...days, monthDays: sortedSet(places.map((place) => place + offset + Number(place + offset >= 0))) };
}

const YEARS_TO_A_LEAP_DAY = 7;

/** The months in which a season has any day, in the first years. */
function inSeason(days: CronDays, { steps: { season }, trigger }: Schedule): CronDays {
  if (!season) return days;
  const first = toDate(dayOf(trigger.wall)).year;
  const isIn = (month: number): boolean =>
    stepped(first, first + YEARS_TO_A_LEAP_DAY).some((year) =>
      stepped(toDay(year, month, 1), toDay(year, month + 1, 1) - 1).some((day) => season.has(day)),
    );
  return { ...days, months: (days.months ?? stepped(1, 12)).filter(isIn) };
}

function timesOfDay({ pattern, trigger, clock, anchor, steps: { repeat } }: Schedule, days: CronDays): Micros[] {
  const { wall, rrule, intervals } = pattern;
  if (!wall) {
    const [interval] = intervals;
    if (interval < SECOND) fail('A line cannot run that often.');
    if (DAY % interval !== 0) fail(`${durationInWords(interval)} does not divide a day.`);
    return stepped(mod(clock.wallAt(anchor), interval), DAY - 1, interval);
  }
  if (!repeat) return rrule ? [...ruleTimes(rrule, trigger.wall).on(dayOf(trigger.wall))] : [wall.onlyTime!];
  const times = repeatedTimes(repeat, wall.onlyTime!);
  if (times.at(-1)! >= DAY && (!isWeekly(days) || days.weekdays))
    fail('Its repeats run past midnight, into other days.');
  return sortedSet(times.map((time) => time % DAY));
}

/** Throws an `InputError` that says why, if no fields say the same. Holidays, exceptions, rolls and the end are left out. */
export function cronFieldsOf(schedule: Schedule, repetition: Repetition, workdays: readonly number[]): CronFields {
  const { pattern, steps } = schedule;
  if (typeof repetition === 'object' && 'every' in repetition && repetition.every.length > 1)
    fail(`Its series (${listWords(repetition.every.map(({ unit }) => unit))}) need a line each.`);
  const given = pattern.wall ? plainDays(givenDays(schedule, repetition, workdays)) : {};
  const days = plainDays(inSeason(shifted(given, steps.move?.offsetDays ?? 0), schedule));
  const times: CronTimes | undefined =
    pattern.cron && !steps.repeat ? pattern.cron : fieldsOfTimes(timesOfDay(schedule, given));
  if (!times) return fail('Its minutes differ from hour to hour, so its times need several lines.');
  return { ...days, hours: times.hours, minutes: times.minutes, seconds: times.seconds };
}
