// What a crew works on certain dates. These take a rota that runs, and give patches for `updateBlock`.
import type { Override, OverriddenDays } from '../../blocks/rotaOverrides';
import { DAY_OFF } from '../../blocks/rotaShifts';
import type { BlockOfType } from '../../model/model';
import { formatTimeOfDay, parseDate } from '../../time/dateTimeText';
import { daysOutside, type DaySpan } from '../../time/daySet';
import { DAY, type Day } from '../../time/units';
import { datesOf, orNothing, withKeys } from '../stored/keys';
import { overridesOf } from './stored';

type Rota = BlockOfType<'rota'>;
type OverridesPatch = { overrides: unknown[] | undefined };

export const LEAVE = { shift: DAY_OFF, name: 'Leave' };
/** What a new shift starts with. */
export const OWN_TIMES = { from: '09:00', to: '17:00' };

export interface CrewDays extends DaySpan {
  crew: string;
}

export function daysOfOverride({ crew, date, until = date }: Override): CrewDays {
  return { crew: crew.trim(), first: parseDate(date), last: parseDate(until) };
}

const patchOf = (overrides: unknown[]): OverridesPatch => ({ overrides: orNothing(overrides) });

/** The letter that the crew would work without an override, or `DAY_OFF`. */
export function usualShift({ crewPlans }: Rota, crew: string, day: Day): string {
  return crewPlans!.get(crew)!.usual.spansOn(day)[0]?.key ?? DAY_OFF;
}

/** The times to start a shift of its own from: those that the crew works on that day, if it does. */
export function ownTimesFor({ dayPlans }: Rota, crew: string, day: Day): typeof OWN_TIMES {
  const [span] = dayPlans!.get(crew)!.spansOn(day);
  return span ? { from: formatTimeOfDay(span.from % DAY), to: formatTimeOfDay(span.to % DAY) } : OWN_TIMES;
}

/** The overrides that hold on some of the days. */
export function overriddenIn({ crewPlans }: Rota, { crew, first, last }: CrewDays): OverriddenDays[] {
  return crewPlans!.get(crew)!.overridden.filter((days) => days.first <= last && days.last >= first);
}

/** The days are worked by the pattern again. An override that reaches past them keeps the rest. */
export function withoutOverridesOn({ raw, settings }: Rota, { crew, first, last }: CrewDays): OverridesPatch {
  return patchOf(
    overridesOf(raw).flatMap((stored, index) => {
      const own = daysOfOverride(settings.overrides[index]);
      if (own.crew !== crew || own.last < first || own.first > last) return [stored];
      return daysOutside(own, { first, last }).map((rest) => withKeys(stored, datesOf(rest)));
    }),
  );
}

/** The crew works `shift` on those days, whatever was there. One day's usual shift needs no override. */
export function withOverride(rota: Rota, days: CrewDays, what: Pick<Override, 'shift' | 'name'>): OverridesPatch {
  const { crew, first, last } = days;
  const { overrides = [] } = withoutOverridesOn(rota, days);
  const isUsual = first === last && !what.name && what.shift === usualShift(rota, crew, first);
  return patchOf(isUsual ? overrides : [...overrides, withKeys({ crew }, { ...datesOf(days), ...what })]);
}

/** Gives one override other days. */
export function withOverrideOn({ raw }: Rota, index: number, days: DaySpan): OverridesPatch {
  const all = overridesOf(raw);
  return patchOf(all.with(index, withKeys(all[index], datesOf(days))));
}
