import type { Ports } from '../../../engine/blocks/define';
import type { Position } from '../../../engine/design/types';
import { cardAt, overlap, type Rect } from '../../../engine/layout/geometry';
import { attempt } from '../../../engine/support/attempt';
import { PIXELS_PER_UNIT } from '../library/conventions';
import { asMatrix } from './parts/tables';
import type { Member } from './scope/instance';
import { Parameters } from './scope/parameters';
import { asNumber, listOf } from './scope/values';

/** Pixels per unit, across and down. A card is far wider than an icon, so a close diagram is stretched. */
const SCALES = [
  [PIXELS_PER_UNIT, PIXELS_PER_UNIT],
  [10, 6],
  [14, 7],
];
const FURTHEST = 1e6;

export interface Placed {
  /** A component, or what stands for one. */
  member: { component: Pick<Member['component'], 'annotation'>; scope: Member['scope'] };
  ports?: Ports;
  /** Whether it may lose its place rather than stretch the diagram. */
  isMinor: boolean;
  place(position: Position): void;
}

/** The middle of a component's icon. Those of submodels are in diagrams of their own, so they have none. */
function centreOf({ component, scope }: Placed['member']): Position | undefined {
  const modification = component.annotation?.members.get('Placement')?.members.get('transformation');
  if (!modification || scope.instance.owner) return undefined;
  const parameters = new Parameters([{ modification, scope }]);
  return attempt(() => {
    const origin = parameters.get('origin', listOf(asNumber)) ?? [0, 0];
    const [corner = [0, 0], opposite = [0, 0]] = parameters.get('extent', asMatrix) ?? [];
    const [x, y] = [0, 1].map((axis) => origin[axis] + (corner[axis] + opposite[axis]) / 2);
    return Math.abs(x) + Math.abs(y) < FURTHEST ? { x, y } : undefined;
  });
}

/** Keeps the diagram's arrangement. A card that would still cover another is left for the canvas to place. */
export function placeCards(all: readonly Placed[]): void {
  const items = all
    .flatMap((item) => [centreOf(item.member)].flatMap((centre) => (centre ? [{ ...item, centre }] : [])))
    .sort((a, b) => Number(a.isMinor) - Number(b.isMinor));
  const layouts = SCALES.map(([across, down]) => {
    const cards = new Map<Placed, Rect>();
    const taken: Rect[] = [];
    for (const item of items) {
      const { x, y } = item.centre;
      const card = cardAt({ x: Math.round(x * across) + 0, y: Math.round(-y * down) + 0 }, item.ports);
      if (taken.some((other) => overlap(card, other))) continue;
      taken.push(card);
      cards.set(item, card);
    }
    return { cards, placed: [...cards.keys()].filter(({ isMinor }) => !isMinor).length };
  });
  const best = layouts.reduce((a, b) => (b.placed > a.placed ? b : a));
  for (const [item, { x, y }] of best.cards) item.place({ x, y });
}
