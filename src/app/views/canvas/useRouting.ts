// The wires' ways around the cards. The search for them is fetched only once a card is in a wire's way.
import { useEffect, useMemo, useState } from 'react';
import type { Model, Port } from '../../../engine/model/model';
import type { Position } from '../../../engine/design/types';
import { between, overlap, portOffset, ROW_GAP, shifted, type Rect, type Side } from '../../../engine/layout/geometry';
import type { routeWires, Routing, WireEnds } from '../../../engine/layout/routeWires';
import { BUDGET } from '../../../engine/support/budgets';
import type { Drag } from '../../state/canvas/canvasStore';
import { cardsOf } from '../../state/canvas/cards';

/** More are not compared with every wire, but left to the search. */
const MOST_CARDS_COMPARED = 30;

type Wires = readonly { from: Port; to: Port }[];
type Router = typeof routeWires;

let fetched: Router | undefined;
let latest: Routing | undefined;

/** Every wire is a curve, and has no way yet if a card is near it. */
function curvesOnly(cards: readonly Rect[], wires: readonly WireEnds[]): Routing {
  const lines = wires.map(({ from, to }) => [from, to]);
  const isClear = ([from, to]: Position[]): boolean => {
    const area = between(shifted(from, { x: ROW_GAP, y: 0 }), shifted(to, { x: -ROW_GAP, y: 0 }));
    return to.x - from.x >= 2 * ROW_GAP && !cards.some((card) => overlap(card, area, ROW_GAP));
  };
  const ways = lines.map((points) => (cards.length <= MOST_CARDS_COMPARED && isClear(points) ? { points } : undefined));
  return { cards, ways, lines };
}

function routingOf(model: Model, wires: Wires, drag: Drag | undefined, router: Router | undefined): Routing {
  if (wires.length === 0) return curvesOnly([], []);
  const places = cardsOf(model);
  const cardOf = (id: string): Rect => (drag?.ids.has(id) ? shifted(places.get(id)!, drag.by) : places.get(id)!);
  const placeOf = ({ block, port }: Port, side: Side): Position =>
    shifted(portOffset(model.blockById.get(block)!.ports, side, port), cardOf(block));
  const ends = wires.map(({ from, to }) => ({ from: placeOf(from, 'outputs'), to: placeOf(to, 'inputs') }));
  const cards = Array.from(places.keys(), cardOf);
  if (!router) return curvesOnly(cards, ends);
  latest = router(cards, ends, drag ? BUDGET.wires.dragging : BUDGET.wires.resting, latest, Boolean(drag));
  return latest;
}

export function useRouting(model: Model, wires: Wires, drag: Drag | undefined): Routing {
  const [router, setRouter] = useState(() => fetched);
  const routing = useMemo(() => routingOf(model, wires, drag, router), [model, wires, drag, router]);
  const isWanted = !router && routing.ways.includes(undefined);
  useEffect(() => {
    if (!isWanted) return;
    import('../../../engine/layout/routeWires').then(
      (loaded) => setRouter(() => (fetched = loaded.routeWires)),
      // The wires then stay curves, drawn over the cards.
      () => undefined,
    );
  }, [isWanted]);
  return routing;
}
