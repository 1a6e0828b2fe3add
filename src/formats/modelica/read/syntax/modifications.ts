import { parseExpression, parseName, parseSubscripts } from './expressions';
import type { Tokens } from './tokens';
import type { Modification } from './tree';

export const CLASS_KINDS = [
  'class',
  'model',
  'block',
  'package',
  'record',
  'connector',
  'type',
  'function',
  'operator',
];
export const PREFIXES =
  `redeclare final inner outer replaceable each flow stream discrete parameter constant input output
  encapsulated partial expandable pure impure`.split(/\s+/);

export function parsePrefixes(tokens: Tokens): Set<string> {
  const prefixes = new Set<string>();
  while (tokens.is(...PREFIXES)) prefixes.add(tokens.take().text);
  return prefixes;
}

export function parseDescription(tokens: Tokens): string {
  let text = '';
  while (tokens.next.kind === 'string') {
    text += tokens.take().text;
    if (!tokens.accept('+')) break;
  }
  return text;
}

export function parseAnnotation(tokens: Tokens): Modification | undefined {
  return tokens.accept('annotation') ? parseModification(tokens) : undefined;
}

/** Passes over tokens, brackets and all, up to one of these that is outside any. */
export function skipUntil(tokens: Tokens, ...stops: string[]): void {
  for (let depth = 0; depth > 0 || !tokens.is(...stops); tokens.take()) {
    if (tokens.is('(', '[', '{')) depth++;
    else if (tokens.is(')', ']', '}') && --depth < 0) tokens.unexpected(`"${stops[0]}"`);
    else if (tokens.is(';') && depth === 0) tokens.unexpected(`"${stops[0]}"`);
  }
}

/** `a.b = 1, a.c = 2` is `a(b = 1, c = 2)`. */
function addMember(to: Modification, path: readonly string[], added: Modification): void {
  let target = to;
  for (const name of path) {
    if (!target.members.has(name)) target.members.set(name, { members: new Map() });
    target = target.members.get(name)!;
  }
  target.value = added.value ?? target.value;
  target.redeclaredAs = added.redeclaredAs ?? target.redeclaredAs;
  for (const [name, member] of added.members) target.members.set(name, member);
}

function parseArgument(tokens: Tokens, to: Modification): void {
  const prefixes = parsePrefixes(tokens);
  if (tokens.is('break', ...CLASS_KINDS)) return skipUntil(tokens, ')', ',');
  const name = parseName(tokens);
  if (prefixes.has('redeclare') || prefixes.has('replaceable')) {
    parseSubscripts(tokens);
    const member = tokens.name();
    parseSubscripts(tokens);
    addMember(to, [member], { ...parseModification(tokens), redeclaredAs: name });
    return skipUntil(tokens, ')', ',');
  }
  parseSubscripts(tokens);
  addMember(to, name, parseModification(tokens));
  parseDescription(tokens);
}

export function parseModification(tokens: Tokens): Modification {
  const modification: Modification = { members: new Map() };
  if (tokens.accept('(')) tokens.nested(() => tokens.list(')', () => parseArgument(tokens, modification)));
  if (tokens.accept('=', ':=')) modification.value = parseExpression(tokens);
  return modification;
}
