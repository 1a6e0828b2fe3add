import type { System } from '../../engine/design/system';
import type { Position } from '../../engine/design/types';
import type { Model, ModelBlock } from '../../engine/model/model';
import { groupByTarget } from '../../engine/model/wires';
import { refuseTooManyRows } from '../../engine/support/limits';
import type { Range } from '../../engine/time/units';
import type { ExportNote } from '../export/exportFormats';
import type { Pulse } from './interval';
import { PIXELS_PER_UNIT } from './library/conventions';
import { Names, stringLiteral } from './syntax';
import { zoneRecord, type ZoneRecord } from './library/zoneRecord';

/** A connector of a component. */
export interface Connector {
  path: string;
  type: 'Boolean' | 'Integer' | 'Real';
  at: Position;
}

/** Each is `name = value`. A long one is made in pieces, each time that it is read. */
export type Modifiers = (string | readonly string[] | (() => Iterable<string>))[];

export interface Component {
  name: string;
  at: Position;
}

export const EPOCH_CAUSE = 'the library stops on a time before 1970 in UTC';
const HALF = 10;
const COLUMN = 80;
const ROW = 40;
const LINE_COLORS = { Boolean: '{255, 0, 255}', Integer: '{255, 127, 0}', Real: '{0, 0, 127}' };

function point({ x, y }: Position): string {
  return `{${x}, ${y}}`;
}

export function placement(at: Position): string {
  return `Placement(transformation(origin = ${point(at)}, extent = {{${-HALF}, ${-HALF}}, {${HALF}, ${HALF}}}))`;
}

/** Where the canvas has them; blocks without a position go into columns by their depth, below the others. */
function placeBlocks(model: Model, blocks: readonly ModelBlock[]): { system: Position; byId: Map<string, Position> } {
  const scaled = (position: Position | undefined): Position | undefined =>
    position && Number.isFinite(position.x + position.y)
      ? { x: Math.round(position.x / PIXELS_PER_UNIT) + 0, y: Math.round(-position.y / PIXELS_PER_UNIT) + 0 }
      : undefined;
  const given = blocks.map(({ raw }) => scaled(raw.position));
  const own = scaled(model.systemPosition);
  const placed = [...given, own].filter((position) => position !== undefined);
  const [left, bottom] = [Math.min(0, ...placed.map(({ x }) => x)), Math.min(0, ...placed.map(({ y }) => y))];
  const into = groupByTarget(model.wires);
  const depths = new Map<string, number>();
  for (const id of model.order)
    depths.set(id, Math.max(0, ...(into.get(id) ?? []).map(({ from }) => depths.get(from.block)! + 1)));
  const heights: number[] = [];
  const nextIn = (depth: number): Position => ({
    x: left + depth * COLUMN,
    y: bottom - (heights[depth] = (heights[depth] ?? 0) + ROW),
  });
  return {
    system: own ?? nextIn(0),
    byId: new Map(blocks.map(({ id }, index) => [id, given[index] ?? nextIn(depths.get(id)!)])),
  };
}

/** The model's components and connections, as they are gathered. */
export class Diagram {
  readonly system: System;
  readonly range: Range;
  readonly zone: ZoneRecord;
  /** Why no block may be one of the DateTime library's, if none may. */
  readonly causeAgainstLibrary: string | undefined;
  usesLibrary = false;
  readonly pulses: Pulse[] = [];
  readonly names: Names;
  readonly places: ReturnType<typeof placeBlocks>;
  readonly notes: ExportNote[] = [];
  readonly declarations: (() => Iterable<string>)[] = [];
  readonly connections: string[] = [];
  private readonly positions: Position[] = [];
  private rows = 0;

  constructor(model: Model, blocks: readonly ModelBlock[], range: Range, withoutLibrary = false) {
    this.system = model.system;
    this.range = range;
    this.zone = zoneRecord(model.system.clock, range);
    const isTooEarly = Math.min(model.system.span.from, range.from) < 0;
    this.causeAgainstLibrary = withoutLibrary
      ? 'the DateTime library is left out'
      : isTooEarly
        ? EPOCH_CAUSE
        : undefined;
    this.names = new Names(blocks.map(({ id }) => id));
    this.places = placeBlocks(model, blocks);
  }

  declare(type: string, { name, at }: Component, modifiers: Modifiers = [], description?: string): void {
    this.positions.push(at);
    this.usesLibrary ||= type.startsWith('DateTime.');
    const isLong = modifiers.length > 3;
    function* text(): Generator<string> {
      yield `  ${type} ${name}`;
      for (const [index, modifier] of modifiers.entries()) {
        yield (index === 0 ? '(' : ',') + (isLong ? '\n    ' : index === 0 ? '' : ' ');
        yield* typeof modifier === 'string' ? [modifier] : typeof modifier === 'function' ? modifier() : modifier;
      }
      yield `${modifiers.length > 0 ? ')' : ''}${description ? ` ${stringLiteral(description)}` : ''}\n`;
      yield `    annotation(${placement(at)});\n`;
    }
    this.declarations.push(text);
  }

  /** A further component for a block, at an offset from it. */
  beside({ name, at }: Component, suffix: string, dx: number, dy: number): Component {
    return { name: this.names.fresh(`${name}_${suffix}`), at: { x: at.x + dx, y: at.y + dy } };
  }

  connect(from: Connector, to: Connector): void {
    const middle = Math.round((from.at.x + to.at.x) / 2);
    const points = [from.at, { x: middle, y: from.at.y }, { x: middle, y: to.at.y }, to.at].map(point).join(', ');
    this.connections.push(
      `  connect(${from.path}, ${to.path})\n    annotation(Line(points = {${points}}, color = ${LINE_COLORS[to.type]}));\n`,
    );
  }

  /** Holds the limit over all of the model's tables. */
  countRows(count: number): void {
    refuseTooManyRows((this.rows += count));
  }

  get extent(): string {
    const corner = (pick: typeof Math.min, margin: number): string => {
      const { x, y } = this.positions.reduce((a, b) => ({ x: pick(a.x, b.x), y: pick(a.y, b.y) }), this.places.system);
      return point({ x: x + margin, y: y + margin });
    };
    return `{${corner(Math.min, -ROW)}, ${corner(Math.max, ROW)}}`;
  }
}

export function output({ name, at }: Component, type: Connector['type'], port = 'y', dy = 0): Connector {
  return { path: `${name}.${port}`, type, at: { x: at.x + HALF + 1, y: at.y + dy } };
}

export function input({ name, at }: Component, type: Connector['type'], port = 'u', dy = 0): Connector {
  return { path: `${name}.${port}`, type, at: { x: at.x - HALF - 2, y: at.y + dy } };
}
