// Special days are edited as they are stored.
import { isRecord } from '../../design/readKeys';
import { attempt } from '../../support/attempt';
import { toDate } from '../../time/calendar';
import { parseDate } from '../../time/dateTimeText';
import { formatMonthDay, type WrittenSeason } from '../../time/season';
import { keysIn } from '../stored/keys';

/** The season with the same days, for stored dates that are one day or one range of under a year. */
export function yearlyFrom(dates: unknown): WrittenSeason | undefined {
  if (!Array.isArray(dates) || dates.length !== 1) return undefined;
  const { date = dates[0], until = date } = keysIn(dates[0]);
  const [first, last] = [date, until].map((text) => attempt(() => parseDate(String(text))));
  if (first === undefined || last === undefined || last < first || last - first >= 365) return undefined;
  const [from, end] = [first, last].map((day) => formatMonthDay(toDate(day)));
  return first === last ? { from } : { from, until: end };
}

function isWholeSeason(stored: unknown): boolean {
  const { dates, season } = keysIn(stored);
  return !dates && (!isRecord(season) || Boolean(season.until));
}

/** The last that fits a date holds. So a whole season goes before the single days and the dates, which it would hide. */
export function withSpecialDay(entries: readonly unknown[], added: unknown): unknown[] {
  return entries.toSpliced(isWholeSeason(added) ? entries.findLastIndex(isWholeSeason) + 1 : entries.length, 0, added);
}
