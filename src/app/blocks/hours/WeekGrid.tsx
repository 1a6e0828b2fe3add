import { useCallback, useId, useMemo, useState, type CSSProperties, type ReactElement } from 'react';
import { barsOf, type Bar } from '../../../engine/edit/hours/bars';
import { PERIOD_DAYS, type PeriodDay } from '../../../engine/edit/hours/periods';
import type { Times } from '../../../engine/edit/stored/keys';
import { parseSeason } from '../../../engine/time/season';
import { DAY, HOUR } from '../../../engine/time/units';
import { seasonLabel } from '../../../engine/words/season';
import { timeInWords } from '../../../engine/words/time';
import { valueInWords } from '../../../engine/words/value';
import { timesText } from '../../../formats/hours/hoursText';
import { useSystem } from '../../state/results';
import { useWording } from '../../state/stores/useWording';
import { percent } from '../../ui/percent';
import { DayMenu } from './DayMenu';
import { usePainting } from './usePainting';
import { describe, type Week } from './useWeek';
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

interface WeekGridProps {
  week: Week;
  skipsHolidays: boolean;
  /** The value at other times, unless the hours are only on or off. */
  otherwise?: string;
}

export function WeekGrid({ week, skipsHolidays, otherwise }: WeekGridProps): ReactElement {
  const wording = useWording();
  const { workdays } = useSystem();
  const rows = useMemo(() => barsOf(week.periods, workdays), [week.periods, workdays]);
  const { marked, status, isDragging, onPointerDown, onKeyDown } = usePainting(week, rows);
  const [usesKeys, setUsesKeys] = useState(false);
  const keysId = useId();
  const [width, setWidth] = useState(0);
  const measure = useCallback((sheet: HTMLDivElement) => {
    const observer = new ResizeObserver(() => setWidth(sheet.clientWidth));
    observer.observe(sheet);
    return () => observer.disconnect();
  }, []);
  const notes: Partial<Record<PeriodDay, string>> = {
    workday: 'every workday, never a holiday',
    holiday: skipsHolidays ? (otherwise ? `${otherwise}, as at other times` : 'off') : 'as on their weekday',
  };

  function drawn(bar: Bar, row: number, place: number): ReactElement {
    const { period, isAfterMidnight } = bar;
    const runsOn = !isAfterMidnight && period.to > DAY;
    const value = week.hasValues && `value ${valueInWords(period.value)}`;
    return (
      <div
        key={place}
        className={styles.bar}
        title={[period.name, describe(period, wording), value].filter(Boolean).join(', ')}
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
    <div className={styles.week}>
      <div className={styles.axis} aria-hidden>
        {[0, 6, 12, 18, 24].map((hour) => (
          <span key={hour} style={{ left: percent(hour / 24) }}>
            {wording.hour12 ? timeInWords(hour * HOUR, wording).replace(':00', '') : hour}
          </span>
        ))}
      </div>
      <div className={styles.days}>
        {PERIOD_DAYS.map((day) => (
          <DayMenu key={day} day={day} week={week} className={styles.day} />
        ))}
      </div>
      <div
        ref={measure}
        className={styles.sheet}
        role="application"
        aria-label="Week grid"
        aria-describedby={keysId}
        tabIndex={0}
        onPointerDown={(event) => {
          setUsesKeys(false);
          onPointerDown(event);
        }}
        onKeyDown={(event) => {
          onKeyDown(event);
          if (event.defaultPrevented) setUsesKeys(true);
        }}
        onFocus={(event) => setUsesKeys(event.target.matches(':focus-visible'))}
        onBlur={() => setUsesKeys(false)}
      >
        {PERIOD_DAYS.map((day, row) => (
          <div
            key={day}
            className={styles.track}
            data-day={day}
            data-rest={(typeof day === 'number' && !workdays.includes(day)) || undefined}
            aria-hidden
          >
            {rows[row].length === 0 && <span className={styles.note}>{notes[day]}</span>}
            {rows[row].map((bar, place) => drawn(bar, row, place))}
          </div>
        ))}
        {usesKeys && (
          <div
            className={styles.cursor}
            style={{
              ...across(marked),
              top: percent(marked.first / PERIOD_DAYS.length),
              height: percent((marked.last - marked.first + 1) / PERIOD_DAYS.length),
            }}
          />
        )}
      </div>
      <p className={styles.status} role="status" data-live={isDragging || usesKeys || undefined}>
        {isDragging || usesKeys
          ? status
          : week.chosen
            ? 'Shift-drag: all its days. Alt-drag: paint on top.'
            : 'Drag to paint. Click a day’s name to copy it.'}
      </p>
      <span id={keysId} hidden>
        {KEYS}
      </span>
    </div>
  );
}
