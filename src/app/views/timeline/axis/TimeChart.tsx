import type { ReactElement, ReactNode } from 'react';
import { AreaChart, DefaultZIndexes, ReferenceArea, XAxis, YAxis, type XAxisTickContentProps } from 'recharts';
import type { System } from '../../../../engine/design/system';
import type { Clock } from '../../../../engine/time/clock';
import type { Instant } from '../../../../engine/time/units';
import { useView } from '../../../state/stores';
import { scaleOf } from '../plot/scale';
import { namesWidthFor, PERIODS_HEIGHT, STEPS_HEIGHT } from '../plot/sizes';
import { textWidth } from '../plot/textWidth';
import { useCursorFlag } from './cursorFlag';
import { changesIn, repeatedBy } from './marks';
import { LABEL_INSET, type Tick } from './ticks';
import { useTicks } from './useTicks';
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

function stepLabel(isCentred: boolean): (tick: XAxisTickContentProps) => ReactNode {
  return ({ x, payload, index, tickFormatter }) => (
    <text
      className={styles.step}
      x={Number(x) + (isCentred ? 0 : LABEL_INSET)}
      y={PERIODS_HEIGHT + STEPS_HEIGHT - 5}
      textAnchor={isCentred ? 'middle' : 'start'}
    >
      {tickFormatter?.(payload.value, index)}
    </text>
  );
}

const [ON_THE_LINE, AFTER_THE_LINE] = [stepLabel(true), stepLabel(false)];

/** The axis over the range in view, and the bands of repeated hours. It alone renders on a pan, and not the chart. */
function TimeAxis({ system, clocks, width, hasCursor }: Omit<TimeChartProps, 'height' | 'children'>): ReactElement {
  const range = useView((view) => view.range);
  const scale = scaleOf(range, width - namesWidthFor(width));
  const { steps, areInstants } = useTicks(system)(scale);
  const flag = useCursorFlag(scale.width);
  const isShown = ({ at, label }: Tick): boolean => {
    const start = scale.x(at) + (areInstants ? -textWidth(label) / 2 : LABEL_INSET);
    return label !== '' && !(hasCursor && flag && start < flag.right && start + textWidth(label) > flag.left);
  };
  const labels = new Map(steps.filter(isShown).map(({ at, label }) => [at, label]));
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
        ticks={[...labels.keys()]}
        tickFormatter={(at: Instant) => labels.get(at) ?? ''}
        // Labels that would collide are left out already.
        interval={0}
        tick={areInstants ? ON_THE_LINE : AFTER_THE_LINE}
        orientation="top"
        height={STEPS_HEIGHT}
        axisLine={false}
        tickLine={false}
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

export function TimeChart({ height, children, ...axis }: TimeChartProps): ReactElement {
  const margin = { left: namesWidthFor(axis.width), top: PERIODS_HEIGHT, right: 0, bottom: 0 };
  return (
    <AreaChart width={axis.width} height={height} margin={margin} accessibilityLayer={false}>
      <TimeAxis {...axis} />
      <YAxis hide type="number" domain={UNIT} allowDataOverflow niceTicks="none" />
      {children}
    </AreaChart>
  );
}
