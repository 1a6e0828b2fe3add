// The days that special hours are for, as people type them: "Jul–Aug, 24 and 31 Dec, 10 Mar 2027".
import { WEEKDAYS, writtenDays, type PeriodDay } from '../../../engine/edit/hours/periods';
import { InputError } from '../../../engine/support/errors';
import { parseDate } from '../../../engine/time/dateTimeText';
import { namesWeekday } from '../../../engine/time/season';
import type { WrittenSpecialDay } from '../../../engine/words/hours';
import { listedScopes } from '../../../formats/hours/clauses';
import { shortest, writeDates } from '../../../formats/hours/storedHours';

type When = Pick<WrittenSpecialDay, 'dates' | 'season'>;

/** A few dates, or a weekday of a month, are meant whatever days they are. */
function fixesItsWeekday({ dates: [entry] = [], season }: When): boolean {
  if (entry) return typeof entry === 'string' || parseDate(entry.until!) - parseDate(entry.date) < 7;
  return typeof season === 'object' && !season.until && namesWeekday(season.from);
}

/**
 * A closed special day for each entry; without a year, it is for every year. It keeps to the week's `openDays`, so that
 * summer hours do not open a Sunday. Throws an `InputError` for what cannot be read.
 */
export function specialDaysFrom(text: string, openDays: readonly PeriodDay[]): WrittenSpecialDay[] {
  const entries = listedScopes(text).map(({ dates, season }): When =>
    dates ? { dates: dates.map(writeDates) } : { season: shortest(season) },
  );
  if (entries.length === 0) throw new InputError('Write the days, such as 24 Dec.');
  const hasClosedDays = openDays.length > 0 && !WEEKDAYS.every((day) => openDays.includes(day));
  return entries.map((when) => ({
    ...when,
    ...(hasClosedDays && !fixesItsWeekday(when) && { days: writtenDays(openDays) }),
    periods: [],
  }));
}
