import { useEffect, type ReactElement, type ReactNode } from 'react';
import type { System } from '../../../../engine/design/system';
import { plural } from '../../../../engine/support/text';
import type { Clock } from '../../../../engine/time/clock';
import { faultInWords } from '../../../blocks';
import type { LaneResult } from '../../../state/results';
import { useAxisClock } from '../../../state/results/useAxisClock';
import { useView } from '../../../state/stores';
import { blockColor } from '../../../ui';
import { TimeChart } from '../axis/TimeChart';
import { LaneLabels, LaneShapes } from '../lanes/LaneDrawing';
import { termsOf, totalsInWords } from '../lanes/totals';
import { ValueAxis } from '../lanes/ValueAxis';
import { useValueScale } from '../lanes/valueScale';
import { bottomOf, type Place } from '../plot/places';
import { isNumberRow, stateOf, type Row } from '../plot/rows';
import { useScale, type LaneScale } from '../plot/scale';
import { AXIS_WIDTH, HEAD_HEIGHT, LANE_HEIGHT, namesWidthFor } from '../plot/sizes';
import { cutToFit } from '../plot/textWidth';
import styles from './picture.module.css';
import axisStyles from '../axis/axis.module.css';

export interface ChartPictureProps {
  system: System;
  clocks: readonly Clock[];
  lanes: readonly (Place & { lane: LaneResult | null })[];
  /** How many lanes are hidden or had no room. */
  leftOut: number;
  width: number;
  onDrawn: () => void;
}

const TEXT_LEFT = 32;

function Drawing({ row, lane, scale }: { row: Row; lane: LaneResult; scale: LaneScale }): ReactElement {
  const values = useValueScale(lane, scale);
  return (
    <>
      <svg width={scale.width} height={scale.height}>
        <LaneShapes lane={lane} row={row} values={values} from={scale.from} to={scale.to} zoom={scale.zoom} />
        <LaneLabels lane={lane} row={row} scale={scale} />
      </svg>
      {lane.kind === 'line' && <ValueAxis row={row} values={values} width={scale.width} />}
    </>
  );
}

function PictureLanes({ lanes, leftOut, width, onDrawn }: ChartPictureProps): ReactNode {
  const [scale, clock] = [useScale(), useAxisClock()];
  const isInSeconds = useView((view) => view.axis === 'seconds');
  const whatIf = useView((view) => view.whatIf?.label);
  useEffect(() => scale && onDrawn(), [scale, onDrawn]);
  if (!scale) return null;
  const left = width - scale.width;
  const fit = (text: string, row?: Row): string =>
    cutToFit(text, left - TEXT_LEFT - 4 - (row && isNumberRow(row) ? AXIS_WIDTH : 0));
  // A long block name gives way to its output's.
  const nameOf = (row: Row): string => {
    const {
      name,
      block: { label },
    } = row;
    return fit(name, row) === name || name === label ? name : cutToFit(label, 60) + name.slice(label.length);
  };
  return (
    <>
      <text className={axisStyles.step} x={16} y={24}>
        {fit(isInSeconds ? 'Simulation seconds' : clock.zone.name)}
      </text>
      {lanes.map(({ row, lane, top, height }, index) => {
        const hasTotals = height >= LANE_HEIGHT;
        const baseline = height / 2 + (hasTotals ? -3 : 4);
        const fault = faultInWords(row.block);
        return (
          <g key={index} transform={`translate(0 ${HEAD_HEIGHT + top})`}>
            <path className={axisStyles.grid} d={`M0 ${height - 0.5}H${width}`} />
            {!row.whatIf && (
              <rect x={16} y={baseline - 9} width={10} height={10} rx={3} fill={blockColor(row.block.raw)} />
            )}
            <title>{row.name}</title>
            <text className={axisStyles.period} x={TEXT_LEFT} y={baseline}>
              {fit(row.whatIf && !row.isGone ? `What if: ${whatIf}` : nameOf(row), row)}
            </text>
            {hasTotals && (
              <text className={axisStyles.step} x={TEXT_LEFT} y={baseline + 15}>
                {fit(stateOf(row) ?? (lane ? totalsInWords(lane, scale, termsOf(row)) : ''), row)}
              </text>
            )}
            <g transform={`translate(${left})`}>
              {lane && <Drawing row={row} lane={lane} scale={{ ...scale, height }} />}
              {fault && (
                <text className={styles.fault} x={8} y={height / 2 + 4}>
                  {cutToFit(fault, scale.width - 16)}
                </text>
              )}
            </g>
          </g>
        );
      })}
      {leftOut > 0 && (
        <text className={axisStyles.step} x={TEXT_LEFT} y={HEAD_HEIGHT + bottomOf(lanes.at(-1)) + LANE_HEIGHT / 2}>
          {plural(leftOut, 'more lane')} not shown
        </text>
      )}
    </>
  );
}

/** The whole chart in one SVG element: every lane with its name, and nothing to point at. */
export function ChartPicture(props: ChartPictureProps): ReactElement {
  const { system, clocks, lanes, leftOut, width } = props;
  const height = HEAD_HEIGHT + bottomOf(lanes.at(-1)) + (leftOut > 0 ? LANE_HEIGHT : 0);
  return (
    <TimeChart
      system={system}
      clocks={clocks}
      left={namesWidthFor(
        width,
        lanes.some(({ row }) => isNumberRow(row)),
      )}
      width={width}
      height={height}
    >
      <PictureLanes {...props} />
    </TimeChart>
  );
}
