import { lastAtOrBefore, lowerBound, sortedSet } from '../support/sorted';
import { weekdayOf } from './calendar';
import type { DaySet } from './daySet';
import type { Day } from './units';

/** A Sunday long before any date that a rule can reach. Workdays are numbered from here. */
const ORIGIN: Day = -7004;
const EVERY_WEEKDAY = [0, 1, 2, 3, 4, 5, 6];

/** The calendar in runs of days, in each of which the same weekdays are worked. */
interface Runs {
  starts: Day[];
  weekdays: (readonly number[])[];
  /** How many workdays lie before each run. */
  counts: number[];
}

/** How many days from the origin up to `day` have one of the sorted `weekdays`. */
function countWeekdays(weekdays: readonly number[], day: Day): number {
  return Math.floor((day - ORIGIN) / 7) * weekdays.length + lowerBound(weekdays, weekdayOf(day));
}

/** Which dates are workdays. They are numbered, so that counting and seeking never walk over the days between. */
export class WorkCalendar {
  /** The usual workdays of a week, in order; 0 is Sunday. */
  readonly weekdays: readonly number[];
  readonly holidays: DaySet;
  /** Make-up days. A holiday wins over one. */
  readonly extraWorkdays: DaySet;
  private known: Runs | undefined;

  constructor(weekdays: readonly number[], holidays: DaySet, extraWorkdays: DaySet) {
    this.weekdays = sortedSet(weekdays);
    this.holidays = holidays;
    this.extraWorkdays = extraWorkdays;
  }

  isWorkday(day: Day): boolean {
    return this.weekdaysOn(day).includes(weekdayOf(day));
  }

  /** The number of the first workday on or after `day`. The difference of two is the count of workdays between. */
  numberOf(day: Day): number {
    const { starts, weekdays, counts } = this.runs;
    const run = lastAtOrBefore(starts, day);
    return run < 0 ? 0 : counts[run] + countWeekdays(weekdays[run], day) - countWeekdays(weekdays[run], starts[run]);
  }

  /** The workday with this number, or an infinity if the calendar has too few. */
  numbered(number: number): Day {
    if (number < 0) return -Infinity;
    const { starts, weekdays, counts } = this.runs;
    const run = lowerBound(counts, number + 1) - 1;
    const worked = weekdays[run];
    if (worked.length === 0) return Infinity;
    const index = number - counts[run] + countWeekdays(worked, starts[run]);
    return ORIGIN + 7 * Math.floor(index / worked.length) + worked[index % worked.length];
  }

  /** The first workday on or after `day`, or infinity. */
  onOrAfter(day: Day): Day {
    return this.numbered(this.numberOf(day));
  }

  /** The last workday on or before `day`, or minus infinity. */
  onOrBefore(day: Day): Day {
    return this.numbered(this.numberOf(day + 1) - 1);
  }

  private weekdaysOn(day: Day): readonly number[] {
    if (this.holidays.has(day)) return [];
    return this.extraWorkdays.has(day) ? EVERY_WEEKDAY : this.weekdays;
  }

  /** Made on first use: most designs never count workdays, and there may be 50,000 holidays. */
  private get runs(): Runs {
    if (this.known) return this.known;
    const edges = [this.holidays, this.extraWorkdays].flatMap((days) => [...days.runs(ORIGIN, Infinity)].flat());
    const starts = sortedSet([ORIGIN, ...edges]);
    const weekdays = starts.map((start) => this.weekdaysOn(start));
    const counts = [0];
    for (let run = 0; run < starts.length - 1; run++) {
      const worked = weekdays[run];
      counts.push(counts[run] + countWeekdays(worked, starts[run + 1]) - countWeekdays(worked, starts[run]));
    }
    return (this.known = { starts, weekdays, counts });
  }
}
