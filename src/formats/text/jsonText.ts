import { printParseErrorCode, visit } from 'jsonc-parser';
import { refuse } from '../../engine/support/errors';
import { LIMITS } from '../../engine/support/limits';
import { quote } from '../../engine/support/text';

type Fault = ReturnType<typeof printParseErrorCode>;

// Our own words, since each JavaScript engine has others and some give no line.
const CAUSES: Partial<Record<Fault, string>> = {
  InvalidNumberFormat: 'this is not a number',
  PropertyNameExpected: 'a key in double quotes should come here',
  ValueExpected: 'a value is missing',
  ColonExpected: 'a colon is missing after the key',
  CommaExpected: 'a comma is missing before this',
  CloseBraceExpected: 'a } is missing',
  CloseBracketExpected: 'a ] is missing',
  EndOfFileExpected: 'there is more text after the end of the design',
  InvalidCommentToken: 'JSON has no comments',
  UnexpectedEndOfComment: 'JSON has no comments',
  UnexpectedEndOfString: 'this text has no closing quote on its line',
  UnexpectedEndOfNumber: 'this number is cut short',
  InvalidUnicode: 'in this text, a \\u is not followed by four hexadecimal digits',
  InvalidEscapeCharacter: 'this text has a stray backslash; write it twice',
  InvalidCharacter: 'this text holds a tab or another control character; write a tab as \\t',
};

function refuseAt(text: string, offset: number, message: string): never {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return refuse(`line ${lines.length}, column ${lines.at(-1)!.length + 1}`, message);
}

/** Before any parser sees the text, as they recurse. */
function refuseDeepNesting(text: string): void {
  for (let index = 0, depth = 0, isInText = false; index < text.length; index++) {
    const letter = text[index];
    if (letter === '"') isInText = !isInText;
    else if (isInText) index += Number(letter === '\\');
    else if (letter === '}' || letter === ']') depth--;
    else if ((letter === '{' || letter === '[') && ++depth > LIMITS.nesting)
      refuseAt(text, index, `The JSON is nested too deeply; the limit on nesting is ${LIMITS.nesting}.`);
  }
}

function strayWordCause(word: string): string {
  if (/^['‘’“”„]/.test(word)) return 'text goes in straight double quotes (")';
  if (/^\s/.test(word)) return 'this is a special space, such as a no-break space; use a plain one';
  if (/^(true|false|null)$/i.test(word)) return `write ${word.toLowerCase()} in small letters`;
  return `${quote(word)} is not a JSON value; text goes in double quotes`;
}

function refuseSyntax(text: string): never {
  const fail = (offset: number, cause: string): never => refuseAt(text, offset, `Not valid JSON: ${cause}.`);
  visit(
    text,
    {
      onError(code, offset, length) {
        const [fault, word] = [printParseErrorCode(code), text.slice(offset, offset + length)];
        const before = text.slice(0, offset).trimEnd();
        if (offset >= text.length) fail(before.length, 'the file ends too early; it may have been cut off');
        if (/^[}\]]/.test(word) && before.endsWith(',')) fail(before.length - 1, `remove the comma before ${word}`);
        fail(offset, CAUSES[fault] ?? strayWordCause(word));
      },
    },
    { disallowComments: true },
  );
  return fail(0, 'it holds a character that JSON does not allow');
}

/** As `JSON.parse`, but a fault is a `DesignError` with its line, column and cause. */
export function parseJson(text: string): unknown {
  if (text.trim() === '') refuse('', 'The file is empty.');
  refuseDeepNesting(text);
  try {
    return JSON.parse(text);
  } catch {
    return refuseSyntax(text);
  }
}
