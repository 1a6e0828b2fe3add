import { ELAPSED_UNITS, type Repetition } from '../repeat/repetition';
import type { Schedule } from '../repeat/schedule';
import { listWords, plural } from '../support/text';
import { toDate, weekdayOf } from '../time/calendar';
import { dayOf, toMicros, type Wall } from '../time/units';
import { rruleInWords } from './rrule';
import { dayInWords, durationInWords, MONTH_NAMES, ordinal, timeInWords, WEEKDAY_NAMES, type Wording } from './time';

/** The days or the interval, and whether the time of day is where it fires ("at") or where it counts from. */
function patternInWords(repetition: Exclude<Repetition, { rrule: string }>, trigger: Wall): [string, 'at' | 'from'] {
  if (typeof repetition === 'number') return [`Every ${durationInWords(toMicros(repetition))}`, 'from'];
  if (typeof repetition === 'object') {
    const series = repetition.every.map(({ unit, count }) =>
      count === 1 ? unit : Number.isInteger(count) ? plural(count, unit) : `${count} ${unit}s`,
    );
    return [`Every ${listWords(series)}`, repetition.every.some(({ unit }) => ELAPSED_UNITS[unit]) ? 'from' : 'at'];
  }
  const day = dayOf(trigger);
  const date = toDate(day);
  const names = {
    '': `Once on ${dayInWords(day)}`,
    hourly: 'Hourly',
    daily: 'Daily',
    weekly: `${WEEKDAY_NAMES[weekdayOf(day)]}s`,
    monthly: `Monthly on the ${ordinal(date.day)}`,
    yearly: `Yearly on ${date.day} ${MONTH_NAMES[date.month - 1]}`,
    workdays: 'Workdays',
    workday: 'Workdays',
    firstDayInMonth: 'First day of the month',
    firstDayOfMonth: 'First day of the month',
    lastDayInMonth: 'Last day of the month',
    lastDayOfMonth: 'Last day of the month',
  };
  return [names[repetition], repetition === 'hourly' ? 'from' : 'at'];
}

/** "Workdays at 08:00 for 4 h", "Daily, 22:00 to 06:00". */
export function scheduleInWords(
  { trigger, pattern, end }: Schedule,
  repetition: Repetition,
  wording?: Wording,
): string {
  const time = timeInWords(trigger.wall, wording);
  const off = end.offTime === undefined ? undefined : timeInWords(end.offTime, wording);
  const length = end.onTime ? ` for ${durationInWords(end.onTime)}` : '';
  if (typeof repetition === 'object' && 'rrule' in repetition) {
    const rule = rruleInWords(pattern.rrule!, trigger.wall, wording);
    return off ? `${rule}, on until ${off}` : rule + (length && rule.includes(', ') ? `,${length}` : length);
  }
  const [days, joint] = patternInWords(repetition, trigger.wall);
  if (!off) return `${days} ${joint} ${time}${length}`;
  return joint === 'at' ? `${days}, ${time} to ${off}` : `${days} from ${time}, on until ${off}`;
}
