// Edits to a job file's text, and the same edits to its bytes, which leave every other byte alone.

/** Offsets count in the file's lines as `linesOf` gives them, joined by \n. */
export interface TextEdit {
  from: number;
  to: number;
  /** ASCII, as every expression and zone is. */
  text: string;
}

/** Adjacent lines, before and after. */
export interface LineChange {
  line: number;
  before: string;
  after: string;
}

const MOST_BYTES_PER_LETTER = 4;

function inOrder(edits: readonly TextEdit[]): TextEdit[] {
  return edits.toSorted((a, b) => a.from - b.from || a.to - b.to);
}

export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  const sorted = inOrder(edits);
  const parts = sorted.map((edit, index) => text.slice(sorted[index - 1]?.to ?? 0, edit.from) + edit.text);
  return parts.join('') + text.slice(sorted.at(-1)?.to ?? 0);
}

/** The offset of each line. */
export function lineStarts(text: string): number[] {
  return [0, ...Array.from(text.matchAll(/\r\n?|\n/g), ({ index, 0: end }) => index + end.length)];
}

function lineAt(starts: readonly number[], offset: number): number {
  return starts.findLastIndex((start) => start <= offset);
}

/**
 * The edits that make one expression of another, which stands in `text` between the offsets. Only the words that
 * differ are touched, so the space between them stays. Undefined if it is not written there word for word.
 */
export function respell(
  text: string,
  { from, to }: Omit<TextEdit, 'text'>,
  old: string,
  wanted: string,
): TextEdit[] | undefined {
  const [oldWords, words] = [old, wanted].map((expression) => expression.trim().split(/\s+/));
  const pattern = oldWords.map((word) => `(${word.replace(/\W/g, '\\$&')})`).join(String.raw`[\s\\]+`);
  const places = new RegExp(pattern, 'd').exec(text.slice(from, to))?.indices;
  if (!places) return undefined;
  const edit = ([start, end]: number[], word: string): TextEdit => ({ from: from + start, to: from + end, text: word });
  if (words.length !== oldWords.length) return [edit(places[0]!, words.join(' '))];
  return words.flatMap((word, index) => (word === oldWords[index] ? [] : edit(places[index + 1]!, word)));
}

export function lineChanges(text: string, edits: readonly TextEdit[]): LineChange[] {
  const starts = lineStarts(text);
  const groups: { first: number; last: number; edits: TextEdit[] }[] = [];
  for (const edit of inOrder(edits)) {
    const [first, last, group] = [lineAt(starts, edit.from), lineAt(starts, edit.to), groups.at(-1)];
    if (group?.last === first) Object.assign(group, { last, edits: [...group.edits, edit] });
    else groups.push({ first, last, edits: [edit] });
  }
  return groups.map(({ first, last, edits: own }) => {
    const start = starts[first];
    const before = text.slice(start, (starts[last + 1] ?? Infinity) - 1);
    const moved = own.map((edit) => ({ ...edit, from: edit.from - start, to: edit.to - start }));
    return { line: first + 1, before, after: applyEdits(before, moved) };
  });
}

function encodeAscii(text: string, encoding: string): Uint8Array {
  const codes = Array.from(text, (letter) => letter.charCodeAt(0));
  if (!encoding.startsWith('utf-16')) return Uint8Array.from(codes);
  return Uint8Array.from(codes.flatMap((code) => (encoding === 'utf-16le' ? [code, 0] : [0, code])));
}

/** How many bytes the first letters take. Counting by the decoder holds for any encoding, and for broken bytes. */
function bytesOfLetters(bytes: Uint8Array, letters: number, decoder: InstanceType<typeof TextDecoder>): number {
  let [low, high] = [0, Math.min(bytes.length, letters * MOST_BYTES_PER_LETTER)];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (decoder.decode(bytes.subarray(0, middle)).length <= letters) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** `text` is what the edits count in. A new line ends as the line before it does. */
export function editBytes(
  bytes: Uint8Array,
  encoding: string,
  text: string,
  edits: readonly TextEdit[],
): Uint8Array<ArrayBuffer> {
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  const raw = decoder.decode(bytes);
  const [starts, rawStarts] = [lineStarts(text), lineStarts(raw)];
  rawStarts[0] = /^\uFEFF*/.exec(raw)![0].length;
  const parts: Uint8Array[] = [];
  let [rest, letter] = [bytes, 0];
  function takeUpTo(offset: number): Uint8Array {
    const line = lineAt(starts, offset);
    const end = rawStarts[line] + offset - starts[line];
    const taken = rest.subarray(0, bytesOfLetters(rest, end - letter, decoder));
    [rest, letter] = [rest.subarray(taken.length), end];
    return taken;
  }
  for (const edit of inOrder(edits)) {
    parts.push(takeUpTo(edit.from));
    takeUpTo(edit.to);
    const [lineEnd] = /\r\n?|\n/.exec(raw.slice(letter)) ?? /\r\n?|\n/.exec(raw) ?? ['\n'];
    parts.push(encodeAscii(edit.text.replaceAll('\n', lineEnd), encoding));
  }
  parts.push(rest);
  const result = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let filled = 0;
  for (const part of parts) {
    result.set(part, filled);
    filled += part.length;
  }
  return result;
}
