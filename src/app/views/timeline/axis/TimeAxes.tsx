import type { ReactElement, ReactNode } from 'react';
import { CartesianGrid, ReferenceArea, XAxis } from 'recharts';
import type { System } from '../../../../engine/design/system';
import type { Clock } from '../../../../engine/time/clock';
import type { Instant } from '../../../../engine/time/units';
import { useAxisClock } from '../../../state/results/useAxisClock';
import { useView } from '../../../state/stores';
import { useWording } from '../../../state/stores/useWording';
import { scaleOf } from '../plot/scale';
import { HEAD_HEIGHT, PERIODS_HEIGHT, STEPS_HEIGHT } from '../plot/sizes';
import { textWidth } from '../plot/textWidth';
import { useCursorFlag } from './cursorFlag';
import { changesIn, repeatedBy } from './marks';
import { LABEL_INSET, secondsTicks, wallClockTicks, type Tick } from './ticks';
import styles from './axis.module.css';

export interface TimeAxesProps {
  system: System;
  clocks: readonly Clock[];
  width: number;
  height: number;
  /** Whether the cursor's flag lies over the axis, so that labels must give way. */
  hasCursor?: boolean;
}

type TickProps = { x: number | string; payload: { value: Instant } };

const labelAt = (ticks: readonly Tick[], at: Instant): string => ticks.find((tick) => tick.at === at)?.label ?? '';

const PERIODS = 1;
// Without a key, even one that no data has, an axis would count rows.
const AXIS = { type: 'number', dataKey: 'at', orientation: 'top', interval: 0, niceTicks: 'none' } as const;
const BARE = { allowDataOverflow: true, axisLine: false, tickLine: false };
/** Without points, it would work out the levels that it does not draw. A `zIndex` of 0 paints it where it stands. */
const GRID = { horizontal: false, horizontalPoints: [0], syncWithTicks: true, zIndex: 0 };

/** The two rows of the time axis with their grids, and repeated hours. `width` is the plot's. */
export function TimeAxes({ system, clocks, width, height, hasCursor }: TimeAxesProps): ReactElement {
  const [range, isInSeconds] = [useView((view) => view.range), useView((view) => view.axis === 'seconds')];
  const [clock, wording, flag] = [useAxisClock(), useWording(), useCursorFlag(width)];
  const scale = scaleOf(range, width);
  const { periods, steps, areInstants } = isInSeconds
    ? secondsTicks(system, scale, wording)
    : wallClockTicks(clock, scale, wording);
  const axis = { ...AXIS, ...BARE, domain: [range.from, range.to] };
  const repeats = changesIn(clocks, scale)
    .map(repeatedBy)
    .filter(({ from, to }) => (to - from) * scale.zoom >= 2);

  const periodLabel = ({ x, payload: { value: at } }: TickProps): ReactNode => (
    <text className={styles.period} x={Number(x) + LABEL_INSET} y={PERIODS_HEIGHT - 5}>
      {labelAt(periods, at)}
    </text>
  );

  function stepLabel({ x, payload: { value: at } }: TickProps): ReactNode {
    const label = labelAt(steps, at);
    const inset = areInstants ? 0 : LABEL_INSET;
    const start = scale.x(at) + (areInstants ? -textWidth(label) / 2 : inset);
    if (label === '' || (hasCursor && flag && start < flag.right && start + textWidth(label) > flag.left)) return null;
    const place = { x: Number(x) + inset, y: PERIODS_HEIGHT + STEPS_HEIGHT - 5 };
    return (
      <text className={styles.step} {...place} textAnchor={areInstants ? 'middle' : 'start'}>
        {label}
      </text>
    );
  }

  return (
    <>
      <XAxis
        {...axis}
        xAxisId={PERIODS}
        height={PERIODS_HEIGHT}
        ticks={periods.map(({ at }) => at)}
        tick={periodLabel}
      />
      <XAxis {...axis} height={STEPS_HEIGHT} ticks={steps.map(({ at }) => at)} tick={stepLabel} />
      {repeats.map(({ from, to }) => (
        <ReferenceArea
          key={from}
          ifOverflow="hidden"
          zIndex={0}
          className={styles.repeat}
          x1={Math.max(from, range.from)}
          x2={Math.min(to, range.to)}
        />
      ))}
      <CartesianGrid {...GRID} className={styles.grid} y={HEAD_HEIGHT} height={height - HEAD_HEIGHT} />
      <CartesianGrid {...GRID} xAxisId={PERIODS} className={styles.periodLines} y={0} height={height} />
    </>
  );
}
