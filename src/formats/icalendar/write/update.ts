// An update of earlier exports. It holds all that they held, so that it can be updated in its turn.
import type { Model, Output } from '../../../engine/model/model';
import { refuse } from '../../../engine/support/errors';
import { lowerBound } from '../../../engine/support/sorted';
import { groupDigits, plural } from '../../../engine/support/text';
import type { Range } from '../../../engine/time/units';
import type { ExportNote, ExportScope } from '../../export/exportFormats';
import { readEarlier, type EarlierEntry } from './earlier';
import { dateAt, designMark, entriesOf, partsOfUid, titleOf, uidOf, type Entry } from './entries';
import { planEvents, type EventPlan } from './events';
import { asRead, freeUid, revised, withIdentities } from './identities';
import { stamp, wholeSeconds } from './lines';
import { IN_SERIES, partOfSeries, type Occurrences } from './series';

type IsInRange = (start: number, entry: Entry) => boolean;

/** Whether an export of the range, which is in Unix microseconds, speaks for an earlier occurrence. */
function rangeTest(earlier: readonly EarlierEntry[], { from, to }: Range, fresh: ArrayLike<number>): IsInRange {
  // Of windows that overlap, an export has only the last that is open at its start.
  let lastBefore = -Infinity;
  for (const { starts, isCancelled } of earlier)
    if (!isCancelled) lastBefore = Math.max(lastBefore, starts[lowerBound(starts, from) - 1] ?? -Infinity);
  return (at, { start, end }) =>
    fresh[lowerBound(fresh, at)] === at || (at < from ? at >= lastBefore && at + end - start > from : at < to);
}

/** If the occurrences have all of these, marks them as written, and says so. */
function claim({ starts, ends, isInSeries }: Occurrences, wanted: readonly number[], length: number): boolean {
  const places = wanted.map((at) => lowerBound(starts, at));
  const hasAll = places.every(
    (place, index) =>
      starts[place] === wanted[index] && ends[place] === wanted[index] + length && isInSeries[place] !== IN_SERIES,
  );
  if (hasAll) for (const place of places) isInSeries[place] = IN_SERIES;
  return hasAll;
}

/** What is left of a series before and after the occurrences `inside`. The first part keeps its identity. */
function remainsOf(entry: EarlierEntry, inside: readonly number[], taken: Set<string>): Entry[] {
  const { key, mark } = partsOfUid(entry.uid)!;
  return [entry.starts.filter((at) => at < inside[0]), entry.starts.filter((at) => at > inside.at(-1)!)]
    .filter((starts) => starts.length > 0)
    .map((starts, index) => {
      const series = partOfSeries(entry.series!, starts[0], starts.at(-1)!);
      const part = { summary: entry.summary, start: series.start, end: series.start + series.length, series };
      if (index === 0) return revised(entry, part);
      return { ...part, uid: freeUid(uidOf(key, `rest.${stamp(part.start)}Z`, mark), taken) };
    });
}

/** Windows that are cut to the range get back what the earlier ones had outside it. */
function withOuterParts(fresh: Entry[], earlier: readonly Entry[], { from, to }: Range): Entry[] {
  for (const { uid, summary, start, end, series, isCancelled } of earlier) {
    if (series || isCancelled) continue;
    const [first, last] = [fresh.at(0), fresh.at(-1)];
    if (start < from && first?.start === from) first.start = start;
    else if (start < from) fresh.unshift({ uid, summary, start, end: from });
    if (end > to && last?.end === to) last.end = end;
    else if (end > to) fresh.push({ uid, summary, start: to, end });
  }
  return fresh;
}

