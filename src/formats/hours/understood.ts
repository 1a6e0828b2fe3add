// What a line of hours means, day by day, in other words than its own.
import { WEEKDAYS, type Period, type PeriodDay } from '../../engine/edit/hours/periods';
import { writtenTimes } from '../../engine/edit/window/spanTimes';
import { capitalise, listWords } from '../../engine/support/text';
import { formatDate } from '../../engine/time/dateTimeText';
import { parseSeason } from '../../engine/time/season';
import { DAY } from '../../engine/time/units';
import { periodDaysInWords, specialDatesInWords, timesInWords } from '../../engine/words/hours';
import { seasonLabel } from '../../engine/words/season';
import type { Wording } from '../../engine/words/time';
import { quantityInWords } from '../../engine/words/value';
import { hasValues, holdsOnHolidays, isWholeWeek, type Hours, type SpecialDay } from './hours';

export interface Understood {
  when: string;
  what: string;
}

/** Days with the same hours share a row. The special days follow, and a later row holds over an earlier one. */
export function understood(hours: Hours, unit: string | undefined, wording: Wording): Understood[] {
  const { periods, specialDays, skipHolidays } = hours;
  const withValues = hasValues(hours);
  const nothing = withValues ? 'none' : 'closed';
  const spanInWords = ({ season, value, ...times }: Omit<Period, 'days'>): string =>
    timesInWords(writtenTimes(times), wording) +
    (times.to > DAY && times.from > 0 ? ' the next day' : '') +
    (season ? ` (${seasonLabel(parseSeason(season))})` : '') +
    (withValues ? ` at ${quantityInWords(value, unit)}` : '');
  const on = (day: PeriodDay): string => listWords(periods.filter(({ days }) => days.includes(day)).map(spanInWords));

  const daysWith = new Map<string, PeriodDay[]>();
  for (const day of WEEKDAYS) daysWith.set(on(day), [...(daysWith.get(on(day)) ?? []), day]);
  const rows = [...daysWith].map(([what, days]) => ({ when: periodDaysInWords(days), what }));
  const [onWorkdays, onHolidays] = [on('workday'), on('holiday')];
  const isOnlyWorkdays = onWorkdays && rows.every(({ what }) => !what);
  const also = isOnlyWorkdays ? '' : 'also ';
  const week = [
    ...(onWorkdays ? rows.filter(({ what }) => what) : rows),
    ...(onWorkdays ? [{ when: 'Workdays', what: also + onWorkdays }] : []),
  ];
  const holidays =
    skipHolidays || onHolidays ? [{ when: 'Holidays', what: (skipHolidays ? '' : also) + onHolidays }] : [];
  const holidayRow = skipHolidays ? -1 : specialDays.findIndex(({ days }) => days?.includes('holiday'));
  const overHolidays =
    holidayRow < 0 ? [] : specialDays.slice(holidayRow).filter(({ days }) => days && !days.includes('holiday'));
  function rowOf(day: SpecialDay): Understood {
    const { dates, season, days, periods: spans } = day;
    const written = dates?.map(({ first, last }) => ({ date: formatDate(first), until: formatDate(last) }));
    const when = specialDatesInWords({
      dates: written,
      season,
      days: (dates || season) && isWholeWeek(days) ? undefined : days,
    });
    const instead = periods.length > 0 && spans.length > 0 ? 'instead ' : '';
    const also = spans.length > 0 && overHolidays.includes(day) ? ', on holidays too' : '';
    return { when: capitalise(when), what: instead + listWords(spans.map(spanInWords)) + also };
  }
  const before = specialDays.filter((day) => skipHolidays && !holdsOnHolidays(day));
  const after = specialDays.filter((day) => !before.includes(day));
  return [...week, ...before.map(rowOf), ...holidays, ...after.map(rowOf)].map(({ when, what }) => ({
    when,
    what: what || nothing,
  }));
}
