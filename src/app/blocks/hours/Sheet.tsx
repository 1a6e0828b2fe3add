import { useCallback, useId, useState, type CSSProperties, type ReactElement } from 'react';
import type { Bar } from '../../../engine/edit/hours/bars';
import type { PeriodDay } from '../../../engine/edit/hours/periods';
import type { Times } from '../../../engine/edit/stored/keys';
import { parseSeason } from '../../../engine/time/season';
import { DAY } from '../../../engine/time/units';
import { seasonLabel } from '../../../engine/words/season';
import { valueInWords } from '../../../engine/words/value';
import { timesText } from '../../../formats/hours/hoursTimes';
import { useWording } from '../../state/stores/useWording';
import { percent } from '../../ui/percent';
import type { Painting } from './usePainting';
import { describeIn, type Week } from './useWeek';
import styles from './weekGrid.module.css';

const KEYS =
  'Arrows move the cursor. With Shift they mark a period, and Enter paints it. On a period, Enter opens it, ' +
  'Alt and arrows move it, Alt, Shift and arrows move its end, and Delete removes it from that day.';
/** Of a label, in pixels, about. */
const CHARACTER_WIDTH = 6.4;

function across({ from, to }: Times, whole: Times = { from: 0, to: DAY }): CSSProperties {
  const length = whole.to - whole.from;
  return { left: percent((from - whole.from) / length), width: percent((to - from) / length) };
}

/** The fullest label that fits. */
function labelOf({ period, uncovered }: Bar, hasValues: boolean, dayWidth: number): string | undefined {
  const main = hasValues ? valueInWords(period.value) : timesText(period);
  const labels = period.name ? [`${period.name} ${main}`, hasValues ? main : period.name, main] : [main];
  const { season } = period;
  if (season) labels.unshift(`${labels[0]} · ${seasonLabel(parseSeason(season), '–')}`);
  return labels.find((label) => label.length * CHARACTER_WIDTH <= ((uncovered.to - uncovered.from) / DAY) * dayWidth);
}

interface Track {
  day?: PeriodDay;
  isRest?: boolean;
  /** Shown while it is empty. */
  note?: string;
}

interface SheetProps {
  label: string;
  week: Week;
  tracks: readonly Track[];
  /** The bars of each track. */
  rows: readonly Bar[][];
  painting: Painting;
}

/** Tracks of 24 hours to paint on: those of the week, or the one of a special day. */
export function Sheet({ label, week, tracks, rows, painting: { marked, handlers } }: SheetProps): ReactElement {
  const wording = useWording();
  const keysId = useId();
  const [width, setWidth] = useState(0);
  const measure = useCallback((sheet: HTMLDivElement) => {
    const observer = new ResizeObserver(() => setWidth(sheet.clientWidth));
    observer.observe(sheet);
    return () => observer.disconnect();
  }, []);

  function drawn(bar: Bar, row: number, place: number): ReactElement {
    const { period, isAfterMidnight } = bar;
    const runsOn = !isAfterMidnight && period.to > DAY;
    const value = week.hasValues && `value ${valueInWords(period.value)}`;
    return (
      <div
        key={place}
        className={styles.bar}
        title={[period.name, describeIn(week, period, wording), value].filter(Boolean).join(', ')}
        data-bar={`${row} ${place}`}
        data-depth={Math.min(bar.depth, 2)}
        data-half={bar.half}
        data-chosen={bar.index === week.chosen?.index || undefined}
        data-seasonal={period.season ? true : undefined}
        data-cut={isAfterMidnight ? 'start' : runsOn ? 'end' : undefined}
        style={{ ...across(bar), ...week.shadeOf(period) }}
      >
        <span className={styles.label} style={across(bar.uncovered, bar)}>
          {labelOf(bar, week.hasValues, width)}
        </span>
        {!isAfterMidnight && <span className={styles.grip} data-grip="from" />}
        {!runsOn && <span className={styles.grip} data-grip="to" />}
      </div>
    );
  }

  return (
    <div
      ref={measure}
      className={styles.sheet}
      role="application"
      aria-label={label}
      aria-describedby={keysId}
      tabIndex={0}
      {...handlers}
    >
      {tracks.map(({ day, isRest, note }, row) => (
        <div key={row} className={styles.track} data-day={day} data-rest={isRest || undefined} aria-hidden>
          {rows[row].length === 0 && <span className={styles.note}>{note}</span>}
          {rows[row].map((bar, place) => drawn(bar, row, place))}
        </div>
      ))}
      {marked && (
        <div
          className={styles.cursor}
          style={{
            ...across(marked),
            top: percent(marked.first / tracks.length),
            height: percent((marked.last - marked.first + 1) / tracks.length),
          }}
        />
      )}
      <span id={keysId} hidden>
        {KEYS}
      </span>
    </div>
  );
}
