import type { FindingCode, Severity } from './design/codes.js';

export interface Finding {
  code: FindingCode;
  severity: Severity;
  block?: string;
  /** The first time that it happens, in simulation seconds. */
  t?: number;
  /** The same instant as ISO 8601 text in the system's zone. */
  at?: string;
  /** How often it happens in the range. */
  count: number;
  message: string;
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
  findings(from?: number, to?: number): Finding[];
  /** Date-time text in the system's zone, as simulation seconds. */
  toTime(text: string): number;
  /** ISO 8601 text in the system's zone, with its offset. */
  toDateTime(t: number): string;
}
