// The wires' ways around the cards.
import { useMemo } from 'react';
import type { Position } from '../../../engine/design/types';
import { portOffset, shifted, type Rect, type Side } from '../../../engine/layout/geometry';
import { routeWires, type Routing } from '../../../engine/layout/routeWires';
import type { Model, Port } from '../../../engine/model/model';
import { BUDGET } from '../../../engine/support/budgets';
import type { Drag } from '../../state/canvas/canvasStore';
import { cardsOf } from '../../state/canvas/cards';

type Wires = readonly { from: Port; to: Port }[];

let latest: Routing | undefined;

function routingOf(model: Model, wires: Wires, drag: Drag | undefined): Routing {
  if (wires.length === 0) return routeWires([], [], 0);
  const places = cardsOf(model);
  const cardOf = (id: string): Rect => (drag?.ids.has(id) ? shifted(places.get(id)!, drag.by) : places.get(id)!);
  const placeOf = ({ block, port }: Port, side: Side): Position =>
    shifted(portOffset(model.blockById.get(block)!.ports, side, port), cardOf(block));
  const ends = wires.map(({ from, to }) => ({ from: placeOf(from, 'outputs'), to: placeOf(to, 'inputs') }));
  const steps = drag ? BUDGET.wires.dragging : BUDGET.wires.resting;
  latest = routeWires(Array.from(places.keys(), cardOf), ends, steps, latest, Boolean(drag));
  return latest;
}

export function useRouting(model: Model, wires: Wires, drag: Drag | undefined): Routing {
  return useMemo(() => routingOf(model, wires, drag), [model, wires, drag]);
}
