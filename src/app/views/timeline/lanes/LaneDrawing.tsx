import { memo, type CSSProperties, type ReactElement, type ReactNode } from 'react';
import { Curve } from 'recharts';
import { isAlarm } from '../../../../engine/blocks/registry';
import { stretchesOn } from '../../../../engine/queries/lane/marks';
import { clamp, holds } from '../../../../engine/time/range';
import { DAY, type Range } from '../../../../engine/time/units';
import { outputColor } from '../../../parts/view/outputColor';
import { isTroubleGhost, outlinesOf } from '../../../parts/occurrence/laneItems';
import type { LaneResult } from '../../../state/results';
import { useAxisClock } from '../../../state/results/useAxisClock';
import { useWording } from '../../../state/stores/useWording';
import { classes, textColorOn } from '../../../ui';
import { partsIn, troubledItems } from '../plot/items';
import type { Row } from '../plot/rows';
import { scaleOf, type LaneScale } from '../plot/scale';
import { labelsFor } from './labels';
import { linePoints, withSwingsApart } from './linePoints';
import { bandPaths, boxesPath, cornerMarksPath, LONE_WIDTH, pinsPath, warningPaths, windowPaths } from './paths';
import type { ValueScale } from './valueScale';
import styles from './drawing.module.css';

interface LaneProps {
  lane: LaneResult;
  row: Row;
}

/** Its range is the frame. */
interface ShapesProps extends LaneProps, Range {
  zoom: number;
  values: ValueScale;
}

function Ghosts({ lane: { ghosts }, row, scale, least }: LaneProps & { scale: LaneScale; least: number }): ReactNode {
  const path = (isClock: boolean): string =>
    boxesPath(outlinesOf(ghosts.filter((ghost) => isTroubleGhost(ghost, row.block) === isClock)), scale, least, -0.5);
  const leave = outlinesOf(ghosts.filter((ghost) => ghost.leave !== undefined));
  return (
    <>
      {leave.length > 0 && <path className={styles.leave} d={boxesPath(leave, scale, least)} />}
      <path className={styles.ghosts} d={path(false)} />
      <path className={classes(styles.ghosts, styles.ghostsClock)} d={path(true)} />
    </>
  );
}

/** However short a failure is, it is wide enough to be seen and has a sign. */
function Failures({ lane, scale }: { lane: LaneResult; scale: LaneScale }): ReactElement {
  const stretches = stretchesOn(lane).filter(({ from, to }) => to >= scale.from && from <= scale.to);
  const { signs, marks } = warningPaths(stretches, scale);
  return (
    <>
      <path className={styles.windows} d={boxesPath(stretches, scale, 4)} />
      <path className={styles.signs} d={signs} />
      <path className={styles.signMarks} d={marks} />
    </>
  );
}

function Shapes({ lane, row, from, to, zoom, values }: ShapesProps): ReactElement {
  const scale = { ...scaleOf({ from, to }, (to - from) * zoom), height: values.height };
  if (lane.kind === 'line') {
    const { ticks, y } = values;
    const { calm, extent } = withSwingsApart(lane, scale, y);
    const { highs, lows } = linePoints(calm, scale, y);
    const base = y(ticks.length > 1 ? clamp(0, ticks[0], ticks[ticks.length - 1]) : 0);
    return (
      <>
        {extent && <path className={styles.band} d={extent} />}
        <Curve className={styles.area} type="linear" points={highs} baseLine={base} />
        <Curve className={styles.line} type="linearClosed" points={[...highs, ...lows.toReversed()]} />
      </>
    );
  }
  if (isAlarm(row.block)) return <Failures lane={lane} scale={scale} />;
  if (lane.kind === 'band') {
    const { extent, shares } = bandPaths(lane, scale);
    return (
      <>
        <path className={styles.band} d={extent} />
        <Ghosts lane={lane} row={row} scale={scale} least={1} />
        <path className={styles.windows} d={shares} />
      </>
    );
  }
  const items = partsIn(lane, row, scale);
  const isSparse = items.length * 8 < scale.width;
  const least = isSparse ? LONE_WIDTH : 1;
  const troubled = DAY * zoom > 1 ? troubledItems(lane, row, scale) : [];
  const solid = items.filter((item) => !item.isPale);
  const pale = items.filter((item) => item.isPale);
  const { extent, windows } =
    lane.kind === 'events' ? { extent: '', windows: pinsPath(items, scale) } : windowPaths(solid, scale);
  const overridden = [
    ...items.filter(({ span }) => span?.isOverride),
    ...outlinesOf(lane.ghosts.filter(({ kind }) => kind === 'override')),
  ].filter(({ from }) => holds(scale, from));
  return (
    <>
      <Ghosts lane={lane} row={row} scale={scale} least={isSparse ? 4 : 1} />
      {extent && <path className={styles.band} d={extent} />}
      <path className={styles.windows} d={windows} />
      {pale.length > 0 && <path className={styles.pale} d={boxesPath(pale, scale, least)} />}
      <path className={styles.troubled} d={boxesPath(troubled, scale, least, 1.5)} />
      {overridden.length > 0 && <path className={styles.overrides} d={cornerMarksPath(overridden, scale)} />}
    </>
  );
}

function Painted({ row, children }: { row: Row; children: ReactNode }): ReactElement {
  const color = outputColor(row.block);
  const style = { '--lane': color, '--on-lane': textColorOn(color) } as CSSProperties;
  return (
    <g className={classes(row.whatIf && styles.other)} style={style}>
      {children}
    </g>
  );
}

/** Everything that a pan only moves. It is cut to the frame, which holds the view: the lane may be of another zoom. */
export const LaneShapes = memo(function LaneShapes(props: ShapesProps): ReactElement {
  return (
    <Painted row={props.row}>
      <Shapes {...props} />
    </Painted>
  );
});

export function LaneLabels({ lane, row, scale }: LaneProps & { scale: LaneScale }): ReactElement {
  const [axisClock, wording] = [useAxisClock(), useWording()];
  const labels = labelsFor(lane, row, scale, row.whatIf ? row.system.clock : axisClock, wording);
  return (
    <Painted row={row}>
      {labels.map(({ kind, x, y = scale.height / 2, text }, index) => (
        <text key={index} className={styles.label} data-kind={kind} x={x} y={y + 4} textAnchor="middle">
          {text}
        </text>
      ))}
    </Painted>
  );
}
