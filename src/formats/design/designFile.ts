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

/** Each key's place in the order. */
type Ranks = ReadonlyMap<string, number>;

/** One order serves every kind of object in a design. Other keys follow, sorted. A version's order never changes. */
function ranksOf(version: number): Ranks {
  const own = [SYSTEM_KEYS, ...blockTypesOf(version).map((type) => BLOCKS[type].keys)]
    .flatMap((keys) => Object.entries(keys as Keys))
    .filter(([key, schema]) => !LAST_KEYS.includes(key) && versionOf(schema) <= version);
  const order = new Set([...FIRST_KEYS[version - 1].split(/\s+/), ...own.map(([key]) => key), ...LAST_KEYS]);
  return new Map(Array.from(order, (key, rank) => [key, rank]));
}

/** Each member of an object as text, after its key and `colon`. */
function writeMembers(
  record: object,
  ranks: Ranks,
  colon: string,
  writeOne: (member: unknown, labelLength: number) => string,
): string[] {
  const members = record as Record<string, unknown>;
  return Object.keys(members)
    .filter((key) => members[key] !== undefined)
    .sort((a, b) => (ranks.get(a) ?? ranks.size) - (ranks.get(b) ?? ranks.size) || (a < b ? -1 : 1))
    .map((key) => {
      const label = JSON.stringify(key) + colon;
      return label + writeOne(members[key], label.length);
    });
}

function writePlain(value: unknown): string {
  if (Number.isFinite(value)) return String(value);
  // A number too large for a double was read as infinity, and JSON.stringify would turn it into null.
  if (value === Infinity || value === -Infinity) return value > 0 ? '1e999' : '-1e999';
  return JSON.stringify(value) ?? 'null';
}

/** On one line if it fits in `room`. The design, its system and its lists of blocks and wires never are. */
function write(value: unknown, ranks: Ranks, depth: number, room: number): string {
  if (typeof value !== 'object' || value === null) return writePlain(value);
  const isList = Array.isArray(value);
  const innerRoom = LINE_WIDTH - 2 * (depth + 1) - 1;
  const parts = isList
    ? value.map((member) => write(member, ranks, depth + 1, innerRoom))
    : writeMembers(value, ranks, ': ', (member, taken) => write(member, ranks, depth + 1, innerRoom - taken));
  if (parts.length === 0) return isList ? '[]' : '{}';
  if (depth > 1 && parts.length < room) {
    const line = isList ? `[${parts.join(', ')}]` : `{ ${parts.join(', ')} }`;
    if (line.length <= room && !line.includes('\n')) return line;
  }
  const indent = '  '.repeat(depth);
  return `${isList ? '[' : '{'}\n${indent}  ${parts.join(`,\n${indent}  `)}\n${indent}${isList ? ']' : '}'}`;
}

/** "1e6" for 1000000. */
function shortestNumber(value: number): string {
  const plain = writePlain(value);
  if (!Number.isFinite(value) || !/000|e/.test(plain)) return plain;
  const [mantissa, power] = value.toExponential().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  const short = `${whole}${fraction}e${Number(power) - fraction.length}`;
  return short.length < plain.length ? short : plain;
}

const LONG_NUMBER = /(?<=[[,])[^[\],]*?(?:000|e)[^\],]*/g;

function holdsOnlyNumbers(value: unknown): boolean {
  return Array.isArray(value) ? value.every(holdsOnlyNumbers) : Number.isFinite(value);
}

/** As short as JSON can be, so no longer than the UTF-8 file that the value was read from. */
function writeTightly(value: unknown, ranks: Ranks): string {
  if (typeof value === 'number') return shortestNumber(value);
  if (typeof value !== 'object' || value === null) return writePlain(value);
  // Nearly all of a design that is so large is points.
  if (holdsOnlyNumbers(value))
    return JSON.stringify(value).replace(LONG_NUMBER, (text) => shortestNumber(Number(text)));
  const writeOne = (member: unknown): string => writeTightly(member, ranks);
  if (Array.isArray(value)) return `[${value.map(writeOne).join(',')}]`;
  return `{${writeMembers(value, ranks, ':', writeOne).join(',')}}`;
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
  const [stamped, ranks] = [{ ...lowest, tzdb: TZDB_VERSION }, ranksOf(Number(lowest.version))];
  const indented = `${write(stamped, ranks, 0, 0)}\n`;
  return isTooLargeToOpen(indented) ? `${writeTightly(stamped, ranks)}\n` : indented;
}
