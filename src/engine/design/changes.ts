// Changes from a date on. They cut a block's life into eras, each with the settings before it and its own laid on top.
import * as z from 'zod/mini';
import { LIMITS } from '../support/limits';
import { sameJson } from '../support/sameJson';
import { groupDigits } from '../support/text';
import { parseDate } from '../time/dateTimeText';
import type { Day } from '../time/units';
import { expecting, since, type Keys, type Settings } from './fields';
import { stepsOf } from './keyPaths';
import type { Place } from './place';
import { definitionOf, isRecord } from './readKeys';

type Stored = Record<string, unknown>;
export type Change = Stored & { from: string };

/** The dates `[from, to)` for which one set of settings holds. The first and the last era are open. */
export interface EraDates {
  from: Day;
  to: Day;
}

export interface Era<S> extends EraDates {
  /** 0 for the block's own settings; the first change begins era 1. */
  index: number;
  settings: S;
  /** Gives a key's place in the change that sets it. */
  place: Place;
}

/** The key `changes` of a block in which these keys may change. */
export function changesOf(changing: Keys): z.ZodMiniType<Change[]> {
  const optional = Object.entries(changing).map(([key, schema]) => {
    const definition = definitionOf(schema);
    return [key, z.optional(z.nullable('innerType' in definition ? definition.innerType : schema))];
  });
  const from = expecting(z.string(), 'a date, such as "2027-06-01"');
  const change = expecting(
    z.object({ from, ...Object.fromEntries(optional) }),
    'a change, {"from": …} with the keys that differ',
  );
  return since(3, z._default(expecting(z.array(change), 'a list of changes'), [])) as unknown as z.ZodMiniType<
    Change[]
  >;
}

function readDates(changes: readonly Change[], place: Place): Day[] | undefined {
  if (changes.length > LIMITS.changes)
    return place.refuse('changes', `There are ${groupDigits(changes.length)} changes; the limit is ${LIMITS.changes}.`);
  const dates: Day[] = [];
  for (const [index, { from }] of changes.entries()) {
    const day = place.attempt(`changes[${index}].from`, () => parseDate(from));
    if (day === undefined) return undefined;
    if (day <= dates[index - 1]) {
      const cause = `${from} is not after the change before it, ${changes[index - 1].from}.`;
      return place.refuse(`changes[${index}].from`, `${cause} List the changes in rising order, one for a date.`);
    }
    dates.push(day);
  }
  return dates;
}

/**
 * What `read` makes of each era, or undefined after reporting the faults of the first era that has any. A fault in a
 * key that the era took over is blamed on its change.
 */
export function readEras<K extends Keys, S extends Settings<K> & { changes: Change[] }, T>(
  { changing, settings, place }: { changing: K; settings: S; place: Place },
  read: (era: Era<S>) => T | undefined,
): (EraDates & T)[] | undefined {
  const dates = readDates(settings.changes, place);
  if (!dates) return undefined;
  const faults = place.problems.length;
  const eras: (EraDates & T)[] = [];
  let era: Era<S> = { index: 0, from: -Infinity, to: dates[0] ?? Infinity, settings, place };
  for (;;) {
    const result = read(era);
    if (!result || place.problems.length > faults) return undefined;
    const { index, from, to } = era;
    eras.push({ from, to, ...result });
    const change = settings.changes[index];
    if (!change) return eras;
    const own = place.inChange(`changes[${index}]`, (key) => change[stepsOf(key)[0]] !== undefined);
    const next: Stored = { ...era.settings };
    for (const key in changing) {
      const fallback = change[key] === null && z.safeParse(changing[key], undefined);
      if (fallback && !fallback.success) return own.refuse(key, 'It has no default, so it cannot be null.');
      if (change[key] !== undefined) next[key] = fallback ? fallback.data : change[key];
    }
    era = { index: index + 1, from: to, to: dates[index + 1] ?? Infinity, settings: next as S, place: own };
  }
}

export function changesIn({ changes }: Stored): Stored[] {
  return Array.isArray(changes) ? changes.map((change) => (isRecord(change) ? change : {})) : [];
}

/** A block as it would be stored if one era's settings held throughout. */
export function storedEra<B extends Stored>(raw: B, changing: Keys, index: number): B {
  const { changes: _, ...era }: Stored = raw;
  for (const change of changesIn(raw).slice(0, index)) {
    for (const key in changing) {
      if (change[key] === null) delete era[key];
      else if (change[key] !== undefined) era[key] = change[key];
    }
  }
  return era as B;
}

/** The patch of the whole block that does in one era what `patch` would do to a block without changes. */
export function patchOfEra(raw: Stored, changing: Keys, index: number, patch: Stored): Stored {
  if (index === 0 || !Object.keys(patch).some((key) => key in changing)) return patch;
  const before = storedEra(raw, changing, index - 1);
  const [change, others]: Stored[] = [{ ...changesIn(raw)[index - 1] }, {}];
  for (const [key, value] of Object.entries(patch)) {
    if (!(key in changing)) others[key] = value;
    else if (sameJson(value ?? null, before[key] ?? null)) delete change[key];
    else change[key] = value ?? null;
  }
  return { ...others, changes: (raw.changes as unknown[]).with(index - 1, change) };
}
