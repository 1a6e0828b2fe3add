// What the pointer does on the canvas. The stores own the selection and the positions; React Flow only reports.
import type { Node, ReactFlowProps } from '@xyflow/react';
import type { MouseEvent as ReactMouseEvent } from 'react';
import type { Position } from '../../../engine/design/types';
import { useCanvas } from '../../state/canvas/canvasStore';
import { getCards, moveCards } from '../../state/canvas/cards';
import { canvasPointAt, isOverview, panBeyondEdges, revealCard, zoomInOn } from '../../state/canvas/viewport';
import { select, toggleSelected, useView } from '../../state/stores';
import { goToInspector, startRenaming } from './actions';
import type { WireEdge } from './flowElements';
import { dropWire } from './wiring';
import styles from './ports.module.css';
import cardStyles from './card.module.css';

/** The ids inside the selection box, while one is being drawn. */
let boxed: Set<string> | undefined;
let isPointing = false;

/** What the pointer selects is in view already, and must not slide away from under it. */
function selectByPointer(change: () => void): void {
  isPointing = true;
  change();
  isPointing = false;
}

/** Brings a block into view when it is selected elsewhere, or has just been added. */
export function followSelection(): () => void {
  return useView.subscribe(({ selection, openCount }, before) => {
    if (isPointing || selection === before.selection || openCount !== before.openCount) return;
    const known = new Set(before.selection);
    const added = selection.filter((id) => !known.has(id));
    const isSelectAll = selection.length > 1 && selection.length >= getCards().size - 1;
    if (added.length > 0 && !isSelectAll) void revealCard(added[0]);
  });
}

function includeInSelection(id: string): void {
  if (!useView.getState().selection.includes(id)) selectByPointer(() => select([id]));
}

function clearSelection(): void {
  select([]);
  useCanvas.setState({ selectedWire: undefined });
}

function openMenu(event: MouseEvent | ReactMouseEvent): void {
  event.preventDefault();
  useCanvas.setState({ menuAt: { x: event.clientX, y: event.clientY } });
}

function distanceDragged({ id, position }: Node): Position {
  const start = getCards().get(id) ?? position;
  return { x: position.x - start.x, y: position.y - start.y };
}

export const GESTURES: ReactFlowProps<Node, WireEdge> = {
  onNodeClick(event, { id }) {
    const isAdding = event.shiftKey || event.ctrlKey || event.metaKey || useCanvas.getState().isPicking;
    selectByPointer(() => (isAdding ? toggleSelected(id) : select([id])));
  },
  onNodeDoubleClick({ target }, { id }) {
    const element = target as Element;
    if (element.closest(`input, button, .${styles.port}`) || useCanvas.getState().isPicking) return;
    if (element.closest(`.${cardStyles.title}`)) startRenaming(id);
    else goToInspector();
  },
  onNodeContextMenu(event, { id }) {
    if ((event.target as Element).matches('input')) return;
    includeInSelection(id);
    openMenu(event);
  },
  onPaneClick({ clientX: x, clientY: y }) {
    const point = isOverview() && canvasPointAt({ x, y });
    if (point) void zoomInOn(point);
    else clearSelection();
  },
  onPaneContextMenu(event) {
    clearSelection();
    openMenu(event);
  },
  onEdgeClick(_, edge) {
    select([]);
    useCanvas.setState({ selectedWire: edge.data?.wire });
  },

  onNodeDragStart(_, { id }) {
    includeInSelection(id);
    useCanvas.setState({ drag: { ids: new Set(useView.getState().selection), by: { x: 0, y: 0 } } });
  },
  onNodeDrag(_, node) {
    useCanvas.setState(({ drag }) => ({ drag: drag && { ids: drag.ids, by: distanceDragged(node) } }));
  },
  onNodeDragStop: endDrag,

  onSelectionStart() {
    boxed = new Set();
    clearSelection();
  },
  onNodesChange(changes) {
    // A drag that a second finger breaks off ends with this change, and without `onNodeDragStop`.
    if (changes.getByType('position').some((change) => change.dragging === false)) endDrag();
    const ids = boxed;
    if (!ids) return;
    for (const { id, selected } of changes.getByType('select')) ids[selected ? 'add' : 'delete'](id);
    selectByPointer(() => select([...ids]));
  },
  onSelectionEnd() {
    boxed = undefined;
  },

  // React Flow's own panning starts inside the canvas, where the outermost ports are.
  autoPanOnConnect: false,
  onConnectStart(_, { nodeId, handleId, handleType }) {
    const side = handleType === 'source' ? 'outputs' : 'inputs';
    useCanvas.setState({ wiringFrom: { block: nodeId!, port: handleId!, side } });
    panBeyondEdges(() => useCanvas.getState().wiringFrom !== undefined);
  },
  // React Flow is told that no wire is valid, so that `to` is the pointer's place and `dropWire` decides.
  isValidConnection: () => false,
  onConnectEnd(_, { to }) {
    const { wiringFrom } = useCanvas.getState();
    useCanvas.setState({ wiringFrom: undefined });
    if (wiringFrom && to) dropWire(wiringFrom, to);
  },
};

function endDrag(): void {
  const { drag } = useCanvas.getState();
  if (!drag) return;
  useCanvas.setState({ drag: undefined });
  moveCards([...drag.ids], drag.by);
}
