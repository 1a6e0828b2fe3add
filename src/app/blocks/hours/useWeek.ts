import { useMemo, useState, type CSSProperties } from 'react';
import { readPeriod, writtenTimes, type Period, type PeriodDay } from '../../../engine/edit/hours/periods';
import type { Edited } from '../../../engine/edit/hours/tidy';
import { LIMITS } from '../../../engine/support/limits';
import { periodInWords } from '../../../engine/words/hours';
import { WEEKDAY_NAMES, type Wording } from '../../../engine/words/time';
import { listAt, useForm } from '../../parts/settings/form';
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

export function useWeek(color: string): Week {
  const form = useForm();
  const written = form.raw.periods;
  const stored = useMemo(() => listAt(written), [written]);
  const periods = useMemo(() => stored.slice(0, LIMITS.periods).map(readPeriod), [stored]);
  const firstFaulty = periods.indexOf(undefined);
  const [chosen, choose] = useState(firstFaulty < 0 ? undefined : ({ index: firstFaulty } as Choice));
  const values = [...new Set(periods.flatMap((period) => period?.value ?? []))].sort((a, b) => a - b);
  return {
    stored,
    periods,
    hasValues: values.some((value) => value !== 1),
    chosen: chosen && chosen.index < stored.length ? chosen : undefined,
    choose,
    apply({ periods: edited, index }, day) {
      form.set({ periods: edited });
      choose(index === undefined ? undefined : { index, day });
    },
    shadeOf: ({ value }) => shade(color, values.indexOf(value), values.length),
  };
}
