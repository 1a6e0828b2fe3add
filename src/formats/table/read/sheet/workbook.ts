import { unzipSync, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { refuse } from '../../../../engine/support/errors';
import { refuseManyRows } from './delimited';
import type { Sheet } from './reading';

const MOST_UNPACKED_BYTES = 100 * 1024 * 1024;
/** A cell with a time alone counts from this day. */
const DAY_ZERO = Date.UTC(1899, 11, 30);
const FIRST_DATE = Date.UTC(1901, 0, 1);

function textOf(cell: unknown): string {
  if (typeof cell === 'number') return String(Number(cell.toPrecision(15)));
  if (!(cell instanceof Date)) return String(cell ?? '').trim();
  // Times are held as fractions of a day, which miss the second by a little.
  const time = Math.round(cell.getTime() / 1000) * 1000;
  if (Number.isNaN(time)) return '#VALUE!';
  const iso = new Date(time).toISOString();
  if (time < FIRST_DATE) return `${Math.floor((time - DAY_ZERO) / 3_600_000)}${iso.slice(13, 19)}`;
  return iso.slice(0, 19).replace('T', ' ').replace(' 00:00:00', '');
}

function unpackedSize(bytes: Uint8Array): number {
  let size = 0;
  const filter = ({ originalSize }: { originalSize: number }): boolean => (size += originalSize) < 0;
  unzipSync(bytes, { filter });
  return size;
}

/** The library unpacks large parts in a worker made from text, which the page's Content-Security-Policy refuses. */
function uncompressed(bytes: Uint8Array): ArrayBuffer {
  const parts = unzipSync(bytes, { filter: ({ name }) => /\.(xml|rels)$/.test(name) });
  return zipSync(parts, { level: 0 }).slice().buffer;
}

/** The sheets that hold something, by name. */
export async function readSheets(bytes: Uint8Array): Promise<Map<string, Sheet>> {
  const read = async (): ReturnType<typeof readWorkbook> =>
    unpackedSize(bytes) > MOST_UNPACKED_BYTES ? [] : readWorkbook(uncompressed(bytes));
  const found = await read().catch(() =>
    refuse('', 'This is a zip file, but not an .xlsx workbook that can be read. Save it as .xlsx or CSV.'),
  );
  if (found.length === 0) refuse('', 'The workbook is too large; the limit is 100 MB when unpacked.');
  const sheets = new Map<string, Sheet>();
  for (const { sheet, data } of found) {
    const all = data.map((cells, index) => ({ line: index + 1, cells: cells.map(textOf) }));
    const rows = all.filter(({ cells }) => cells.some(Boolean));
    refuseManyRows(rows.length);
    if (rows.length > 0) sheets.set(sheet, { rows, decimalMark: '.' });
  }
  return sheets;
}
