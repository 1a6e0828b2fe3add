import { MOST_DAYS } from '../design/scheduleKeys';
import { openingsMeeting } from '../repeat/incidents';
import type { Schedule } from '../repeat/schedule';
import { isAltered, type Opening } from '../repeat/windowEnd';
import { spend } from '../signals/work';
import { COST } from '../support/budgets';
import type { ClockChange } from '../time/clock';
import type { SettingFix } from '../design/finding';
import { formatTimeOfDay } from '../time/dateTimeText';
import { DAY, dayOf, mod, SECOND, type Instant } from '../time/units';
import { offDayInWords } from '../words/steps';
import {
  clockTimeInWords,
  dayInWords,
  dayOfChange,
  durationInWords,
  instantInWords,
  timeInWords,
  type Wording,
} from '../words/time';
import { settling, type ScheduleCheck } from './subject';

/** Between a fixed length and a fixed end on the wall clock. */
function swapFixes({ pattern, keptRule, end }: Schedule, opening: Opening, wording: Wording): SettingFix[] {
  const { wall, usualLength } = opening;
  const days = usualLength > DAY ? dayOf(mod(wall, DAY) + usualLength) : 0;
  const hasOneTime = pattern.intervals.length === 0 && keptRule?.perDay === 1;
  if (!hasOneTime || opening.isExtra || days > MOST_DAYS) return [];
  if (end.onTime === undefined) {
    const set = {
      offTime: undefined,
      ...(end.offAfterDays && { offAfterDays: undefined }),
      onTime: usualLength / SECOND,
    };
    // An end on the wall clock is usually where the next shift starts.
    return [{ ...settling(`Always last ${durationInWords(usualLength)}`, set, 'length'), isRare: true }];
  }
  const time = mod(wall + usualLength, DAY);
  const words = timeInWords(time, wording) + (days > 0 ? `, ${offDayInWords(days)},` : '');
  const set = { onTime: undefined, offTime: formatTimeOfDay(time), ...(days > 0 && { offAfterDays: days }) };
  return [settling(`End at ${words} by the wall clock`, set, 'end')];
}

function detailOf({ clock }: Schedule, opening: Opening, wording: Wording): string {
  const { wall, usualLength, at, end } = opening;
  const [length, usual] = [end - at, usualLength].map((each) => durationInWords(each));
  const usualEnd = timeInWords(wall + usualLength, wording);
  // A time of day alone does not place either end of a longer window.
  const when = (one: Instant): string => (end - at > DAY ? instantInWords : clockTimeInWords)(clock, one, wording);
  if (end === at)
    return `The window from ${timeInWords(wall, wording)} to ${usualEnd} lasts ${length} instead of ${usual}. Its trigger still comes, at ${when(at)}.`;
  const window = `The window from ${when(at)}`;
  if (isAltered(opening)) return `${window} lasts ${length} instead of ${usual}.`;
  if (!opening.hasFixedLength) return `${window} still lasts ${length}.`;
  const ends = `ends ${end - at > DAY ? 'on' : 'at'} ${when(end)}`;
  const late = clock.wallAt(end) - wall - usualLength;
  if (late === 0) return `${window} still ${ends}, as usual.`;
  return `${window} ${ends}${late % DAY === 0 ? `, a day ${late > 0 ? 'late' : 'early'}` : ` instead of ${usualEnd}`}.`;
}

function titleOf(change: ClockChange, { at, end, usualLength }: Opening, wording: Wording): string {
  const [way, day] = [change.shift > 0 ? 'forward' : 'back', dayInWords(dayOfChange(change), wording)];
  if (at < change.at && end > change.at) return `The clocks go ${way} during a window on ${day}`;
  const result = end === at ? 'empty' : end - at < usualLength ? 'shorter' : 'longer';
  return `A window is ${result} on ${day}, as the clocks go ${way}`;
}

export const windowsAcrossChanges: ScheduleCheck = ({ schedule, from, to, wording }) => {
  const met = schedule.clock.changes(from, to).flatMap((change) => {
    spend(COST.crossing);
    const [opening] = openingsMeeting(schedule, change);
    return opening ? { change, opening } : [];
  });
  if (met.length === 0) return [];
  const [{ change, opening }] = met;
  return [
    {
      code: 'window-crosses-change',
      severity: 'warning',
      at: change.at,
      count: met.length,
      title: titleOf(change, opening, wording),
      detail: detailOf(schedule, opening, wording),
      fixes: swapFixes(schedule, opening, wording),
      spareFixes: [settling('Keep this', {}, opening.hasFixedLength ? 'length' : 'end')],
    },
  ];
};