/** Without `output`, the earlier events have nothing to stand for any more. */
function updateOutput(
  model: Model,
  output: Output | undefined,
  earlier: readonly EarlierEntry[],
  range: Range,
): { plan?: EventPlan; entries: Entry[] } {
  const unix = (at: number): number => wholeSeconds(model.system.clock.scale.toUnix(at));
  const bounds = { from: unix(range.from), to: unix(range.to) };
  const taken = new Set(earlier.map(({ uid }) => uid));
  const outside: Entry[] = [];
  const inRange: EarlierEntry[] = [];

  function sortOut(occurrences?: Occurrences): void {
    const isInRange = rangeTest(earlier, bounds, occurrences?.starts ?? []);
    const title = output && asRead(titleOf(model, output));
    for (const entry of earlier) {
      const inside = entry.starts.filter((at) => isInRange(at, entry));
      if (inside.length === entry.starts.length) inRange.push(entry);
      else if (inside.length === 0 || entry.isCancelled) outside.push(entry);
      else if (entry.summary === title && claim(occurrences!, inside, entry.end - entry.start)) outside.push(entry);
      else outside.push(...remainsOf(entry, inside, taken));
    }
  }

  const plan = output && planEvents(model, output, range, sortOut);
  if (!plan) sortOut();
  const fresh = plan ? [...entriesOf(model, plan, range)] : [];
  const isCut = output && !output.triggers && !output.spans;
  const entries = withIdentities(isCut ? withOuterParts(fresh, inRange, bounds) : fresh, inRange, {
    taken,
    dateOf: (time) => dateAt(model, time),
    canMove: !output?.spans,
  });
  return { plan, entries: [...entries, ...outside] };
}

function changesInWords(entries: readonly Entry[], earlier: readonly Entry[]): string {
  const before = new Map(earlier.map((entry) => [entry.uid, entry]));
  const counts = { changed: 0, new: 0, cancelled: 0 };
  for (const { uid, sequence, isCancelled } of entries) {
    const old = before.get(uid);
    if (!old || old.sequence !== sequence)
      counts[isCancelled ? 'cancelled' : old && !old.isCancelled ? 'changed' : 'new']++;
  }
  const parts = Object.entries(counts)
    .filter(([, count]) => count > 0)
    .map(([kind, count], index) => `${index === 0 ? plural(count, 'event') : groupDigits(count)} ${kind}`);
  return parts.length > 0 ? `An update: ${parts.join(', ')}.` : 'Nothing has changed since the earlier export.';
}

/** `outputs` are those of the scope that give events. */
export function planUpdate(
  model: Model,
  outputs: readonly Output[],
  { outputs: chosen, range, updates = [] }: ExportScope,
): { plans: EventPlan[]; entries: Entry[]; notes: ExportNote[] } {
  const byKey = readEarlier(updates);
  const keysOf = (list: Iterable<Output>): Set<string> => new Set(Array.from(list, ({ key }) => key));
  const [written, asked, existing] = [keysOf(outputs), keysOf(chosen), keysOf(model.outputs.values())];
  const earlier = [...byKey.values()].flat();
  const mark = designMark(model);
  const isStrange = earlier.length > 0 && !earlier.some(({ uid }) => partsOfUid(uid)!.mark === mark);
  if (isStrange && ![...byKey.keys()].some((key) => existing.has(key)))
    refuse(updates[0].name, 'It was exported from another design: this one has none of its blocks.');

  // An output that is merely not chosen this time is left alone.
  const gone = [...byKey.keys()].filter((key) => !written.has(key) && (asked.has(key) || !existing.has(key)));
  const results = [
    ...outputs.map((output) => updateOutput(model, output, byKey.get(output.key) ?? [], range)),
    ...gone.map((key) => updateOutput(model, undefined, byKey.get(key)!, range)),
  ];
  const entries = results.flatMap((result) => result.entries);
  const [from, to] = [range.from, range.to].map((at) => model.system.clock.scale.toUnix(at));
  const messages = [
    changesInWords(entries, earlier),
    entries.some(({ start, end, series }) => (start < from && end <= from) || (series?.until ?? start) >= to) &&
      'Earlier events outside the range are in the file too, as they were.',
    isStrange &&
      'The earlier export is of a design with another name or start. Its events are matched by their blocks.',
  ];
  return {
    plans: results.flatMap(({ plan }) => plan ?? []),
    entries,
    notes: messages.filter((message) => message !== false).map((message) => ({ message })),
  };
}
