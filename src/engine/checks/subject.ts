import type { BlockOfType } from '../design/model';
import type { System } from '../design/system';
import type { Schedule } from '../repeat/schedule';
import type { Range } from '../time/units';
import type { Wording } from '../words/time';
import type { Finding, Fix } from './finding';

/** A running schedule, and the range that it is checked over. */
export interface Subject extends Range {
  block: BlockOfType<'schedule'>;
  schedule: Schedule;
  system: System;
  wording: Wording;
}

export type ScheduleCheck = (subject: Subject) => Omit<Finding, 'block'>[];

export function setting(label: string, set: Record<string, unknown>): Fix {
  return { kind: 'set', label, set };
}
