import type { ReactElement, ReactNode } from 'react';
import { AreaChart, XAxis, YAxis } from 'recharts';
import type { System } from '../../../../engine/design/system';
import { useView } from '../../../state/stores';
import { PERIODS_HEIGHT, STEPS_HEIGHT } from '../plot/sizes';
import { StepLabels } from './StepLabels';

interface TimeChartProps {
  system: System;
  /** Where the plot begins. */
  left: number;
  width: number;
  height: number;
  /** Whether the cursor's flag lies over the axis, so that labels must give way. */
  hasCursor?: boolean;
  /** The layers, which follow the chart's scale. */
  children: ReactNode;
}

const UNIT = [0, 1];

/** It alone renders on a pan, and not the chart. */
function TimeAxis(): ReactElement {
  const { from, to } = useView((view) => view.range);
  // Without a key, even one that no data has, the axis would count rows.
  return <XAxis hide type="number" dataKey="at" domain={[from, to]} allowDataOverflow niceTicks="none" />;
}

export function TimeChart({ system, left, width, height, hasCursor, children }: TimeChartProps): ReactElement {
  const margin = { left, top: PERIODS_HEIGHT + STEPS_HEIGHT, right: 0, bottom: 0 };
  return (
    <AreaChart width={width} height={height} margin={margin} accessibilityLayer={false}>
      <TimeAxis />
      <YAxis hide type="number" domain={UNIT} allowDataOverflow niceTicks="none" />
      {children}
      <StepLabels system={system} hasCursor={hasCursor} />
    </AreaChart>
  );
}
