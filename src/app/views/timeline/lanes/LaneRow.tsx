import { CircleAlert } from 'lucide-react';
import { createContext, memo, use, type ReactElement, type ReactNode } from 'react';
import { isAlarm } from '../../../../engine/blocks/registry';
import { lengthOf } from '../../../../engine/time/range';
import type { Instant, Range } from '../../../../engine/time/units';
import { faultInWords } from '../../../blocks';
import { itemsIn, outlinesOf } from '../../../parts/occurrence/laneItems';
import { useLane, type LaneResult } from '../../../state/results';
import { CancelledWork } from '../../../state/results/slowWork';
import { useView } from '../../../state/stores';
import { useSettledRange } from '../../../state/stores/settledRange';
import { useWording } from '../../../state/stores/useWording';
import { useFocus } from '../plot/focus';
import { isNumberRow, phaseOf, requestFor, sameRow, type Row } from '../plot/rows';
import type { Scale } from '../plot/scale';
import { LANE_HEIGHT } from '../plot/sizes';
import { ChangeMarks } from './ChangeMarks';
import { EraMarks } from './EraMarks';
import { LaneLabels, LaneShapes } from './LaneDrawing';
import { LaneName } from './LaneName';
import { lanePointer } from './lanePointer';
import { FirstFailure, NearestWindow } from './NearestWindow';
import { boxesPath } from './paths';
import { isListed } from './totals';
import { ValueAxis } from './ValueAxis';
import { useValueScale } from './valueScale';
import styles from './lane.module.css';

/** Only the drawings read it, so that a pan does not render the rest of each lane. */
export const ScaleContext = createContext<Scale | undefined>(undefined);

/** While a zoom goes on, shapes are drawn this many times per doubling, and stretched in between. */
const ZOOM_STEPS = 4;

function Drawing({
  row,
  lane,
  frame,
  height,
  isSelected,
}: {
  row: Row;
  lane: LaneResult;
  frame: Range;
  height: number;
  isSelected: boolean;
}): ReactNode {
  const scale = { ...use(ScaleContext)!, height };
  const values = useValueScale(lane, scale);
  const chosen = useFocus(({ chosen }) => (chosen && sameRow(chosen.row, row) ? chosen.item : undefined));
  const isZooming = lengthOf(useSettledRange()) !== lengthOf(scale);
  const steps = Math.round(ZOOM_STEPS * Math.log2(scale.zoom) + phaseOf(row)) - phaseOf(row);
  const zoom = isZooming ? 2 ** (steps / ZOOM_STEPS) : scale.zoom;
  const transform = `translateX(${Math.round(scale.x(frame.from))}px) scaleX(${scale.zoom / zoom})`;
  const { schedule } = row.block;
  const hasGhost = outlinesOf(lane.ghosts).some(({ from, to }) => to >= scale.from && from <= scale.to);
  const isEmpty =
    !hasGhost && isListed(lane) && lane.from <= scale.from && lane.to >= scale.to && !itemsIn(lane, scale).length;
  return (
    <>
      {/* A layer of its own, so that a pan slides it and paints nothing. Whole pixels keep it sharp. */}
      <svg
        className={styles.shapes}
        data-rough={lane.isRough}
        width={Math.ceil(lengthOf(frame) * zoom)}
        style={{ transform }}
        aria-hidden
      >
        <LaneShapes lane={lane} row={row} values={values} from={frame.from} to={frame.to} zoom={zoom} />
      </svg>
      <svg width={scale.width} aria-hidden>
        <LaneLabels lane={lane} row={row} scale={scale} />
        <ChangeMarks row={row} frame={frame} scale={scale} />
        <EraMarks row={row} scale={scale} />
        {chosen && isSelected && <path className={styles.chosen} d={boxesPath([chosen], scale, 2.5, 4)} />}
      </svg>
      {schedule && isEmpty && <NearestWindow schedule={schedule} />}
      {isAlarm(row.block) && isEmpty && !row.whatIf && <FirstFailure id={row.block.id} />}
    </>
  );
}

function Axis({ row, lane, height }: { row: Row; lane: LaneResult; height: number }): ReactElement {
  const scale = { ...use(ScaleContext)!, height };
  return (
    <svg className={styles.axis} aria-hidden>
      <ValueAxis row={row} values={useValueScale(lane, scale)} width={scale.width} />
    </svg>
  );
}

interface LaneRowProps {
  row: Row;
  top: number;
  height: number;
  /** The frame. */
  from: Instant;
  to: Instant;
  width: number;
}

export const LaneRow = memo(function LaneRow({ row, top, height, from, to, width }: LaneRowProps): ReactElement {
  const frame = { from, to };
  const isSelected = useView((view) => view.selection.includes(row.block.id));
  const isCurrent = useFocus(({ lane }) => lane !== undefined && sameRow(lane, row));
  const request = requestFor(row, frame, width, useWording());
  const { lane, error } = useLane(request, { design: row.whatIf, enabled: !faultInWords(row.block) });
  const fault = faultInWords(row.block) ?? (error instanceof CancelledWork ? undefined : error?.message);
  return (
    <div
      className={styles.lane}
      style={{ top, height }}
      data-compact={height < LANE_HEIGHT}
      {...{ [row.whatIf ? 'data-what-if-lane' : 'data-lane']: row.output }}
      data-number={isNumberRow(row)}
      data-selected={isSelected}
      data-current={isCurrent}
    >
      <LaneName row={row} lane={lane} />
      <div className={styles.plot} {...lanePointer(row, fault ? undefined : lane)}>
        {fault ? (
          <span className={styles.fault} title={fault}>
            <CircleAlert aria-hidden />
            <span className="truncate">{fault}</span>
          </span>
        ) : (
          lane && <Drawing row={row} lane={lane} frame={frame} height={height} isSelected={isSelected} />
        )}
      </div>
      {!fault && lane?.kind === 'line' && <Axis row={row} lane={lane} height={height} />}
    </div>
  );
});
