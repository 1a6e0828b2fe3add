// The `quartz` dialect, whose fields EventBridge has taken over.
import { quote } from '../../support/text';
import type { RuleWeekday } from '../rrule/parse';
import { SCHEDULER_NAMES, type Cron, type CronDays, type Misreading } from './cron';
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
import { readDateList, readNthWeekday } from './specialDays';

type Reader = Pick<Cron, 'dialect' | 'misreadings'>;

const WEEKDAY = weekdayField(1, 7);
/** In a February that ends on a Sunday. */
const EARLIEST_LW = 26;

/** Quartz reads three letters of a name and a second name after a hyphen, and nothing more: not even a step. */
function knownPart(written: string, { names }: Field, misreadings: Misreading[]): string {
  const read = (names && /^[A-Z]{3}(-.{0,3})?/.exec(written)?.[0]) ?? written;
  const isHarmless = /^[A-Z]*$/.test(written.slice(read.length));
  if (!isHarmless) misreadings.push({ kind: 'ignored tail', written, read });
  return read;
}

function readField(text: string, field: Field, { dialect, misreadings }: Reader): number[] {
  const scheduler = SCHEDULER_NAMES[dialect];
  const { name, low, high } = field;
  const size = high - low + 1;
  if (text.includes('?'))
    fail(`${scheduler} takes ? only as the whole day of the month or weekday, not in the ${name}.`);
  return readList(text.split(',').filter(Boolean).join(','), (item) => {
    const { from, to, step } = splitItem(knownPart(item, field, misreadings), field);
    // A step of 0 leaves * whole, and of anything else the first value.
    const stride =
      step === undefined || (dialect === 'quartz' && /^0+$/.test(step)) ? undefined : readStep(step, field);
    if (to === undefined && field !== YEARS && stride !== undefined && stride > high)
      fail(`The ${name}'s step may be ${high} at most in ${scheduler}, not ${stride}.`);
    if (to === undefined && (from === '*' || (from === '' && step !== undefined))) return stepped(low, high, stride);
    const first = readValue(from, field, dialect);
    if (to !== undefined && /^\d/.test(from) !== /^\d/.test(to))
      fail(`${scheduler} takes two numbers or two names in a range, not ${quote(item)}.`);
    const last = to !== undefined ? readValue(to, field, dialect) : stride ? high : first;
    if (last < first && field === YEARS) refuseBackward(item, field, dialect);
    if (step !== undefined && !stride) return [first];
    return stepped(first, last < first ? last + size : last, stride).map((value) => low + ((value - low) % size));
  });
}

function refuseInList(text: string, signs: RegExp, { dialect }: Reader): void {
  const sign = text.includes(',') && signs.exec(text)?.[0];
  if (sign) fail(`${SCHEDULER_NAMES[dialect]} cannot have ${sign} in a list, as in ${quote(text)}.`);
}

function readDates(text: string, reader: Reader): CronDays {
  if (!/[LW]/.test(text)) return { monthDays: readField(text, MONTH_DAYS, reader) };
  if (reader.dialect === 'aws') refuseInList(text, /[LW]/, reader);
  const items = text.split(',').filter(Boolean);
  const days = readDateList(items, reader.dialect, (item) => readField(item, MONTH_DAYS, reader));
  const { monthDays = [], nearWeekdays = [] } = days;
  // Quartz picks the next listed day first and moves it afterwards, which loses the days that it moves past or before.
  const staysClear = nearWeekdays.join() === '-1' && monthDays.every((day) => day >= -1 && day < EARLIEST_LW);
  if (nearWeekdays.length > 0 && monthDays.length + nearWeekdays.length > 1 && !staysClear)
    fail(`Quartz can lose runs with W in a list, as in ${quote(text)}. Give each W a line of its own.`);
  return days;
}

function readWeekdays(text: string, reader: Reader): RuleWeekday[] {
  refuseInList(text, /[L#]/, reader);
  if (text === 'L') return eachOf([6]);
  const nth = readNthWeekday(text, (weekday) => readValue(weekday, WEEKDAY, reader.dialect) - 1);
  return nth ? [nth] : eachOf(readField(text, WEEKDAY, reader).map((weekday) => weekday - 1));
}

export function readQuartzFields(fields: readonly string[], dialect: 'quartz' | 'aws'): Cron {
  const [second, minute, hour, day, month, weekday, year = '*'] = fields.map((field) => field.toUpperCase());
  const example = dialect === 'aws' ? 'cron(30 2 * * ? *)' : '0 30 2 * * ?';
  if ((day === '?') === (weekday === '?'))
    fail(
      `${SCHEDULER_NAMES[dialect]} needs ? as exactly one of the day of the month and the weekday, as in ${example}`,
    );
  const reader: Reader = { dialect, misreadings: [] };
  return {
    ...reader,
    seconds: readField(second, SECONDS, reader),
    minutes: readField(minute, MINUTES, reader),
    hours: readField(hour, HOURS, reader),
    ...plainDays({
      ...(day === '?' ? { weekdays: readWeekdays(weekday, reader) } : readDates(day, reader)),
      months: readField(month, MONTHS, reader),
      years: year === '*' ? undefined : readField(year, YEARS, reader),
    }),
  };
}

export function parseQuartz(text: string): Cron {
  return readQuartzFields(splitFields(text, 'quartz'), 'quartz');
}
