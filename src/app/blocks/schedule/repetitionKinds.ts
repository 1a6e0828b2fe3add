// The entries of "Repeats". A new kind of repetition is one more entry here.
import type { ComponentType } from 'react';
import { isRecord, keywordIn, numberIn } from '../../../engine/design/readKeys';
import { asCron } from '../../../engine/edit/schedule/asCron';
import { listIn } from '../../../engine/edit/stored/keys';
import type { ScheduleBlock } from '../../../engine/model/eras';
import { monthChoiceOf, weeklyDaysOf } from '../../../engine/edit/schedule/plainDays';
import { asEvery, asNthWorkday, asRRule, asSeconds } from '../../../engine/edit/schedule/restate';
import { REPETITION_NAMES, type Repetition, type RepetitionName } from '../../../engine/repeat/repetition';
import type { Wall } from '../../../engine/time/units';
import type { WorkCalendar } from '../../../engine/time/workdays';
import { CronEditor } from './CronEditor';
import { EveryEditor } from './EveryEditor';
import { IntervalEditor } from './IntervalEditor';
import { MonthlyEditor } from './MonthlyEditor';
import { RRuleEditor } from './RRuleEditor';
import { WeeklyEditor } from './WeeklyEditor';
import { EveryWorkdayEditor, NthWorkdayEditor } from './WorkdayEditors';

export interface RepetitionKind {
  label: string;
  /** Whether it can show this. It goes by what is stored, so that a faulty repetition opens in its own editor. */
  holds(stored: unknown): boolean;
  /** The nearest thing to the present repetition that it can say. `block` is given unless it is faulty or disabled. */
  from(present: Repetition, trigger: Wall, calendar: WorkCalendar, block?: ScheduleBlock): Repetition;
  /** Its own fields, which edit the form's `repetition`. */
  Details?: ComponentType;
}

function named(label: string, ...names: RepetitionName[]): RepetitionKind {
  return {
    label,
    holds: (stored) => names.some((name) => name === keywordIn(stored, REPETITION_NAMES)),
    from: () => names[0],
  };
}

function hasKey(key: string): RepetitionKind['holds'] {
  return (stored) => isRecord(stored) && key in stored;
}

function isEveryWorkday(stored: unknown): boolean {
  const [series, other] = isRecord(stored) ? listIn(stored.every) : [];
  return other === undefined && isRecord(series) && series.unit === 'workday';
}

/** In the order of the list. Of several that hold a repetition, it opens in the first. */
export const REPETITION_KINDS = {
  once: named('Once', ''),
  hourly: named('Hourly', 'hourly'),
  daily: named('Daily', 'daily'),
  workdays: named('Workdays', 'workdays', 'workday'),
  weekly: {
    label: 'Weekly',
    holds: (stored) => weeklyDaysOf(stored, 0) !== undefined,
    from: () => 'weekly',
    Details: WeeklyEditor,
  },
  monthly: {
    label: 'Monthly',
    holds: (stored) => monthChoiceOf(stored) !== undefined,
    from: () => 'monthly',
    Details: MonthlyEditor,
  },
  yearly: named('Yearly', 'yearly'),
  nthWorkday: { label: 'Nth workday…', holds: hasKey('workday'), from: asNthWorkday, Details: NthWorkdayEditor },
  everyWorkday: {
    label: 'Every N workdays…',
    holds: isEveryWorkday,
    from: () => ({ every: [{ unit: 'workday', count: 2 }] }),
    Details: EveryWorkdayEditor,
  },
  interval: {
    label: 'At an interval…',
    holds: (stored) => typeof numberIn(stored) === 'number',
    from: asSeconds,
    Details: IntervalEditor,
  },
  every: { label: 'Every N units…', holds: hasKey('every'), from: asEvery, Details: EveryEditor },
  rrule: {
    label: 'Rule (RRULE)…',
    holds: hasKey('rrule'),
    from: (present, trigger, { weekdays }) => asRRule(present, trigger, weekdays),
    Details: RRuleEditor,
  },
  cron: {
    label: 'Cron expression…',
    holds: hasKey('cron'),
    from: (_present, _trigger, { weekdays }, block) => asCron(block, weekdays),
    Details: CronEditor,
  },
} satisfies Record<string, RepetitionKind>;

export type KindName = keyof typeof REPETITION_KINDS;

export const KIND_NAMES = Object.keys(REPETITION_KINDS) as KindName[];

/** The kind that is open stays for as long as it can, so that no field goes from under the hand. */
export function kindFor(stored: unknown, open?: KindName): KindName {
  return [...(open ? [open] : []), ...KIND_NAMES].find((name) => REPETITION_KINDS[name].holds(stored)) ?? 'daily';
}
