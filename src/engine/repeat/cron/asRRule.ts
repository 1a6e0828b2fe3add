import { WEEKDAY_CODES } from '../rrule/parse';
import type { Cron, CronDays } from './cron';
import { hasEmptyField } from './expand';

const MONDAY_TO_FRIDAY = 'BYDAY=MO,TU,WE,TH,FR';

function rule(frequency: string, parts: Record<string, readonly (string | number)[] | undefined>): string {
  const written = Object.entries(parts).flatMap(([name, values]) => (values ? `${name}=${values.join(',')}` : []));
  return [`FREQ=${frequency}`, ...written].join(';');
}

function dayRule({ months, monthDays, weekdays }: CronDays): string {
  const isMonthly = monthDays !== undefined || weekdays?.some(({ nth }) => nth !== 0);
  return rule(isMonthly ? 'MONTHLY' : weekdays ? 'WEEKLY' : 'DAILY', {
    BYMONTH: months,
    BYMONTHDAY: monthDays,
    BYDAY: weekdays?.map(({ weekday, nth }) => `${nth || ''}${WEEKDAY_CODES[weekday]}`),
  });
}

/** Rules that together come closest to the expression's days. They know no years, and of W only the month's ends. */
export function dayRules(cron: Cron): string[] {
  const { months, monthDays, nearWeekdays, weekdays } = cron;
  if (hasEmptyField(cron)) return [];
  if (cron.isEither) return [dayRule({ months, weekdays }), dayRule({ months, monthDays })];
  if (!nearWeekdays) return [dayRule(cron)];
  const near = nearWeekdays.map((day) =>
    Math.abs(day) === 1
      ? `${rule('MONTHLY', { BYMONTH: months })};${MONDAY_TO_FRIDAY};BYSETPOS=${day}`
      : dayRule({ months, monthDays: [day] }),
  );
  return monthDays ? [dayRule(cron), ...near] : near;
}

/** As `dayRules`, with the times in whole seconds. */
export function asRRules(cron: Cron): string[] {
  const seconds = [...new Set(cron.seconds.map(Math.floor))];
  return dayRules(cron).map((days) => `${days};BYHOUR=${cron.hours};BYMINUTE=${cron.minutes};BYSECOND=${seconds}`);
}
