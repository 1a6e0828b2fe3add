import { ELAPSED_UNITS, usualTime, type CronRepetition, type Repetition } from '../repeat/repetition';
import type { Schedule } from '../repeat/schedule';
import { capitalise, listWords, plural } from '../support/text';
import { toDate, weekdayOf } from '../time/calendar';
import { dayOf, SECOND, toMicros, type Wall } from '../time/units';
import { cronInWords } from './cron';
import { nthInWords, rruleInWords } from './rrule';
import { seasonInWords } from './season';
import { offDayInWords, offsetDaysInWords, repeatInWords, ROLL_WORDS } from './steps';
import { dayInWords, durationInWords, MONTH_NAMES, ordinal, timeInWords, WEEKDAY_NAMES, type Wording } from './time';

/** The days or the interval, and whether the time of day is where it fires ("at") or where it counts from. */
function patternInWords(
  repetition: Exclude<Repetition, { rrule: string } | CronRepetition>,
  trigger: Wall,
): [string, 'at' | 'from'] {
  if (typeof repetition === 'number') return [`Every ${durationInWords(toMicros(repetition))}`, 'from'];
  if (typeof repetition === 'object' && 'workday' in repetition) {
    // In the order of the calendar: those counted from the start come first.
    const places = [...new Set(repetition.workday)].sort((a, b) => Math.sign(b) - Math.sign(a) || a - b);
    const list = listWords(places.map((nth) => `the ${nthInWords(nth)}`));
    return [`${capitalise(list)} workday of each ${repetition.of}`, 'at'];
  }
  if (typeof repetition === 'object') {
    const series = repetition.every.map(({ unit, count }) =>
      count === 1 ? unit : Number.isInteger(count) ? plural(count, unit) : `${count} ${unit}s`,
    );
    return [
      capitalise(listWords([...new Set(series)].map((each) => `every ${each}`))),
      repetition.every.some(({ unit }) => ELAPSED_UNITS[unit]) ? 'from' : 'at',
    ];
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

function movesInWords({ pattern, steps: { move } }: Schedule): string[] {
  if (!move) return [];
  const { offsetDays, roll } = move;
  // Workdays never need to roll.
  if (pattern.isOnWorkdays && !offsetDays) return [];
  return [
    ...(offsetDays ? [`moved ${offsetDaysInWords(offsetDays)}`] : []),
    ...(roll ? [`or ${ROLL_WORDS[roll]}`] : []),
  ];
}

/** The days with their shift and roll, in clauses. */
function movedDaysInWords(days: string, schedule: Schedule): string[] {
  const moves = movesInWords(schedule);
  const offset = schedule.steps.move?.offsetDays;
  if (!offset || !schedule.pattern.isOnWorkdays) return [days, ...moves];
  const distance = Math.abs(offset) === 1 ? 'The day' : plural(Math.abs(offset), 'day');
  return [`${distance} ${offset < 0 ? 'before' : 'after'} each workday`, ...moves.slice(1)];
}

/** "06:00", "Monday 06:00", "06:00, 3 days later". */
function offInWords(schedule: Schedule, repetition: Repetition, wording?: Wording): string | undefined {
  const { end, trigger, steps, pattern, keptRule } = schedule;
  const { offTime, offAfterDays } = end;
  const time = offTime === undefined ? undefined : timeInWords(offTime, wording);
  const isWholeDay =
    offTime === usualTime(pattern, trigger.wall) && pattern.intervals.length === 0 && keptRule?.perDay === 1;
  if (!offAfterDays) return isWholeDay ? `${time} ${offDayInWords(1)}` : time;
  if (repetition === 'weekly' && offAfterDays < 7 && !steps.move && !steps.repeat)
    return `${WEEKDAY_NAMES[weekdayOf(dayOf(trigger.wall) + offAfterDays)]} ${time}`;
  return `${time}${offAfterDays === 1 ? '' : ','} ${offDayInWords(offAfterDays)}`;
}

function allYearInWords(schedule: Schedule, repetition: Repetition, wording?: Wording): string {
  const { trigger, pattern, end, steps } = schedule;
  const time = timeInWords(trigger.wall, wording);
  const off = offInWords(schedule, repetition, wording);
  const length = end.onTime ? ` for ${durationInWords(end.onTime)}` : '';
  const repeat = steps.repeat && `then ${repeatInWords(steps.repeat, wording)}`;
  const inClauses = (first: string[]): string => {
    const start = [...first, ...(repeat ? [repeat] : [])].join(', ');
    if (off) return `${start}, on until ${off}`;
    return start + (length && start.includes(', ') ? `,${length}${repeat ? ' each' : ''}` : length);
  };
  if (typeof repetition === 'object' && 'rrule' in repetition)
    return inClauses([rruleInWords(pattern.rrule!, trigger.wall, wording), ...movesInWords(schedule)]);
  const only = pattern.abbreviation ? [`only while the clock shows ${pattern.abbreviation}`] : [];
  if (pattern.cron) return inClauses([cronInWords(pattern.cron, wording), ...only, ...movesInWords(schedule)]);

  // What is left of cron is @every or a rate.
  const plain = typeof repetition === 'object' && 'cron' in repetition ? pattern.intervals[0] / SECOND : repetition;
  const [plainDays, joint] = patternInWords(plain, trigger.wall);
  const clauses = movedDaysInWords(plainDays, schedule);
  const days = clauses.join(', ');
  const start = `${days}${clauses.length > 1 ? ',' : ''} ${joint} ${time}`;
  if (repeat) return inClauses([start]);
  if (!off) return start + length;
  return joint === 'at' ? `${days}, ${time} to ${off}` : `${start}, on until ${off}`;
}

/** "Workdays at 08:00 for 4 h", "Daily, 22:00 to 06:00, from 15 Oct to 15 Apr". */
export function scheduleInWords(schedule: Schedule, repetition: Repetition, wording?: Wording): string {
  const { season } = schedule.steps;
  return allYearInWords(schedule, repetition, wording) + (season ? `, ${seasonInWords(season.rule)}` : '');
}
