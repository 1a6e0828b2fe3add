// A write to IndexedDB dies with its tab. So until it is through, a save is also in `localStorage`, which is written at once.
import { quietly, quietStorage } from '../stores/quietStorage';
import { summarize, type Entry } from './records';

const PREFIX = 'schedule-designer:saving:';

function keyOf({ summary }: Entry): string {
  return `${PREFIX}${summary.revisions.at(-1)}:${summary.id}`;
}

/** False if there is no room. */
export function addToJournal(entry: Entry): boolean {
  return quietly(() => localStorage.setItem(keyOf(entry), entry.text)) !== null;
}

export function removeFromJournal(entry: Entry): void {
  quietStorage.removeItem(keyOf(entry));
}

/** The saves of all tabs. One that cannot be read is a later release's, and left to it. */
export function readJournal(): Entry[] {
  return quietStorage.keys().flatMap((key) => {
    const text = key.startsWith(PREFIX) && quietStorage.getItem(key);
    if (!text) return [];
    const summary = summarize(key.slice(key.indexOf(':', PREFIX.length) + 1), text);
    return summary.cause ? [] : { summary, text };
  });
}
