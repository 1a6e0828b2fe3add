import type { ReactElement } from 'react';
import { daysIn, PERIOD_DAYS, writtenDays, type PeriodDay } from '../../../engine/edit/hours/periods';
import { Button, classes } from '../../ui';
import { dayName } from './useWeek';
import styles from './hours.module.css';

interface DayTogglesProps {
  /** As stored. Absent is the whole week. */
  value: unknown;
  onChange: (days: PeriodDay[] | undefined) => void;
}

export function DayToggles({ value, onChange }: DayTogglesProps): ReactElement {
  const days = daysIn(value);
  const toggle = (day: PeriodDay): void =>
    onChange(writtenDays(days.includes(day) ? days.filter((other) => other !== day) : [...days, day]));
  return (
    <div className={classes('toggles', styles.dayToggles)} role="group" aria-label="Days">
      {PERIOD_DAYS.map((day) => (
        <Button
          key={day}
          size="small"
          title={dayName(day)}
          aria-pressed={days.includes(day)}
          onClick={() => toggle(day)}
        >
          {typeof day === 'number' ? dayName(day).slice(0, 2) : dayName(day)}
        </Button>
      ))}
    </div>
  );
}
