import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useLayoutEffect, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { plural } from '../../../engine/support/text';
import { addMonths, firstDayOfMonth, monthIndexOf, toDate, toDay } from '../../../engine/time/calendar';
import { FIRST_YEAR, LAST_YEAR, type Day } from '../../../engine/time/units';
import { MONTH_NAMES } from '../../../engine/words/time';
import { isCovered, withHolidays, withoutHolidays } from '../../../formats/table/read/holidays/spans';
import { DAY_MOVES } from '../../parts/fields/Calendar';
import { YearInput } from '../../parts/fields/YearInput';
import { useSystem } from '../../state/results';
import { closeDialog, edit } from '../../state/stores';
import { dayInView, supportedDay } from '../../state/stores/dayInView';
import { Button, Dialog, IconButton, messageOf, toast } from '../../ui';
import { MonthGrid } from './MonthGrid';
import styles from './yearCalendar.module.css';

const MOVES: typeof DAY_MOVES = {
  ...DAY_MOVES,
  Home: (day) => firstDayOfMonth(monthIndexOf(day)),
  End: (day) => firstDayOfMonth(monthIndexOf(day) + 1) - 1,
};

export function CalendarDialog(): ReactElement {
  const { holidays, clock } = useSystem();
  const [focused, setFocused] = useState(() => dayInView(clock));
  const [lastToggled, setLastToggled] = useState<Day>();
  const months = useRef<HTMLDivElement>(null);
  const isMovingByKey = useRef(false);
  const { year } = toDate(focused);
  const goToYear = (target: number): void => setFocused(supportedDay(addMonths(focused, 12 * (target - year))));

  useLayoutEffect(() => {
    if (isMovingByKey.current) months.current!.querySelector<HTMLElement>(`[data-day="${focused}"]`)!.focus();
    isMovingByKey.current = false;
  }, [focused]);

  function onKeyDown(event: KeyboardEvent): void {
    if (!MOVES[event.key]) return;
    event.preventDefault();
    const target = supportedDay(MOVES[event.key](focused, event.shiftKey));
    isMovingByKey.current = target !== focused;
    setFocused(target);
  }

  /** With Shift, the days since the last click follow what that click did. */
  function toggle(day: Day, isShifted: boolean): void {
    const other = isShifted ? (lastToggled ?? day) : day;
    const span = { first: Math.min(day, other), last: Math.max(day, other) };
    const adds = other === day ? !holidays.has(day) : holidays.has(other);
    const isLone = holidays.spans.some(({ first, last, name }) => first === other && last === other && !name);
    try {
      edit((design) => {
        if (!adds) return withoutHolidays(design, span);
        // The range takes the place of the day that its first click added.
        const grows = isLone && !isCovered(holidays, span);
        return withHolidays(grows ? withoutHolidays(design, { first: other, last: other }) : design, holidays, [span]);
      });
    } catch (error) {
      toast(messageOf(error), { tone: 'error' });
    }
    setLastToggled(day);
    setFocused(day);
  }

  const count = [...holidays.runs(toDay(year, 1, 1), toDay(year + 1, 1, 1))].reduce(
    (sum, [from, to]) => sum + to - from,
    0,
  );
  return (
    <Dialog
      title="Holiday calendar"
      description="Click a day to make it a holiday, or to take it back. Shift-click for a range."
      size="large"
      onClose={closeDialog}
      footer={
        <>
          <span className={styles.count} role="status">
            {plural(count, 'holiday')} in {year}
          </span>
          <Button variant="primary" onClick={closeDialog}>
            Done
          </Button>
        </>
      }
    >
      <div className={styles.picker}>
        <IconButton
          icon={ChevronLeft}
          label="Previous year"
          disabled={year <= FIRST_YEAR}
          onClick={() => goToYear(year - 1)}
        />
        <YearInput label="Year" value={year} onChange={goToYear} />
        <IconButton
          icon={ChevronRight}
          label="Next year"
          disabled={year >= LAST_YEAR}
          onClick={() => goToYear(year + 1)}
        />
      </div>
      <div ref={months} className={styles.months} onKeyDown={onKeyDown}>
        {MONTH_NAMES.map((name, index) => (
          <MonthGrid key={name} year={year} month={index + 1} focused={focused} onToggle={toggle} />
        ))}
      </div>
    </Dialog>
  );
}
