export type Severity = 'error' | 'warning' | 'info';

export const FINDING_CODES = [
  'gap',
  'overlap',
  'window-crosses-change',
  'clock-shift',
  'month-end',
  'self-overlap',
  'never-fires',
  'never-on',
  'no-effect',
  'season-swaps',
  'no-sunrise-or-sunset',
  'plays-once',
  'points-outside',
  'lost-to-holiday',
  'counts-holidays',
  'holidays-end',
  'first-trigger-moved',
  'suffix-mismatch',
  'expectation-failed',
  'shifts-touch',
  'unchecked-crew',
  'scheduler-ignores',
  'rule-varies',
  'zone-sign',
  'coarse-time',
  'unconnected',
  'unknown-key',
  'tzdb-differs',
] as const;

export type FindingCode = (typeof FINDING_CODES)[number];
