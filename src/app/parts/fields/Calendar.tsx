import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useEffect, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { attempt } from '../../../engine/support/attempt';
import { addMonths, toDate, weekdayOf } from '../../../engine/time/calendar';
import type { Clock } from '../../../engine/time/clock';
import { formatDate, formatTimeOfDay, parseDateTime } from '../../../engine/time/dateTimeText';
import { DAY, dayOf, mod, type Day } from '../../../engine/time/units';
import { makeUpDayInWords } from '../../../engine/words/makeUpDay';
import { changeInWords, dayInWords, dayOfChange, MONTH_NAMES } from '../../../engine/words/time';
import { useSystem } from '../../state/results';
import { dayInView, supportedDay } from '../../state/stores/dayInView';
import { useWording } from '../../state/stores/useWording';
import { Field, IconButton, Select } from '../../ui';
import { MONTH_OPTIONS, WEEK_ORDER } from '../../ui/options';
import { WeekdayHeadings } from '../../ui/WeekdayHeadings';
import { TimeOfDayInput } from './inputs';
import { YearInput } from './YearInput';
import styles from './calendar.module.css';

interface CalendarProps {
  text: string;
  clock: Clock;
  withTime?: boolean;
  onPick: (text: string) => void;
  onDone?: () => void;
}

/** Where the keys lead from a day, in any month's grid. */
export const DAY_MOVES: Record<string, (day: Day, byYears?: boolean) => Day> = {
  ArrowLeft: (day) => day - 1,
  ArrowRight: (day) => day + 1,
  ArrowUp: (day) => day - 7,
  ArrowDown: (day) => day + 7,
  PageUp: (day, byYears) => addMonths(day, byYears ? -12 : -1),
  PageDown: (day, byYears) => addMonths(day, byYears ? 12 : 1),
};
const mondayOf = (day: Day): Day => day - WEEK_ORDER.indexOf(weekdayOf(day));
const MOVES: typeof DAY_MOVES = { ...DAY_MOVES, Home: mondayOf, End: (day) => mondayOf(day) + 6 };
const WEEKS = [0, 1, 2, 3, 4, 5];

/** A month to pick a day from, with its holidays, make-up days and clock changes marked. A picked day keeps the time of day. */
export function Calendar({ text, clock, withTime, onPick, onDone }: CalendarProps): ReactElement {
  const wording = useWording();
  const { holidays, calendar } = useSystem();
  const written = attempt(() => parseDateTime(text));
  const chosen = written && dayOf(written.wall);
  const time = written && !written.isDateOnly ? formatTimeOfDay(mod(written.wall, DAY)) : undefined;
  const [focused, setFocused] = useState(() => chosen ?? dayInView(clock));
  const [moves, setMoves] = useState(0);
  const focusedButton = useRef<HTMLButtonElement>(null);
  // oxlint-disable-next-line react/exhaustive-deps -- the focus follows the keys, but not the month and year fields
  useEffect(() => focusedButton.current?.focus(), [moves]);

  const date = toDate(focused);
  const first = mondayOf(focused - date.day + 1);
  const changes = new Map(
    clock.changes((first - 2) * DAY, (first + 44) * DAY).map((change) => [dayOfChange(change), change]),
  );
  const turn = (months: number): void => setFocused(supportedDay(addMonths(focused, months)));
  const pick = (day: Day, at: string | undefined): void => onPick(formatDate(day) + (at ? `T${at}` : ''));

  function onKeyDown(event: KeyboardEvent): void {
    if (!MOVES[event.key]) return;
    event.preventDefault();
    setFocused(supportedDay(MOVES[event.key](focused)));
    setMoves(moves + 1);
  }

  function cell(day: Day): ReactElement {
    const change = changes.get(day);
    const holiday = holidays.has(day) && (holidays.nameOf(day) ?? 'Holiday');
    const makeUp = makeUpDayInWords(calendar, day);
    const label = [dayInWords(day), holiday, makeUp, change && changeInWords(change, wording)]
      .filter(Boolean)
      .join(', ');
    const own = toDate(day);
    return (
      <td key={day} aria-selected={day === chosen}>
        <button
          type="button"
          ref={day === focused ? focusedButton : undefined}
          tabIndex={day === focused ? 0 : -1}
          disabled={day !== supportedDay(day)}
          aria-label={label}
          title={label}
          data-outside={own.month !== date.month || undefined}
          data-holiday={holiday ? true : undefined}
          data-make-up={makeUp ? true : undefined}
          data-change={change && true}
          onClick={() => {
            pick(day, time);
            onDone?.();
          }}
        >
          {own.day}
        </button>
      </td>
    );
  }

  return (
    <div className={styles.calendar}>
      <div className="field-controls">
        <IconButton icon={ChevronLeft} label="Previous month" onClick={() => turn(-1)} />
        <Select
          aria-label="Month"
          className={styles.month}
          value={String(date.month)}
          options={MONTH_OPTIONS}
          onChange={(month) => turn(Number(month) - date.month)}
        />
        <YearInput label="Year" value={date.year} onChange={(year) => turn(12 * (year - date.year))} />
        <IconButton icon={ChevronRight} label="Next month" onClick={() => turn(1)} />
      </div>
      <table role="grid" aria-label={`${MONTH_NAMES[date.month - 1]} ${date.year}`} onKeyDown={onKeyDown}>
        <WeekdayHeadings />
        <tbody>
          {WEEKS.map((week) => (
            <tr key={week}>{WEEK_ORDER.map((_, index) => cell(first + 7 * week + index))}</tr>
          ))}
        </tbody>
      </table>
      {withTime && (
        <Field label="Time of day">
          <TimeOfDayInput
            value={time}
            placeholder="None"
            onChange={(typed) => pick(chosen ?? focused, typed)}
            onClear={() => pick(chosen ?? focused, undefined)}
            onKeyDown={(event) => {
              if (event.key !== 'Enter') return;
              // Or the key would go on to press the button that the focus returns to.
              event.preventDefault();
              onDone?.();
            }}
          />
        </Field>
      )}
    </div>
  );
}
