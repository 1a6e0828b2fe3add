// The wires' lines as SVG paths.
import type { Position } from '../../../engine/design/types';

const CORNER_RADIUS = 10;

export type Line = readonly Position[];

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
