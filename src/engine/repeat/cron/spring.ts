// The `spring` dialect: the expression of @Scheduled.
import type { RuleWeekday } from '../rrule/parse';
import type { Cron } from './cron';
import {
  eachOf,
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
  type Field,
} from './fields';
import { readDateList, readNthWeekday } from './specialDays';

const WEEKDAY = weekdayField(0, 7);

function readItem(item: string, field: Field): number[] {
  const { from, to, step } = splitItem(item, field);
  const stride = step === undefined ? 1 : readStep(step, field);
  // Spring's week runs from Monday, 1, to Sunday, 7. Sunday is 0 where it is written so, or begins a range.
  const isWeekday = field === WEEKDAY;
  const read = (text: string): number => (isWeekday && text === 'SUN' ? 7 : readValue(text, field, 'spring'));
  if (from === '*' && to === undefined) return stepped(isWeekday ? 1 : field.low, field.high, stride);
  const first = isWeekday && to !== undefined ? read(from) % 7 : read(from);
  const last = to !== undefined ? read(to) : step === undefined ? first : field.high;
  return last < first ? refuseBackward(item, field, 'spring') : stepped(first, last, stride);
}

function readField(text: string, field: Field): number[] {
  return readList(text, (item) => readItem(item, field));
}

function readWeekdays(text: string): RuleWeekday[] {
  const numbered: RuleWeekday[] = [];
  const plain = [...new Set(text.split(','))].flatMap((item) => {
    const nth = readNthWeekday(item, (weekday) => readValue(weekday, WEEKDAY, 'spring') % 7);
    if (nth) numbered.push(nth);
    return nth ? [] : readItem(item, WEEKDAY);
  });
  return [...eachOf(plain), ...numbered];
}

export function parseSpring(text: string): Cron {
  const [second, minute, hour, day, month, weekday] = splitFields(text, 'spring');
  return {
    dialect: 'spring',
    seconds: readField(second, SECONDS),
    minutes: readField(minute, MINUTES),
    hours: readField(hour, HOURS),
    ...plainDays({
      ...(day !== '?' && readDateList(day.split(','), 'spring', (item) => readItem(item, MONTH_DAYS))),
      months: readField(month, MONTHS),
      weekdays: weekday === '?' ? undefined : readWeekdays(weekday.toUpperCase()),
    }),
    misreadings: [],
  };
}
