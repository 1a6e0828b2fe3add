import type { ReactElement } from 'react';
import { toDate } from '../../../../engine/time/calendar';
import { WEEKDAY_NAMES } from '../../../../engine/words/time';
import { WEEK_ORDER } from '../../../ui/options';
import { DayBox, DayNotes, EntryBox } from '../days/EntryBox';
import type { CalendarDay, Days } from '../days/useDays';
import { mondayOf, openWeek } from '../shown/page';
import styles from './month.module.css';

/** A month's rows. Days of other months are left empty. */
export function weeksOf({ page, days }: Days): (CalendarDay | undefined)[][] {
  const before = page.first - mondayOf(page.first);
  return Array.from({ length: Math.ceil((before + days.length) / 7) }, (_, week) =>
    WEEK_ORDER.map((_weekday, place) => days[7 * week + place - before]),
  );
}

/** With at most so many lines in a day. */
export function cutTo(days: Days, most: number): Days {
  function cut(day: CalendarDay): CalendarDay {
    const count = day.entries.length;
    return count > most ? { ...day, entries: day.entries.slice(0, most - 1), more: count - most + 1 } : day;
  }
  return { ...days, days: days.days.map(cut) };
}

function Cell({ day }: { day: CalendarDay }): ReactElement {
  return (
    <DayBox day={day} className={styles.cell}>
      <div className={styles.date}>
        <strong>{toDate(day.day).day}</strong>
        <DayNotes day={day} />
      </div>
      {day.entries.map((entry) => (
        <EntryBox key={entry.id} entry={entry} className={styles.line} hasGrips={entry.item?.ghost !== undefined} />
      ))}
      {day.more && (
        <button
          type="button"
          className={styles.more}
          tabIndex={-1}
          title="Show this week"
          onClick={() => openWeek(day.day)}
        >
          and {day.more} more
        </button>
      )}
    </DayBox>
  );
}

export function MonthGrid({ days }: { days: Days }): ReactElement {
  return (
    <div className={styles.month}>
      {WEEK_ORDER.map((weekday) => (
        <strong key={weekday} className={styles.weekday} aria-hidden>
          {WEEKDAY_NAMES[weekday].slice(0, 3)}
        </strong>
      ))}
      {weeksOf(days)
        .flat()
        .map((day, place) => (day ? <Cell key={place} day={day} /> : <div key={place} className={styles.outside} />))}
    </div>
  );
}
