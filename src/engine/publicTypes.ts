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
 */
export interface OpenDesign {
  /** The triggers of a schedule or an edge, in order. */
  triggers(id: string, from?: number, to?: number): Float64Array;
  /** The windows of an on/off output, merged and cut to the range. */
  windows(id: string, from?: number, to?: number): { t0: number; t1: number }[];
  /** The first trigger strictly after `t`. */
  next(id: string, t: number): number | null;
  /** The last trigger strictly before `t`. */
  previous(id: string, t: number): number | null;
  valueAt(id: string, t: number): number | boolean;
  /** An output summed up by the periods of the system's wall clock. Weeks are those of ISO 8601. */
  totals(id: string, by: 'day' | 'week' | 'month' | 'year', from?: number, to?: number): PeriodTotal[];
  findings(from?: number, to?: number): Finding[];
  /** Date-time text in the system's zone, as simulation seconds. */
  toTime(text: string): number;
  /** ISO 8601 text in the system's zone, with its offset. */
  toDateTime(t: number): string;
}
