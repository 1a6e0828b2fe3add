import type { Finding, SettingFix } from '../design/finding';
import type { System } from '../design/system';
import type { Repetition } from '../repeat/repetition';
import type { Schedule } from '../repeat/schedule';
import type { Range } from '../time/units';
import type { Wording } from '../words/time';

/** The range that is checked, and how to tell of it. */
export interface Asked extends Range {
  system: System;
  wording: Wording;
}

/** A running schedule, or one era of it. */
export interface Subject extends Asked {
  /** As it is written. */
  repetition: Repetition;
  schedule: Schedule;
}

export type ScheduleCheck = (subject: Subject) => Omit<Finding, 'block'>[];

export function setting(label: string, set: Record<string, unknown>, choice?: string): SettingFix {
  return { kind: 'set', label, set, ...(choice && { choice }) };
}

/** A setting after which the finding is still true, but intended. */
export function settling(label: string, set: Record<string, unknown>, choice: string): SettingFix {
  return { ...setting(label, set, choice), accepts: true };
}
