import { ID_PATTERN } from '../../engine/design/schema';
import { KEYWORDS } from './library/conventions';

const RESERVED = new Set([
  ...KEYWORDS,
  ...'time Boolean Integer Real String fill Modelica DateTime dateTimeSystem Profile'.split(' '),
]);
const ITEMS_PER_LINE = 8;

/** Hands out names that are free, and are neither keywords nor hide something that the model uses. */
export class Names {
  private readonly taken = new Set(RESERVED);

  /** The ids keep their spelling where they can, so they are set aside first. */
  constructor(ids: readonly string[]) {
    for (const id of ids) this.taken.add(id);
  }

  ofBlock(id: string): string {
    return RESERVED.has(id) || !ID_PATTERN.test(id)
      ? this.fresh(id.replace(/\W/g, '_').replace(/^(?![A-Za-z])/, 'block'))
      : id;
  }

  fresh(wanted: string): string {
    let name = wanted;
    for (let n = 1; this.taken.has(name); n++) name = `${wanted}_${n}`;
    this.taken.add(name);
    return name;
  }
}

/** "Rolling mill" gives "RollingMill". Identifiers are ASCII. */
export function modelName(name: string | undefined): string {
  const words =
    String(name ?? '')
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .match(/[A-Za-z0-9]+/g) ?? [];
  const joined = words
    .map((word) => word[0].toUpperCase() + word.slice(1))
    .join('')
    .slice(0, 60);
  return /^[A-Z]/.test(joined) ? joined : `Design${joined}`;
}

/** Tools render text that starts with <html> as markup; a space before it keeps it text. */
export function stringLiteral(text: string): string {
  const escaped = text
    .replace(/[\\"]/g, '\\$&')
    .replace(/\r\n?|\n/g, '\\n')
    .replace(/\p{Cc}/gu, ' ');
  return `"${escaped.replace(/^(?=<html)/i, ' ')}"`;
}

/** Tools read digits without a point as a 32-bit Integer. */
export function realLiteral(value: number): string {
  const text = String(value);
  return Math.abs(value) >= 2 ** 31 && /^-?\d+$/.test(text) ? `${text}.0` : text;
}

/** The items with separators, on several lines if there are many. */
export function* wrapped(items: Iterable<string>, separator: string): Generator<string> {
  let count = 0;
  for (const item of items) {
    const gap = count % ITEMS_PER_LINE === 0 ? '\n      ' : ' ';
    yield count++ === 0 ? item : separator + gap + item;
  }
}

export function* matrix(rows: Iterable<readonly number[]>): Generator<string> {
  function* texts(): Generator<string> {
    for (const row of rows) yield row.map(realLiteral).join(', ');
  }
  yield '[';
  yield* wrapped(texts(), ';');
  yield ']';
}
