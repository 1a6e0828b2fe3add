import { Background, ReactFlow, SelectionMode, useViewportStore, type Node, type Viewport } from '@xyflow/react';
import { memo, useMemo, type ReactElement } from 'react';
import { GRID } from '../../../engine/layout/geometry';
import { useCanvas } from '../../state/canvas/canvasStore';
import { arrangementOf } from '../../state/canvas/cards';
import { isOverview, MAX_ZOOM, MIN_ZOOM } from '../../state/canvas/viewport';
import { useModel } from '../../state/results';
import { useView } from '../../state/stores';
import { BlockCard } from './BlockCard';
import { drawnWiresOf, edgesOf, nodesOf, type WireEdge } from './flowElements';
import { GESTURES } from './gestures';
import { Overview } from './Overview';
import { SystemCard } from './SystemCard';
import { useRouting } from './useRouting';
import { LooseWire, Wire } from './Wire';
import styles from './canvas.module.css';

const NODE_TYPES = { block: BlockCard, system: SystemCard };
const EDGE_TYPES = { wire: Wire };
const SNAP_GRID: [number, number] = [GRID, GRID];
/** Up to this many, the cards out of view are rendered too, so that Tab and screen readers reach them all. */
const MOST_ALWAYS_RENDERED = 30;

const NONE: never[] = [];

const background = <Background gap={3 * GRID} size={1.5} />;

export const Flow = memo(function Flow({ opening }: { opening: Viewport }): ReactElement {
  const model = useModel(arrangementOf);
  const selection = useView((view) => view.selection);
  const drag = useCanvas((canvas) => canvas.drag);
  const selectedWire = useCanvas((canvas) => canvas.selectedWire);
  const isPicking = useCanvas((canvas) => canvas.isPicking ?? false);
  const isFar = useViewportStore(({ transform }) => isOverview(transform[2]));
  const nodes = nodesOf(model, selection, drag);
  const wires = useMemo(() => (isFar ? NONE : drawnWiresOf(model)), [model, isFar]);
  const routing = useRouting(model, wires, drag);
  const edges = useMemo(() => edgesOf(wires, routing, selectedWire), [wires, routing, selectedWire]);
  return (
    <ReactFlow<Node, WireEdge>
      {...GESTURES}
      aria-label="Blocks and wires"
      className={isFar ? styles.overview : undefined}
      nodes={isFar ? NONE : nodes}
      edges={edges}
      nodeTypes={NODE_TYPES}
      edgeTypes={EDGE_TYPES}
      connectionLineComponent={LooseWire}
      onlyRenderVisibleElements={nodes.length > MOST_ALWAYS_RENDERED}
      defaultViewport={opening}
      minZoom={MIN_ZOOM}
      maxZoom={MAX_ZOOM}
      // A selected card's wires must stay under the other cards' ports and their names.
      elevateEdgesOnSelect={false}
      zoomOnDoubleClick={false}
      snapToGrid
      snapGrid={SNAP_GRID}
      nodeDragThreshold={3}
      connectionDragThreshold={4}
      connectOnClick={false}
      selectionMode={SelectionMode.Partial}
      selectionOnDrag={isPicking}
      panOnDrag={!isPicking}
      // The keys are ours: see keys.ts.
      disableKeyboardA11y
      edgesFocusable={false}
      deleteKeyCode={null}
      multiSelectionKeyCode={null}
      panActivationKeyCode={null}
      zoomActivationKeyCode={null}
      attributionPosition="top-right"
    >
      {isFar ? <Overview /> : background}
    </ReactFlow>
  );
});
