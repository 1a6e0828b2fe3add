// Decides which earlier event each new one is, and numbers the revisions.
import { DAY, mod, type Day } from '../../../engine/time/units';
import { unescaped } from '../syntax/components';
import type { EarlierEntry } from './earlier';
import { partsOfUid, uidOf, type Entry } from './entries';
import { escapeText } from './lines';
import { occurrencesOf } from './series';

/** Events with the same answer are taken for one. Undefined for an event that it does not apply to. */
type Likeness = (entry: Entry) => string | number | undefined;

export function asRead(summary: string): string {
  return unescaped(escapeText(summary));
}

function contentOf({ summary, start, end, series }: Entry): string {
  return `${series ? [...occurrencesOf(series)].join() : start} ${end - start} ${asRead(summary)}`;
}

/** The surest first. */
function likenesses(dateOf: (time: number) => Day): Likeness[] {
  return [
    contentOf,
    ({ series, start }) => (series ? `${series.rule} ${series.first}` : start),
    ({ series, start }) => (series ? `${series.rule} ${dateOf(start)}` : dateOf(start)),
    ({ series }) => series && `${series.rule} ${mod(series.first, DAY)}`,
    ({ series }) => series?.rule,
    ({ series }) => series && 'series',
  ];
}

export function revised(entry: Entry, changes: Partial<Entry>): Entry {
  return { ...entry, ...changes, sequence: (entry.sequence ?? 0) + 1 };
}

/** Takes a UID that is not yet `taken`. */
export function freeUid(wanted: string, taken: Set<string>): string {
  const { key, id, mark } = partsOfUid(wanted)!;
  let uid = wanted;
  for (let nth = 2; taken.has(uid); nth++) uid = uidOf(key, `${id}_${nth}`, mark);
  taken.add(uid);
  return uid;
}

/**
 * The `fresh` events under the identities of the `earlier` ones, and the rest of those cancelled. With `canMove`, single
 * events that are left over in equal numbers have moved to other dates; a shift on another date is another shift.
 */
export function withIdentities(
  fresh: readonly Entry[],
  earlier: readonly EarlierEntry[],
  { taken, dateOf, canMove }: { taken: Set<string>; dateOf: (time: number) => Day; canMove: boolean },
): Entry[] {
  const left = new Set<Entry>(earlier.toSorted((a, b) => a.start - b.start));
  const found = new Map<Entry, Entry>();
  const unmatched = (): Entry[] => fresh.filter((entry) => !found.has(entry));
  const candidates = (isCancelled: boolean): Entry[] => [...left].filter((old) => !!old.isCancelled === isCancelled);

  function pair(likeness: Likeness, isCancelled: boolean): void {
    const waiting = new Map<ReturnType<Likeness>, Entry[]>();
    for (const old of candidates(isCancelled).reverse()) {
      const answer = likeness(old);
      if (answer !== undefined && !waiting.get(answer)?.push(old)) waiting.set(answer, [old]);
    }
    for (const entry of waiting.size > 0 ? unmatched() : []) {
      const old = waiting.get(likeness(entry))?.pop();
      if (!old) continue;
      left.delete(old);
      const isSame = likeness === contentOf && !isCancelled;
      const kept = { ...entry, uid: old.uid, sequence: old.sequence };
      found.set(entry, isSame ? kept : revised(kept, {}));
    }
  }

  for (const likeness of likenesses(dateOf)) pair(likeness, false);
  const singles = (entries: Entry[]): number => entries.filter(({ series }) => !series).length;
  if (canMove && singles(unmatched()) === singles(candidates(false)))
    pair(({ series }) => (series ? undefined : 'single'), false);
  for (const likeness of likenesses(dateOf)) pair(likeness, true);
  return [
    ...fresh.map((entry) => found.get(entry) ?? { ...entry, uid: freeUid(entry.uid, taken) }),
    ...[...left].map((old) => (old.isCancelled ? old : revised(old, { isCancelled: true }))),
  ];
}
