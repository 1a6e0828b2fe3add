// L, W and #, which Quartz and Spring spell alike.
import { sortedSet } from '../../support/sorted';
import { quote } from '../../support/text';
import type { RuleWeekday } from '../rrule/parse';
import type { CronDays, Dialect } from './cron';
import { fail, MONTH_DAYS, readValue } from './fields';

interface SpecialDate {
  /** -1 is the last day. */
  day: number;
  isNearWeekday: boolean;
}

/** L, L-2, LW, 6W, and in Quartz L-2W. Undefined for an item with neither letter. */
function readSpecialDate(item: string, dialect: Dialect): SpecialDate | undefined {
  if (!/[LW]/.test(item)) return undefined;
  const [, date, back, near] = /^(?:(\d+)(?=W)|L(?:-(\d+))?)(W?)$/.exec(item) ?? [];
  if (near === undefined || (dialect === 'spring' && back !== undefined && (near || Number(back) === 0)))
    fail(`The day of the month takes L, L-2, LW or 15W, not ${quote(item)}.`);
  if (Number(back) > 30) fail(`${quote(item)} counts back too far; the most is L-30.`);
  const day = date === undefined ? -1 - Number(back ?? 0) : readValue(date, MONTH_DAYS, dialect);
  return { day, isNearWeekday: near !== '' };
}

/** A list in which those may stand beside the items that `readPlain` takes. */
export function readDateList(items: string[], dialect: Dialect, readPlain: (item: string) => number[]): CronDays {
  const [plain, near]: number[][] = [[], []];
  for (const item of items) {
    const special = readSpecialDate(item, dialect);
    if (special) (special.isNearWeekday ? near : plain).push(special.day);
    else plain.push(...readPlain(item));
  }
  const orNone = (days: number[]): number[] | undefined => (days.length > 0 ? sortedSet(days) : undefined);
  return { monthDays: orNone(plain), nearWeekdays: orNone(near) };
}

/** 5L and 5#2. Undefined for an item with neither sign. */
export function readNthWeekday(item: string, readWeekday: (text: string) => number): RuleWeekday | undefined {
  if (!/[L#]/.test(item)) return undefined;
  const [, weekday, nth] = /^([^L#]+)(?:L|#([1-5]))$/.exec(item) ?? [];
  if (!weekday) fail(`The weekday takes FRIL for the last Friday, or FRI#1 to FRI#5 for the nth, not ${quote(item)}.`);
  return { weekday: readWeekday(weekday), nth: nth ? Number(nth) : -1 };
}
