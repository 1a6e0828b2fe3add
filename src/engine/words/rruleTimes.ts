import { runsOf, stepOf } from '../repeat/cron/writing';
import type { RRule } from '../repeat/rrule/parse';
import { ruleTimes, SHORT_PERIODS } from '../repeat/rrule/times';
import { listWords } from '../support/text';
import { DAY, dayOf, HOUR, MINUTE, mod, type Micros, type Wall } from '../time/units';
import { durationInWords, timeInWords, type Wording } from './time';

/** More than this are told by their rhythm, if they have one. */
const FEW_TIMES = 4;
const MOST_TIMES_LISTED = 8;

/** "1, 2 and 9 to 17". */
export function runsInWords(values: readonly number[], word: (value: number) => string): string[] {
  return runsOf(values).flatMap(([first, last]) =>
    last - first > 2
      ? `${word(first)} to ${word(last)}`
      : values.filter((one) => one >= first && one <= last).map(word),
  );
}

/** For times without one rhythm: "at 5 and 20 minutes past, during 08:00–18:00". */
function partsInWords({ frequency, hours, minutes, seconds }: RRule, trigger: Wall, wording?: Wording): string {
  const hasOwnMinute = (SHORT_PERIODS[frequency] ?? DAY) > MINUTE;
  const ownMinutes = minutes ?? (hasOwnMinute ? [Math.floor(mod(trigger, HOUR) / MINUTE)] : undefined);
  const past = (values: readonly number[], unit: string, whole: string): string =>
    values.join() === '0'
      ? `on the ${whole}`
      : `at ${listWords(runsInWords(values, String))} ${unit}${values.join() === '1' ? '' : 's'} past the ${whole}`;
  const stretch = ([first, last]: readonly number[]): string =>
    [first, last + 1].map((hour) => timeInWords(hour * HOUR, wording)).join('–');
  const parts = [
    seconds && past(seconds, 'second', 'minute'),
    ownMinutes && past(ownMinutes, 'minute', 'hour'),
    hours && `during ${listWords(runsOf(hours).map(stretch))}`,
  ];
  return parts.filter(Boolean).join(', ');
}

/** What follows a rule's days, with its space or comma: " at 08:00", ", every hour from 08:00 to 17:00". */
export function ruleTimesInWords(rule: RRule, trigger: Wall, wording?: Wording): string {
  const at = (time: Micros): string => timeInWords(time, wording);
  const length = SHORT_PERIODS[rule.frequency];
  if (length && !rule.hours && !rule.minutes && !rule.seconds) return ` by the wall clock from ${at(trigger)}`;
  const period = length ? length * rule.interval : DAY;
  const isSameEachDay = DAY % period === 0 && (!length || rule.hours !== undefined);
  const times = isSameEachDay ? ruleTimes({ ...rule, positions: undefined }, trigger).on(dayOf(trigger)) : [];
  const step = times.length > FEW_TIMES ? stepOf(times) : undefined;
  if (step !== undefined) {
    const rhythm = step === period ? '' : `, every ${step === HOUR ? 'hour' : durationInWords(step)}`;
    return `${rhythm} from ${at(times[0])} to ${at(times.at(-1)!)}`;
  }
  const isShortList = times.length > 0 && times.length <= MOST_TIMES_LISTED;
  return isShortList
    ? `${length ? ', but only' : ''} at ${listWords(times.map(at))}`
    : `, ${partsInWords(rule, trigger, wording)}`;
}
