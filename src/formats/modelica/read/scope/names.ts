// What a name means. Only this file is at hand, so a name from elsewhere is matched against those that are known.
import type { ClassDefinition } from '../syntax/tree';

/** A class of this file and the names that follow it, or else the full name of something outside. */
export type Found = { inFile: ClassDefinition; rest: string[] } | { outside: string };

const LIBRARIES = ['DateTime', 'Modelica'];

export function fileOf(definition: ClassDefinition): ClassDefinition {
  return definition.parent ? fileOf(definition.parent) : definition;
}

export function fullName({ name, parent }: ClassDefinition): string {
  const outer = parent && fullName(parent);
  return outer ? `${outer}.${name}` : name;
}

function descend(from: ClassDefinition, path: readonly string[]): Found {
  let [inFile, depth] = [from, 0];
  for (; inFile.classes.has(path[depth]); depth++) inFile = inFile.classes.get(path[depth])!;
  return { inFile, rest: path.slice(depth) };
}

function declares({ classes, components }: ClassDefinition, name: string): boolean {
  return classes.has(name) || components.some((component) => component.name === name);
}

function fromTop(file: ClassDefinition, path: readonly string[]): Found {
  const within = file.name ? file.name.split('.') : [];
  const isInFile = within.every((name, index) => path[index] === name) && file.classes.has(path[within.length]);
  const found = isInFile ? descend(file, path.slice(within.length)) : undefined;
  // A package may have further members in files of their own.
  return found && 'inFile' in found && (found.rest.length === 0 || declares(found.inFile, found.rest[0]))
    ? found
    : { outside: path.join('.') };
}

export function lookUp(path: readonly string[], from: ClassDefinition, isKnown: (name: string) => boolean): Found {
  const file = fileOf(from);
  const [head, ...tail] = path;
  if (head === '') return fromTop(file, tail);
  const packages: string[][] = [];
  for (let scope: ClassDefinition | undefined = from; scope; scope = scope.parent) {
    if (declares(scope, head)) return scope === file && !file.name ? fromTop(file, path) : descend(scope, path);
    const imported = scope.imports.get(head);
    if (imported) return fromTop(file, [...imported.filter(Boolean), ...tail]);
    for (const wildcard of scope.wildcards) packages.push(wildcard);
  }
  if (LIBRARIES.includes(head)) return fromTop(file, path);
  const enclosing = fullName(from).split('.');
  for (let length = enclosing.length; length > 0; length--) packages.push(enclosing.slice(0, length));
  for (const prefix of packages) {
    const found = fromTop(file, [...prefix, ...path]);
    if ('inFile' in found || isKnown(found.outside)) return found;
  }
  return fromTop(file, path);
}
