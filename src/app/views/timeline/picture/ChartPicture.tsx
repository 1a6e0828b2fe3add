import { useEffect, type ReactElement, type ReactNode } from 'react';
import type { System } from '../../../../engine/design/system';
import { plural } from '../../../../engine/support/text';
import type { Clock } from '../../../../engine/time/clock';
import type { LaneResult } from '../../../state/results';
import { useAxisClock } from '../../../state/results/useAxisClock';
import { useView } from '../../../state/stores';
import { blockColor } from '../../../ui';
import { Backdrop } from '../axis/Backdrop';
import { TimeChart } from '../axis/TimeChart';
import { LaneLabels, LaneShapes } from '../lanes/LaneDrawing';
import { termsOf, totalsInWords } from '../lanes/totals';
import { faultOf, stateOf, type Row } from '../plot/rows';
import { useScale } from '../plot/scale';
import { HEAD_HEIGHT, LANE_HEIGHT, namesWidthFor } from '../plot/sizes';
import { cutToFit } from '../plot/textWidth';
import styles from './picture.module.css';
import axisStyles from '../axis/axis.module.css';

export interface ChartPictureProps {
  system: System;
  clocks: readonly Clock[];
  lanes: readonly { row: Row; lane: LaneResult | null }[];
  /** How many lanes had no room. */
  leftOut: number;
  width: number;
  onDrawn: () => void;
}

const TEXT_LEFT = 32;

function PictureLanes({ lanes, leftOut, width, onDrawn }: ChartPictureProps): ReactNode {
  const [scale, clock] = [useScale(), useAxisClock()];
  const isInSeconds = useView((view) => view.axis === 'seconds');
  const whatIf = useView((view) => view.whatIf?.label);
  useEffect(() => scale && onDrawn(), [scale, onDrawn]);
  if (!scale) return null;
  const left = namesWidthFor(width);
  const fit = (text: string): string => cutToFit(text, left - TEXT_LEFT - 4);
  // A long block name gives way to its output's.
  const nameOf = ({ name, block: { label } }: Row): string =>
    fit(name) === name || name === label ? name : cutToFit(label, 60) + name.slice(label.length);
  return (
    <>
      <text className={axisStyles.step} x={16} y={24}>
        {fit(isInSeconds ? 'Simulation seconds' : clock.zone.name)}
      </text>
      {lanes.map(({ row, lane }, index) => {
        const fault = faultOf(row);
        return (
          <g key={index} transform={`translate(0 ${HEAD_HEIGHT + index * LANE_HEIGHT})`}>
            <path className={axisStyles.grid} d={`M0 ${LANE_HEIGHT - 0.5}H${width}`} />
            {!row.whatIf && <rect x={16} y={10} width={10} height={10} rx={3} fill={blockColor(row.block.raw)} />}
            <title>{row.name}</title>
            <text className={axisStyles.period} x={TEXT_LEFT} y={19}>
              {fit(row.whatIf ? `What if: ${whatIf}` : nameOf(row))}
            </text>
            <text className={axisStyles.step} x={TEXT_LEFT} y={34}>
              {fit(stateOf(row) ?? (lane ? totalsInWords(lane, scale, termsOf(row)) : ''))}
            </text>
            <svg x={left} width={scale.width} height={LANE_HEIGHT}>
              {lane && <LaneShapes lane={lane} row={row} view={scale} frame={scale} zoom={scale.zoom} />}
              {lane && <LaneLabels lane={lane} row={row} scale={scale} />}
              {fault && (
                <text className={styles.fault} x={8} y={LANE_HEIGHT / 2 + 4}>
                  {cutToFit(fault, scale.width - 16)}
                </text>
              )}
            </svg>
          </g>
        );
      })}
      {leftOut > 0 && (
        <text className={axisStyles.step} x={TEXT_LEFT} y={HEAD_HEIGHT + (lanes.length + 0.5) * LANE_HEIGHT}>
          {plural(leftOut, 'more lane')} not shown
        </text>
      )}
    </>
  );
}

/** The whole chart in one SVG element: every lane with its name, and nothing to point at. */
export function ChartPicture(props: ChartPictureProps): ReactElement {
  const { system, clocks, lanes, leftOut, width } = props;
  const height = HEAD_HEIGHT + (lanes.length + Number(leftOut > 0)) * LANE_HEIGHT;
  return (
    <TimeChart system={system} clocks={clocks} width={width} height={height}>
      <Backdrop system={system} clocks={clocks} />
      <PictureLanes {...props} />
    </TimeChart>
  );
}
