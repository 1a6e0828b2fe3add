import { useMemo, type ReactElement } from 'react';
import { barsOf } from '../../../engine/edit/hours/bars';
import { PERIOD_DAYS, type PeriodDay } from '../../../engine/edit/hours/periods';
import { HOUR } from '../../../engine/time/units';
import { timeInWords } from '../../../engine/words/time';
import { useSystem } from '../../state/results';
import { useWording } from '../../state/stores/useWording';
import { classes } from '../../ui';
import { percent } from '../../ui/percent';
import { DayMenu } from './DayMenu';
import { Sheet } from './Sheet';
import { usePainting } from './usePainting';
import type { Week } from './useWeek';
import styles from './weekGrid.module.css';

interface WeekGridProps {
  week: Week;
  /** Shown in the row of holidays while it is empty. */
  onHolidays: string;
}

export function WeekGrid({ week, onHolidays }: WeekGridProps): ReactElement {
  const wording = useWording();
  const { workdays } = useSystem();
  const rows = useMemo(() => barsOf(week.periods, workdays), [week.periods, workdays]);
  const painting = usePainting(week, rows);
  const notes: Partial<Record<PeriodDay, string>> = {
    workday: 'every workday, never a holiday',
    holiday: onHolidays,
  };
  const tracks = PERIOD_DAYS.map((day) => ({
    day,
    isRest: typeof day === 'number' && !workdays.includes(day),
    note: notes[day],
  }));
  const hint = week.chosen
    ? 'Shift-drag: all its days. Alt-drag: paint on top.'
    : 'Drag to paint. Click a day’s name to copy it.';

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
      <Sheet label="Week grid" week={week} tracks={tracks} rows={rows} painting={painting} />
      <p className={classes('truncate', styles.status)} role="status" data-live={painting.status ? true : undefined}>
        {painting.status ?? hint}
      </p>
    </div>
  );
}
