// A class with its bases and modifications put in.
import { BUDGET, COST } from '../../../../engine/support/budgets';
import { LIMITS } from '../../../../engine/support/limits';
import { groupDigits, quote } from '../../../../engine/support/text';
import { refuseAt } from '../syntax/tokens';
import type { ClassDefinition, Component, Connect, Expression, Modification } from '../syntax/tree';
import { lookUp, type Found } from './names';

/** Where the names in an expression are looked up. */
export interface Scope {
  instance: Instance;
  definition: ClassDefinition;
}

/** Modifications of one thing, the outermost first, which wins. */
export type Settings = readonly { modification: Modification; scope: Scope }[];

export interface Member {
  component: Component;
  /** Its name from the model down, such as `line1.shift`. */
  path: string;
  scope: Scope;
  settings: Settings;
}

const MOST_MEMBERS = 200_000;

export function settingsOf(settings: Settings, name: string): Settings {
  return settings.flatMap(({ modification, scope }) => {
    const own = modification.members.get(name);
    return own ? [{ modification: own, scope }] : [];
  });
}

export function givenValue(settings: Settings): { expression: Expression; scope: Scope } | undefined {
  const given = settings.find(({ modification }) => modification.value !== undefined);
  return given && { expression: given.modification.value!, scope: given.scope };
}

export function namesSet(settings: Settings): string[] {
  return [...new Set(settings.flatMap(({ modification }) => [...modification.members.keys()]))];
}

/** What all instances of one file share. */
export class Context {
  readonly isKnownClass: (name: string) => boolean;
  private readonly packages = new Map<ClassDefinition, Instance>();
  private readonly classes = new Map<ClassDefinition, Map<string, Found>>();
  private steps = 0;

  constructor(isKnownClass: (name: string) => boolean) {
    this.isKnownClass = isKnownClass;
  }

  spend(steps: number, line: number): void {
    if ((this.steps += steps) > BUDGET.modelicaFile)
      refuseAt(line, `The model is too large: it expands to more than ${groupDigits(MOST_MEMBERS)} parts.`);
  }

  spendOnMember(line: number): void {
    this.spend(BUDGET.modelicaFile / MOST_MEMBERS, line);
  }

  /** As `lookUp`, and paid for, since a search passes all that the enclosing classes declare. */
  find(path: readonly string[], from: ClassDefinition, isKnown: (name: string) => boolean): Found {
    for (let scope: ClassDefinition | undefined = from; scope; scope = scope.parent)
      this.spend(1 + scope.components.length / 20 + scope.wildcards.length * path.length, from.line);
    return lookUp(path, from, isKnown);
  }

  /** A class of this file, or the full name of one outside. */
  classNamed(path: readonly string[], from: ClassDefinition): ClassDefinition | string {
    const known = this.classes.get(from) ?? new Map<string, Found>();
    const key = path.join('.');
    const found = known.get(key) ?? this.find(path, from, this.isKnownClass);
    this.classes.set(from, known.set(key, found));
    return 'outside' in found ? found.outside : found.rest.length === 0 ? found.inFile : key;
  }

  /** The class as it is written, for its constants. */
  plain(definition: ClassDefinition): Instance {
    if (!this.packages.has(definition)) this.packages.set(definition, new Instance(this, definition));
    return this.packages.get(definition)!;
  }
}

export class Instance {
  readonly context: Context;
  readonly definition: ClassDefinition;
  /** The component that this is the inside of. */
  readonly owner?: Member;
  readonly members = new Map<string, Member>();
  readonly connects: { connect: Connect; scope: Scope }[] = [];
  /** The class itself, then those of this file that it extends. */
  readonly definitions: ClassDefinition[] = [];
  readonly outsideBases: { name: string; settings: Settings; line: number }[] = [];
  private readonly depth: number;
  private readonly insides = new Map<Member, Instance>();

  constructor(context: Context, definition: ClassDefinition, owner?: Member) {
    this.context = context;
    this.definition = definition;
    this.owner = owner;
    this.depth = owner ? owner.scope.instance.depth + 1 : 0;
    this.include(definition, owner?.settings ?? [], this.depth);
  }

  pathTo(name: string): string {
    return this.owner ? `${this.owner.path}.${name}` : name;
  }

  classOf({ component, settings, scope }: Member): ClassDefinition | string {
    const redeclared = settings.find(({ modification }) => modification.redeclaredAs);
    const type = redeclared?.modification.redeclaredAs ?? component.type;
    return this.context.classNamed(type, (redeclared?.scope ?? scope).definition);
  }

  /** Only a member whose class is in this file has one. */
  inside(member: Member): Instance | undefined {
    const definition = this.classOf(member);
    if (typeof definition === 'string') return undefined;
    if (!this.insides.has(member)) this.insides.set(member, new Instance(this.context, definition, member));
    return this.insides.get(member);
  }

  /** An `outer` member stands for the one of that name further out. */
  member(name: string): Member | undefined {
    const own = this.members.get(name);
    if (!own?.component.prefixes.has('outer')) return own;
    for (let outer = this.owner?.scope.instance; outer; outer = outer.owner?.scope.instance)
      if (outer.members.get(name)?.component.prefixes.has('inner')) return outer.members.get(name);
    return own;
  }

  private include(definition: ClassDefinition, outer: Settings, depth: number): void {
    if (depth > LIMITS.nesting)
      refuseAt(
        definition.line,
        `${quote(definition.name)} holds or extends itself, or is nested past the limit of ${LIMITS.nesting} levels.`,
      );
    const scope = { instance: this, definition };
    this.definitions.push(definition);
    this.context.spend(definition.equationLines.length, definition.line);
    for (const { type, modification, line } of definition.bases) {
      this.context.spendOnMember(line);
      const base = this.context.classNamed(type, definition);
      const settings = [...outer, { modification, scope }];
      if (typeof base === 'string') this.outsideBases.push({ name: base, settings, line });
      else this.include(base, settings, depth + 1);
    }
    for (const component of definition.components) {
      const { name, modification, lines } = component;
      this.context.spendOnMember(lines.first);
      const settings = [...settingsOf(outer, name), { modification, scope }];
      this.members.set(name, { component, path: this.pathTo(name), scope, settings });
    }
    for (const connect of definition.connects) {
      this.context.spend(COST.modelicaConnect, connect.line);
      this.connects.push({ connect, scope });
    }
  }
}
