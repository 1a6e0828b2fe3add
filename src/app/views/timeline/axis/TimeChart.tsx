import type { ReactElement, ReactNode } from 'react';
import { AreaChart, DefaultZIndexes, ReferenceArea, XAxis, YAxis } from 'recharts';
import type { System } from '../../../../engine/design/system';
import type { Clock } from '../../../../engine/time/clock';
import { useView } from '../../../state/stores';
import { scaleOf } from '../plot/scale';
import { namesWidthFor, PERIODS_HEIGHT, STEPS_HEIGHT } from '../plot/sizes';
import { changesIn, repeatedBy } from './marks';
import { StepLabels } from './StepLabels';
import styles from './axis.module.css';

interface TimeChartProps {
  system: System;
  clocks: readonly Clock[];
  width: number;
  height: number;
  /** Whether the cursor's flag lies over the axis, so that labels must give way. */
  hasCursor?: boolean;
  /** The layers, which follow the chart's scale. */
  children: ReactNode;
}

const UNIT = [0, 1];

/** The axis over the range in view, and the bands of repeated hours. It alone renders on a pan, and not the chart. */
function TimeAxis({ clocks, width }: Pick<TimeChartProps, 'clocks' | 'width'>): ReactElement {
  const range = useView((view) => view.range);
  const scale = scaleOf(range, width - namesWidthFor(width));
  const repeats = changesIn(clocks, scale)
    .map(repeatedBy)
    .filter(({ from, to }) => (to - from) * scale.zoom >= 2);
  return (
    <>
      <XAxis
        type="number"
        // Without a key, even one that no data has, the axis would count rows.
        dataKey="at"
        domain={[range.from, range.to]}
        allowDataOverflow
        niceTicks="none"
        hide
      />
      {repeats.map(({ from, to }) => (
        <ReferenceArea
          key={from}
          className={styles.repeat}
          x1={Math.max(from, range.from)}
          x2={Math.min(to, range.to)}
          ifOverflow="visible"
          zIndex={DefaultZIndexes.grid}
        />
      ))}
    </>
  );
}

export function TimeChart({ system, clocks, width, height, hasCursor, children }: TimeChartProps): ReactElement {
  const margin = { left: namesWidthFor(width), top: PERIODS_HEIGHT + STEPS_HEIGHT, right: 0, bottom: 0 };
  return (
    <AreaChart width={width} height={height} margin={margin} accessibilityLayer={false}>
      <TimeAxis clocks={clocks} width={width} />
      <YAxis hide type="number" domain={UNIT} allowDataOverflow niceTicks="none" />
      {children}
      <StepLabels system={system} hasCursor={hasCursor} />
    </AreaChart>
  );
}
