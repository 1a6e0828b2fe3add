import { quote } from '../../../../engine/support/text';
import { parseExpression, parseName, parseReference, parseSubscripts } from './expressions';
import { CLASS_KINDS, parseAnnotation, parseDescription, parseModification } from './modifications';
import { parsePrefixes, skipUntil } from './modifications';
import { refuseAt, Tokens } from './tokens';
import type { ClassDefinition } from './tree';

const COMPOUND = ['if', 'for', 'when', 'while'];

function emptyClass(name: string, kind: string, line: number, parent?: ClassDefinition): ClassDefinition {
  return {
    name,
    kind,
    line,
    parent,
    isPartial: false,
    description: '',
    classes: new Map(),
    imports: new Map(),
    wildcards: [],
    bases: [],
    components: [],
    connects: [],
    equationLines: [],
    annotation: { members: new Map() },
  };
}

function skipStatement(tokens: Tokens): void {
  const opener = tokens.accept(...COMPOUND);
  const skipHead = (): void => {
    if (opener === 'for') skipUntil(tokens, 'loop');
    else parseExpression(tokens);
    tokens.expect(opener === 'for' || opener === 'while' ? 'loop' : 'then');
  };
  if (opener) {
    skipHead();
    while (!tokens.accept('end')) {
      if (tokens.accept('elseif', 'elsewhen')) skipHead();
      else if (!tokens.accept('else')) tokens.nested(() => skipStatement(tokens));
    }
    tokens.expect(opener);
  }
  skipUntil(tokens, ';');
  tokens.take();
}

function parseEquation(tokens: Tokens, into: ClassDefinition): void {
  const { line } = tokens.next;
  if (tokens.accept('connect')) {
    tokens.expect('(');
    const first = parseReference(tokens);
    tokens.expect(',');
    into.connects.push({ ends: [first, parseReference(tokens)], line });
    tokens.expect(')');
    parseDescription(tokens);
    parseAnnotation(tokens);
    return tokens.expect(';');
  }
  into.equationLines.push(line);
  skipStatement(tokens);
}

function parseImport(tokens: Tokens, into: ClassDefinition): void {
  const path = [tokens.name()];
  if (tokens.accept('=')) return void into.imports.set(path[0], parseName(tokens));
  while (tokens.accept('.')) {
    if (tokens.accept('*')) return void into.wildcards.push(path);
    if (tokens.accept('{')) {
      for (const name of tokens.list('}', () => tokens.name())) into.imports.set(name, [...path, name]);
      return;
    }
    path.push(tokens.name());
  }
  if (tokens.accept('.*')) into.wildcards.push(path);
  else into.imports.set(path.at(-1)!, path);
}

function parseComponents(tokens: Tokens, into: ClassDefinition, prefixes: Set<string>, first: number): void {
  const type = parseName(tokens);
  const isArrayType = parseSubscripts(tokens).length > 0;
  do {
    const name = tokens.name();
    const isArray = parseSubscripts(tokens).length > 0 || isArrayType;
    const modification = parseModification(tokens);
    const condition = tokens.accept('if') ? parseExpression(tokens) : undefined;
    if (tokens.accept('constrainedby')) {
      parseName(tokens);
      parseModification(tokens);
    }
    const [description, annotation] = [parseDescription(tokens), parseAnnotation(tokens)];
    const lines = { first, last: tokens.lastLine };
    into.components.push({ name, type, prefixes, isArray, modification, condition, description, annotation, lines });
  } while (tokens.accept(','));
}

function parseElement(tokens: Tokens, into: ClassDefinition): void {
  const { line } = tokens.next;
  if (tokens.accept('import')) parseImport(tokens, into);
  else if (tokens.accept('extends'))
    into.bases.push({ type: parseName(tokens), modification: parseModification(tokens), line });
  else {
    const prefixes = parsePrefixes(tokens);
    if (tokens.is(...CLASS_KINDS)) tokens.nested(() => parseClass(tokens, into, prefixes));
    else parseComponents(tokens, into, prefixes, line);
  }
  if (tokens.is('constrainedby')) skipUntil(tokens, ';');
  parseDescription(tokens);
  parseAnnotation(tokens);
  tokens.expect(';');
}

function parseBody(tokens: Tokens, into: ClassDefinition): void {
  let parseNext = parseElement;
  while (!tokens.accept('end')) {
    if (tokens.next.kind === 'end of file') tokens.unexpected(quote(`end ${into.name};`));
    if (tokens.accept('public', 'protected')) parseNext = parseElement;
    else if (tokens.accept('equation', 'algorithm')) parseNext = parseEquation;
    else if (tokens.is('external')) skipStatement(tokens);
    else if (tokens.is('annotation')) {
      for (const [name, member] of parseAnnotation(tokens)!.members) into.annotation.members.set(name, member);
      tokens.expect(';');
    } else if (!tokens.accept('initial')) parseNext(tokens, into);
  }
  const name = tokens.name();
  if (name !== into.name)
    refuseAt(tokens.lastLine, `This ends ${quote(name)}, but the class that is open is ${quote(into.name)}.`);
}

function parseClass(tokens: Tokens, parent: ClassDefinition, prefixes: Set<string>): void {
  const { text: kind, line } = tokens.take();
  if (kind === 'operator') tokens.accept('record', 'function');
  const isExtension = tokens.accept('extends');
  const definition = { ...emptyClass(tokens.name(), kind, line, parent), isPartial: prefixes.has('partial') };
  parent.classes.set(definition.name, definition);
  if (isExtension) parseModification(tokens);
  if (!tokens.accept('=')) {
    definition.description = parseDescription(tokens);
    return parseBody(tokens, definition);
  }
  if (tokens.is('enumeration', 'der')) return skipUntil(tokens, ';');
  parsePrefixes(tokens);
  const type = parseName(tokens);
  parseSubscripts(tokens);
  definition.bases.push({ type, modification: parseModification(tokens), line });
  definition.description = parseDescription(tokens);
  definition.annotation = parseAnnotation(tokens) ?? definition.annotation;
}

/** The file, as a class that holds its classes. */
export function parseModelica(text: string): ClassDefinition {
  const tokens = new Tokens(text);
  const file = emptyClass('', 'file', 1);
  if (tokens.accept('within')) {
    if (!tokens.is(';')) file.name = parseName(tokens).join('.');
    tokens.expect(';');
  }
  do {
    const prefixes = parsePrefixes(tokens);
    if (!tokens.is(...CLASS_KINDS)) tokens.unexpected('a model or a package');
    parseClass(tokens, file, prefixes);
    tokens.expect(';');
  } while (tokens.next.kind !== 'end of file');
  return file;
}
