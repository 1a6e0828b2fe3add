import type { KindName } from '../../../formats/fileKinds';

/** A file, or pasted text. */
export type Source = File | string;

export interface OfferedSchedules {
  source: Source;
  /** Undefined if neither the name nor the content tells. */
  kind?: KindName;
}

/** What was opened, dropped or pasted, until a dialog has taken it. `file` is for the import of holidays. */
export const offered: { file?: Source; schedules?: OfferedSchedules[] } = {};
