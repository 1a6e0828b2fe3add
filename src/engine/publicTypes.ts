import type { FindingCode, Severity } from './design/codes.js';

export interface Finding {
  code: FindingCode;
  severity: Severity;
  /** Set for a warning that the design's `accept` lists as intended. Its severity is then `info`. */
  accepted?: true;
  block?: string;
  /** The first time that it happens, in simulation seconds. */
  t?: number;
  /** The same instant as ISO 8601 text in the system's zone. */
  at?: string;
  /** How often it happens in the range. */
  count: number;
  message: string;
}

/** What an output comes to in one day, week, month or year. */
export interface PeriodTotal {
  /** `2026-03-29`, `2026-W13`, `2026-03` or `2026`. */
  period: string;
  /** Its start and end in simulation seconds, cut to the range. */
  t0: number;
  t1: number;
  /** For an on/off output: how long it is on. */
  hours?: number;
  /** For a number: value times hours, and its lowest and highest value. */
  integral?: number;
  min?: number;
  max?: number;
}

/**
 * A design, ready to be asked. Times are simulation seconds; ranges are `[from, to)` and default to the design's span.
 * An `id` is a block's, or `"id.port"` for a block with ports. Bad arguments throw a `DesignError`.
 * In the examples, `design` is that of `openDesign`'s: a shift from 08:00 to 12:00 on workdays, which starts a mill.
 */
export interface OpenDesign {
  /**
   * The triggers of a schedule or an edge, in order.
   * @example
   * design.triggers('shift', 0, 2 * 86400); // Float64Array.of(28800, 115200)
   */
  triggers(id: string, from?: number, to?: number): Float64Array;
  /**
   * The windows of an on/off output, merged and cut to the range.
   * @example
   * design.windows('shift', 0, 86400); // [{ t0: 28800, t1: 43200 }]
   */
  windows(id: string, from?: number, to?: number): { t0: number; t1: number }[];
  /**
   * The first trigger strictly after `t`.
   * @example
   * design.next('shift', 28800); // 115200
   */
  next(id: string, t: number): number | null;
  /**
   * The last trigger strictly before `t`.
   * @example
   * design.previous('shift', 115200); // 28800
   * design.previous('shift', 28800); // null
   */
  previous(id: string, t: number): number | null;
  /**
   * When an on/off output next turns on or off, strictly after `t`. `null` means that it does not for ten years, nor as
   * far beyond as a bounded search reaches.
   * @example
   * design.nextChange('shift', 0); // 28800
   * design.nextChange('shift', 28800); // 43200
   */
  nextChange(id: string, t: number): number | null;
  /**
   * A number, or whether an output is on.
   * @example
   * design.valueAt('mill', 30600); // 500000
   * design.valueAt('shift', 30600); // true
   */
  valueAt(id: string, t: number): number | boolean;
  /**
   * An output summed up by the periods of the system's wall clock. Weeks are those of ISO 8601.
   * @example
   * design.totals('shift', 'day', 0, 86400); // [{ period: '2026-03-26', t0: 0, t1: 86400, hours: 4 }]
   */
  totals(id: string, by: 'day' | 'week' | 'month' | 'year', from?: number, to?: number): PeriodTotal[];
  /**
   * What the design does wrong or unexpectedly, the most severe first.
   * @example
   * design.findings().filter(({ severity }) => severity !== 'info'); // []
   */
  findings(from?: number, to?: number): Finding[];
  /**
   * A `Date`, or date-time text in the system's zone, as simulation seconds.
   * @example
   * design.toTime('2026-03-26T08:00'); // 28800
   * design.toTime(new Date('2026-03-26T07:00Z')); // 28800
   */
  toTime(dateOrText: Date | string): number;
  /**
   * The millisecond that holds `t`. A `Date` has no leap second, so one reads as the second before it.
   * @example
   * design.toDate(28800); // new Date('2026-03-26T07:00Z')
   */
  toDate(t: number): Date;
  /**
   * ISO 8601 text in the system's zone, with its offset.
   * @example
   * design.toDateTime(28800); // '2026-03-26T08:00:00+01:00'
   */
  toDateTime(t: number): string;
}
