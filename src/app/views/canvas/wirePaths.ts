// The wires' ways around the cards, as SVG paths.
import type { Position } from '../../../engine/design/types';
import type { Model, Port } from '../../../engine/model/model';
import { portOffset, shifted, type Rect, type Side } from '../../../engine/queries/layout/geometry';
import { routeWires, type Routing } from '../../../engine/queries/layout/routeWires';
import type { Drag } from '../../state/canvas/canvasStore';
import { cardsOf } from '../../state/canvas/cards';

const CORNER_RADIUS = 10;
/** A frame of a drag gets a few milliseconds of search; the drop makes up for what that left. */
const STEPS = { dragging: 8000, resting: 400_000 };

export type Line = readonly Position[];

let latest: Routing | undefined;

export function routingOf(model: Model, wires: readonly { from: Port; to: Port }[], drag: Drag | undefined): Routing {
  if (wires.length === 0) return { cards: [], ways: [], lines: [] };
  const cards = cardsOf(model);
  const cardOf = (id: string): Rect => (drag?.ids.has(id) ? shifted(cards.get(id)!, drag.by) : cards.get(id)!);
  const placeOf = ({ block, port }: Port, side: Side): Position =>
    shifted(portOffset(model.blockById.get(block)!.ports, side, port), cardOf(block));
  const ends = wires.map(({ from, to }) => ({ from: placeOf(from, 'outputs'), to: placeOf(to, 'inputs') }));
  latest = routeWires(Array.from(cards.keys(), cardOf), ends, drag ? STEPS.dragging : STEPS.resting, latest);
  return latest;
}

const distance = (a: Position, b: Position): number => Math.hypot(a.x - b.x, a.y - b.y);
const text = ({ x, y }: Position): string => `${x} ${y}`;

function towards(from: Position, to: Position, length: number): Position {
  const share = length / (distance(from, to) || 1);
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

export function pathOf(line: Line): string {
  const [from, to] = [line[0], line.at(-1)!];
  if (line.length === 2) {
    const middle = (from.x + to.x) / 2;
    return `M${text(from)}C${middle} ${from.y} ${middle} ${to.y} ${text(to)}`;
  }
  const corners = line.slice(1, -1).map((corner, i) => {
    const [before, after] = [line[i], line[i + 2]];
    const radius = Math.min(CORNER_RADIUS, distance(before, corner) / 2, distance(corner, after) / 2);
    return `L${text(towards(corner, before, radius))}Q${text(corner)} ${text(towards(corner, after, radius))}`;
  });
  return `M${text(from)}${corners.join('')}L${text(to)}`;
}

/** Where a wire's label goes: halfway along its longest piece. */
export function middleOf(line: Line): Position {
  const lengths = line.slice(1).map((point, i) => distance(line[i], point));
  const longest = lengths.indexOf(Math.max(...lengths));
  return towards(line[longest], line[longest + 1], lengths[longest] / 2);
}
