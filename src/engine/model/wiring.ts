// Reading the wires is the larger part of compiling a large design again, and few edits concern them.
import type { Place } from '../design/place';
import type { Design } from '../design/types';
import { sameJson } from '../support/sameJson';
import type { BlockOutline } from './compileBlock';
import type { Model, Wire } from './model';
import { groupByTarget, readWires } from './wires';

interface Wiring extends Pick<Model, 'wires' | 'order'> {
  /** By the id of the block that they end in. */
  into: ReadonlyMap<string, readonly Wire[]>;
  /** Of the connections that have a fault or a note. */
  places: readonly Place[];
}

type Outlines = ReadonlyMap<string, BlockOutline>;

/** Only those without a fault, whose message would name blocks by labels that may since have changed. */
const sound = new WeakMap<Model['wires'], Wiring>();

function hasSamePorts({ blocks }: Model, outlines: Outlines): boolean {
  return (
    blocks.length === outlines.size &&
    blocks.every(({ id, index, type, ports }) => {
      const outline = outlines.get(id);
      return outline?.index === index && outline.type === type && sameJson(outline.ports, ports);
    })
  );
}

/** The design's wires, which are those of the `earlier` model if the edit touched neither a wire nor a port. */
export function wiringOf({ connections }: Design, outlines: Outlines, earlier: Model | undefined): Wiring {
  const kept = earlier && earlier.design.connections === connections && sound.get(earlier.wires);
  if (kept && hasSamePorts(earlier, outlines)) return kept;
  const { wires, order, places } = readWires(connections ?? [], outlines);
  const marked = places.filter(({ problems, notes }) => problems.length + notes.length > 0);
  const wiring = { wires, order, into: groupByTarget(wires), places: marked };
  if (marked.every(({ problems }) => problems.length === 0)) sound.set(wires, wiring);
  return wiring;
}
