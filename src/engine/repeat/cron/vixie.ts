// The dialects `cron`, as Debian's cron reads it, and `cronie`. Both descend from Vixie's cron.
import { quote } from '../../support/text';
import { SCHEDULER_TITLES, type Cron, type Misreading } from './cron';
import {
  eachOf,
  fail,
  HOURS,
  MINUTES,
  MONTH_DAYS,
  MONTHS,
  plainDays,
  readList,
  readStep,
  readValue,
  refuseBackward,
  splitFields,
  splitItem,
  stepped,
  weekdayField,
  type Field,
} from './fields';
import { listed } from './writing';

const ITEM = /(?:\*|([a-z\d]+)(?:-([a-z\d]*))?)(?:\/([a-z\d]*))?/iy;

/** Cron stops at the first character that it does not know, and passes over the rest of the field. */
function knownPart(text: string, field: Field): string {
  for (ITEM.lastIndex = 0; ; ITEM.lastIndex++) {
    const start = ITEM.lastIndex;
    if (!ITEM.test(text)) readValue(text.slice(start).split(',')[0], field, 'cron');
    if (text[ITEM.lastIndex] !== ',') return text.slice(0, ITEM.lastIndex);
  }
}

type Vixie = 'cron' | 'cronie';

const WEEKDAY = weekdayField(0, 7);

/** Cronie picks one value of `1~5` when it loads the file. We take the first. */
function readRandom(item: string, field: Field, misreadings: Misreading[]): number[] {
  const [from, to] = item.split(/~(.*)/);
  const first = from ? readValue(from, field, 'cronie') : field.low;
  const last = to ? readValue(to, field, 'cronie') : field.high;
  if (last < first) refuseBackward(item, field, 'cronie');
  misreadings.push({ kind: 'random', written: item, read: String(first), range: `${first}-${last}` });
  return [first];
}

function readItem(item: string, field: Field, dialect: Vixie, misreadings: Misreading[]): number[] {
  if (item.includes('~')) return readRandom(item, field, misreadings);
  const { from, to, step } = splitItem(item, field);
  const stride = step === undefined ? 1 : readStep(step, field);
  if (from === '*' && to === undefined) return stepped(field.low, field.high, stride);
  const first = readValue(from, field, dialect);
  if (to === undefined && step !== undefined)
    fail(
      `${SCHEDULER_TITLES[dialect]} takes a step only after * or a range, so not ${quote(item)}. Write ${first}-${field.high}/${stride}.`,
    );
  const end = to === undefined ? first : readValue(to, field, dialect);
  const last = dialect === 'cronie' && field === WEEKDAY && end === 0 && first > 0 ? 7 : end;
  if (last < first) {
    const inTwo = [stepped(first, field.high), stepped(field.low, last)].map((part) => listed(part, '-', String));
    misreadings.push({ kind: 'backward range', written: item, read: '', meant: step ? undefined : inTwo.join(',') });
  }
  return stepped(first, last, stride);
}

export function parseVixie(text: string, dialect: Vixie): Cron {
  const [minute, hour, day, month, weekday] = splitFields(text, dialect);
  const misreadings: Misreading[] = [];
  function readField(written: string, field: Field): number[] {
    const read = dialect === 'cron' ? knownPart(written, field) : written;
    if (read !== written) misreadings.push({ kind: 'ignored tail', written, read });
    return readList(read, (item) => readItem(item, field, dialect, misreadings));
  }
  return {
    dialect,
    seconds: [0],
    minutes: readField(minute, MINUTES),
    hours: readField(hour, HOURS),
    ...plainDays({
      monthDays: readField(day, MONTH_DAYS),
      months: readField(month, MONTHS),
      weekdays: eachOf(readField(weekday, WEEKDAY)),
      isEither: !day.startsWith('*') && !weekday.startsWith('*'),
    }),
    isFixedTime: !minute.startsWith('*') && !hour.startsWith('*'),
    misreadings,
  };
}
