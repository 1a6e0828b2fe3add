import type { ModelBlock, Output } from '../../engine/model/model';
import type { PeriodName } from '../../engine/queries/totals/periods';
import { MINUTE, type Micros, type Range } from '../../engine/time/units';

export interface ExportRequest {
  range: Range;
  /** Ids, or `id.port` for one output alone; all blocks if left out. */
  blocks?: readonly string[];
  step?: Micros;
  /** The period of `totals`. */
  by?: PeriodName;
  /** What heads the columns of a `series`; ids if left out. */
  headers?: 'ids' | 'names';
}

/** A request with its blocks looked up, in the design's order. */
export interface ExportScope extends Omit<ExportRequest, 'blocks'> {
  blocks: readonly ModelBlock[];
  outputs: readonly Output[];
}

/** Where an export is not simply the design in other words: what was done, and why. */
export interface ExportNote {
  block?: string;
  message: string;
}

export interface Export {
  /** Made as it is read, and only once. Whatever passes a limit has been refused by now. */
  text: Iterable<string>;
  notes: ExportNote[];
  /** Set if the format dictates it. */
  fileName?: string;
}

export const DEFAULT_SERIES_STEP = 15 * MINUTE;

export const EXPORT_FORMATS = {
  json: { extension: 'json', mediaType: 'application/json', hasRange: false, hasStep: false },
  csv: { extension: 'csv', mediaType: 'text/csv', hasRange: true, hasStep: false },
  series: { extension: 'series.csv', mediaType: 'text/csv', hasRange: true, hasStep: true },
  ics: { extension: 'ics', mediaType: 'text/calendar', hasRange: true, hasStep: false },
  modelica: { extension: 'mo', mediaType: 'text/plain', hasRange: true, hasStep: false },
  table: { extension: 'txt', mediaType: 'text/plain', hasRange: true, hasStep: true },
  totals: { extension: 'totals.csv', mediaType: 'text/csv', hasRange: true, hasStep: false },
};

export type FormatName = keyof typeof EXPORT_FORMATS;

export const FORMAT_NAMES = Object.keys(EXPORT_FORMATS) as FormatName[];
