// The cells of an .xlsx file, in one pass over each sheet.
import { strFromU8, unzipSync } from 'fflate';
import { Parser } from 'saxen';
import { DesignError, refuse } from '../../../../engine/support/errors';
import { MOST_COLUMNS } from './columns';
import { refuseManyRows } from './delimited';
import type { Row, Sheet } from './reading';

interface Element {
  name: string;
  attributes: Record<string, string | undefined>;
}

const MOST_UNPACKED_MB = 400;
/** A smaller number of days is a time of day, or a length of time. */
const FIRST_DATE = 367;
/** The built-in formats of dates and times, the East Asian and Thai ones too. */
const DATE_FORMAT = /^(1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]|7[1-9]|8[01])$/;

/** A sheet may be styled down to its last row, which makes a million of these. */
const BLANK_ROW = /<row r=[^<>]*(?:\/>|>(?:<c [^<>]*(?:\/>|><\/c>))*<\/row>)/g;

/** Calls `onEnd` after each element, with the text of its values. Names come without their prefixes. */
function walk(xml: Uint8Array | undefined, onEnd: (element: Element, text: string, parent?: string) => void): void {
  const parser = new Parser();
  const open: Element[] = [];
  let text = '';
  parser.on('openTag', (tag, written, decode) => {
    const element: Element = { name: tag.slice(tag.indexOf(':') + 1), attributes: {} };
    if (element.name === 'c' || element.name === 'si') text = '';
    for (const [key, value] of Object.entries(written()))
      element.attributes[key.slice(key.indexOf(':') + 1)] = decode(value);
    open.push(element);
  });
  parser.on('text', (written, decode) => {
    // `rPh` only says how a Japanese word is spoken.
    if (/^[tv]$/.test(open.at(-1)!.name) && open.at(-2)?.name !== 'rPh') text += decode(written);
  });
  parser.on('closeTag', () => onEnd(open.pop()!, text, open.at(-1)?.name));
  if (xml) parser.parse(strFromU8(xml).replace(BLANK_ROW, ''));
}

/** For each style, whether it shows a number as a date or a time. */
function dateStyles(xml: Uint8Array | undefined): boolean[] {
  const codes = new Map<string, string>();
  const ids: string[] = [];
  walk(xml, ({ name, attributes: { numFmtId = '0', formatCode = '' } }, _, parent) => {
    if (parent === 'numFmts') codes.set(numFmtId, formatCode.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi, ''));
    if (name === 'xf' && parent === 'cellXfs') ids.push(numFmtId);
  });
  return ids.map((id) => (codes.has(id) ? /^(?!.*[#?]).*[ymdhs]|^a{3}/i.test(codes.get(id)!) : DATE_FORMAT.test(id)));
}

function dateText(days: number, dayZero: number): string {
  // Times are held as fractions of a day, which miss the second by a little.
  const seconds = Math.round(days * 86_400);
  const iso = new Date(dayZero + seconds * 1000).toJSON();
  if (!iso) return '#VALUE!';
  return days < FIRST_DATE ? `${Math.floor(seconds / 3600)}${iso.slice(13, 19)}` : wallText(iso);
}

function wallText(iso: string): string {
  return iso.slice(0, 19).replace('T', ' ').replace(' 00:00:00', '');
}

/** "C7" is line 7, and column 2 from 0. */
function placeOf(name: string): { line: number; column: number } {
  const letters = [...name.replace(/[\d$]/g, '')];
  const column = letters.reduce((sum, letter) => 26 * sum + parseInt(letter, 36) - 9, 0) - 1;
  return { line: Number(name.replace(/\D/g, '')), column: Math.min(column, MOST_COLUMNS) };
}

function rowsOf(xml: Uint8Array | undefined, textOf: (cell: Element, text: string) => string): Row[] {
  const rows = new Map<number, string[]>();
  let [line, column, cells] = [0, -1, [] as string[]];
  walk(xml, (element, text) => {
    const {
      name,
      attributes: { r, ref },
    } = element;
    if (name === 'c') {
      column = r ? placeOf(r).column : column + 1;
      if (text.trim()) cells[column] = textOf(element, text).trim();
    } else if (name === 'row') {
      line = r ? Number(r) : line + 1;
      if (cells.some(Boolean)) refuseManyRows(rows.set(line, cells).size);
      [column, cells] = [-1, []];
    } else if (name === 'mergeCell') {
      // It counts in each of its places, except in a row that holds nothing else, as a title's does.
      const [from, to = from] = ref!.split(':').map(placeOf);
      const merged = rows.get(from.line)?.[from.column];
      for (let at = from.line; merged && at <= Math.min(to.line, line); at++)
        if (rows.get(at)?.some((cell, index) => cell && (index < from.column || index > to.column)))
          for (let index = from.column; index <= to.column; index++) rows.get(at)![index] = merged;
    }
  });
  return Array.from(rows, ([at, row]) => ({ line: at, cells: Array.from(row, (cell) => cell ?? '') }));
}

function sheetsIn(bytes: Uint8Array): [string, Row[]][] {
  let size = 0;
  const parts = unzipSync(bytes, {
    filter({ name, originalSize }) {
      if ((size += originalSize) > MOST_UNPACKED_MB * 2 ** 20)
        refuse('', `The workbook is too large; the limit is ${MOST_UNPACKED_MB} MB when unpacked.`);
      return /\.(xml|rels)$/.test(name);
    },
  });
  // By id, and by kind.
  const related: Record<string, Uint8Array | undefined> = {};
  walk(parts['xl/_rels/workbook.xml.rels'], ({ attributes: { Id = '', Type = '', Target = '' } }) => {
    related[Id] = related[Type.replace(/.*\//, '')] = parts[Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`];
  });
  const strings: string[] = [];
  walk(related.sharedStrings, ({ name }, text) => name === 'si' && strings.push(text));
  const isDate = dateStyles(related.styles);
  let dayZero = Date.UTC(1899, 11, 30);
  function textOf({ attributes: { t: type = 'n', s: style = '0' } }: Element, text: string): string {
    if (type === 'n')
      return isDate[Number(style)] ? dateText(Number(text), dayZero) : `${Number(Number(text).toPrecision(15))}`;
    if (type === 'b') return `${text === '1'}`;
    return (type === 's' ? strings[Number(text)] : type === 'd' ? wallText(text) : text).replaceAll('_x000D_', '');
  }
  const sheets: [string, Row[]][] = [];
  walk(parts['xl/workbook.xml'], ({ name, attributes }) => {
    if (/^(1|true)$/.test(attributes.date1904 ?? '')) dayZero = Date.UTC(1904, 0, 1);
    if (name === 'sheet') sheets.push([attributes.name!, rowsOf(related[attributes.id!], textOf)]);
  });
  if (sheets.length === 0) throw new Error('It has no sheets.');
  return sheets;
}

/** The sheets that hold something, by name. */
export function readSheets(bytes: Uint8Array): Map<string, Sheet> {
  try {
    const filled = sheetsIn(bytes).filter(([, rows]) => rows.length > 0);
    return new Map(filled.map(([name, rows]) => [name, { rows, decimalMark: '.' }]));
  } catch (error) {
    if (error instanceof DesignError) throw error;
    return refuse('', 'This is a zip file, but not an .xlsx workbook that can be read. Save it as .xlsx or CSV.');
  }
}
