import type { ReactElement, ReactNode } from 'react';
import { AreaChart, DefaultZIndexes, ReferenceArea, XAxis, YAxis, type XAxisTickContentProps } from 'recharts';
import type { System } from '../../../engine/design/system';
import type { Clock } from '../../../engine/time/clock';
import type { Instant, Range } from '../../../engine/time/units';
import { useView } from '../../store';
import { scaleOf } from '../scale';
import { namesWidthFor, PERIODS_HEIGHT, STEPS_HEIGHT } from '../sizes';
import { changesIn, repeatedBy } from './marks';
import { LABEL_INSET, type Tick } from './ticks';
import { useTicks } from './useTicks';

interface TimeChartProps {
  system: System;
  clocks: readonly Clock[];
  width: number;
  height: number;
  /** The layers. Keep their identity, so that a pan renders them once, when the chart's scale has changed. */
  children: ReactNode;
}

const UNIT = [0, 1];

function tickLabel(className: string, y: number, isCentred: boolean): (tick: XAxisTickContentProps) => ReactNode {
  return ({ x, payload, index, tickFormatter }) => {
    const label = tickFormatter?.(payload.value, index);
    if (!label) return null;
    return (
      <text
        className={className}
        x={Number(x) + (isCentred ? 0 : LABEL_INSET)}
        y={y}
        textAnchor={isCentred ? 'middle' : 'start'}
      >
        {label}
      </text>
    );
  };
}

const PERIOD_LABEL = tickLabel('axis-period', PERIODS_HEIGHT - 5, false);
const INSTANT_LABEL = tickLabel('axis-step', PERIODS_HEIGHT + STEPS_HEIGHT - 5, true);
const START_LABEL = tickLabel('axis-step', PERIODS_HEIGHT + STEPS_HEIGHT - 5, false);

function axisOf(ticks: readonly Tick[], { from, to }: Range): Parameters<typeof XAxis>[0] {
  const labels = new Map(ticks.map(({ at, label }) => [at, label]));
  return {
    type: 'number',
    // Without a key, even one that no data has, the axis would count rows.
    dataKey: 'at',
    orientation: 'top',
    domain: [from, to],
    allowDataOverflow: true,
    ticks: [...labels.keys()],
    tickFormatter: (at: Instant) => labels.get(at) ?? '',
    // Labels that would collide are blank already.
    interval: 0,
    axisLine: false,
    tickLine: false,
  };
}

/** The axes over the range in view, and the bands of repeated hours. */
export function TimeChart({ system, clocks, width, height, children }: TimeChartProps): ReactElement {
  const range = useView((view) => view.range);
  const left = namesWidthFor(width);
  const scale = scaleOf(range, width - left);
  const { periods, steps, areInstants } = useTicks(system)(scale);
  const repeats = changesIn(clocks, scale)
    .map(repeatedBy)
    .filter(({ from, to }) => (to - from) * scale.zoom >= 2);
  return (
    <AreaChart width={width} height={height} margin={{ left, top: 0, right: 0, bottom: 0 }} accessibilityLayer={false}>
      <XAxis {...axisOf(steps, range)} height={STEPS_HEIGHT} tick={areInstants ? INSTANT_LABEL : START_LABEL} />
      <XAxis {...axisOf(periods, range)} xAxisId="periods" height={PERIODS_HEIGHT} tick={PERIOD_LABEL} />
      <YAxis hide type="number" domain={UNIT} allowDataOverflow />
      {repeats.map(({ from, to }) => (
        <ReferenceArea
          key={from}
          className="axis-repeat"
          x1={Math.max(from, range.from)}
          x2={Math.min(to, range.to)}
          ifOverflow="visible"
          zIndex={DefaultZIndexes.grid}
        />
      ))}
      {children}
    </AreaChart>
  );
}
