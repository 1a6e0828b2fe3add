// The blocks that take several components.
import type { ModelBlock } from '../../engine/model/model';
import { portUnit } from '../../engine/model/outputLabel';
import { input, type Connector } from './diagram';
import { BLOCKS, declare, feed, feedMany, reals, type Slot, type Writer } from './slot';
import { SOURCES, tableSource } from './tables';

const ROW = 24;
const COLUMN = 32;

/** A slot for a further component of the same block, some columns to its left. */
function partOf(slot: Slot, suffix: string, columns: number, rows = 0): Slot {
  const component = slot.diagram.beside(slot.component, suffix, -columns * COLUMN, -rows * ROW);
  return { ...slot, component, description: undefined };
}

/** Declares a block and wires a source into each of the named inputs. */
function wired(
  slot: Slot,
  type: string,
  result: Connector['type'],
  sources: Record<string, Connector>,
  modifiers?: string[],
): Connector {
  for (const [port, source] of Object.entries(sources)) feed(slot, source, input(slot.component, source.type, port));
  return declare(slot, `${BLOCKS}.${type}`, result, modifiers).y;
}

export const product: Writer<'product'> = ({ settings: { gain } }, slot) => {
  const factors = gain === 1 ? slot : partOf(slot, 'factors', 1);
  const { y } = declare(factors, `${BLOCKS}.Math.MultiProduct`, 'Real', [`nu = ${feedMany(factors, 'Real')}`]);
  return { y: gain === 1 ? y : wired(slot, 'Math.Gain', 'Real', { u: y }, reals({ k: gain })) };
};

export const switchBlock: Writer<'switch'> = ({ settings: { onValue, offValue } }, slot) => {
  const branch = (port: string, k: number, row: number): Connector =>
    slot.sources(port)[0] ?? declare(partOf(slot, port, 1, row), `${SOURCES}.Constant`, 'Real', reals({ k })).y;
  feed(slot, branch('on', onValue, -1), input(slot.component, 'Real', 'u1', 8));
  feed(slot, slot.sources('when')[0], input(slot.component, 'Boolean', 'u2'));
  feed(slot, branch('off', offValue, 1), input(slot.component, 'Real', 'u3', -8));
  return declare(slot, `${BLOCKS}.Logical.Switch`, 'Real');
};

export const expect: Writer<'expect'> = ({ settings: { atLeast, atMost } }, slot) => {
  const total = partOf(slot, 'sum', 3);
  const u = declare(total, `${BLOCKS}.Math.MultiSum`, 'Real', [`nu = ${feedMany(total, 'Real')}`]).y;
  const breaches = Object.entries({ Less: atLeast, Greater: atMost }).flatMap(([side, threshold], row) =>
    threshold === undefined
      ? []
      : wired(
          partOf(slot, side.toLowerCase(), 2, row),
          `Logical.${side}Threshold`,
          'Boolean',
          { u },
          reals({ threshold }),
        ),
  );
  const [u1, u2] = breaches;
  const outside = u2 ? wired(partOf(slot, 'outside', 1), 'Logical.Or', 'Boolean', { u1, u2 }) : u1;
  const during =
    slot.sources('during')[0] ??
    declare(partOf(slot, 'always', 1, 1), `${SOURCES}.BooleanConstant`, 'Boolean', ['k = true']).y;
  slot.note('Modelica allows nothing for rounding, so a sum that lies on a bound may fail there.');
  return { y: wired(slot, 'Logical.And', 'Boolean', { u1: outside, u2: during }) };
};

export function wallClockTables(block: ModelBlock, slot: Slot): Record<string, Connector> {
  return outputTables(block, slot, 'the library has no block that follows the wall clock');
}

export function outputTables(block: ModelBlock, slot: Slot, cause: string): Record<string, Connector> {
  slot.note(`Written as a table for each output, because ${cause}.`);
  const others = Object.keys(block.outputs).filter((port) => port !== 'y');
  const tables = others.map((port, row) => {
    const [signal, unit] = [block.outputs[port], portUnit(block, port)];
    const description = `${block.label}: ${block.ports.outputLabels!.get(port)}${unit ? ` [${unit}]` : ''}`;
    return [port, tableSource(slot.diagram, partOf(slot, port, 0, row + 1).component, signal, description)];
  });
  return {
    y: tableSource(slot.diagram, slot.component, block.outputs.y, slot.description),
    ...Object.fromEntries(tables),
  };
}
