// The design as React Flow's nodes and edges. Each keeps its identity while it is unchanged, so that only what changed renders.
import { Position as Facing, type Edge, type Node, type NodeHandle } from '@xyflow/react';
import type { Ports } from '../../../engine/blocks/define';
import { BLOCKS } from '../../../engine/blocks/registry';
import type { Connection } from '../../../engine/design/types';
import type { Model, ModelBlock, Port } from '../../../engine/model/model';
import { portInWords } from '../../../engine/model/portWords';
import { PORT_SIZE, portOffset, portsOf, shifted, type Side } from '../../../engine/layout/geometry';
import type { Routing } from '../../../engine/layout/routeWires';
import type { Drag } from '../../state/canvas/canvasStore';
import { cardsOf } from '../../state/canvas/cards';
import { blockIdOf, connectionsOf } from '../../state/stores';
import { blockColor } from '../../ui';
import type { Line } from './wirePaths';

type WireLook = { wire: Connection; color: string; isOff: boolean; fault?: string };
export type WireEdge = Edge<WireLook & { line: Line }>;

export const HANDLES = {
  inputs: { type: 'target', position: Facing.Left },
  outputs: { type: 'source', position: Facing.Right },
} as const;

/** The id of the element whose text describes a block's node, or the system's, to screen readers. */
export function cardTextId(block?: ModelBlock): string {
  return `card-text-${block?.index ?? 'system'}`;
}

function handlesOf(ports: Ports | undefined): NodeHandle[] {
  return (['inputs', 'outputs'] as const).flatMap((side) =>
    portsOf(ports, side).map((id) => ({
      id,
      ...HANDLES[side],
      ...shifted(portOffset(ports, side, id), { x: -PORT_SIZE / 2, y: -PORT_SIZE / 2 }),
      width: PORT_SIZE,
      height: PORT_SIZE,
    })),
  );
}

interface Recipe<T> {
  id: string;
  /** All that `make` depends on. */
  inputs: unknown[];
  make(): T;
}

function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, i) => item === b[i]);
}

function stableList<T>(): (recipes: Recipe<T>[]) => T[] {
  let known = new Map<string, { inputs: unknown[]; item: T }>();
  let list: T[] = [];
  return (recipes) => {
    const before = known;
    known = new Map();
    const items = recipes.map(({ id, inputs, make }) => {
      const old = before.get(id);
      const entry = old && sameItems(old.inputs, inputs) ? old : { inputs, item: make() };
      known.set(id, entry);
      return entry.item;
    });
    if (!sameItems(items, list)) list = items;
    return list;
  };
}

const stableNodes = stableList<Node>();
const stableEdges = stableList<WireEdge>();
const NO_DATA = {};
/** A selected card is at 1000. */
const OVER_CARDS = 1001;

export function nodesOf(model: Model, selection: readonly string[], drag: Drag | undefined): Node[] {
  const chosen = new Set(selection);
  return stableNodes(
    Array.from(cardsOf(model), ([id, card]) => {
      const block = model.blockById.get(id);
      const dragging = drag?.ids.has(id) ?? false;
      const { x, y, width, height } = drag && dragging ? shifted(card, drag.by) : card;
      const selected = chosen.has(id);
      const make = (): Node => ({
        id,
        type: block ? 'block' : 'system',
        position: { x, y },
        width,
        measured: { width, height },
        handles: handlesOf(block?.ports),
        selected,
        dragging,
        data: NO_DATA,
        // Without this class, a Shift-click on a card would start a selection box.
        className: 'nokey',
        ariaLabel: block?.label ?? 'System',
        domAttributes: {
          'aria-roledescription': block?.type ? `${BLOCKS[block.type].title} block` : 'block',
          'aria-current': selected,
          'aria-describedby': cardTextId(block),
        },
      });
      return { id, inputs: [x, y, selected, dragging, block?.label, block?.type, block?.ports, block?.index], make };
    }),
  );
}

/** A faulty wire is drawn to the port it names, or else to any of its block's. */
function likelyPort(model: Model, text: string, side: Side): Port | undefined {
  const block = blockIdOf(text);
  const ports = portsOf(model.blockById.get(block)?.ports, side);
  const port = ports.find((name) => String(text).endsWith(`.${name}`)) ?? ports.at(0);
  return port === undefined ? undefined : { block, port };
}

function wireFaultsOf(model: Model): Map<number, string> {
  return new Map(
    model.problems.flatMap(({ connection, message }) => (connection === undefined ? [] : [[connection, message]])),
  );
}

interface DrawnWire {
  id: string;
  from: Port;
  to: Port;
  ariaLabel: string;
  look: WireLook;
}

/** All of the wires that a drag leaves as it is. */
export function drawnWiresOf(model: Model): DrawnWire[] {
  const valid = new Map(model.wires.map((wire) => [wire.index, wire]));
  const faults = wireFaultsOf(model);
  return connectionsOf(model.design).flatMap((wire, index) => {
    const from = valid.get(index)?.from ?? likelyPort(model, wire.from, 'outputs');
    const to = valid.get(index)?.to ?? likelyPort(model, wire.to, 'inputs');
    if (!from || !to) return [];
    const source = model.blockById.get(from.block)!;
    const look = { wire, color: blockColor(source.raw), isOff: source.isDisabled, fault: faults.get(index) };
    const ariaLabel = `Wire from ${portInWords(model, from)} to ${portInWords(model, to)}`;
    return { id: String(index), from, to, ariaLabel, look };
  });
}

export function edgesOf(
  wires: DrawnWire[],
  { lines, ways }: Routing,
  selectedWire: Connection | undefined,
): WireEdge[] {
  return stableEdges(
    wires.map(({ id, from, to, ariaLabel, look }, index) => {
      const [line, selected] = [lines[index], look.wire === selectedWire];
      // Behind a card, a wire that found no way around it would seem to end in its port.
      const zIndex = ways[index] ? 0 : OVER_CARDS;
      const make = (): WireEdge => ({
        id,
        type: 'wire',
        source: from.block,
        sourceHandle: from.port,
        target: to.block,
        targetHandle: to.port,
        selected,
        zIndex,
        ariaLabel,
        domAttributes: { 'aria-roledescription': 'wire' },
        data: { ...look, line },
      });
      const inputs: unknown[] = [...Object.values(look), ariaLabel, selected, zIndex];
      for (const { x, y } of line) inputs.push(x, y);
      return { id, inputs, make };
    }),
  );
}
