import { MOST_DAYS } from '../design/scheduleKeys';
import type { Schedule } from '../repeat/schedule';
import { spend } from '../signals/work';
import type { ClockChange } from '../time/clock';
import { formatTimeOfDay } from '../time/dateTimeText';
import { DAY, dayOf, mod, SECOND, type Instant } from '../time/units';
import { offDayInWords } from '../words/steps';
import { clockTimeInWords, dayInWords, dayOfChange, durationInWords, timeInWords } from '../words/time';
import { settling, type ScheduleCheck } from './subject';

interface Crossing {
  change: ClockChange;
  start: Instant;
  end: Instant;
}

/** The clock changes in the range that lie strictly inside one of the schedule's windows. */
function crossingsOf({ clock, triggers, end }: Schedule, from: Instant, to: Instant): Crossing[] {
  return clock.changes(from, to).flatMap((change) => {
    spend(100);
    const start = triggers.previous(change.at);
    return start > -Infinity && end.after(start) > change.at ? { change, start, end: end.after(start) } : [];
  });
}

export const windowsAcrossChanges: ScheduleCheck = ({ schedule, from, to, wording }) => {
  const crossings = crossingsOf(schedule, from, to);
  if (crossings.length === 0) return [];
  const [{ change, start, end }] = crossings;
  const { clock, pattern, keptRule } = schedule;
  const { onTime, offAfterDays } = schedule.end;
  const usualLength = onTime ?? clock.wallAt(end) - clock.wallAt(start);
  const usualEnd = mod(clock.wallAt(start) + usualLength, DAY);
  const hasOneTime = pattern.intervals.length === 0 && keptRule?.perDay === 1;
  const days = usualLength > DAY ? dayOf(mod(clock.wallAt(start), DAY) + usualLength) : 0;
  const canSwap = hasOneTime && usualLength > 0 && days <= MOST_DAYS;
  const endInWords = timeInWords(usualEnd, wording) + (days > 0 ? `, ${offDayInWords(days)},` : '');
  const fix =
    onTime === undefined
      ? settling(
          `Always last ${durationInWords(usualLength)}`,
          {
            offTime: undefined,
            ...(offAfterDays && { offAfterDays: undefined }),
            onTime: usualLength / SECOND,
          },
          'length',
        )
      : settling(
          `End at ${endInWords} by the wall clock`,
          {
            onTime: undefined,
            offTime: formatTimeOfDay(usualEnd),
            ...(days > 0 && { offAfterDays: days }),
          },
          'end',
        );
  const outcome =
    onTime === undefined
      ? `lasts ${durationInWords(end - start)}${usualLength > 0 ? ` instead of ${durationInWords(usualLength)}` : ''}`
      : `ends at ${clockTimeInWords(clock, end, wording)} instead of ${timeInWords(usualEnd, wording)}`;
  return [
    {
      code: 'window-crosses-change',
      severity: 'warning',
      at: change.at,
      count: crossings.length,
      title: `The clocks go ${change.shift > 0 ? 'forward' : 'back'} during a window on ${dayInWords(dayOfChange(change), wording)}`,
      detail: `The window from ${clockTimeInWords(clock, start, wording)} ${outcome}.`,
      fixes: canSwap ? [fix] : [],
      spareFixes: [settling('Keep this', {}, onTime === undefined ? 'end' : 'length')],
    },
  ];
};
