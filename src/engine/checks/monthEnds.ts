import type { Fix } from '../design/finding';
import { shortMonthIncidents } from '../repeat/incidents';
import { MONTH_END_RULES, type Repetition } from '../repeat/repetition';
import type { MonthEndRule } from '../repeat/wall/wallRule';
import { toDate } from '../time/calendar';
import { dayInWords, MONTH_NAMES, ordinal } from '../words/time';
import { setting, type ScheduleCheck } from './subject';

const LABELS: Record<MonthEndRule, string> = {
  clamp: 'Use the last day',
  skip: 'Skip short months',
  overflow: 'Run on into the next month',
};

function fixesFor(repetition: Repetition, current: MonthEndRule): Fix[] {
  const unit = repetition === 'monthly' ? 'month' : repetition === 'yearly' ? 'year' : undefined;
  const every = unit
    ? [{ unit, count: 1 }]
    : typeof repetition === 'object' && 'every' in repetition && repetition.every;
  if (!every) return [];
  return MONTH_END_RULES.filter((rule) => rule !== current).map((monthEnd) => ({
    ...setting(LABELS[monthEnd], { repetition: { every, monthEnd } }),
    isRare: monthEnd !== 'clamp',
  }));
}

export const monthEnds: ScheduleCheck = ({ repetition, schedule, from, to, wording }) => {
  const incidents = shortMonthIncidents(schedule, from, to);
  if (incidents.length === 0) return [];
  const [{ at, lastDay, wanted, rule, landing }] = incidents;
  const { year, month } = toDate(lastDay);
  return [
    {
      code: 'month-end',
      severity: 'info',
      at,
      count: incidents.length,
      title: `${MONTH_NAMES[month - 1]} ${year} has no ${ordinal(wanted)}`,
      detail:
        landing === undefined ? 'That month is skipped.' : `It starts on ${dayInWords(landing, wording)} instead.`,
      fixes: fixesFor(repetition, rule),
    },
  ];
};
