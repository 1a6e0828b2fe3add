import type { CronTimes } from '../repeat/cron/cron';
import { cronTimes } from '../repeat/cron/expand';
import { listWords } from '../support/text';
import { DAY, mod, type Micros } from '../time/units';
import { statesOfYear, type Zone } from '../time/zone';
import { timeInWords, type Wording } from './time';

const MOST_TIMES = 3;

/**
 * For a job in UTC: "In Europe/Berlin, 06:00 UTC is 07:00 in winter and 08:00 in summer", in the year from `from` on.
 * Undefined where that tells nothing.
 */
export function onUsersClock(
  cron: CronTimes,
  own: Zone,
  user: Zone,
  from: Micros,
  wording?: Wording,
): string | undefined {
  const offsetsOf = (zone: Zone): number[] => statesOfYear(zone, from).map(({ offset }) => offset);
  const offsets = offsetsOf(user);
  if (offsetsOf(own).some(Boolean) || !offsets.some(Boolean) || cron.hours.length === 24) return undefined;
  const all = cronTimes(cron);
  const times = all.length > MOST_TIMES ? all.slice(0, 1) : all;
  if (times.length === 0) return undefined;
  const one = (time: Micros): string =>
    timeInWords(mod(time, DAY), wording) + (time < 0 ? ' the day before' : time >= DAY ? ' the day after' : '');
  const at = (offset: Micros): string => listWords(times.map((time) => one(time + offset)));
  const [winter, summer] = [Math.min(...offsets), Math.max(...offsets)];
  const there =
    winter === summer
      ? `${at(winter)} all year`
      : `${at(winter)} in winter${times.length > 1 ? ',' : ''} and ${at(summer)} in summer`;
  return `In ${user.name}, ${at(0)} UTC ${times.length > 1 ? 'are' : 'is'} ${there}.`;
}
