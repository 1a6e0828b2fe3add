import type { Tokens } from './tokens';
import type { Expression, Reference } from './tree';

/** From the loosest to the tightest, each with the prefix operators that may start it. */
const LEVELS = [
  { infix: ['or'], prefix: [] },
  { infix: ['and'], prefix: [] },
  { infix: ['<', '<=', '>', '>=', '==', '<>'], prefix: ['not'] },
  { infix: ['+', '-', '.+', '.-'], prefix: [] },
  { infix: ['*', '/', '.*', './'], prefix: ['+', '-', '.+', '.-'] },
  { infix: ['^', '.^'], prefix: [] },
];

/** A leading dot, which means the top level, becomes an empty first name. */
export function parseName(tokens: Tokens): string[] {
  const names = tokens.accept('.') ? [''] : [];
  do names.push(tokens.name());
  while (tokens.accept('.'));
  return names;
}

export function parseSubscripts(tokens: Tokens): Expression[] {
  if (!tokens.accept('[')) return [];
  return tokens.list(']', () => (tokens.accept(':') ? { kind: 'other', what: 'a slice' } : parseExpression(tokens)));
}

export function parseReference(tokens: Tokens): Reference {
  const path: Reference['path'] = tokens.accept('.') ? [{ name: '', subscripts: [] }] : [];
  do path.push({ name: tokens.name(), subscripts: parseSubscripts(tokens) });
  while (tokens.accept('.'));
  return { kind: 'reference', path };
}

function parseItem(tokens: Tokens): Expression {
  if (tokens.accept('function')) {
    tokens.nested(() => parseCall(tokens, parseName(tokens)));
    return { kind: 'other', what: 'a function' };
  }
  const item = parseExpression(tokens);
  if (!tokens.accept('for')) return item;
  do {
    tokens.name();
    if (tokens.accept('in')) parseExpression(tokens);
  } while (tokens.accept(','));
  return { kind: 'other', what: 'a loop' };
}

function parseCall(tokens: Tokens, name: string[]): Expression {
  const [positional, named] = [[] as Expression[], new Map<string, Expression>()];
  tokens.expect('(');
  tokens.list(')', () => {
    const { text } = tokens.next;
    const item = parseItem(tokens);
    if (tokens.accept('=')) named.set(text, parseItem(tokens));
    else positional.push(item);
  });
  return { kind: 'call', name, positional, named };
}

function parseMatrix(tokens: Tokens): Expression {
  const rows: Expression[][] = [[]];
  for (;;) {
    rows.at(-1)!.push(parseExpression(tokens));
    if (tokens.accept(']')) return { kind: 'matrix', rows };
    if (tokens.accept(';')) rows.push([]);
    else if (!tokens.accept(',')) tokens.unexpected('",", ";" or "]"');
  }
}

function parsePrimary(tokens: Tokens): Expression {
  const { kind } = tokens.next;
  if (kind === 'number') return Number(tokens.take().text);
  if (kind === 'string') return tokens.take().text;
  if (kind === 'name' || tokens.is('.')) {
    const reference = parseReference(tokens);
    const name = reference.path.map((step) => step.name);
    return tokens.is('(') ? parseCall(tokens, name) : reference;
  }
  if (tokens.is('true', 'false')) return tokens.take().text === 'true';
  if (tokens.is('der', 'initial', 'pure')) return parseCall(tokens, [tokens.take().text]);
  if (tokens.accept('{')) return { kind: 'array', items: tokens.list('}', () => parseItem(tokens)) };
  if (tokens.accept('[')) return parseMatrix(tokens);
  if (tokens.accept('end', 'break')) return { kind: 'other', what: '"end" or "break"' };
  // Not in the grammar, but tools take `2 * -x`.
  if (tokens.accept('-')) return { kind: 'unary', operator: '-', operand: tokens.nested(() => parsePrimary(tokens)) };
  if (!tokens.accept('(')) tokens.unexpected('a value');
  const items = tokens.list(')', () => parseExpression(tokens));
  return parseSubscripts(tokens).length === 0 && items.length === 1 ? items[0] : { kind: 'other', what: 'a tuple' };
}

function parseLevel(tokens: Tokens, level: number): Expression {
  if (level === LEVELS.length) return parsePrimary(tokens);
  const { infix, prefix } = LEVELS[level];
  const operator = tokens.accept(...prefix);
  const first = parseLevel(tokens, level + 1);
  const rest: [string, Expression][] = [];
  while (tokens.is(...infix)) rest.push([tokens.take().text, parseLevel(tokens, level + 1)]);
  const operand: Expression = rest.length > 0 ? { kind: 'chain', first, rest } : first;
  return operator ? { kind: 'unary', operator, operand } : operand;
}

function parseIf(tokens: Tokens): Expression {
  const branches: [Expression, Expression][] = [];
  do {
    const condition = parseExpression(tokens);
    tokens.expect('then');
    branches.push([condition, parseExpression(tokens)]);
    if (!tokens.is('elseif')) tokens.expect('else');
  } while (tokens.accept('elseif', 'if'));
  return { kind: 'if', branches, otherwise: parseExpression(tokens) };
}

export function parseExpression(tokens: Tokens): Expression {
  return tokens.nested(() => {
    if (tokens.accept('if')) return parseIf(tokens);
    const parts = [parseLevel(tokens, 0)];
    while (parts.length < 3 && tokens.accept(':')) parts.push(parseLevel(tokens, 0));
    return parts.length === 1 ? parts[0] : { kind: 'range', parts };
  });
}
