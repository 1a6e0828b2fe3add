// What can be in view by the hundred, and so is one path for each kind.
import type { ReactElement, ReactNode } from 'react';
import { usePlotArea } from 'recharts';
import type { System } from '../../../../engine/design/system';
import type { Clock } from '../../../../engine/time/clock';
import { holds } from '../../../../engine/time/range';
import { DAY, type Range } from '../../../../engine/time/units';
import { useWording } from '../../../state/stores/useWording';
import { boxPath, useScale } from '../plot/scale';
import { NOTES_HEIGHT } from '../plot/sizes';
import { changesIn, holidayRunsIn, leapSecondsIn, weekendsIn } from './marks';
import { NOTE_PADDING, notesFor, type Note } from './notes';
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

export function DaysOff({ system }: { system: System }): ReactNode {
  const [scale, plot] = [useScale(), usePlotArea()];
  if (!scale || !plot) return null;
  // Narrow stripes would run through the labels.
  const top = DAY * scale.zoom < 20 ? plot.y + NOTES_HEIGHT : 0;
  const shade = (ranges: readonly Range[]): string =>
    ranges
      .map(({ from, to }) => [scale.x(Math.max(from, scale.from)), scale.x(Math.min(to, scale.to))])
      .filter(([left, right]) => right > left)
      .map(([left, right]) => boxPath(plot.x + left, top, Math.max(1, right - left), plot.y + plot.height - top))
      .join('');
  return (
    <>
      <path className={styles.weekends} d={shade(weekendsIn(system, scale))} />
      <path className={styles.holidays} d={shade(holidayRunsIn(system, scale))} />
    </>
  );
}

/** The lines of clock changes and leap seconds, and the row of notes. */
export function ClockNotes({ system, clocks }: { system: System; clocks: readonly Clock[] }): ReactNode {
  const [scale, plot, wording] = [useScale(), usePlotArea(), useWording()];
  if (!scale || !plot) return null;
  const changes = changesIn(clocks, scale);
  const lines = [...changes.map((change) => change.at), ...leapSecondsIn(system, scale)]
    .filter((at) => holds(scale, at))
    .map((at) => `M${Math.floor(scale.x(at)) + 0.5} ${plot.y}v${plot.height}`);
  return (
    <g transform={`translate(${plot.x})`}>
      <path className={styles.rule} d={`M${-plot.x} ${plot.y - 0.5}H${plot.width}`} />
      <path className={styles.changeLines} d={lines.join('')} />
      {notesFor(system, changes, scale, wording).map((note, index) => (
        <NoteLabel key={index} note={note} top={plot.y} />
      ))}
    </g>
  );
}
