import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import type { JobFile } from '../../../formats/jobs/jobFile';
import type { Summary } from './records';

/** The file that a design is saved to, and when that last wrote it. */
export interface SavedFile {
  handle: FileSystemFileHandle;
  lastModified: number;
}

/** A job file shares a store, as a new one would raise the database's version and lock earlier releases out. */
export function jobFileKey(id: string): string {
  return `${id}:jobs`;
}

/** Each store's key is the design's id. */
interface Schema extends DBSchema {
  records: { key: string; value: string };
  summaries: { key: string; value: Summary };
  files: { key: string; value: SavedFile | JobFile };
}

const STORES = ['records', 'summaries', 'files'] as const;
/** Milliseconds. Some browsers never answer, and the first screen waits for this. */
const PATIENCE = 10_000;

let connection: Promise<IDBPDatabase<Schema>> | undefined;
let isUsable = false;

/** Connects again after the browser has cut the connection, as it does when the site's data is cleared. */
export function database(): Promise<IDBPDatabase<Schema>> {
  connection ??= openDB<Schema>('schedule-designer', 1, {
    upgrade: (created) => STORES.forEach((name) => created.createObjectStore(name)),
    blocking: disconnect,
    terminated: disconnect,
  });
  return connection;
}

export function disconnect(): void {
  connection?.then((open) => open.close()).catch(() => {});
  connection = undefined;
}

/** Settles, for as long as the page is open, whether designs are kept in IndexedDB. */
export async function openDatabase(): Promise<void> {
  try {
    disconnect();
    isUsable = Boolean(await Promise.race([database(), new Promise((giveUp) => setTimeout(giveUp, PATIENCE))]));
  } catch {
    isUsable = false;
  }
}

export function hasDatabase(): boolean {
  return isUsable;
}
