import { Eraser } from 'lucide-react';
import type { ReactElement } from 'react';
import { withDayCopied, withoutDay } from '../../../engine/edit/hours/painting';
import { PERIOD_DAYS, WEEKDAYS, type PeriodDay } from '../../../engine/edit/hours/periods';
import { periodDaysInWords } from '../../../engine/words/hours';
import { useSystem } from '../../state/results';
import { Menu, MenuItem, MenuLabel, MenuSeparator } from '../../ui';
import { dayName, shortDayName, type Week } from './useWeek';

/** A row's name, which offers to copy the day to others or to clear it. */
export function DayMenu({ day, week, className }: { day: PeriodDay; week: Week; className: string }): ReactElement {
  const { workdays } = useSystem();
  const restDays = WEEKDAYS.filter((each) => !workdays.includes(each as number));
  const groups = [workdays, restDays].filter(({ length }) => length > 1 && length < WEEKDAYS.length);
  const copyTo = (label: string, targets: readonly PeriodDay[]): ReactElement => (
    <MenuItem key={label} onSelect={() => week.apply(withDayCopied(week.stored, day, targets))}>
      {label}
    </MenuItem>
  );
  return (
    <Menu
      trigger={
        <button type="button" className={className} aria-label={`${shortDayName(day)}: copy or clear`}>
          {shortDayName(day)}
        </button>
      }
    >
      <MenuLabel>Copy {dayName(day)} to</MenuLabel>
      {[...groups, WEEKDAYS].map((days) => copyTo(periodDaysInWords(days), days))}
      <MenuSeparator />
      {PERIOD_DAYS.filter((other) => other !== day).map((other) => copyTo(dayName(other), [other]))}
      <MenuSeparator />
      <MenuItem icon={Eraser} onSelect={() => week.apply(withoutDay(week.stored, day))}>
        Clear {dayName(day)}
      </MenuItem>
    </Menu>
  );
}
