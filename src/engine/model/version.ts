// Which version of the format a design needs.
import { BLOCK_TYPES, BLOCKS } from '../blocks/registry';
import { isOfVersion2, type Keys } from '../design/fields';
import { branchFor, definitionOf, isRecord, keywordIn, keywordsOf, numberIn, type Schema } from '../design/readKeys';
import { COMMON_KEYS, FIRST_VERSION, NEWEST_VERSION, SYSTEM_KEYS } from '../design/schema';
import type { Block, Design } from '../design/types';

function holdsNewer(schema: Schema | undefined, value: unknown): boolean {
  if (!schema || value === undefined || value === null) return false;
  if (isOfVersion2(schema, keywordIn(value, keywordsOf(schema)))) return true;
  const definition = definitionOf(schema);
  if ('innerType' in definition) return holdsNewer(definition.innerType, value);
  if (definition.type === 'union') return holdsNewer(branchFor(definition.options, value), value);
  if (definition.type === 'array')
    return Array.isArray(value) && value.some((item) => holdsNewer(definition.element, item));
  return definition.type === 'object' && isRecord(value) && newerSettings(definition.shape as Keys, value).length > 0;
}

/** The settings that only version 2 reads, each as text with its value. */
function newerSettings(keys: Keys, record: Record<string, unknown>): string[] {
  return Object.keys(keys).flatMap((key) =>
    holdsNewer(keys[key], record[key]) ? JSON.stringify([key, record[key]]) : [],
  );
}

function newerInBlock(block: Block): string[] {
  const type = keywordIn(block.type, BLOCK_TYPES);
  if (type && BLOCKS[type].since) return [JSON.stringify(block)];
  return newerSettings({ ...COMMON_KEYS, ...(type && BLOCKS[type].keys) }, block);
}

const known = new WeakMap<object, string[]>();

function remembered<T extends object>(part: T, find: (part: T) => string[]): string[] {
  if (!known.has(part)) known.set(part, find(part));
  return known.get(part)!;
}

function newerInSystem(system: Design['system']): string[] {
  // Holidays are of version 1, and there may be 50,000.
  return remembered(system, () => newerSettings(SYSTEM_KEYS, { ...system, holidays: undefined }));
}

function newerParts({ system, blocks }: Pick<Design, 'system' | 'blocks'>): string[] {
  return [...newerInSystem(system), ...(blocks ?? []).flatMap((block) => remembered(block, newerInBlock))];
}

function holdsNewerPart({ system, blocks }: Design): boolean {
  return newerInSystem(system).length > 0 || (blocks ?? []).some((block) => remembered(block, newerInBlock).length > 0);
}

/** The design with the lowest version that gives it the same meaning. */
export function withLowestVersion(design: Design): Design {
  const isTooHigh = numberIn(design.version) === NEWEST_VERSION && !holdsNewerPart(design);
  return isTooHigh ? { ...design, version: FIRST_VERSION } : design;
}

/** An edited design with the version that it needs. Keys that lay unread in version 1 before the edit do not raise it. */
export function withFittingVersion(before: Design, after: Design): Design {
  if (numberIn(after.version) !== FIRST_VERSION) return withLowestVersion(after);
  const wasFirst = numberIn(before.version) === FIRST_VERSION;
  const blocks = after.blocks?.filter((block, index) => !wasFirst || block !== before.blocks?.[index]);
  const inEdited = newerParts({ system: after.system, blocks });
  const unread = new Set(wasFirst && inEdited.length > 0 ? newerParts(before) : []);
  return inEdited.every((part) => unread.has(part)) ? after : { ...after, version: NEWEST_VERSION };
}
