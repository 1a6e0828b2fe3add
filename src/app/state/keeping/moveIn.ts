// Copies into IndexedDB what `localStorage` holds. It can be cut off at any point, or run in two tabs at once.
import { toast } from '../../ui/toasts';
import { hasDatabase } from './database';
import { readJournal, removeFromJournal } from './journal';
import { localIds, readLocal, removeLocal } from './localRecords';
import { asSecondVersion, entryOf, parseRecord, type Entry } from './records';
import { runOf } from './revisions';
import { endMirror, writeStored } from './shelf';

function asCopy({ summary, text }: Entry, id: string): Entry {
  if (summary.cause) return { summary: { ...summary, id }, text };
  const record = parseRecord(text);
  const copy = entryOf(id, { ...record, untouched: undefined, design: asSecondVersion(record.design) });
  return { ...copy, summary: { ...copy.summary, revisions: summary.revisions, isMirror: summary.isMirror } };
}

/** A second version's id follows from the first's, so that trying again makes no third. */
async function copyIn(entry: Entry, source: string): Promise<{ id: string; wasThere: boolean }> {
  for (let copy = entry; ; copy = asCopy(entry, `${copy.summary.id}-${source}`)) {
    const { id, name, cause } = copy.summary;
    const outcome = await writeStored(copy, 'strict');
    if (outcome === 'conflict') continue;
    if (outcome === 'written' && copy !== entry && !cause) toast(`Changes from another tab are kept as “${name}”`);
    return { id, wasThere: outcome === 'there' };
  }
}

async function moveRecord(id: string, mayRemove: boolean): Promise<void> {
  const entry = readLocal(id);
  if (!entry) return;
  const copy = await copyIn(entry, 'local');
  if (!copy.wasThere || !mayRemove) return;
  removeLocal(entry);
  await endMirror(copy.id);
}

/**
 * Brings in the first release's records, and the saves of tabs that went too soon. A record is removed only if its copy
 * was there before this call. What storage refuses stays where it is, for the next call.
 */
export async function moveIn(mayRemove: (id: string) => boolean = () => false): Promise<void> {
  if (!hasDatabase()) return;
  for (const entry of readJournal()) {
    await copyIn(entry, runOf(entry.summary.revisions)).then(
      () => removeFromJournal(entry),
      () => {},
    );
  }
  for (const id of localIds()) await moveRecord(id, mayRemove(id)).catch(() => {});
}
