import type { ReactElement } from 'react';
import { daysInMonth, toDay, weekdayOf } from '../../../engine/time/calendar';
import type { Day } from '../../../engine/time/units';
import { dayInWords, MONTH_NAMES } from '../../../engine/words/time';
import { useSystem } from '../../state/results';
import { WEEK_ORDER } from '../../ui/options';
import { WeekdayHeadings } from '../../ui/WeekdayHeadings';

interface MonthGridProps {
  year: number;
  month: number;
  /** The year's one stop for the Tab key. */
  focused: Day;
  onToggle: (day: Day, isShifted: boolean) => void;
}

export function MonthGrid({ year, month, focused, onToggle }: MonthGridProps): ReactElement {
  const { holidays, workdays, calendar } = useSystem();
  const [first, length] = [toDay(year, month, 1), daysInMonth(year, month)];
  const lead = WEEK_ORDER.indexOf(weekdayOf(first));
  const weekStarts = Array.from({ length: Math.ceil((lead + length) / 7) }, (_, week) => first - lead + 7 * week);

  function cell(day: Day): ReactElement {
    if (day < first || day >= first + length) return <td key={day} />;
    const isHoliday = holidays.has(day);
    const isMadeUp = !isHoliday && calendar.extraWorkdays.has(day);
    const name = isMadeUp ? calendar.extraWorkdays.nameOf(day) || 'Make-up workday' : isHoliday && holidays.nameOf(day);
    const label = [dayInWords(day), name].filter(Boolean).join(', ');
    return (
      <td key={day}>
        <button
          type="button"
          tabIndex={day === focused ? 0 : -1}
          aria-label={label}
          aria-pressed={isHoliday}
          title={label}
          data-day={day}
          data-free={(!isMadeUp && !workdays.includes(weekdayOf(day))) || undefined}
          onClick={(event) => onToggle(day, event.shiftKey)}
        >
          {day - first + 1}
        </button>
      </td>
    );
  }

  return (
    <table role="grid">
      <caption>{MONTH_NAMES[month - 1]}</caption>
      <WeekdayHeadings />
      <tbody>
        {weekStarts.map((start) => (
          <tr key={start}>{WEEK_ORDER.map((_, index) => cell(start + index))}</tr>
        ))}
      </tbody>
    </table>
  );
}
