import type { ReactElement, ReactNode } from 'react';
import { AreaChart, ReferenceLine, YAxis } from 'recharts';
import { ClockNotes, DaysOff } from './Backdrop';
import { TimeAxes, type TimeAxesProps } from './TimeAxes';
import styles from './axis.module.css';

interface TimeChartProps extends TimeAxesProps {
  /** Where the plot begins. */
  left: number;
  /** The layers, which follow the chart's scale. */
  children: ReactNode;
}

const UNIT = [0, 1];

export function TimeChart({ left, children, ...chart }: TimeChartProps): ReactElement {
  const { system, clocks, width, height } = chart;
  return (
    <AreaChart width={width} height={height} margin={{ left, top: 0, right: 0, bottom: 0 }} accessibilityLayer={false}>
      <YAxis hide type="number" domain={UNIT} allowDataOverflow niceTicks="none" />
      <DaysOff system={system} />
      <TimeAxes {...chart} width={width - left} />
      <ReferenceLine x={system.span.from} className={styles.spanLine} zIndex={0} />
      <ReferenceLine x={system.span.to} className={styles.spanLine} zIndex={0} />
      <ClockNotes system={system} clocks={clocks} />
      {children}
    </AreaChart>
  );
}
