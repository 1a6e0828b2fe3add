import type { Connection, Position } from '../../../engine/design/types';
import type { Model } from '../../../engine/model/model';
import { portInWords } from '../../../engine/model/portWords';
import { outputKey, refusalOfWire } from '../../../engine/model/wires';
import { overlap, portOffset, portsOf, shifted, type Side } from '../../../engine/layout/geometry';
import { quote } from '../../../engine/support/text';
import type { WireEnd } from '../../state/canvas/canvasStore';
import { cardsOf } from '../../state/canvas/cards';
import { isNumberWire } from '../../state/canvas/portKinds';
import { getModel } from '../../state/results';
import { connect, disconnect, edit } from '../../state/stores';
import { announce, toast } from '../../ui';

/** How near a port a wire must end to mean that port and no other. */
const PORT_REACH = 18;

export function oppositeOf(side: Side): Side {
  return side === 'inputs' ? 'outputs' : 'inputs';
}

function outputFirst(a: WireEnd, b: WireEnd): [WireEnd, WireEnd] {
  return a.side === 'outputs' ? [a, b] : [b, a];
}

export function refusalBetween(model: Model, a: WireEnd, b: WireEnd): string | undefined {
  return refusalOfWire(model, ...outputFirst(a, b));
}

export function addWire(a: WireEnd, b: WireEnd): void {
  const [from, to] = outputFirst(a, b);
  edit((design) => connect(design, { from: outputKey(from), to: `${to.block}.${to.port}` }));
  announce(`Wired ${portInWords(getModel(), from)} to ${portInWords(getModel(), to)}`);
}

export function removeWire(wire: Connection): void {
  edit((design) => disconnect(design, wire));
  announce('Wire deleted');
}

export interface Landing {
  /** Where the wire would end. */
  at: Position;
  end?: WireEnd;
  refusal?: string;
}

/** What becomes of a wire let go at a point: on a port it means that port, elsewhere on a card the nearest that fits, optional inputs last and numbers first. */
export function landingOf(model: Model, start: WireEnd, point: Position): Landing {
  const spot = { ...point, width: 0, height: 0 };
  const cards = [...cardsOf(model)].reverse();
  const hit =
    cards.find(([, card]) => overlap(card, spot)) ?? cards.find(([, card]) => overlap(card, spot, PORT_REACH));
  if (!hit) return { at: point };
  const [id, card] = hit;
  const block = model.blockById.get(id);
  const side = oppositeOf(start.side);
  const distance = ({ at }: Landing): number => Math.hypot(at.x - point.x, at.y - point.y);
  const landings = portsOf(block?.ports, side)
    .map((port): Landing => {
      const end = { block: id, port, side };
      return {
        end,
        at: shifted(portOffset(block?.ports, side, port), card),
        refusal: refusalBetween(model, start, end),
      };
    })
    .sort((a, b) => distance(a) - distance(b));
  const [nearest] = landings;
  if (nearest && distance(nearest) <= PORT_REACH) return nearest;
  // Letting go on the card that it came from is a change of mind.
  if (id === start.block) return { at: point };
  if (!nearest) return { at: point, refusal: `${block ? quote(block.label) : 'The system'} has no ${side}.` };
  const fitting = landings.filter((landing) => !landing.refusal);
  const isNeeded = ({ end }: Landing): boolean => side === 'inputs' && !block!.ports.inputs[end!.port].isOptional;
  const isNumber = ({ end }: Landing): boolean => side === 'outputs' && isNumberWire(model, end!, start);
  return fitting.find(isNeeded) ?? fitting.find(isNumber) ?? fitting.at(0) ?? nearest;
}

export function dropWire(start: WireEnd, point: Position): void {
  const { end, refusal } = landingOf(getModel(), start, point);
  if (refusal) toast(refusal, { tone: 'error' });
  else if (end) addWire(start, end);
}
