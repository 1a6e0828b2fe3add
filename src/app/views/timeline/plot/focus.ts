// What is pointed at in the timeline, by mouse, finger or keys.
import { create } from 'zustand';
import { select } from '../../../state/stores';
import type { Item } from './items';
import type { Row } from './rows';
import type { Point, Pointed } from '../../../parts/occurrence/pointed';

export interface Target {
  row: Row;
  item: Item;
}

export function pointedOf({ row: { block, port }, item }: Target): Pointed {
  return { block, port, item };
}

/** What the tooltip tells: the facts of an item, or the result of a drag. */
export type Tip = Point & { laneHeight?: number } & ({ target: Target } | { lines: string[] });

interface Focus {
  /** The lane that the keys act on. */
  lane?: Row;
  /** Tapped or reached by keys. It is outlined, and the keys edit it. */
  chosen?: Target;
  tip?: Tip;
  menu?: Point & Target;
  laneMenu?: Point & { row: Row };
  /** Where a lane that is being dragged would go, from the top of the first. */
  dropAt?: number;
  isListOpen?: boolean;
}

export const useFocus = create<Focus>(() => ({}));

export function hideTip(): void {
  if (useFocus.getState().tip) useFocus.setState({ tip: undefined });
}

export function openMenu(target: Target, point: Point): void {
  select([target.row.block.id]);
  useFocus.setState({ menu: { ...target, ...point }, chosen: target, lane: target.row, tip: undefined });
}
