// A model's components at every level, sorted by what they are to us.
import { InputError } from '../../../engine/support/errors';
import type { ReadNote } from '../../reading/reading';
import { HELPER_CLASSES, LIBRARY_PARTS } from './parts/libraryParts';
import type { PartReader } from './parts/part';
import { STANDARD_PARTS } from './parts/standardParts';
import { evaluate } from './scope/evaluate';
import type { Instance, Member, Settings } from './scope/instance';
import { asBoolean } from './scope/values';

const SYSTEM = 'DateTime.DateTimeSystem';
const READERS = new Map(Object.entries({ ...LIBRARY_PARTS, ...STANDARD_PARTS }));
const CONNECTOR = /(^|\.)(Real|Boolean|Integer)(In|Out)put$/;

export interface Element {
  member: Member;
  className: string;
  settings: Settings;
  inside?: Instance;
}

export interface Flat {
  systems: Element[];
  blocks: (Element & { read: PartReader })[];
  /** The model and the submodels that were opened up. */
  instances: Instance[];
  /** The paths of components whose condition is false. Their connections go with them. */
  absent: string[];
  usesLibrary: boolean;
  notes: ReadNote[];
}

export function isKnownClass(name: string): boolean {
  return name === SYSTEM || READERS.has(name);
}

function leaveOut(flat: Flat, { path, component }: Member, cause: string): void {
  flat.notes.push({ kind: 'left out', line: component.lines.first, message: `${path} is left out, because ${cause}.` });
}

function elementOf(member: Member): Element & { read?: PartReader } {
  const { instance } = member.scope;
  const type = instance.classOf(member);
  if (typeof type === 'string') return { member, className: type, settings: member.settings, read: READERS.get(type) };
  const inside = instance.inside(member)!;
  const base = inside.outsideBases.find(({ name }) => isKnownClass(name));
  if (base) return { member, className: base.name, settings: base.settings, read: READERS.get(base.name) };
  const helper = HELPER_CLASSES.find(
    ({ name, members }) => name === type.name && members.every((one) => inside.members.has(one)),
  );
  // A helper's own defaults count as settings.
  const defaults = [...inside.members].map(([name, { component, scope }]) => ({
    modification: { members: new Map([[name, component.modification]]) },
    scope,
    isParameter: component.prefixes.has('parameter'),
  }));
  const settings = [...member.settings, ...(helper ? defaults.filter(({ isParameter }) => isParameter) : [])];
  return { member, className: type.name, settings, inside, read: helper?.read };
}

function isPresent(flat: Flat, member: Member): boolean {
  const { condition } = member.component;
  try {
    if (condition === undefined || asBoolean(evaluate(condition, member.scope))) return true;
    flat.absent.push(member.path);
    leaveOut(flat, member, 'its condition is false');
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    leaveOut(flat, member, `its condition cannot be read: ${error.message}`);
  }
  return false;
}

function addMember(flat: Flat, member: Member): void {
  const { prefixes, isArray } = member.component;
  if (['parameter', 'constant', 'outer'].some((prefix) => prefixes.has(prefix))) return;
  const { read, ...element } = elementOf(member);
  const { className, inside } = element;
  flat.usesLibrary ||= className.startsWith('DateTime.') && isKnownClass(className);
  if (!isPresent(flat, member)) return;
  // A submodel's connectors only pass signals on.
  if (CONNECTOR.test(className) && member.scope.instance.owner) return;
  if (isArray && (read || inside)) return leaveOut(flat, member, 'it is an array of components');
  if (className === SYSTEM) return void flat.systems.push(element);
  if (read) return void flat.blocks.push({ ...element, read });
  const inner = inside && flatten(inside);
  if (!inner || (!inner.usesLibrary && (inner.blocks.length === 0 || inner.notes.length > 0)))
    return leaveOut(flat, member, `no block here stands for ${className}`);
  flat.usesLibrary ||= inner.usesLibrary;
  for (const key of ['systems', 'blocks', 'instances', 'absent', 'notes'] as const)
    for (const item of inner[key]) (flat[key] as unknown[]).push(item);
}

/** A submodel is opened up if it uses the library, or is made only of blocks that we have. */
export function flatten(instance: Instance): Flat {
  const flat: Flat = { systems: [], blocks: [], instances: [instance], absent: [], usesLibrary: false, notes: [] };
  for (const member of instance.members.values()) addMember(flat, member);
  for (const { name, line } of instance.outsideBases)
    if (!/(^|\.)Icons\./.test(name))
      flat.notes.push({
        kind: 'left out',
        line,
        message: `What ${name} adds is left out, because it is in another file.`,
      });
  for (const { equationLines } of instance.definitions)
    for (const line of equationLines)
      flat.notes.push({
        kind: 'left out',
        line,
        message: 'This equation is left out, because only a plain connect is read.',
      });
  return flat;
}
