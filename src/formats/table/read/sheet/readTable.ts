// Bytes to rows and cells, whatever the format, and on to the reader that knows what they mean.
import { refuse } from '../../../../engine/support/errors';
import { remembering } from '../../../../engine/support/remembering';
import { listWords, quote } from '../../../../engine/support/text';
import { decodeFile } from '../../../text/decodeFile';
import { refuseLargeFile, type FileContent } from '../../../text/fileText';
import { readDelimited } from './delimited';
import { readJsonRows } from './jsonRows';
import type { Choices, Reading, Sheet } from './reading';
import { readSheets } from './workbook';

interface Reader<Read> {
  readSheet(sheet: Sheet): Read;
  /** For text that is no table, such as a calendar. */
  readText?(text: string): Read | undefined;
}

/** A file is read again for each answer that is tried. */
const sheetsOf = remembering(readSheets);

function startsWith(bytes: Uint8Array, ...start: number[]): boolean {
  return start.every((byte, index) => bytes[index] === byte);
}

function sheetOf(text: string): Sheet {
  if (/^\s*<(\?xml|!doctype|html|table)/i.test(text))
    refuse('', 'This is XML or a web page. Copy its table and paste it, or save it as CSV.');
  const unfenced = text.replace(/^```\w*$/gm, '');
  return /^\s*(\{|\[\s*([[{"\]]|\d+\s*,))/.test(unfenced) ? readJsonRows(unfenced) : readDelimited(text);
}

function fromWorkbook<Read extends Reading>(bytes: Uint8Array, chosen: string | undefined, reader: Reader<Read>): Read {
  const all = sheetsOf(bytes);
  const sheets = [...all.keys()];
  if (sheets.length === 0) refuse('', 'The workbook is empty.');
  const sheet =
    sheets.find((name) => chosen === undefined || name.toLowerCase() === chosen.toLowerCase()) ??
    refuse('', `There is no sheet ${quote(chosen)}. The workbook has ${listWords(sheets.map(quote))}.`);
  const workbook = { sheets, sheet };
  if (sheets.length === 1) return { ...reader.readSheet(all.get(sheet)!), workbook };
  const answers = sheets.map((name) => ({ label: name, choices: { sheet: name } }));
  const question = { topic: 'sheet', text: `The workbook has ${sheets.length} sheets. Which is to be read?`, answers };
  // A sheet of which nothing can be used must not hide the others.
  const reading = reader.readSheet(all.get(sheet)!);
  const isUseless = reading.questions.length === 0 && reading.rows.every(({ status }) => status !== 'read');
  return { ...reading, workbook, ...((chosen === undefined || isUseless) && { questions: [question] }) };
}

/** Throws a `DesignError` for a file that has no table. */
export async function readTable<Read extends Reading>(
  content: FileContent,
  choices: Choices,
  reader: Reader<Read>,
): Promise<Read> {
  if (typeof content !== 'string') {
    refuseLargeFile(content.byteLength);
    const bytes = content instanceof Uint8Array ? content : new Uint8Array(content);
    if (startsWith(bytes, 0x50, 0x4b, 3, 4)) return fromWorkbook(bytes, choices.sheet, reader);
    if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0))
      refuse('', 'This is an old or a locked workbook. Save it as .xlsx without a password, or as CSV.');
  }
  const { text, ...file } = decodeFile(content, choices.encoding);
  return { ...(reader.readText?.(text) ?? reader.readSheet(sheetOf(text))), file };
}
