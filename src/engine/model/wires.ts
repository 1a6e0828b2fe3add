import type { InputPort, Ports } from '../blocks/define';
import { BLOCKS, type BlockType } from '../blocks/registry';
import { Place } from '../design/place';
import { keywordIn, readKeys } from '../design/readKeys';
import { CONNECTION_KEYS } from '../design/schema';
import type { Connection } from '../design/types';
import type { SignalKind } from '../signals/types';
import { InputError } from '../support/errors';
import { listWords, nearest, quote } from '../support/text';
import type { Model, Port, Wire } from './model';

export const DEFAULT_OUTPUT = 'y';

/** Guessing at a misspelt id compares it with every block's, so only the first faulty wires get a guess. */
const MOST_GUESSES = 20;

type Blocks = ReadonlyMap<string, { label: string; type: BlockType | undefined; ports: Ports }>;

const GIVES: Record<SignalKind, string> = { onOff: 'an on/off signal', number: 'a number', event: 'events' };
const TAKES: Record<InputPort['kind'], [kinds: SignalKind[], words: string]> = {
  onOff: [['onOff'], 'an on/off signal'],
  number: [['number', 'onOff'], 'a number or an on/off signal'],
  reset: [['onOff', 'event'], 'an on/off signal or events'],
};

/** How a wire's start is written, and how results name an output. */
export function outputKey({ block, port }: Port): string {
  return port === DEFAULT_OUTPUT ? block : `${block}.${port}`;
}

function readPort(text: string, side: 'outputs' | 'inputs', blocks: Blocks, mayGuess: boolean): Port {
  const [id, ...rest] = text.split('.').map((part) => part.trim());
  const block = blocks.get(id);
  if (!block) {
    const offer = mayGuess && blocks.size > 0 ? ` Did you mean ${quote(nearest(id, blocks.keys()))}?` : '';
    throw new InputError(`There is no block ${quote(id)}.${offer}`);
  }
  if (!block.type) throw new InputError(`${quote(id)} is of no known type, so it cannot be wired.`);
  const ports = Object.keys(block.ports[side]);
  const written = rest.length > 0 ? rest.join('.') : side === 'outputs' ? DEFAULT_OUTPUT : '';
  const aliases = (side === 'outputs' && BLOCKS[block.type].outputAliases) || {};
  const port = keywordIn(Object.hasOwn(aliases, written) ? aliases[written] : written, ports);
  if (port) return { block: id, port };
  if (ports.length === 0) throw new InputError(`${quote(id)} has no ${side}.`);
  const names = ports.map((name) => quote(`${id}.${name}`));
  throw new InputError(`${quote(text)} is not one of the block's ${side}. Write ${listWords(names, 'or')}.`);
}

export function inputInWords({ label }: InputPort): string {
  return label ? `the input ${quote(label)}` : 'the input';
}

function mismatch(from: Port, to: Port, blocks: Blocks, isTaken: boolean): string | undefined {
  const [source, target] = [blocks.get(from.block)!, blocks.get(to.block)!];
  const gives = source.ports.outputs[from.port];
  const input = target.ports.inputs[to.port];
  const [kinds, words] = TAKES[input.kind];
  const name = `${inputInWords(input)} of ${quote(target.label)}`;
  if (!kinds.includes(gives)) return `${quote(source.label)} gives ${GIVES[gives]}, but ${name} takes ${words}.`;
  return isTaken && !input.isMany ? `There is already a wire into ${name}, which takes only one.` : undefined;
}

function cycleMessage(ids: readonly string[], blocks: Blocks): string {
  const labels = ids.map((id) => blocks.get(id)!.label);
  const shown = labels.length > 8 ? [...labels.slice(0, 4), '…', ...labels.slice(-3)] : labels;
  return `This wire closes a cycle: ${shown.join(' → ')}. A block cannot depend on its own output.`;
}

export function groupByTarget(wires: readonly Wire[]): Map<string, Wire[]> {
  const into = new Map<string, Wire[]>();
  for (const wire of wires) {
    const list = into.get(wire.to.block);
    if (list) list.push(wire);
    else into.set(wire.to.block, [wire]);
  }
  return into;
}

/** The ids with every block after its sources. `onCycle` gets each wire that has to be left out for that. */
function sourcesFirst(
  ids: Iterable<string>,
  wires: readonly Wire[],
  onCycle: (wire: Wire, cycle: string[]) => void,
): string[] {
  const into = groupByTarget(wires);
  const order = new Set<string>();
  const depthOf = new Map<string, number>();
  for (const first of ids) {
    if (order.has(first)) continue;
    // An explicit stack, as a chain may be thousands of blocks long.
    const path = [{ id: first, next: 0 }];
    depthOf.set(first, 0);
    while (path.length > 0) {
      const top = path[path.length - 1];
      const wire = into.get(top.id)?.[top.next++];
      if (!wire) {
        order.add(path.pop()!.id);
        continue;
      }
      const source = wire.from.block;
      if (order.has(source)) continue;
      const depth = depthOf.get(source);
      if (depth === undefined) depthOf.set(source, path.push({ id: source, next: 0 }) - 1);
      else
        onCycle(wire, [
          source,
          ...path
            .slice(depth)
            .map((step) => step.id)
            .reverse(),
        ]);
    }
  }
  return [...order];
}

/** The valid wires, an order in which to build the blocks, and each connection's faults. */
export function readWires(
  connections: readonly Connection[],
  blocks: Blocks,
): { wires: Wire[]; order: string[]; places: Place[] } {
  const places = connections.map((_, index) => new Place(`connections[${index}]`, { connection: index }));
  const taken = new Set<string>();
  const wires: Wire[] = [];
  connections.forEach((connection, index) => {
    const place = places[index];
    const written = readKeys(CONNECTION_KEYS, connection, place);
    if (place.problems.length > 0) return;
    const mayGuess = index - wires.length < MOST_GUESSES;
    const from = place.attempt('from', () => readPort(written.from, 'outputs', blocks, mayGuess));
    const to = place.attempt('to', () => readPort(written.to, 'inputs', blocks, mayGuess));
    if (!from || !to) return;
    const fault = mismatch(from, to, blocks, taken.has(`${to.block}.${to.port}`));
    if (fault) return place.refuse('', fault);
    taken.add(`${to.block}.${to.port}`);
    wires.push({ index, from, to });
  });
  const closing = new Set<Wire>();
  const order = sourcesFirst(blocks.keys(), wires, (wire, cycle) => {
    closing.add(wire);
    places[wire.index].refuse('', cycleMessage(cycle, blocks));
  });
  return { wires: wires.filter((wire) => !closing.has(wire)), order, places };
}

/** Why a new wire between two ports of the model would be refused, if it would. */
export function refusalOfWire({ blockById, wires }: Model, from: Port, to: Port): string | undefined {
  const rivals = wires.filter((wire) => wire.to.block === to.block && wire.to.port === to.port);
  if (rivals.some((wire) => outputKey(wire.from) === outputKey(from))) return 'These two are already wired together.';
  let refusal = mismatch(from, to, blockById, rivals.length > 0);
  sourcesFirst(
    [to.block],
    [...wires, { index: -1, from, to }],
    (_, cycle) => (refusal ??= cycleMessage(cycle, blockById)),
  );
  return refusal;
}
