// YAML documents as values that know their lines. Nothing is expanded, so aliases cannot blow a file up.
import {
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  parseAllDocuments,
  visit,
  type Document,
  type Node,
  type Pair,
} from 'yaml';
import { LIMITS } from '../../engine/support/limits';
import type { Lines } from '../reading/reading';

/** Where a key and its value are written, as offsets in the text. */
export interface Spot {
  keyAt: number;
  /** Of an alias, this is the value that it stands for. */
  value: { from: number; to: number };
  /** The end of the value, or of its alias. */
  end: number;
  isInFlow: boolean;
}

export interface Entry {
  lines: Lines;
  /** Undefined unless it is a scalar. */
  value: unknown;
  get(key: string): Entry | undefined;
  keys(): string[];
  spot(key: string): Spot | undefined;
  items(): Entry[];
}

export type Manifest = { root: Entry } | { line: number; fault: string };

interface Context {
  linesOf(node: Node): Lines;
  /** What each alias stands for. */
  targets: Map<Node, Node | undefined>;
}

function targetsIn(document: Document): Context['targets'] {
  const [anchors, targets] = [new Map<string, Node>(), new Map<Node, Node | undefined>()];
  visit(document, {
    Node(_, node) {
      if (isAlias(node)) targets.set(node, anchors.get(node.source));
      else if (node.anchor) anchors.set(node.anchor, node);
    },
  });
  return targets;
}

function resolved(node: unknown, { targets }: Context): unknown {
  return isAlias(node) ? targets.get(node) : node;
}

/** A map's own pair, or else that of the maps that it merges with `<<`. */
function lookUp(start: unknown, key: string, context: Context): { pair: Pair; isInFlow: boolean } | undefined {
  const maps = [start];
  for (let i = 0; i < maps.length && i < LIMITS.nesting; i++) {
    const map = resolved(maps[i], context);
    if (!isMap(map)) continue;
    const pairOf = (name: string): Pair | undefined =>
      map.items.findLast((pair) => isScalar(pair.key) && pair.key.source === name);
    const pair = pairOf(key);
    if (pair?.value) return { pair, isInFlow: map.flow === true };
    const merged = pairOf('<<')?.value;
    maps.push(...(isSeq(merged) ? merged.items.slice(0, LIMITS.nesting) : [merged]));
  }
  return undefined;
}

function spotOf(map: unknown, key: string, context: Context): Spot | undefined {
  const { pair, isInFlow = false } = lookUp(map, key, context) ?? {};
  const [name, written, value] = [pair?.key, pair?.value, resolved(pair?.value, context)].map((node) =>
    isNode(node) ? node.range : undefined,
  );
  if (!name || !written || !value) return undefined;
  return { keyAt: name[0], value: { from: value[0], to: value[1] }, end: written[1], isInFlow };
}

function entryOf(written: Node, context: Context): Entry {
  const node = resolved(written, context);
  return {
    lines: context.linesOf(written),
    value: isScalar(node) ? node.value : undefined,
    get(key) {
      const found = lookUp(node, key, context)?.pair.value;
      return isNode(found) && !(isScalar(found) && found.value === null) ? entryOf(found, context) : undefined;
    },
    keys: () => (isMap(node) ? node.items.map(({ key }) => (isScalar(key) ? String(key.source) : '')) : []),
    spot: (key) => spotOf(node, key, context),
    items: () => (isSeq(node) ? node.items.filter(isNode).map((item) => entryOf(item, context)) : []),
  };
}

/** The documents that hold anything. Kubernetes reads YAML 1.1, in which `yes` is true. */
export function readManifests(text: string): Manifest[] {
  const lineCounter = new LineCounter();
  const lineAt = (offset: number): number => Math.max(1, lineCounter.linePos(offset).line);
  const linesOf = ({ range }: Node): Lines => {
    const [start, end] = range ?? [0, 0];
    return { first: lineAt(start), last: lineAt(Math.max(start, end - 1)) };
  };
  const options = { lineCounter, version: '1.1', uniqueKeys: false, prettyErrors: false } as const;
  return [...parseAllDocuments(text, options)].flatMap((document): Manifest[] => {
    const { errors, contents } = document;
    if (errors.length > 0) return [{ line: lineAt(errors[0].pos[0]), fault: errors[0].message }];
    if (!contents || (isScalar(contents) && contents.value === null)) return [];
    return [{ root: entryOf(contents, { linesOf, targets: targetsIn(document) }) }];
  });
}

export function yamlFault({ line, fault }: { line: number; fault: string }, lines: readonly string[]): string {
  const hint = /(schedule|cron):\s*[*@]/.test(lines[line - 1] ?? '') ? ' Put the schedule in quotes.' : '';
  return `This document is not valid YAML: ${fault.slice(0, 120)}.${hint}`;
}
