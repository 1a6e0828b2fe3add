// Which version of the format a design needs.
import { BLOCK_TYPES, BLOCKS, versionOfType } from '../blocks/registry';
import { versionOf, type Keys } from '../design/fields';
import { branchFor, definitionOf, isRecord, keywordIn, numberIn, type Schema } from '../design/readKeys';
import { COMMON_KEYS, FIRST_VERSION, SYSTEM_KEYS } from '../design/schema';
import type { Block, Design, SystemSettings } from '../design/types';
import { remembering } from '../support/remembering';

/** A setting, or a whole block, that holds something which came with a later version than the first. */
export interface NewerPart {
  key: string;
  value: unknown;
  version: number;
}

/** Adds the versions that brought the parts of a value. What lies inside a part is never older than that part. */
function addVersions(found: Set<number>, schema: Schema | undefined, value: unknown, around: number): Set<number> {
  if (!schema || value === undefined || value === null) return found;
  const version = Math.max(around, versionOf(schema, value));
  if (version > around) found.add(version);
  const definition = definitionOf(schema);
  const add = (inner: Schema | undefined, part: unknown): unknown => addVersions(found, inner, part, version);
  if ('innerType' in definition) add(definition.innerType, value);
  if (definition.type === 'union') add(branchFor(definition.options, value), value);
  if (definition.type === 'array' && Array.isArray(value)) for (const item of value) add(definition.element, item);
  if (definition.type === 'object' && isRecord(value))
    for (const key in definition.shape) add(definition.shape[key], value[key]);
  return found;
}

function newerSettings(keys: Keys, record: Record<string, unknown>, around: number): NewerPart[] {
  return Object.entries(record).flatMap(([key, value]) => {
    const versions = Object.hasOwn(keys, key) ? addVersions(new Set(), keys[key], value, around) : [];
    return Array.from(versions, (version) => ({ key, value, version }));
  });
}

export const newerInBlock = remembering((block: Block): NewerPart[] => {
  const type = keywordIn(block.type, BLOCK_TYPES);
  const version = type ? versionOfType(type) : FIRST_VERSION;
  const settings = newerSettings({ ...COMMON_KEYS, ...(type && BLOCKS[type].keys) }, block, version);
  return version > FIRST_VERSION ? [{ key: 'type', value: block, version }, ...settings] : settings;
});

/** Holidays are of version 1, and there may be 50,000. */
export const newerInSystem = remembering((system: SystemSettings): NewerPart[] =>
  newerSettings(SYSTEM_KEYS, { ...system, holidays: undefined }, FIRST_VERSION),
);

export function newerInDesign({ system, blocks }: Design): NewerPart[] {
  return [...newerInSystem(system), ...(blocks ?? []).flatMap(newerInBlock)];
}

/** Those that a design of this version does not read. */
export function unreadIn(version: number, parts: readonly NewerPart[]): NewerPart[] {
  return parts.filter((part) => part.version > version);
}

export function versionReading(parts: readonly NewerPart[]): number {
  return parts.reduce((highest, { version }) => Math.max(highest, version), FIRST_VERSION);
}

export function versionOfDesign(design: Design): number {
  return Number(numberIn(design.version));
}

/** The design with the lowest version that gives it the same meaning. */
export function withLowestVersion(design: Design): Design {
  const present = versionOfDesign(design);
  const version = versionReading(newerInDesign(design).filter((part) => part.version <= present));
  return version < present ? { ...design, version } : design;
}

/** An edited design with the version that it needs. Keys that lay unread before the edit do not raise it. */
export function withFittingVersion(before: Design, after: Design): Design {
  const unread = unreadIn(versionOfDesign(after), newerInDesign(after));
  if (unread.length === 0) return withLowestVersion(after);
  const asText = ({ key, value }: NewerPart): string => JSON.stringify([key, value]);
  const wereUnread = new Set(unreadIn(versionOfDesign(before), newerInDesign(before)).map(asText));
  const added = unread.filter((part) => !wereUnread.has(asText(part)));
  return added.length > 0 ? { ...after, version: versionReading(added) } : withLowestVersion(after);
}
