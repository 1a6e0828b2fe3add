import {
  BaseEdge,
  EdgeLabelRenderer,
  getBezierPath,
  useOptionsStore,
  type ConnectionLineComponentProps,
  type EdgeProps,
} from '@xyflow/react';
import { X } from 'lucide-react';
import type { CSSProperties, ReactElement, ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { useCanvas } from '../../state/canvas/canvasStore';
import { focusCanvas } from '../../state/canvas/viewport';
import { getModel } from '../../state/results';
import { useView } from '../../state/stores';
import { Badge, classes, IconButton } from '../../ui';
import { HANDLES, type WireEdge } from './flowElements';
import { middleOf, pathOf } from './wirePaths';
import { landingOf, oppositeOf, removeWire } from './wiring';
import styles from './wire.module.css';

export function Wire({ data, selected, source, target }: EdgeProps<WireEdge>): ReactElement {
  const { wire, color, isOff, fault, line } = data!;
  const isTraced = useView(({ selection }) => selection.length === 1 && [source, target].includes(selection[0]));
  const [path, { x, y }] = [pathOf(line), middleOf(line)];
  return (
    <>
      {fault && <title>{fault}</title>}
      {selected && <path className={styles.halo} d={path} />}
      <BaseEdge
        path={path}
        interactionWidth={24}
        className={classes(styles.wire, isTraced && styles.traced, isOff && styles.off, fault && styles.faulty)}
        style={{ '--block': color } as CSSProperties}
      />
      {(selected || fault) && (
        <EdgeLabelRenderer>
          <div className={classes(styles.label, 'nopan')} style={{ left: x, top: y }}>
            {selected ? (
              <IconButton
                icon={X}
                size="small"
                variant="default"
                label="Delete wire"
                onClick={() => {
                  removeWire(wire);
                  focusCanvas();
                }}
              />
            ) : (
              <Badge tone="error">Invalid</Badge>
            )}
          </div>
        </EdgeLabelRenderer>
      )}
    </>
  );
}

/** The wire being dragged. It jumps to the port it would end in, or says why it would be refused. */
export function LooseWire({ fromX, fromY, toX, toY }: ConnectionLineComponentProps): ReactNode {
  const start = useCanvas((canvas) => canvas.wiringFrom);
  const frame = useOptionsStore((options) => options.domNode);
  if (!start) return null;
  const pointer = { x: toX, y: toY };
  const { at, end, refusal } = landingOf(getModel(), start, pointer);
  const tip = refusal ? pointer : at;
  const [path] = getBezierPath({
    sourceX: fromX,
    sourceY: fromY,
    sourcePosition: HANDLES[start.side].position,
    targetX: tip.x,
    targetY: tip.y,
    targetPosition: HANDLES[oppositeOf(start.side)].position,
  });
  return (
    <>
      <path className={classes(styles.wire, refusal ? styles.faulty : !end && styles.off)} d={path} />
      {refusal && frame && createPortal(<p className={styles.refusal}>{refusal}</p>, frame)}
    </>
  );
}
