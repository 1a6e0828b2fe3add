import { BLOCKS } from '../../engine/blocks/registry';
import { SYSTEM_KEYS } from '../../engine/design/schema';
import type { Design } from '../../engine/design/types';
import { TZDB_VERSION } from '../../engine/time/tzdb';

const LINE_WIDTH = 120;
const LAST_KEYS = ['color', 'disabled', 'position'];

/** One order serves every kind of object in a design. Other keys follow, sorted. */
const KEY_ORDER = [
  ...'$schema format version id type date until name tzdb system blocks connections'.split(' '),
  ...'base changes from to zone every unit count'.split(' '),
  ...[SYSTEM_KEYS, ...Object.values(BLOCKS).map((block) => block.keys)]
    .flatMap(Object.keys)
    .filter((key) => !LAST_KEYS.includes(key)),
  ...LAST_KEYS,
];

function rankOf(key: string): number {
  const rank = KEY_ORDER.indexOf(key);
  return rank < 0 ? KEY_ORDER.length : rank;
}

/** Each member of a list or an object, with what is written before it. */
function membersOf(value: object): [label: string, member: unknown][] {
  if (Array.isArray(value)) return value.map((member) => ['', member]);
  return Object.entries(value)
    .filter(([, member]) => member !== undefined)
    .sort(([a], [b]) => rankOf(a) - rankOf(b) || (a < b ? -1 : 1))
    .map(([key, member]) => [`${JSON.stringify(key)}: `, member]);
}

/** On one line if it fits in `room`. The design, its system and its lists of blocks and wires never are. */
function write(value: unknown, depth: number, room: number): string {
  // A number too large for a double was read as infinity, and JSON.stringify would turn it into null.
  if (value === Infinity || value === -Infinity) return value > 0 ? '1e999' : '-1e999';
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'null';
  const indent = '  '.repeat(depth + 1);
  const parts = membersOf(value).map(
    ([label, member]) => label + write(member, depth + 1, LINE_WIDTH - indent.length - label.length - 1),
  );
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  if (parts.length === 0) return open + close;
  const line = Array.isArray(value) ? `[${parts.join(', ')}]` : `{ ${parts.join(', ')} }`;
  if (depth > 1 && line.length <= room && !line.includes('\n')) return line;
  return `${open}\n${indent}${parts.join(`,\n${indent}`)}\n${indent.slice(2)}${close}`;
}

/** The same design gives the same bytes, in whatever order its keys were set. */
export function writeDesignFile(design: Design): string {
  return `${write({ ...design, tzdb: TZDB_VERSION }, 0, 0)}\n`;
}
