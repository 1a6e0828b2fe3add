import { useMemo, useState, type CSSProperties } from 'react';
import { readPeriod, type Period, type PeriodDay } from '../../../engine/edit/hours/periods';
import { writtenTimes } from '../../../engine/edit/window/spanTimes';
import type { Edited } from '../../../engine/edit/hours/tidy';
import { keysIn, listIn } from '../../../engine/edit/stored/keys';
import { LIMITS } from '../../../engine/support/limits';
import { sortedSet } from '../../../engine/support/sorted';
import { periodInWords, timesInWords } from '../../../engine/words/hours';
import { WEEKDAY_NAMES, type Wording } from '../../../engine/words/time';
import { useForm } from '../../parts/settings/form';
import { shade } from '../../parts/settings/shade';

export interface Choice {
  index: number;
  /** The day on which it was picked. */
  day?: PeriodDay;
}

/** The periods under edit, and the one that is chosen. */
export interface Week {
  stored: readonly unknown[];
  /** Undefined for one with a fault. */
  periods: readonly (Period | undefined)[];
  /** Set for a special day, whose periods have no days and no season. */
  isOneDay: boolean;
  /** The value of all periods of the block, if they have the same. */
  sharedValue?: number;
  /** False for hours that are only on or off. */
  hasValues: boolean;
  chosen: Choice | undefined;
  choose(choice: Choice | undefined): void;
  /** Stores an edit, and chooses the period that it was about. */
  apply(edited: Edited, day?: PeriodDay): void;
  /** Deeper for a higher value. */
  shadeOf(period: Period): CSSProperties;
}

export function dayName(day: PeriodDay): string {
  return typeof day === 'number' ? WEEKDAY_NAMES[day] : { workday: 'Workdays', holiday: 'Holidays' }[day];
}

export const shortDayName = (day: PeriodDay): string => dayName(day).slice(0, typeof day === 'number' ? 3 : undefined);

export const describe = (period: Period, wording: Wording): string =>
  periodInWords({ ...period, ...writtenTimes(period) }, wording);

/** As `describe`, but a special day's period has no days to tell. */
export const describeIn = ({ isOneDay }: Week, period: Period, wording: Wording): string =>
  isOneDay ? timesInWords(writtenTimes(period), wording) : describe(period, wording);

/** The `periods` of the form around. */
function usePeriods(): Pick<Week, 'stored' | 'periods' | 'chosen' | 'choose' | 'apply'> {
  const form = useForm();
  const written = form.raw.periods;
  const stored = useMemo(() => listIn(written), [written]);
  const periods = useMemo(() => stored.slice(0, LIMITS.periods).map(readPeriod), [stored]);
  const firstFaulty = periods.indexOf(undefined);
  const [chosen, choose] = useState(firstFaulty < 0 ? undefined : ({ index: firstFaulty } as Choice));
  return {
    stored,
    periods,
    chosen: chosen && chosen.index < stored.length ? chosen : undefined,
    choose,
    apply({ periods: edited, index }, day) {
      form.set({ periods: edited });
      choose(index === undefined ? undefined : { index, day });
    },
  };
}

export function useWeek(color: string): Week {
  const own = usePeriods();
  const { specialDays } = useForm().raw;
  const special = useMemo(
    () => listIn(specialDays).flatMap((entry) => listIn(keysIn(entry).periods).map(readPeriod)),
    [specialDays],
  );
  const values = sortedSet([...own.periods, ...special].flatMap((period) => period?.value ?? []));
  return {
    ...own,
    isOneDay: false,
    hasValues: values.some((value) => value !== 1),
    sharedValue: values.length === 1 ? values[0] : undefined,
    shadeOf: ({ value }) => shade(color, values.indexOf(value), values.length),
  };
}

/** The periods of the special day whose form is around. Painting opens a period only if it has a value to set. */
export function useSpecialDay(week: Week, isNumeric: boolean): Week {
  const own = usePeriods();
  const isQuiet = !isNumeric && !own.chosen;
  return {
    ...week,
    ...own,
    isOneDay: true,
    apply: (edited) => own.apply(isQuiet ? { periods: edited.periods } : edited),
  };
}
