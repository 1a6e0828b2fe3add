import { sortedSet } from '../../support/sorted';
import { capitalise, pad } from '../../support/text';
import type { CronFields, CronTimes } from './cron';
import { eachOf, HOURS, MINUTES, MONTH_DAYS, MONTHS, SECONDS, stepped, WEEKDAYS, YEARS, type Field } from './fields';
import { EITHER, lacks, listed, NEAREST, plainWeekdays, stepOf } from './writing';

function systemdField(values: readonly number[] | undefined, { low, high }: Field): string {
  const write = (value: number): string => (value < 10 ? '0' : '') + value.toFixed(6).replace(/\.?0+$/, '');
  if (!values || values.join() === stepped(low, high).join()) return '*';
  const step = stepOf(values) ?? 1;
  if (step === 1 || values.length < 4 || !values.every(Number.isInteger))
    return values.every(Number.isInteger) ? listed(values, '..', write) : values.map(write).join(',');
  return `${write(values[0])}${values.at(-1)! + step > high ? '' : `..${write(values.at(-1)!)}`}/${step}`;
}

/** The nth weekday is that weekday among seven dates. */
function withoutNthWeekday(cron: CronFields): CronFields {
  const { weekdays, monthDays } = cron;
  if (!weekdays?.some(({ nth }) => nth !== 0)) return cron;
  const names = eachOf(weekdays.map(({ weekday }) => weekday));
  const places = sortedSet(weekdays.map(({ nth }) => nth));
  const pairs = new Set(weekdays.map(({ weekday, nth }) => `${weekday} ${nth}`));
  if (monthDays || places.includes(0) || names.length * places.length !== pairs.size)
    lacks('systemd', 'these weekdays in one line');
  const dates = places.flatMap((nth) =>
    nth > 0 ? stepped(7 * nth - 6, Math.min(31, 7 * nth)) : stepped(7 * nth, 7 * nth + 6),
  );
  return { ...cron, weekdays: names, monthDays: dates };
}

export function systemdLine(written: CronFields): string {
  if (written.nearWeekdays) lacks('systemd', NEAREST);
  if (written.isEither) lacks('systemd', EITHER);
  const { years, months, monthDays, weekdays, hours, minutes, seconds } = withoutNthWeekday(written);
  const isFromEnd = monthDays !== undefined && monthDays[0] < 0;
  if (isFromEnd && monthDays.at(-1)! > 0) lacks('systemd', 'days from both ends of the month in one line');
  if (isFromEnd && monthDays[0] < -28) lacks('systemd', 'a day more than 28 from the end of the month');
  const day = isFromEnd
    ? `~${listed(sortedSet(monthDays.map((back) => -back)), '..', pad)}`
    : `-${systemdField(monthDays, MONTH_DAYS)}`;
  const fromMonday = sortedSet(plainWeekdays(weekdays ?? []).map((weekday) => weekday || 7));
  return [
    listed(fromMonday, '..', (weekday) => capitalise(WEEKDAYS[weekday % 7].toLowerCase())),
    `${systemdField(years, YEARS)}-${systemdField(months, MONTHS)}${day}`,
    systemdTime({ hours, minutes, seconds }),
  ]
    .join(' ')
    .trim();
}

export function systemdTime({ hours, minutes, seconds }: CronTimes): string {
  const rest = seconds.join() === '0' ? '' : `:${systemdField(seconds, SECONDS)}`;
  return `${systemdField(hours, HOURS)}:${systemdField(minutes, MINUTES)}${rest}`;
}
