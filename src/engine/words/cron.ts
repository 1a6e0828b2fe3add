import type { CronDays, CronFields, CronTimes } from '../repeat/cron/cron';
import { cronTimes, hasEmptyField } from '../repeat/cron/expand';
import { runsOf, stepOf, withNthWeekday } from '../repeat/cron/writing';
import type { RuleWeekday } from '../repeat/rrule/parse';
import { capitalise, listWords, plural } from '../support/text';
import { DAY, HOUR, MINUTE, SECOND, type Micros } from '../time/units';
import { nthInWords } from './rrule';
import {
  durationInWords,
  MONTH_NAMES,
  ordinal,
  timeInWords,
  WEEKDAY_NAMES,
  weekdaysInWords,
  type Wording,
} from './time';

const MOST_TIMES_LISTED = 6;
/** Fewer than this are clearer as a list than as a rhythm. */
const LEAST_IN_RHYTHM = 4;

/** "1, 2 and 9 to 17", "0, 7, … 56". */
function numbersInWords(values: readonly number[], word: (value: number) => string = String): string {
  if (values.length > 5 && (stepOf(values) ?? 1) !== 1)
    return `${values.slice(0, 3).map(word).join(', ')} … ${word(values.at(-1)!)}`;
  return listWords(
    runsOf(values).flatMap(([first, last]) =>
      last - first > 1 ? `${word(first)} to ${word(last)}` : [...new Set([first, last])].map(word),
    ),
  );
}

/** "every hour", "every 15 minutes". */
export function everyInWords(step: Micros): string {
  const units = Object.entries({ hour: HOUR, minute: MINUTE, second: SECOND });
  const [unit, length] = units.find(([, size]) => step % size === 0) ?? [];
  if (!unit || !length) return `every ${durationInWords(step)}`;
  return `every ${step === length ? unit : plural(step / length, unit)}`;
}

/** Field by field, for times with no even rhythm: "at minutes 5 and 20 of hours 9 to 17". */
function fieldsInWords({ hours, minutes, seconds }: CronTimes): string {
  const part = (values: readonly number[], unit: string, size: number): string =>
    values.length === size && stepOf(values) === 1
      ? `every ${unit}`
      : `${unit}${values.length > 1 ? 's' : ''} ${numbersInWords(values)}`;
  const parts = [part(seconds, 'second', 60), part(minutes, 'minute', 60), part(hours, 'hour', 24)];
  const words = parts.slice(parts[0] === 'second 0' ? 1 : 0).join(' of ');
  return words.startsWith('every') ? words.replace(/ of every hour$/, '') : `at ${words}`;
}

function timesInWords(cron: CronTimes, wording?: Wording): string {
  const times = cronTimes(cron);
  const step = times.length >= LEAST_IN_RHYTHM ? stepOf(times) : undefined;
  const at = (time: Micros): string => timeInWords(time, wording);
  if (step === undefined)
    return times.length <= MOST_TIMES_LISTED ? `at ${listWords(times.map(at))}` : fieldsInWords(cron);
  const isAllDay = times.length * step === DAY;
  if (isAllDay && times[0] === 0) return everyInWords(step);
  if (isAllDay && step === HOUR && times[0] % MINUTE === 0)
    return `every hour at ${plural(times[0] / MINUTE, 'minute')} past`;
  return `${everyInWords(step)} from ${at(times[0])} to ${at(times.at(-1)!)}`;
}

function datesInWords({ monthDays = [], nearWeekdays = [] }: CronDays): string {
  const fromStart = monthDays.filter((day) => day > 0);
  const fromEnd = monthDays.filter((day) => day < 0);
  const date = (day: number): string => (day > 0 ? `the ${ordinal(day)}` : `the ${nthInWords(day)} day`);
  const isLastFew = fromEnd.length > 1 && fromEnd[0] === -fromEnd.length;
  return listWords([
    ...(fromStart.length > 0 ? [`the ${numbersInWords(fromStart, ordinal)}`] : []),
    ...(isLastFew ? [`the last ${fromEnd.length} days`] : fromEnd.map(date)),
    ...nearWeekdays.map((day) => (day === -1 ? 'the last weekday' : `the weekday nearest ${date(day)}`)),
  ]);
}

/** "Mon–Fri", "Mondays and Fridays", "the second Friday". `name` words a weekday that has no number. */
function weekdayList(weekdays: readonly RuleWeekday[], name: (weekday: string) => string, joint = 'and'): string {
  const plain = weekdays.filter(({ nth }) => nth === 0).map(({ weekday }) => weekday);
  const fromMonday = plain.toSorted((a, b) => (a || 7) - (b || 7));
  const words = [
    ...(plain.length > 2 ? [weekdaysInWords(plain)] : fromMonday.map((weekday) => name(WEEKDAY_NAMES[weekday]))),
    ...weekdays
      .filter(({ nth }) => nth !== 0)
      .map(({ weekday, nth }) => `the ${nthInWords(nth)} ${WEEKDAY_NAMES[weekday]}`),
  ];
  return listWords(words, joint);
}

/** Empty for every day. */
function daysInWords(cron: CronDays): string {
  const { years, months, weekdays, isEither } = cron;
  const dates = datesInWords(cron);
  const inMonths = months && numbersInWords(months, (month) => MONTH_NAMES[month - 1]);
  const inYears = years ? ` in ${numbersInWords(years)}` : '';
  const ofMonths = `of ${inMonths ?? 'each month'}`;
  const each = weekdays && weekdayList(weekdays, (name) => `${name}s`);
  if (dates && isEither) return `on ${dates} and also on ${each}${inMonths ? ` in ${inMonths}` : ''},`;
  if (dates && weekdays)
    return `on ${dates} ${ofMonths}${inYears}, if that is ${weekdayList(weekdays, (name) => `a ${name}`, 'or')},`;
  if (dates) return `on ${dates} ${ofMonths}${inYears}`;
  if (weekdays?.some(({ nth }) => nth !== 0)) return `on ${each} ${ofMonths}${inYears}`;
  const limits = `${inMonths ? ` in ${inMonths}` : ''}${inYears}`;
  return each || limits ? `${each ?? 'daily'}${limits}` : '';
}

/** "Daily at 02:30", "Mon–Fri every 15 minutes from 09:00 to 17:45". */
export function cronInWords(cron: CronFields, wording?: Wording): string {
  if (hasEmptyField(cron)) return 'Never';
  const [days, times] = [daysInWords(withNthWeekday(cron)), timesInWords(cron, wording)];
  return capitalise(days ? `${days} ${times}` : /^at \d/.test(times) ? `daily ${times}` : times);
}
