import type { ReactElement, ReactNode } from 'react';
import { usePlotArea } from 'recharts';
import type { System } from '../../../../engine/design/system';
import type { Clock } from '../../../../engine/time/clock';
import { holds } from '../../../../engine/time/range';
import { DAY, type Instant, type Range } from '../../../../engine/time/units';
import { useWording } from '../../../state/stores/useWording';
import { boxPath, useScale } from '../plot/scale';
import { NOTES_HEIGHT, PERIODS_HEIGHT } from '../plot/sizes';
import { changesIn, holidayRunsIn, leapSecondsIn, repeatedBy, weekendsIn } from './marks';
import { NOTE_PADDING, notesFor, type Note } from './notes';
import { LABEL_INSET, type Tick } from './ticks';
import { useTicks } from './useTicks';
import styles from './axis.module.css';

function NoteLabel({ note, top }: { note: Note; top: number }): ReactElement {
  const { kind, x, width, text, fullText } = note;
  const isPill = kind === 'change';
  return (
    <g className={styles.note} data-kind={kind}>
      {text !== fullText && <title>{fullText}</title>}
      {isPill && <rect x={x} y={top + 3} width={width} height={NOTES_HEIGHT - 4} rx={9} />}
      <text x={x + (isPill ? width / 2 : NOTE_PADDING - 1)} y={top + 16} textAnchor={isPill ? 'middle' : 'start'}>
        {text}
      </text>
    </g>
  );
}

/** Shading, grid lines, the names of periods, clock changes and their notes. One path for each kind, as there can be hundreds. */
export function Backdrop({ system, clocks }: { system: System; clocks: readonly Clock[] }): ReactNode {
  const [scale, plot, wording] = [useScale(), usePlotArea(), useWording()];
  const ticksFor = useTicks(system);
  if (!scale || !plot) return null;
  const bottom = plot.y + plot.height;
  // Narrow stripes would run through the labels.
  const shadeTop = DAY * scale.zoom < 20 ? plot.y + NOTES_HEIGHT : 0;
  const shade = (ranges: readonly Range[], top = shadeTop): string =>
    ranges
      .map(({ from, to }) => [scale.x(Math.max(from, scale.from)), scale.x(Math.min(to, scale.to))])
      .map(([left, right]) => (right > left ? boxPath(left, top, Math.max(1, right - left), bottom - top) : ''))
      .join('');
  const lines = (instants: readonly Instant[], top: number): string =>
    instants.map((at) => (holds(scale, at) ? `M${Math.floor(scale.x(at)) + 0.5} ${top}V${bottom}` : '')).join('');
  const { steps, periods } = ticksFor(scale);
  const instantsOf = (ticks: readonly Tick[]): Instant[] => ticks.map((tick) => tick.at);
  const changes = changesIn(clocks, scale);
  const repeats = changes.map(repeatedBy).filter(({ from, to }) => (to - from) * scale.zoom >= 2);
  const notes = notesFor(system, changes, scale, wording);
  const oddInstants = [...changes.map((change) => change.at), ...leapSecondsIn(system, scale)];
  return (
    <g transform={`translate(${plot.x})`}>
      <path className={styles.weekends} d={shade(weekendsIn(system, scale))} />
      <path className={styles.holidays} d={shade(holidayRunsIn(system, scale))} />
      <path className={styles.repeat} d={shade(repeats, plot.y)} />
      <path className={styles.grid} d={lines(instantsOf(steps), plot.y + NOTES_HEIGHT)} />
      <path className={styles.periodLines} d={lines(instantsOf(periods).slice(1), 0)} />
      <path className={styles.rule} d={`M${-plot.x} ${plot.y - 0.5}H${plot.width}M0.5 0V${bottom}`} />
      <path className={styles.spanLines} d={lines([system.span.from, system.span.to], PERIODS_HEIGHT)} />
      <path className={styles.changeLines} d={lines(oddInstants, plot.y)} />
      {periods.map(({ at, label }, index) => (
        <text key={index} className={styles.period} x={scale.x(at) + LABEL_INSET} y={PERIODS_HEIGHT - 5}>
          {label}
        </text>
      ))}
      {notes.map((note, index) => (
        <NoteLabel key={index} note={note} top={plot.y} />
      ))}
    </g>
  );
}
