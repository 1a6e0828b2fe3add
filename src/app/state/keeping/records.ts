// The designs in the browser's storage, one key each. People's only copy may be here: format 1 must always open.
import { checkStructure } from '../../../engine/design/structure';
import type { Design } from '../../../engine/design/types';
import { messageOf } from '../../../engine/support/messageOf';
import { quietStorage } from '../stores/quietStorage';

const FORMAT = 1;
const PREFIX = 'schedule-designer:design:';

export interface DesignRecord {
  /** ISO 8601, in UTC. */
  savedAt: string;
  /** The saves that this one builds on, itself last. By them a tab can tell that its own save was overwritten. */
  revisions: string[];
  /** Still as it came from a file, a link or an example. */
  untouched?: boolean;
  design: Design;
}

export type Stored =
  | { kind: 'design'; id: string; text: string; record: DesignRecord }
  | { kind: 'unreadable'; id: string; text: string; cause: string };

export type StorageTrouble = 'full' | 'blocked';

export function parseRecord(text: string): DesignRecord {
  const { format, savedAt, revisions, untouched, design } = JSON.parse(text) ?? {};
  if (format > FORMAT) throw new Error('It was saved by a newer Schedule Designer.');
  if (format !== FORMAT || typeof savedAt !== 'string' || !Array.isArray(revisions)) {
    throw new Error('It is not a stored design.');
  }
  // Less strict than opening a file: whatever the editor was left with must come back, faults and all.
  return { savedAt, revisions, untouched, design: checkStructure(design) };
}

export function recordText(record: DesignRecord): string {
  return JSON.stringify({ format: FORMAT, ...record });
}

/** Undefined also when storage is blocked, which the next write reports. */
export function storedText(id: string): string | undefined {
  return quietStorage.getItem(PREFIX + id) ?? undefined;
}

export function readStored(id: string): Stored | undefined {
  const text = storedText(id);
  if (text === undefined) return undefined;
  try {
    return { kind: 'design', id, text, record: parseRecord(text) };
  } catch (error) {
    return { kind: 'unreadable', id, text, cause: error instanceof SyntaxError ? 'It is damaged.' : messageOf(error) };
  }
}

export function listStored(): Stored[] {
  const keys = quietStorage.keys().filter((key) => key.startsWith(PREFIX));
  return keys.flatMap((key) => readStored(key.slice(PREFIX.length)) ?? []);
}

/** A write that fails leaves the earlier text in place. */
export function writeStored(id: string, text: string): StorageTrouble | undefined {
  try {
    localStorage.setItem(PREFIX + id, text);
    return undefined;
  } catch (error) {
    return error instanceof Error && error.name === 'QuotaExceededError' ? 'full' : 'blocked';
  }
}

export function removeStored(id: string): void {
  quietStorage.removeItem(PREFIX + id);
}

/** A key of null means that the storage was cleared. */
export function concernsDesigns({ key }: StorageEvent): boolean {
  return key === null || key.startsWith(PREFIX);
}

/** `crypto.randomUUID` is missing on plain HTTP. */
export function randomId(): string {
  return crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
}
