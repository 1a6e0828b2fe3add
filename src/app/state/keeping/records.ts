// A design as it is stored. People's only copy may be such a record: format 1 must always open.
import { checkStructure } from '../../../engine/design/structure';
import type { Design } from '../../../engine/design/types';
import { blocksOf, nameOf, updateDesign } from '../../../engine/edit/edits';
import { digest } from '../../../engine/support/digest';
import { messageOf } from '../../../engine/support/messageOf';
import { remembering } from '../../../engine/support/remembering';
import type { Revisions } from './revisions';

const FORMAT = 1;

export interface DesignRecord {
  /** ISO 8601, in UTC. */
  savedAt: string;
  revisions: Revisions;
  /** Still as it came from a file, a link or an example. */
  untouched?: boolean;
  design: Design;
}

/** All that a list of designs, or a check for another tab's save, needs of a record. */
export interface Summary {
  id: string;
  savedAt: string;
  revisions: Revisions;
  name: string;
  blockCount: number;
  timezone: string;
  /** The design's digest, while it is untouched. */
  original?: string;
  /** Why the record cannot be read. */
  cause?: string;
  /** A copy of a record that is still in `localStorage`, where a tab of the first release may save it again. */
  isMirror?: boolean;
}

export interface Entry {
  summary: Summary;
  text: string;
}

export function parseRecord(text: string): DesignRecord {
  const { format, savedAt, revisions, untouched, design } = JSON.parse(text) ?? {};
  if (format > FORMAT) throw new Error('It was saved by a newer Schedule Designer.');
  if (format !== FORMAT || typeof savedAt !== 'string' || !Array.isArray(revisions)) {
    throw new Error('It is not a stored design.');
  }
  // Less strict than opening a file: whatever the editor was left with must come back, faults and all.
  return { savedAt, revisions, untouched, design: checkStructure(design) };
}

export function causeOf(error: unknown): string {
  return error instanceof SyntaxError ? 'It is damaged.' : messageOf(error);
}

/** The same in whatever order the keys were set. */
export const digestOf = remembering((design: Design): string => {
  const sorted = (_: string, value: unknown): unknown =>
    typeof value === 'object' && value !== null && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  return digest(JSON.stringify(design, sorted));
});

function summaryOf(id: string, { savedAt, revisions, untouched, design }: DesignRecord): Summary {
  const { timezone } = design.system;
  return {
    id,
    savedAt,
    revisions,
    name: nameOf(design),
    blockCount: blocksOf(design).length,
    timezone: typeof timezone === 'string' ? timezone : '',
    original: untouched ? digestOf(design) : undefined,
  };
}

export function entryOf(id: string, record: DesignRecord): Entry {
  return { summary: summaryOf(id, record), text: JSON.stringify({ format: FORMAT, ...record }) };
}

/** Of any text, readable or not. */
export function summarize(id: string, text: string): Summary {
  try {
    return summaryOf(id, parseRecord(text));
  } catch (error) {
    return { id, savedAt: '', revisions: [digest(text)], name: '', blockCount: 0, timezone: '', cause: causeOf(error) };
  }
}

export function asSecondVersion(design: Design): Design {
  return updateDesign(design, { name: `${nameOf(design)} (second version)` });
}
