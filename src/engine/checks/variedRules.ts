// The rules that RFC 5545 leaves open, so that calendars and libraries give other dates for them.
import { withDaysOf } from '../repeat/rrule/days';
import { WEEKDAY_CODES } from '../repeat/rrule/parse';
import { dayOf } from '../time/units';
import { MONTH_NAMES, WEEKDAY_NAMES } from '../words/time';
import { setting, type ScheduleCheck } from './subject';

const ALL_MONTHS = MONTH_NAMES.map((_, index) => index + 1);

export const variedRules: ScheduleCheck = ({ repetition, schedule: { pattern, trigger } }) => {
  const written = pattern.rrule;
  if (written?.frequency !== 'YEARLY' || typeof repetition !== 'object' || !('rrule' in repetition)) return [];
  const { months, weekdays } = withDaysOf(dayOf(trigger.wall), written);
  const adding = (part: string): Record<string, unknown> => ({
    repetition: { rrule: `${repetition.rrule.trim().replace(/;$/, '')};${part}` },
  });
  const basics = { code: 'rule-varies', severity: 'info', count: 1 } as const;
  if (written.monthDays && !written.months && months) {
    const month = MONTH_NAMES[months[0] - 1];
    return [
      {
        ...basics,
        title: 'Programs differ on a yearly rule that names a day of the month but no month',
        detail: `Here it runs only in ${month}, the month of its first trigger. Others run in every month.`,
        fixes: [
          setting(`Only in ${month}`, adding(`BYMONTH=${months}`), 'own month'),
          setting('In every month', adding(`BYMONTH=${ALL_MONTHS}`)),
        ],
      },
    ];
  }
  if (!written.weeks || written.weekdays || !weekdays) return [];
  const [{ weekday }] = weekdays;
  return [
    {
      ...basics,
      title: 'Programs differ on a yearly rule that names a week but no weekday',
      detail: `Here it runs only on ${WEEKDAY_NAMES[weekday]}, the weekday of its first trigger. Others run on all seven days.`,
      fixes: [
        setting(`Only on ${WEEKDAY_NAMES[weekday]}`, adding(`BYDAY=${WEEKDAY_CODES[weekday]}`), 'own weekday'),
        setting('On all seven days', adding(`BYDAY=${WEEKDAY_CODES}`)),
      ],
    },
  ];
};
