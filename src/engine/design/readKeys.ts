import * as z from 'zod/mini';
import { remembering } from '../support/remembering';
import { listWords, nearest, quote } from '../support/text';
import { LARGEST, number, respelt, versionOf, type Keys, type Settings } from './fields';
import type { Place } from './place';

// The schemas hold the canonical forms. This walks them to forgive what people type (the case and spaces of keywords,
// numbers as text), to name each fault by its path, and to warn of unknown keys.

export type Schema = z.core.$ZodType;
type Definition = z.core.$ZodTypes['_zod']['def'];

/** More faults than this in one list say nothing new, and a hostile file could hold millions. */
const MOST_FAULTS = 100;
/** "1,500" could be either way round, so a comma before exactly three digits is not a number. */
const NUMBER_TEXT = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+|0,\d+|\d+,(?!\d{3}$)\d+)(?:e[+-]?\d+)?$/i;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function numberIn(value: unknown): unknown {
  return typeof value === 'string' && NUMBER_TEXT.test(value.trim()) ? Number(value.replace(',', '.')) : value;
}

export function keywordIn<T extends string>(value: unknown, keywords: readonly T[]): T | undefined {
  if (typeof value !== 'string') return undefined;
  if (keywords.includes(value as T)) return value as T;
  const typed = value.trim().toLowerCase();
  return keywords.find((keyword) => keyword.toLowerCase() === typed);
}

export function definitionOf(schema: Schema): Definition {
  return schema._zod.def as Definition;
}

const keywordsOf = remembering((schema: Schema): readonly string[] => {
  const definition = definitionOf(schema);
  return definition.type === 'enum' ? (Object.values(definition.entries) as string[]) : [];
});

function refuse(schema: Schema, value: unknown, key: string, place: Place, whole = schema): undefined {
  const keywords = keywordsOf(schema);
  const wanted = z.globalRegistry.get(whole)?.description ?? listWords(keywords.map(quote), 'or');
  if (value === undefined) return place.refuse(key, `Missing; it must be ${wanted}.`);
  const near = typeof value === 'string' && keywords.length > 0 ? nearest(value, keywords.filter(Boolean)) : '';
  const offer = near ? ` Did you mean ${quote(near)}?` : '';
  return place.refuse(key, `Must be ${wanted}, not ${quote(value)}.${offer}`, near ? [near] : []);
}

/** Refuses a value that only a later version has, and tells whether it did. */
function refusesAsNewer(schema: Schema, value: unknown, key: string, place: Place): boolean {
  const needed = versionOf(schema, value);
  if (needed <= place.version) return false;
  const cause = `${quote(value)} is not in version ${place.version}; version ${needed} reads it.`;
  place.refuse(key, `${cause} Set "version" to ${needed}.`);
  return true;
}

/** The branch of a union that the value was meant for. */
export function branchFor(options: readonly Schema[], value: unknown): Schema | undefined {
  const ofType = (type: string): Schema | undefined => options.find((option) => definitionOf(option).type === type);
  if (!isRecord(value)) {
    if (typeof numberIn(value) === 'number' && ofType('number')) return ofType('number');
    return typeof value === 'string' ? (ofType('enum') ?? ofType('string')) : undefined;
  }
  const objects = options.filter((option): option is z.ZodMiniObject => definitionOf(option).type === 'object');
  if (objects.length === 1) return objects[0];
  return objects.find((option) => Object.hasOwn(value, Object.keys(option.shape)[0]));
}

function readLeaf(schema: Schema, value: unknown, key: string, place: Place, whole: Schema): unknown {
  if (typeof value === 'string' && schema._zod.values?.has(value)) return value;
  const { type } = definitionOf(schema);
  let meant = value;
  if (type === 'number') meant = numberIn(value);
  if (type === 'enum') meant = keywordIn(value, keywordsOf(schema));
  if (type === 'boolean' && typeof value === 'string')
    meant = JSON.parse(keywordIn(value, ['true', 'false']) ?? 'null');
  return z.safeParse(schema, meant).success ? meant : refuse(schema, value, key, place, whole);
}

function readList(
  schema: Schema,
  itemAt: (index: number) => Schema,
  list: unknown[],
  key: string,
  place: Place,
): unknown {
  const faults = place.problems.length;
  const items: unknown[] = [];
  for (let i = 0; i < list.length && place.problems.length < faults + MOST_FAULTS; i++) {
    items.push(readValue(itemAt(i), list[i], `${key}[${i}]`, place));
  }
  if (place.problems.length > faults) return items;
  // The list's own checks alone: a parse would go through all the items again.
  const outcome = { value: items as never, issues: [] };
  for (const check of definitionOf(schema).checks ?? []) void check._zod.check(outcome);
  return outcome.issues.length > 0 ? refuse(schema, list, key, place) : items;
}

