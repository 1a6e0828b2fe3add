// The `quartz` dialect.
import { quote } from '../../support/text';
import type { RuleWeekday } from '../rrule/parse';
import type { Cron, CronDays, Misreading } from './cron';
import {
  eachOf,
  fail,
  HOURS,
  MINUTES,
  MONTH_DAYS,
  MONTHS,
  plainDays,
  readList,
  readStep,
  readValue,
  refuseBackward,
  SECONDS,
  splitFields,
  splitItem,
  stepped,
  weekdayField,
  YEARS,
  type Field,
} from './fields';
import { readNthWeekday, readSpecialDate } from './specialDays';

const WEEKDAY = weekdayField(1, 7);

/** Quartz reads three letters of a name and a second name after a hyphen, and nothing more: not even a step. */
function knownPart(written: string, { names }: Field, misreadings: Misreading[]): string {
  const read = (names && /^[A-Z]{3}(-.{0,3})?/.exec(written)?.[0]) ?? written;
  const isHarmless = /^[A-Z]*$/.test(written.slice(read.length));
  if (!isHarmless) misreadings.push({ kind: 'ignored tail', written, read });
  return read;
}

function readField(text: string, field: Field, misreadings: Misreading[]): number[] {
  const { name, low, high } = field;
  const size = high - low + 1;
  if (text.includes('?')) fail(`Quartz takes ? only as the whole day of the month or weekday, not in the ${name}.`);
  return readList(text.split(',').filter(Boolean).join(','), (item) => {
    const { from, to, step } = splitItem(knownPart(item, field, misreadings), field);
    // A step of 0 leaves * whole, and of anything else the first value.
    const stride = step === undefined || /^0+$/.test(step) ? undefined : readStep(step, field);
    if (to === undefined && field !== YEARS && stride !== undefined && stride > high)
      fail(`The ${name}'s step may be ${high} at most in Quartz, not ${stride}.`);
    if (to === undefined && (from === '*' || (from === '' && step !== undefined))) return stepped(low, high, stride);
    const first = readValue(from, field, 'quartz');
    if (to !== undefined && /^\d/.test(from) !== /^\d/.test(to))
      fail(`Quartz takes two numbers or two names in a range, not ${quote(item)}.`);
    const last = to !== undefined ? readValue(to, field, 'quartz') : stride ? high : first;
    if (last < first && field === YEARS) refuseBackward(item, field, 'quartz');
    if (step !== undefined && !stride) return [first];
    return stepped(first, last < first ? last + size : last, stride).map((value) => low + ((value - low) % size));
  });
}

function refuseInList(text: string, signs: RegExp): void {
  const sign = text.includes(',') && signs.exec(text)?.[0];
  if (sign) fail(`Quartz cannot have ${sign} in a list, as in ${quote(text)}.`);
}

function readDates(text: string, misreadings: Misreading[]): CronDays {
  refuseInList(text, /[LW]/);
  const special = readSpecialDate(text, 'quartz');
  if (!special) return { monthDays: readField(text, MONTH_DAYS, misreadings) };
  return special.isNearWeekday ? { nearWeekdays: [special.day] } : { monthDays: [special.day] };
}

function readWeekdays(text: string, misreadings: Misreading[]): RuleWeekday[] {
  refuseInList(text, /[L#]/);
  if (text === 'L') return eachOf([6]);
  const nth = readNthWeekday(text, (weekday) => readValue(weekday, WEEKDAY, 'quartz') - 1);
  return nth ? [nth] : eachOf(readField(text, WEEKDAY, misreadings).map((weekday) => weekday - 1));
}

export function parseQuartz(text: string): Cron {
  const [second, minute, hour, day, month, weekday, year = '*'] = splitFields(text, 'quartz').map((field) =>
    field.toUpperCase(),
  );
  if ((day === '?') === (weekday === '?'))
    fail('Quartz needs ? as exactly one of the day of the month and the weekday, as in 0 30 2 * * ?');
  const misreadings: Misreading[] = [];
  return {
    dialect: 'quartz',
    seconds: readField(second, SECONDS, misreadings),
    minutes: readField(minute, MINUTES, misreadings),
    hours: readField(hour, HOURS, misreadings),
    ...plainDays({
      ...(day === '?' ? { weekdays: readWeekdays(weekday, misreadings) } : readDates(day, misreadings)),
      months: readField(month, MONTHS, misreadings),
      years: year === '*' ? undefined : readField(year, YEARS, misreadings),
    }),
    misreadings,
  };
}
