import { refuse } from '../../../../engine/support/errors';
import { LIMITS } from '../../../../engine/support/limits';
import { quote } from '../../../../engine/support/text';
import { KEYWORDS } from '../../library/conventions';

export interface Token {
  /** A `symbol` is punctuation or a keyword. A string's text has its escapes undone. */
  kind: 'name' | 'number' | 'string' | 'symbol' | 'end of file';
  text: string;
  line: number;
}

const WORD = /[A-Za-z_]\w*/y;
const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/y;
const SYMBOL = /\.[-+*/^]|:=|==|<>|<=|>=|[-+*/^=<>()[\]{},;:.]/y;
const BLANK = /\s+|\/\/[^\n]*/y;
const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r', a: ' ', b: ' ', f: ' ', v: ' ' };

export function refuseAt(line: number, message: string): never {
  return refuse(`line ${line}`, message);
}

/** Modelica text, read a token at a time. */
export class Tokens {
  next: Token;
  /** The line on which the last token that was taken starts. */
  lastLine = 1;
  private readonly text: string;
  private position = 0;
  private line = 1;
  private depth = 0;

  constructor(text: string) {
    this.text = text.replace(/\r\n?/g, '\n');
    this.next = this.scan();
  }

  take(): Token {
    const token = this.next;
    if (token.kind === 'end of file') refuseAt(token.line, 'The file ends in the middle of a class.');
    this.lastLine = token.line;
    this.next = this.scan();
    return token;
  }

  is(...symbols: string[]): boolean {
    return this.next.kind === 'symbol' && symbols.includes(this.next.text);
  }

  /** Takes the next token if it is one of these. */
  accept(...symbols: string[]): string | undefined {
    return this.is(...symbols) ? this.take().text : undefined;
  }

  expect(symbol: string): void {
    if (!this.accept(symbol)) this.unexpected(quote(symbol));
  }

  name(): string {
    return this.next.kind === 'name' ? this.take().text : this.unexpected('a name');
  }

  unexpected(wanted: string): never {
    const { kind, text, line } = this.next;
    const found = kind === 'end of file' ? 'the end of the file' : kind === 'string' ? 'a string' : quote(text);
    return refuseAt(line, `This is not valid Modelica: expected ${wanted}, but found ${found}.`);
  }

  /** Whatever can hold its own kind is read through this, so that no file exhausts the stack. */
  nested<T>(read: () => T): T {
    if (++this.depth > LIMITS.nesting)
      refuseAt(this.next.line, `This is nested too deeply; the limit is ${LIMITS.nesting} levels.`);
    const result = read();
    this.depth--;
    return result;
  }

  /** Items with commas between them, up to and including `close`. */
  list<T>(close: string, read: () => T): T[] {
    const items: T[] = [];
    if (this.accept(close)) return items;
    do items.push(read());
    while (this.accept(','));
    if (!this.accept(close)) this.unexpected(`"," or ${quote(close)}`);
    return items;
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    return pattern.test(this.text) ? this.advanceTo(pattern.lastIndex) : undefined;
  }

  private advanceTo(end: number): string {
    const passed = this.text.slice(this.position, end);
    for (let at = passed.indexOf('\n'); at >= 0; at = passed.indexOf('\n', at + 1)) this.line++;
    this.position = end;
    return passed;
  }

  private skipComment(): boolean {
    if (!this.text.startsWith('/*', this.position)) return false;
    const end = this.text.indexOf('*/', this.position + 2);
    if (end < 0) refuseAt(this.line, 'This comment is never closed with */.');
    return this.advanceTo(end + 2) !== '';
  }

  private quoted(mark: string): string {
    let end = this.position + 1;
    while (end < this.text.length && this.text[end] !== mark) end += this.text[end] === '\\' ? 2 : 1;
    if (end >= this.text.length) refuseAt(this.line, `This ${mark} is never closed.`);
    const inside = this.advanceTo(end + 1).slice(1, -1);
    return inside.replace(/\\([^])/g, (_, letter: string) => ESCAPES[letter] ?? letter);
  }

  private scan(): Token {
    while (this.match(BLANK) !== undefined || this.skipComment());
    const { line } = this;
    const first = this.text[this.position];
    if (first === undefined) return { kind: 'end of file', text: '', line };
    if (first === '"') return { kind: 'string', text: this.quoted(first), line };
    if (first === "'") return { kind: 'name', text: `'${this.quoted(first)}'`, line };
    const word = this.match(WORD);
    if (word) return { kind: KEYWORDS.has(word) ? 'symbol' : 'name', text: word, line };
    const number = this.match(NUMBER);
    if (number) return { kind: 'number', text: number, line };
    const symbol =
      this.match(SYMBOL) ?? refuseAt(line, `This is not valid Modelica: ${quote(first)} has no meaning here.`);
    return { kind: 'symbol', text: symbol, line };
  }
}
