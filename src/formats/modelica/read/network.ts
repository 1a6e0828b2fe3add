// The blocks and wires that a model's components and connections stand for.
import type { NewBlock } from '../../../engine/edit/edits';
import { InputError } from '../../../engine/support/errors';
import { LIMITS, refuseAbove } from '../../../engine/support/limits';
import type { Draft } from '../../reading/draft';
import type { Element, Flat } from './flatten';
import type { Part, Simulation } from './parts/part';
import { evaluate } from './scope/evaluate';
import type { Scope } from './scope/instance';
import { Parameters } from './scope/parameters';
import { asNumber } from './scope/values';
import type { Reference } from './syntax/tree';

export interface Node {
  /** The component's path, with a suffix for a helper. */
  name: string;
  block: NewBlock;
  element: Element;
  isHelper: boolean;
}

export interface End {
  node: Node;
  port: string;
}

export interface Link {
  from: End;
  to: End;
  line: number;
}

export interface Network {
  nodes: Node[];
  links: Link[];
}

/** Connectors that are joined, directly or through others, carry one signal. */
class ConnectionSets {
  readonly lines = new Map<string, number>();
  private readonly parents = new Map<string, string>();

  rootOf(connector: string): string {
    let root = connector;
    while (this.parents.has(root)) root = this.parents.get(root)!;
    for (let at = connector; at !== root;) {
      const parent = this.parents.get(at)!;
      this.parents.set(at, root);
      at = parent;
    }
    return root;
  }

  join(a: string, b: string, line: number): void {
    for (const connector of [a, b]) if (!this.lines.has(connector)) this.lines.set(connector, line);
    if (this.rootOf(a) !== this.rootOf(b)) this.parents.set(this.rootOf(a), this.rootOf(b));
  }
}

function connectorOf({ path }: Reference, scope: Scope): string {
  const steps = path.map(({ name, subscripts }) =>
    subscripts.length === 0 ? name : `${name}[${subscripts.map((index) => asNumber(evaluate(index, scope))).join()}]`,
  );
  return scope.instance.pathTo(steps.join('.'));
}

function split(connector: string): [component: string, port: string] {
  const dot = connector.lastIndexOf('.');
  return [connector.slice(0, Math.max(0, dot)), connector.slice(dot + 1)];
}

function portIn<T>(ports: Record<string, T> | undefined, port: string, anyIndex: RegExp): T | undefined {
  const name = [port, port.replace(anyIndex, '')].find((one) => ports && Object.hasOwn(ports, one));
  return name === undefined ? undefined : ports![name];
}

function readParts(flat: Flat, simulation: Simulation, draft: Draft, sets: ConnectionSets): Map<Element, Part> {
  const parts = new Map<Element, Part>();
  for (const element of flat.blocks) {
    const { path, component } = element.member;
    const line = component.lines.first;
    const parameters = new Parameters(element.settings);
    try {
      const note = (kind: 'changed' | 'note', message: string): void => draft.note(kind, line, `${path} ${message}`);
      const part = element.read({ parameters, simulation, inside: element.inside, note });
      if (part) parts.set(element, part);
      else sets.join(`${path}.u`, `${path}.y`, line);
      for (const name of parameters.unused) draft.note('left out', line, `The setting ${name} of ${path} is left out.`);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      draft.note('left out', line, `${path} is left out, because ${error.message}.`);
    }
  }
  return parts;
}

function joinConnectors({ instances, absent }: Flat, draft: Draft, sets: ConnectionSets): void {
  const gone = new Set(absent);
  for (const { connect, scope } of instances.flatMap(({ connects }) => connects)) {
    try {
      const [a, b] = connect.ends.map((end) => connectorOf(end, scope));
      if (![a, b].some((end) => gone.has(end) || gone.has(split(end)[0]))) sets.join(a, b, connect.line);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      draft.note('left out', connect.line, `This connection is left out, because ${error.message}.`);
    }
  }
}

export function readNetwork(flat: Flat, simulation: Simulation, draft: Draft): Network {
  const sets = new ConnectionSets();
  const parts = readParts(flat, simulation, draft, sets);
  const nodes = new Map<Part, Node>();
  const links: Link[] = [];
  function addNode(part: Part, name: string, element: Element, isHelper: boolean): Node {
    const node = { name, block: part.block, element, isHelper };
    const line = element.member.component.lines.first;
    // Some are folded into others later.
    refuseAbove(LIMITS.connections, nodes.set(part, node).size, 'components', `line ${line}`);
    for (const helper of part.helpers ?? []) {
      const from = { node: addNode(helper.part, `${name}_${helper.suffix}`, element, true), port: 'y' };
      if (helper.feeds) links.push({ from, to: { node, port: helper.feeds }, line });
    }
    return node;
  }
  for (const [element, part] of parts) addNode(part, element.member.path, element, false);
  const byPath = new Map([...parts].map(([{ member }, part]) => [member.path, part]));
  joinConnectors(flat, draft, sets);

  const sources = new Map<string, End>();
  const targets: { connector: string; to: End; line: number }[] = [];
  const passing = new Set([
    ...flat.blocks.map(({ member }) => member.path),
    ...flat.instances.map(({ owner }) => owner?.path),
  ]);
  const strayLines = new Map<number, string>();
  for (const [connector, line] of sets.lines) {
    const [path, port] = split(connector);
    const part = byPath.get(path);
    const input = portIn(part?.inputs, port, /\[\d+\]$/);
    const output = part && portIn(part.outputs ?? { y: 'y' }, port, /\[1\]$/);
    if (input) {
      const [owner, name] = typeof input === 'string' ? [part!, input] : [input.feeder, input.port];
      targets.push({ connector, line, to: { node: nodes.get(owner)!, port: name } });
    } else if (output && !sources.has(sets.rootOf(connector))) {
      const [owner, name] = typeof output === 'string' ? [part, output] : [output, 'y'];
      sources.set(sets.rootOf(connector), { node: nodes.get(owner)!, port: name });
    } else if (part || !passing.has(path)) strayLines.set(line, connector);
  }
  for (const { connector, to, line } of targets) {
    const from = sources.get(sets.rootOf(connector));
    if (from) links.push({ from, to, line });
    else draft.note('changed', line, `${connector} is left unwired, because what feeds it is left out.`);
  }
  for (const [line, connector] of strayLines)
    draft.note('left out', line, `The connection to ${connector} is left out.`);
  return { nodes: [...nodes.values()], links };
}
