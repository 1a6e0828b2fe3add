// The file that a design's jobs came from. Commands can hold secrets, so it is kept beside the design and never in it.
import { useEffect } from 'react';
import { create } from 'zustand';
import type { JobFile } from '../../../formats/jobs/jobFile';
import { useKeeping } from './autosave';
import { database, hasDatabase, jobFileKey } from './database';

/** By the design's id. A deleted design's stays here until the tab closes, in case that is restored. */
const useJobFiles = create<Record<string, JobFile | undefined>>(() => ({}));

/** If storage refuses, the file is asked for again after a reload. */
export async function keepJobFile(id: string, file: JobFile | undefined): Promise<void> {
  if (!file) return;
  useJobFiles.setState({ [id]: file });
  if (hasDatabase())
    await database()
      .then((open) => open.put('files', file, jobFileKey(id)))
      .catch(() => {});
}

export async function loadJobFile(id: string): Promise<JobFile | undefined> {
  if (useJobFiles.getState()[id] || !hasDatabase()) return useJobFiles.getState()[id];
  const stored = await database()
    .then((open) => open.get('files', jobFileKey(id)))
    .catch(() => undefined);
  if (stored && 'bytes' in stored && !useJobFiles.getState()[id]) useJobFiles.setState({ [id]: stored });
  return useJobFiles.getState()[id];
}

export async function copyJobFile(fromId: string, toId: string): Promise<void> {
  await keepJobFile(toId, await loadJobFile(fromId));
}

/** The open design's, if this browser has it. */
export function useJobFile(): JobFile | undefined {
  const id = useKeeping((state) => state.id);
  useEffect(() => void loadJobFile(id), [id]);
  return useJobFiles((files) => files[id]);
}
