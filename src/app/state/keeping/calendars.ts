// The calendars that were last exported from each design, so that the next export can update them.
import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import { create } from 'zustand';
import { LIMITS } from '../../../engine/support/limits';
import type { EarlierCalendar } from '../../../formats/export/exportFormats';
import { hasDatabase } from './database';

export interface ExportedCalendar extends EarlierCalendar {
  /** The ids that were chosen. An export of other blocks does not take this one's place. */
  blocks: string;
  /** ISO 8601, in UTC. */
  savedAt: string;
}

interface Schema extends DBSchema {
  calendars: { key: string; value: ExportedCalendar[] };
}

/** Counts the calendars that this tab has remembered. */
export const useCalendarCount = create(() => 0);

/** A database of its own, as an earlier release could not open the designs' after a change. Failing loses no work. */
async function withDatabase<T>(work: (database: IDBPDatabase<Schema>) => Promise<T>): Promise<T | undefined> {
  if (!hasDatabase()) return undefined;
  try {
    const database = await openDB<Schema>('schedule-designer-calendars', 1, {
      upgrade: (created) => void created.createObjectStore('calendars'),
    });
    return await work(database).finally(() => database.close());
  } catch {
    return undefined;
  }
}

/** The oldest first. */
export async function exportedCalendars(designId: string, areOfCrews: boolean): Promise<ExportedCalendar[]> {
  const all = await withDatabase((database) => database.get('calendars', designId));
  return (all ?? []).filter(({ crew }) => (crew !== undefined) === areOfCrews);
}

/** What is no update starts afresh. */
export async function rememberCalendar(
  designId: string,
  content: Blob,
  { blocks, crew }: Pick<ExportedCalendar, 'blocks' | 'crew'>,
  isUpdate: boolean,
): Promise<void> {
  const about = { name: 'The last export', blocks, crew, savedAt: new Date().toISOString() };
  const added = content.size > LIMITS.fileBytes ? [] : [{ ...about, text: await content.text() }];
  await withDatabase(async (database) => {
    const { store, done } = database.transaction('calendars', 'readwrite');
    const kept = (await store.get(designId))?.filter((old) => old.crew !== crew || (isUpdate && old.blocks !== blocks));
    await Promise.all([store.put([...(kept ?? []), ...added], designId), done]);
  });
  useCalendarCount.setState((count) => count + 1, true);
}

export function forgetCalendars(designId: string): Promise<void> {
  return withDatabase((database) => database.delete('calendars', designId));
}
