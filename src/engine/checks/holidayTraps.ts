// Where `skipHolidays` does not do what its user is likely to want.
import type { Fix } from '../design/finding';
import { countsWeekdays, nthWorkdayMeant, PERIOD_OF_FREQUENCY } from '../repeat/countedWeekdays';
import { droppedIncidents, type DroppedIncident } from '../repeat/incidents';
import type { Schedule } from '../repeat/schedule';
import { nthWorkdays } from '../repeat/workdaySeries';
import { spend } from '../signals/work';
import { COST } from '../support/budgets';
import { toDate } from '../time/calendar';
import { DAY, dayOf, justBefore, type Day } from '../time/units';
import { nthList } from '../words/rrule';
import { ROLL_WORDS } from '../words/steps';
import { dayInWords } from '../words/time';
import { setting, type ScheduleCheck, type Subject } from './subject';

const SHORTEST_MONTH = 28;
/** Twice or three times a month is still monthly; every Thursday of it is not. */
const MOST_IN_TWO_MONTHS = 6;
/** Up to this day of the month, the workday of the same number may be what was meant. */
const FIRST_FEW_DAYS = 5;

/** Whether the repetition is monthly or rarer, as seen around one of its dates. */
function isRare({ pattern: { wall, intervals, rrule, cron } }: Schedule, day: Day): boolean {
  if (intervals.some((interval) => interval < SHORTEST_MONTH * DAY)) return false;
  const goesByMonth = rrule ? ['MONTHLY', 'YEARLY'].includes(rrule.frequency) : cron?.monthDays !== undefined;
  if (!wall) return true;
  const from = Math.max(wall.firstDay, day - SHORTEST_MONTH + 1);
  return goesByMonth
    ? wall.days(from, from + 2 * SHORTEST_MONTH).length <= MOST_IN_TWO_MONTHS
    : wall.days(from, day + SHORTEST_MONTH).length <= 1;
}

function nthWorkdayFix({ repetition, schedule: { pattern, trigger }, system }: Subject): Fix[] {
  const { day } = toDate(dayOf(trigger.wall));
  const name = typeof repetition === 'string' ? repetition : '';
  const ofMonthly = day <= FIRST_FEW_DAYS ? day : day === 31 && -1;
  const nth = name === 'monthly' ? ofMonthly : name.endsWith('Month') && (name.startsWith('first') ? 1 : -1);
  const meant = nth
    ? { workday: [nth], of: 'month' }
    : pattern.rrule && countsWeekdays(pattern.rrule, system.workdays) && nthWorkdayMeant(pattern.rrule);
  if (!meant) return [];
  return [setting(`Use the ${nthList(meant.workday)} workday`, { repetition: meant, skipHolidays: undefined }, 'nth')];
}

function rollFixes({ pattern, steps }: Schedule): Fix[] {
  if (pattern.intervals.length > 0) return [];
  // Holidays are dropped before the roll, so a roll that is set already never sees them.
  const rolls = steps.move?.roll ? [steps.move.roll] : (['previous', 'next'] as const);
  return rolls.map((roll) => setting(`Move to ${ROLL_WORDS[roll]}`, { roll, skipHolidays: undefined }));
}

const lostToHoliday: ScheduleCheck = (subject) => {
  const { schedule, system, from, to, wording } = subject;
  const lost: DroppedIncident[] = [];
  for (const incident of droppedIncidents(schedule, from, to)) {
    spend(COST.droppedIncident);
    if (incident.kind !== 'holiday') continue;
    if (lost.length === 0 && !isRare(schedule, incident.day)) return [];
    lost.push(incident);
  }
  if (lost.length === 0) return [];
  const [{ at, day }] = lost;
  const name = system.holidays.nameOf(day);
  return [
    {
      code: 'lost-to-holiday',
      severity: 'warning',
      at,
      count: lost.length,
      title: `The trigger of ${dayInWords(day, wording)} is lost to a holiday${name ? ` (${name})` : ''}`,
      detail: 'It is skipped, and no other day takes its place.',
      fixes: [...nthWorkdayFix(subject), ...rollFixes(schedule)],
    },
  ];
};

/** "One of the days Mon–Fri" counts a holiday earlier in the month, whether or not holidays are skipped. */
const countsHolidays: ScheduleCheck = (subject) => {
  const { schedule, system, from, to, wording } = subject;
  const { clock, pattern, stages, life } = schedule;
  const rule = pattern.rrule;
  const of = rule && (rule.frequency === 'MONTHLY' || !rule.months) && PERIOD_OF_FREQUENCY[rule.frequency];
  if (!of || !stages || !countsWeekdays(rule, system.workdays) || from >= Math.min(to, life.to)) return [];
  const [first, end] = [clock.dayAt(from), clock.dayAt(justBefore(Math.min(to, life.to))) + 1];
  spend((end - first) / 10);
  const meant = new Set(nthWorkdays(rule.positions!, of, system.calendar).days(first, end));
  const others = stages.dated.days(first, end).filter((day) => !meant.has(day));
  if (others.length === 0) return [];
  return [
    {
      code: 'counts-holidays',
      severity: 'warning',
      at: Math.max(from, clock.startOfDay(others[0])),
      count: others.length,
      title: `${dayInWords(others[0], wording)} is not the ${nthList(rule.positions!, 'or')} workday of its ${of}`,
      detail: 'The rule counts weekdays, holidays among them. Skipping holidays does not change the count.',
      fixes: nthWorkdayFix(subject),
    },
  ];
};

export const holidayTraps: ScheduleCheck = (subject) => {
  const { holidays, pattern } = subject.schedule;
  if (!holidays || holidays.isEmpty || pattern.isOnWorkdays || pattern.countsWorkdays || subject.repetition === '')
    return [];
  const lost = lostToHoliday(subject);
  return lost.length > 0 ? lost : countsHolidays(subject);
};
