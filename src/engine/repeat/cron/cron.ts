import type { Micros } from '../../time/units';
import type { RuleWeekday } from '../rrule/parse';

export const DIALECTS_SINCE_3 = ['cronie', 'github', 'aws'] as const;
export const DIALECTS = ['cron', 'kubernetes', 'systemd', 'quartz', 'spring', ...DIALECTS_SINCE_3] as const;
export type Dialect = (typeof DIALECTS)[number];

export const SCHEDULER_NAMES: Record<Dialect, string> = {
  cron: 'cron',
  kubernetes: 'Kubernetes',
  systemd: 'systemd',
  quartz: 'Quartz',
  spring: 'Spring',
  cronie: 'cronie',
  github: 'GitHub Actions',
  aws: 'EventBridge',
};

/** What these do is known from their docs alone. The others were run. */
export const ONLY_READ: readonly Dialect[] = ['github', 'aws'];

/** As a heading. */
export const SCHEDULER_TITLES: Record<Dialect, string> = { ...SCHEDULER_NAMES, cron: 'Cron' };

/** Every combination of these is a time of day. Lists are sorted. */
export interface CronTimes {
  hours: number[];
  minutes: number[];
  /** Only systemd has fractions. */
  seconds: number[];
}

/** Lists are sorted, and undefined where any value matches. */
export interface CronDays {
  years?: number[];
  months?: number[];
  /** -1 is the last day. */
  monthDays?: number[];
  /** Beside `monthDays`: the Monday to Friday that is nearest to each of these, within its month. */
  nearWeekdays?: number[];
  weekdays?: RuleWeekday[];
  /** Set if a day needs only its date or its weekday to match. Both are then given. */
  isEither?: boolean;
}

export type CronFields = CronTimes & CronDays;

/** Something that the scheduler takes without a word, and does not read as it was meant. */
export interface Misreading {
  kind: 'backward range' | 'ignored tail' | 'random';
  written: string;
  /** The part of it that counts. */
  read: string;
  /** What to write in its place, if that is clear. */
  meant?: string;
  /** For a random one, the range of all that may be picked. */
  range?: string;
}

/** An expression in any dialect, by what it means. */
export interface Cron extends CronFields {
  dialect: Dialect;
  /** Set for a job that cron makes up for in a gap, and does not repeat in an overlap. */
  isFixedTime?: boolean;
  misreadings: Misreading[];
}

/** Kubernetes's `@every` or EventBridge's `rate`, which count elapsed time. */
export interface CronInterval {
  interval: Micros;
}

/** Under CRON_TZ, cronie makes no allowance for a fixed-time job. Any other stays the same object. */
export function inOwnZone(cron: Cron): Cron {
  return cron.dialect === 'cronie' && cron.isFixedTime ? { ...cron, isFixedTime: false } : cron;
}
