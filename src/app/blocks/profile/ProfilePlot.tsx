import type { ReactElement } from 'react';
import { Area, ComposedChart, ReferenceDot, XAxis, YAxis } from 'recharts';
import { plural } from '../../../engine/support/text';
import { CYCLE_LENGTHS, type Cycle } from '../../../engine/time/cycle';
import { SECOND } from '../../../engine/time/units';
import { valueInWords } from '../../../engine/words/value';
import type { Point } from '../../../formats/table/read/points/reading';
import { secondsInWords } from '../../../formats/text/durationText';
import { usePointTime } from './pointTime';
import styles from './profile.module.css';

const MOST_DRAWN = 300;
const MOST_DOTTED = 40;
const TICK_PARTS = { daily: 4, weekly: 7 };
const TICK = { fontSize: 11, fill: 'var(--text-muted)' };

/** The lowest and highest point of each stretch, so that a long table keeps its peaks. */
function thinned(points: readonly Point[]): readonly Point[] {
  const size = Math.ceil(points.length / MOST_DRAWN);
  if (size === 1) return points;
  const kept = new Set([points[0]]);
  for (let first = 0; first < points.length; first += size) {
    const stretch = points.slice(first, first + size);
    const low = stretch.reduce((least, point) => (point[1] < least[1] ? point : least));
    const high = stretch.reduce((most, point) => (point[1] > most[1] ? point : most));
    for (const point of [low, high].sort((a, b) => a[0] - b[0])) kept.add(point);
  }
  return [...kept.add(points.at(-1)!)];
}

export function ProfilePlot({
  points,
  gain,
  color,
  cycle,
}: {
  points: readonly Point[];
  gain: number;
  color: string;
  cycle: Cycle | undefined;
}): ReactElement {
  const timeInWords = usePointTime(cycle);
  const period = cycle ? CYCLE_LENGTHS[cycle] / SECOND : 0;
  const data = thinned(points).map(([time, value]) => ({ time, value: gain * value }));
  const values = data.map(({ value }) => value);
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
  const [from, to] = [Math.min(0, data[0].time), Math.max(period, data.at(-1)!.time)];
  // A curve that repeats is drawn over its whole cycle, with its end values held.
  const held = cycle ? [{ ...data[0], time: from }, ...data, { ...data.at(-1)!, time: to }] : data;
  const parts = cycle && to - from === period ? TICK_PARTS[cycle] : 2;
  const isWeek = parts === TICK_PARTS.weekly;
  const ticks = Array.from({ length: isWeek ? parts : parts + 1 }, (_, i) => from + (i * (to - from)) / parts);
  const label = `${plural(points.length, 'point')} over ${secondsInWords(to - from)}, from ${valueInWords(Math.min(...values))} to ${valueInWords(Math.max(...values))}`;
  const axis = { type: 'number', tick: TICK, stroke: 'var(--border-strong)', interval: 'preserveStartEnd' } as const;
  return (
    <div className={styles.plot} role="img" aria-label={label}>
      <ComposedChart
        responsive
        width="100%"
        height={110}
        data={held}
        accessibilityLayer={false}
        margin={{ top: 8, right: 6 }}
      >
        <XAxis
          {...axis}
          dataKey="time"
          height={22}
          domain={[from, to]}
          ticks={[...new Set(ticks)]}
          tickFormatter={(time: number) => (isWeek ? timeInWords(time).split(' ')[0] : timeInWords(time))}
        />
        <YAxis
          {...axis}
          width="auto"
          domain={[low, high]}
          ticks={[...new Set([low, high])]}
          tickFormatter={valueInWords}
        />
        <Area
          dataKey="value"
          type="linear"
          stroke={color}
          strokeWidth={1.5}
          fill={color}
          fillOpacity={0.18}
          activeDot={false}
          isAnimationActive={false}
        />
        {data.length <= MOST_DOTTED &&
          data.map(({ time, value }) => (
            <ReferenceDot key={time} x={time} y={value} r={2.5} fill={color} stroke="none" />
          ))}
      </ComposedChart>
    </div>
  );
}
