import { memo, type CSSProperties, type ReactElement, type ReactNode } from 'react';
import { Curve } from 'recharts';
import type { Ghost } from '../../../../engine/queries/lane/ghosts';
import { DAY, type Instant, type Range } from '../../../../engine/time/units';
import type { LaneResult } from '../../../state/results';
import { useAxisClock } from '../../../state/results/useAxisClock';
import { useWording } from '../../../state/stores/useWording';
import { blockColor, classes, textColorOn } from '../../../ui';
import { isClockGhost, itemsIn, outlinesOf, troubledItems } from '../plot/items';
import type { Row } from '../plot/rows';
import { scaleOf, type Scale } from '../plot/scale';
import { LANE_HEIGHT } from '../plot/sizes';
import { labelsFor } from './labels';
import { bandPaths, boxesPath, linePoints, pinsPath } from './paths';
import { extentIn } from './totals';
import styles from './drawing.module.css';

interface ShapesProps {
  lane: LaneResult;
  row: Row;
  from: Instant;
  to: Instant;
  zoom: number;
  /** The values at the bottom and the top of a number lane. */
  min: number;
  max: number;
}

function Ghosts({ ghosts, scale, least }: { ghosts: Ghost[]; scale: Scale; least: number }): ReactElement {
  const path = (isClock: boolean): string =>
    boxesPath(outlinesOf(ghosts.filter((ghost) => isClockGhost(ghost) === isClock)), scale, least, -0.5);
  return (
    <>
      <path className={styles.ghosts} d={path(false)} />
      <path className={classes(styles.ghosts, styles.ghostsClock)} d={path(true)} />
    </>
  );
}

/** Everything that a pan only moves. */
const Shapes = memo(function Shapes({ lane, row, from, to, zoom, min, max }: ShapesProps): ReactElement {
  const scale = scaleOf({ from, to }, (to - from) * zoom);
  if (lane.kind === 'line') {
    const { highs, lows, base } = linePoints(lane, scale, min, max);
    return (
      <>
        <Curve className={styles.area} type="linear" points={highs} baseLine={base} />
        <Curve className={styles.line} type="linearClosed" points={[...highs, ...lows.toReversed()]} />
      </>
    );
  }
  if (lane.kind === 'band') {
    const { extent, shares } = bandPaths(lane, scale);
    return (
      <>
        <path className={styles.band} d={extent} />
        <Ghosts ghosts={lane.ghosts} scale={scale} least={1} />
        <path className={styles.windows} d={shares} />
      </>
    );
  }
  const items = itemsIn(lane, scale);
  const isSparse = items.length * 8 < scale.width;
  const least = isSparse ? 2.5 : 1;
  const troubled = DAY * zoom > 1 ? troubledItems(lane, row, scale) : [];
  return (
    <>
      <Ghosts ghosts={lane.ghosts} scale={scale} least={isSparse ? 4 : 1} />
      <path
        className={styles.windows}
        d={lane.kind === 'events' ? pinsPath(items, scale) : boxesPath(items, scale, least)}
      />
      <path className={styles.troubled} d={boxesPath(troubled, scale, least, 1.5)} />
    </>
  );
});

interface LaneProps {
  lane: LaneResult;
  row: Row;
}

function Painted({ row, children }: { row: Row; children: ReactNode }): ReactElement {
  const color = blockColor(row.block.raw);
  const style = { '--lane': color, '--on-lane': textColorOn(color) } as CSSProperties;
  return (
    <g className={classes(row.whatIf && styles.other)} style={style}>
      {children}
    </g>
  );
}

/** Drawn from the start of `frame`, which holds the view, and cut to it: the lane may still be that of another zoom. */
export function LaneShapes({
  lane,
  row,
  view,
  frame,
  zoom,
}: LaneProps & { view: Range; frame: Range; zoom: number }): ReactElement {
  const [min, max] = lane.kind === 'line' ? extentIn(lane, view) : [0, 0];
  return (
    <Painted row={row}>
      <Shapes lane={lane} row={row} from={frame.from} to={frame.to} zoom={zoom} min={min} max={max} />
    </Painted>
  );
}

export function LaneLabels({ lane, row, scale }: LaneProps & { scale: Scale }): ReactElement {
  const [axisClock, wording] = [useAxisClock(), useWording()];
  const labels = labelsFor(lane, row, scale, row.whatIf ? row.system.clock : axisClock, wording);
  return (
    <Painted row={row}>
      {labels.map(({ kind, x, text }, index) => (
        <text key={index} className={styles.label} data-kind={kind} x={x} y={LANE_HEIGHT / 2 + 4} textAnchor="middle">
          {text}
        </text>
      ))}
    </Painted>
  );
}
