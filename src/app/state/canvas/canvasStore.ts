// What the user is in the middle of on the canvas.
import { create } from 'zustand';
import type { Connection, Position } from '../../../engine/design/types';
import type { Port } from '../../../engine/model/model';
import type { Side } from '../../../engine/layout/geometry';
import { getModel } from '../results';
import { connectionsOf, useDesignStore, useView } from '../stores';

export interface WireEnd extends Port {
  side: Side;
}

/** Cards on the move. The design changes once, when they are dropped. */
export interface Drag {
  ids: ReadonlySet<string>;
  by: Position;
}

interface CanvasState {
  drag?: Drag;
  /** The id of the block whose name is being typed. */
  renaming?: string;
  selectedWire?: Connection;
  /** The port that a wire is being dragged from. */
  wiringFrom?: WireEnd;
  /** The port whose list of wires is open. */
  listedPort?: WireEnd;
  /** On the screen. */
  menuAt?: Position;
  /** Taps add to the selection and drags draw a box, as with Shift: for those who have no keyboard. */
  isPicking?: boolean;
}

export const useCanvas = create<CanvasState>(() => ({}));

useView.subscribe((view, before) => {
  if (view.openCount !== before.openCount) useCanvas.setState({}, true);
  else if (view.selection !== before.selection && view.selection.length > 0)
    useCanvas.setState({ selectedWire: undefined });
});

// An undo, or another tab, may take away what the user is in the middle of.
useDesignStore.subscribe(({ design }) => {
  const { renaming, selectedWire, wiringFrom, listedPort } = useCanvas.getState();
  const isGone = (id: string | undefined): boolean => id !== undefined && !getModel().blockById.has(id);
  if (isGone(renaming)) useCanvas.setState({ renaming: undefined });
  if (isGone(wiringFrom?.block)) useCanvas.setState({ wiringFrom: undefined });
  if (isGone(listedPort?.block)) useCanvas.setState({ listedPort: undefined });
  if (selectedWire && !connectionsOf(design).includes(selectedWire)) useCanvas.setState({ selectedWire: undefined });
});
