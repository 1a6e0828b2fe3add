// The days that special hours are for, as people type them: "Jul–Aug, 24 and 31 Dec, 10 Mar 2027".
import { WEEKDAYS, writtenDays, type PeriodDay } from '../../../engine/edit/hours/periods';
import { attempt } from '../../../engine/support/attempt';
import { InputError } from '../../../engine/support/errors';
import { quote } from '../../../engine/support/text';
import { formatDate } from '../../../engine/time/calendar';
import { parseDate } from '../../../engine/time/dateTimeText';
import { formatSeasonEnd, namesWeekday, parseSeasonEnd } from '../../../engine/time/season';
import type { WrittenSpecialDay } from '../../../engine/words/hours';
import { clockSeasonNamed } from '../../../engine/words/season';

type When = Pick<WrittenSpecialDay, 'dates' | 'season'>;

/** The comma in "Dec 24, 2027" is part of the date. */
const BETWEEN_ENTRIES = /;|&|\band\b|,(?!\s*\d{4}(?![-./]))/i;
const BETWEEN_ENDS = /[–—]|\s-\s|\b(?:to|until)\b/i;
const DAY_ALONE = /^\d\d?(?:st|nd|rd|th|\.)?$/;
const DAY_BEFORE_MONTH = /^\d\d?(?:st|nd|rd|th|\.)?(?= \p{L})/u;
const DAY_AFTER_MONTH = /(?<=^\p{L}+\.? )\d\d?(?:st|nd|rd|th)?\b/u;
const YEAR = /\d{4}/;

/** A day alone takes its month from a neighbour: "24 and 31 Dec", "Dec 24–26". */
function withMonths(written: readonly string[]): string[] {
  const parts = written.map((part) => part.trim());
  return parts.map((part, at) => {
    if (!DAY_ALONE.test(part)) return part;
    const [before, after] = [parts.slice(0, at).toReversed(), parts.slice(at)].map(
      (others) => others.find((other) => !DAY_ALONE.test(other)) ?? '',
    );
    if (DAY_BEFORE_MONTH.test(after)) return after.replace(DAY_BEFORE_MONTH, part);
    return DAY_AFTER_MONTH.test(before) ? before.replace(DAY_AFTER_MONTH, part) : part;
  });
}

function between(first: string, last: string): When {
  if (!YEAR.test(first + last)) {
    const [from, until] = [parseSeasonEnd(first, 'from'), parseSeasonEnd(last, 'until')].map(formatSeasonEnd);
    return { season: from === until ? { from } : { from, until } };
  }
  const end = parseDate(last);
  const start = parseDate(first, [end - 364, end]);
  if (end < start) throw new InputError(`${quote(last)} is before ${quote(first)}.`);
  return { dates: [start === end ? formatDate(start) : { date: formatDate(start), until: formatDate(end) }] };
}

function readOne(text: string): When {
  const season = clockSeasonNamed(text);
  if (season) return { season };
  const hyphenJoinsEnds = text.split('-').length === 2 && !attempt(() => between(text, text));
  const ends = withMonths(text.replace(/^from /i, '').split(hyphenJoinsEnds ? '-' : BETWEEN_ENDS));
  if (ends.length > 2) throw new InputError(`${quote(text)} has more than two ends. Put a comma between entries.`);
  return between(ends[0], ends.at(-1)!);
}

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
  const entries = withMonths(text.split(BETWEEN_ENTRIES).filter((part) => part.trim()));
  if (entries.length === 0) throw new InputError('Write the days, such as 24 Dec.');
  const hasClosedDays = openDays.length > 0 && !WEEKDAYS.every((day) => openDays.includes(day));
  return entries.map(readOne).map((when) => ({
    ...when,
    ...(hasClosedDays && !fixesItsWeekday(when) && { days: writtenDays(openDays) }),
    periods: [],
  }));
}
