export type Severity = 'error' | 'warning' | 'info';

export type FindingCode =
  | 'gap'
  | 'overlap'
  | 'window-crosses-change'
  | 'clock-shift'
  | 'month-end'
  | 'self-overlap'
  | 'never-fires'
  | 'holidays-end'
  | 'first-trigger-moved'
  | 'suffix-mismatch'
  | 'expectation-failed'
  | 'rule-varies'
  | 'zone-sign'
  | 'unconnected'
  | 'unknown-key'
  | 'tzdb-differs';
