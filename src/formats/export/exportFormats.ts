import type { ModelBlock, Output } from '../../engine/model/model';
import type { PeriodName } from '../../engine/time/periods';
import { HOUR, MINUTE, type Micros, type Range } from '../../engine/time/units';

export interface EarlierCalendar {
  /** For messages. */
  name: string;
  text: string;
  /** The output's key, if it is one of a calendar for each crew. */
  crew?: string;
}

export interface ExportRequest {
  range: Range;
  /** Ids, or `id.port` for one output alone; all blocks if left out. */
  blocks?: readonly string[];
  step?: Micros;
  /** The period of `totals`. */
  by?: PeriodName;
  /** What heads the columns of a `series`; ids if left out. */
  headers?: 'ids' | 'names';
  /** The exports that an `ics` is an update of. */
  updates?: readonly EarlierCalendar[];
  /** Whether a Modelica model has tables in place of the DateTime library's blocks. */
  withoutLibrary?: boolean;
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
  /** A small second file that goes with it. */
  companion?: { fileName: string; about: string; text: string };
}

export const DEFAULT_SERIES_STEP = 15 * MINUTE;
export const DEFAULT_ENERGYPLUS_STEP = HOUR;

/**
 * The parts of a request that a format heeds. `year` is the one in which the range starts. With `schedule` it holds
 * one schedule; the others hold any blocks.
 */
export type ExportOption = 'range' | 'year' | 'step' | 'by' | 'headers' | 'without-library' | 'schedule';

export interface ExportFormat {
  extension: string;
  mediaType: string;
  takes: readonly ExportOption[];
}

const FORMATS = {
  json: { extension: 'json', mediaType: 'application/json', takes: [] },
  csv: { extension: 'csv', mediaType: 'text/csv', takes: ['range'] },
  series: { extension: 'series.csv', mediaType: 'text/csv', takes: ['range', 'step', 'headers'] },
  ics: { extension: 'ics', mediaType: 'text/calendar', takes: ['range'] },
  modelica: { extension: 'mo', mediaType: 'text/plain', takes: ['range', 'without-library'] },
  table: { extension: 'txt', mediaType: 'text/plain', takes: ['range', 'step'] },
  totals: { extension: 'totals.csv', mediaType: 'text/csv', takes: ['range', 'by'] },
  energyplus: { extension: 'energyplus.csv', mediaType: 'text/csv', takes: ['year', 'step'] },
  scale: { extension: 'scale', mediaType: 'text/plain', takes: ['schedule'] },
} satisfies Record<string, ExportFormat>;

export type FormatName = keyof typeof FORMATS;

export const EXPORT_FORMATS: Record<FormatName, ExportFormat> = FORMATS;

export const FORMAT_NAMES = Object.keys(EXPORT_FORMATS) as FormatName[];
