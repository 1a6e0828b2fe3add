import { MOST_DAYS } from '../design/scheduleKeys';
import { clockIncidents } from '../repeat/incidents';
import type { Schedule } from '../repeat/schedule';
import { spend } from '../signals/work';
import { COST } from '../support/budgets';
import type { ClockChange } from '../time/clock';
import { formatTimeOfDay } from '../time/dateTimeText';
import { DAY, dayOf, justAfter, mod, SECOND, type Instant, type Micros, type Wall } from '../time/units';
import { offDayInWords } from '../words/steps';
import { clockTimeInWords, dayInWords, dayOfChange, durationInWords, instantInWords, timeInWords } from '../words/time';
import { settling, type ScheduleCheck } from './subject';

interface Crossing {
  change: ClockChange;
  start: Instant;
  end: Instant;
}

/** The clock changes in the range that lie strictly inside one of the schedule's windows. */
function crossingsOf({ clock, triggers, end }: Schedule, from: Instant, to: Instant): Crossing[] {
  return clock.changes(from, to).flatMap((change) => {
    spend(COST.crossing);
    const start = triggers.previous(change.at);
    return start > -Infinity && end.after(start) > change.at ? { change, start, end: end.after(start) } : [];
  });
}

/** The window as it was asked for, though a gap may have moved its start or its off time. */
function usualWindow(schedule: Schedule, { start, end }: Crossing): { usualStart: Wall; usualLength: Micros } {
  const { clock } = schedule;
  const { onTime, offTime = 0 } = schedule.end;
  const incident = [...clockIncidents(schedule, start, justAfter(start))].find(({ fired }) => fired.includes(start));
  const usualStart = incident?.wall ?? clock.wallAt(start);
  const endMovedBy = mod(clock.wallAt(end) - offTime + DAY / 2, DAY) - DAY / 2;
  return { usualStart, usualLength: onTime ?? clock.wallAt(end) - endMovedBy - usualStart };
}

export const windowsAcrossChanges: ScheduleCheck = ({ schedule, from, to, wording }) => {
  const crossings = crossingsOf(schedule, from, to);
  if (crossings.length === 0) return [];
  const [{ change, start, end }] = crossings;
  const { clock, pattern, keptRule } = schedule;
  const { onTime, offAfterDays } = schedule.end;
  const { usualStart, usualLength } = usualWindow(schedule, crossings[0]);
  const usualEnd = mod(usualStart + usualLength, DAY);
  const hasOneTime = pattern.intervals.length === 0 && keptRule?.perDay === 1;
  const days = usualLength > DAY ? dayOf(mod(usualStart, DAY) + usualLength) : 0;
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
  // A time of day alone does not place either end of a longer window.
  const when = (at: Instant): string => (end - start > DAY ? instantInWords : clockTimeInWords)(clock, at, wording);

  function outcome(): string {
    if (onTime === undefined) {
      const lasts = `lasts ${durationInWords(end - start)}`;
      if (end - start === usualLength) return `still ${lasts}`;
      return usualLength > 0 ? `${lasts} instead of ${durationInWords(usualLength)}` : lasts;
    }
    const ends = `ends ${end - start > DAY ? 'on' : 'at'} ${when(end)}`;
    const late = clock.wallAt(end) - usualStart - usualLength;
    if (late === 0) return `still ${ends}, as usual`;
    return late % DAY === 0
      ? `${ends}, a day ${late > 0 ? 'late' : 'early'}`
      : `${ends} instead of ${timeInWords(usualEnd, wording)}`;
  }

  return [
    {
      code: 'window-crosses-change',
      severity: 'warning',
      at: change.at,
      count: crossings.length,
      title: `The clocks go ${change.shift > 0 ? 'forward' : 'back'} during a window on ${dayInWords(dayOfChange(change), wording)}`,
      detail: `The window from ${when(start)} ${outcome()}.`,
      fixes: canSwap ? [fix] : [],
      spareFixes: [settling('Keep this', {}, onTime === undefined ? 'end' : 'length')],
    },
  ];
};