function readValue(schema: Schema, value: unknown, key: string, place: Place): unknown {
  // A year's profile has 70,000 of these.
  if (schema === number && typeof value === 'number' && Math.abs(value) <= LARGEST) return value;
  if (value !== undefined && refusesAsNewer(schema, value, key, place)) return undefined;
  const definition = definitionOf(schema);
  switch (definition.type) {
    case 'nullable':
      return readValue(definition.innerType, value, key, place);
    case 'optional':
    case 'default': {
      // Only in a change does null say something.
      if (value === null && definitionOf(definition.innerType).type === 'nullable') return null;
      const faults = place.problems.length;
      const result =
        value === undefined || value === null ? undefined : readValue(definition.innerType, value, key, place);
      if (result !== undefined && place.problems.length === faults) return result;
      return definition.type === 'default' ? definition.defaultValue : undefined;
    }
    case 'union': {
      value = respelt(schema, value);
      const branch = branchFor(definition.options, value);
      if (!branch) return refuse(schema, value, key, place);
      if (refusesAsNewer(branch, value, key, place)) return undefined;
      return definitionOf(branch).type === 'enum'
        ? readLeaf(branch, value, key, place, schema)
        : readValue(branch, value, key, place);
    }
    case 'array':
      if (!Array.isArray(value)) return refuse(schema, value, key, place);
      return readList(schema, () => definition.element, value, key, place);
    case 'tuple':
      if (!Array.isArray(value) || value.length !== definition.items.length) return refuse(schema, value, key, place);
      return readList(schema, (index) => definition.items[index], value, key, place);
    case 'record':
      if (!isRecord(value)) return refuse(schema, value, key, place);
      return Object.fromEntries(
        Object.entries(value).map(([name, item]) => [
          name,
          readValue(definition.valueType, item, `${key}.${name}`, place),
        ]),
      );
    case 'object':
      if (!isRecord(value)) return refuse(schema, value, key, place);
      return readKeys(definition.shape as Keys, value, place, [], `${key}.`);
    default:
      return readLeaf(schema, value, key, place, schema);
  }
}

function warnOfUnknownKeys(record: object, known: readonly string[], place: Place, prefix: string): void {
  for (const key of Object.keys(record)) {
    if (known.includes(key)) continue;
    place.warn('unknown-key', prefix + key, () => ({
      title: `${quote(place.pathTo(prefix + key))} is not a known key`,
      detail: `It is kept but has no effect. The nearest known key is ${quote(nearest(key, known))}.`,
    }));
  }
}

function warnOfNewerKey(key: string, version: number, place: Place): void {
  place.warn('unknown-key', key, () => ({
    title: `${quote(place.pathTo(key))} is not a known key`,
    detail: `It is kept but has no effect in version ${place.version}; version ${version} reads it.`,
  }));
}

interface Plan {
  defaults: Record<string, unknown>;
  entries: { key: string; schema: Schema; isRequired: boolean }[];
}

/** Most keys are absent from most records, so their defaults are worked out once. */
const planFor = remembering((keys: Keys): Plan => {
  const absent = Object.entries(keys).map(([key, schema]) => ({ key, schema, parsed: z.safeParse(schema, undefined) }));
  return {
    defaults: Object.fromEntries(absent.map(({ key, parsed }) => [key, parsed.data])),
    entries: absent.map(({ key, schema, parsed }) => ({ key, schema, isRequired: !parsed.success })),
  };
});

/**
 * The record's settings, with defaults. A faulty key is reported to `place` and takes its default, or is left
 * undefined if it has none. `otherKeys` are read elsewhere.
 */
export function readKeys<K extends Keys>(
  keys: K,
  record: Record<string, unknown>,
  place: Place,
  otherKeys: readonly string[] = [],
  prefix = '',
): Settings<K> {
  const { defaults, entries } = planFor(keys);
  const settings = { ...defaults };
  for (const { key, schema, isRequired } of entries) {
    const value = record[key];
    if (value !== undefined && place.version < versionOf(schema))
      warnOfNewerKey(prefix + key, versionOf(schema), place);
    else if (value !== undefined || isRequired) settings[key] = readValue(schema, value, prefix + key, place);
  }
  for (const key in record) {
    if (Object.hasOwn(keys, key) || otherKeys.includes(key)) continue;
    warnOfUnknownKeys(record, [...Object.keys(keys), ...otherKeys], place, prefix);
    break;
  }
  return settings as Settings<K>;
}
