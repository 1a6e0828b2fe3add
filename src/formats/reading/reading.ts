// What every reader of another program's schedules takes and gives.
import type { Design } from '../../engine/design/types';

export interface ReadOptions {
  fileName?: string;
  /** For a file that names no zone. It is never guessed. */
  timezone?: string;
  /** Only for notes on where a job in UTC lands. Without it, that is `timezone`. */
  userZone?: string;
  /** The design's start, for a file that has none. */
  start?: string;
  /** Gives the start where neither the file nor `start` does. Readers have no clock. */
  thisYear: number;
  /** The model, in a Modelica file with several. */
  className?: string;
}

/** Lines of the file, counted from 1, both included. */
export interface Lines {
  first: number;
  last: number;
}

export interface ReadNote {
  kind: 'left out' | 'changed' | 'note';
  /** Absent for the file as a whole. */
  line?: number;
  message: string;
}

export interface Reading {
  /** Valid, and of the lowest version that holds it. */
  design: Design;
  notes: ReadNote[];
  /** Where each block came from, by its id. */
  sources: Map<string, Lines>;
  /** Set if it was read without `timezone`, and would read otherwise for some hosts. Says what was assumed. */
  zoneDoubt?: string;
  /** Jobs that are written wrongly. A strict check fails for them. */
  faultyLines?: number[];
}

/** The file cannot be read without one more option. Other refusals are a `DesignError` whose path names the line. */
export class NeedsOption extends Error {
  readonly option: 'timezone' | 'className';
  readonly choices: readonly string[];

  constructor(option: NeedsOption['option'], message: string, choices: readonly string[] = []) {
    super(message);
    this.option = option;
    this.choices = choices;
  }
}
