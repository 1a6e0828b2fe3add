import { BLOCKS, blockTypesOf } from '../../engine/blocks/registry';
import { versionOf, type Keys } from '../../engine/design/fields';
import { SYSTEM_KEYS } from '../../engine/design/schema';
import type { Design } from '../../engine/design/types';
import { withLowestVersion } from '../../engine/model/version';
import { LIMITS } from '../../engine/support/limits';
import { TZDB_VERSION } from '../../engine/time/tzdb';

const LINE_WIDTH = 120;
/** For each version. */
const FIRST_KEYS = [
  '$schema format version id type date until name tzdb system blocks connections base changes from to zone every unit count',
  `$schema format version id type crew date base changes days from to zone every until name tzdb system blocks connections
  workday of cron dialect unit count otherwise periods startDate pattern shifts crews overrides`,
  `$schema format version id type crew date at base days from to zone every until name tzdb system blocks connections
  workday of cron dialect unit count otherwise dates periods specialDays startDate pattern shifts crews overrides`,
];
const LAST_KEYS = ['color', 'disabled', 'position'];

/** One order serves every kind of object in a design. Other keys follow, sorted. A version's order never changes. */
function keyOrderOf(version: number): string[] {
  const own = [SYSTEM_KEYS, ...blockTypesOf(version).map((type) => BLOCKS[type].keys)]
    .flatMap((keys) => Object.entries(keys as Keys))
    .filter(([key, schema]) => !LAST_KEYS.includes(key) && versionOf(schema) <= version);
  return [...FIRST_KEYS[version - 1].split(/\s+/), ...own.map(([key]) => key), ...LAST_KEYS];
}

/** Each member of a list or an object, with what is written before it. */
function membersOf(value: object, order: readonly string[]): [label: string, member: unknown][] {
  const rankOf = (key: string): number => (order.includes(key) ? order.indexOf(key) : order.length);
  if (Array.isArray(value)) return value.map((member) => ['', member]);
  return Object.entries(value)
    .filter(([, member]) => member !== undefined)
    .sort(([a], [b]) => rankOf(a) - rankOf(b) || (a < b ? -1 : 1))
    .map(([key, member]) => [`${JSON.stringify(key)}: `, member]);
}

/** On one line if it fits in `room`. The design, its system and its lists of blocks and wires never are. */
function write(value: unknown, order: readonly string[], depth: number, room: number): string {
  // A number too large for a double was read as infinity, and JSON.stringify would turn it into null.
  if (value === Infinity || value === -Infinity) return value > 0 ? '1e999' : '-1e999';
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'null';
  const indent = '  '.repeat(depth + 1);
  const parts = membersOf(value, order).map(
    ([label, member]) => label + write(member, order, depth + 1, LINE_WIDTH - indent.length - label.length - 1),
  );
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  if (parts.length === 0) return open + close;
  const line = Array.isArray(value) ? `[${parts.join(', ')}]` : `{ ${parts.join(', ')} }`;
  if (depth > 1 && line.length <= room && !line.includes('\n')) return line;
  return `${open}\n${indent}${parts.join(`,\n${indent}`)}\n${indent.slice(2)}${close}`;
}

/** "1e6" for 1000000. */
function shortestNumber(value: number): string {
  const plain = write(value, [], 0, 0);
  if (!Number.isFinite(value) || !/000|e/.test(plain)) return plain;
  const [mantissa, power] = value.toExponential().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  const short = `${whole}${fraction}e${Number(power) - fraction.length}`;
  return short.length < plain.length ? short : plain;
}

/** As short as JSON can be, so no longer than the UTF-8 file that the value was read from. */
function writeTightly(value: unknown, order: readonly string[]): string {
  if (typeof value === 'number') return shortestNumber(value);
  if (typeof value !== 'object' || value === null) return write(value, order, 0, 0);
  const parts = membersOf(value, order).map(([label, member]) => label.trimEnd() + writeTightly(member, order));
  return Array.isArray(value) ? `[${parts.join(',')}]` : `{${parts.join(',')}}`;
}

export function isTooLargeToOpen(text: string): boolean {
  return text.length > LIMITS.fileBytes || new TextEncoder().encode(text).length > LIMITS.fileBytes;
}

export const TOO_LARGE_TO_OPEN =
  'The file would pass the limit of 10 MB, and so would not open again. Export its blocks in several files.';

/**
 * The same design gives the same bytes, in whatever order its keys were set. Where indentation would take it past the
 * limit on file size, it has none.
 */
export function writeDesignFile(design: Design): string {
  const lowest = withLowestVersion(design);
  const [stamped, order] = [{ ...lowest, tzdb: TZDB_VERSION }, keyOrderOf(Number(lowest.version))];
  const indented = `${write(stamped, order, 0, 0)}\n`;
  return isTooLargeToOpen(indented) ? `${writeTightly(stamped, order)}\n` : indented;
}
