// The `cron` dialect, as Debian's cron reads it.
import { quote } from '../../support/text';
import type { Cron, Misreading } from './cron';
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
  splitFields,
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

function readField(written: string, field: Field, misreadings: Misreading[]): number[] {
  const read = knownPart(written, field);
  if (read !== written) misreadings.push({ kind: 'ignored tail', written, read });
  return readList(read, (item) => {
    ITEM.lastIndex = 0;
    const [, from, to, step] = ITEM.exec(item)!;
    const stride = step === undefined ? 1 : readStep(step, field);
    if (from === undefined) return stepped(field.low, field.high, stride);
    const first = readValue(from, field, 'cron');
    if (to === undefined && step !== undefined)
      fail(`Cron takes a step only after * or a range, so not ${quote(item)}. Write ${first}-${field.high}/${stride}.`);
    const last = to === undefined ? first : readValue(to, field, 'cron');
    if (last < first) {
      const inTwo = [stepped(first, field.high), stepped(field.low, last)].map((part) => listed(part, '-', String));
      misreadings.push({ kind: 'backward range', written: item, read: '', meant: step ? undefined : inTwo.join(',') });
    }
    return stepped(first, last, stride);
  });
}

export function parseDebian(text: string): Cron {
  const [minute, hour, day, month, weekday] = splitFields(text, 'cron');
  const misreadings: Misreading[] = [];
  return {
    dialect: 'cron',
    seconds: [0],
    minutes: readField(minute, MINUTES, misreadings),
    hours: readField(hour, HOURS, misreadings),
    ...plainDays({
      monthDays: readField(day, MONTH_DAYS, misreadings),
      months: readField(month, MONTHS, misreadings),
      weekdays: eachOf(readField(weekday, weekdayField(0, 7), misreadings)),
      isEither: !day.startsWith('*') && !weekday.startsWith('*'),
    }),
    isFixedTime: !minute.startsWith('*') && !hour.startsWith('*'),
    misreadings,
  };
}
