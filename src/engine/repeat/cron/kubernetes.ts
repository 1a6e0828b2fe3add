// The `kubernetes` dialect: a CronJob's `spec.schedule`.
import { quote } from '../../support/text';
import { HOUR, MILLISECOND, MINUTE, SECOND, type Micros } from '../../time/units';
import type { Cron, CronInterval, Dialect } from './cron';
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

const UNITS: Record<string, Micros> = { h: HOUR, m: MINUTE, s: SECOND, ms: MILLISECOND, us: 1, µs: 1, ns: 0.001 };
const AMOUNT = /(\d+(?:\.\d*)?|\.\d+)(ms|us|µs|ns|h|m|s)/gy;
/** Go counts nanoseconds in 63 bits. */
const LONGEST: Micros = 2 ** 63 / 1000;

function readInterval(text: string): CronInterval {
  const parts = [...text.matchAll(AMOUNT)];
  const length = parts.reduce((sum, [, amount, unit]) => sum + Number(amount) * UNITS[unit], 0);
  if (text === '' || parts.map(([part]) => part).join('') !== text || length >= LONGEST)
    fail(`@every takes a length in h, m and s, such as 1h30m, not ${quote(text)}.`);
  return { interval: Math.max(1, Math.floor(Math.round(length) / SECOND)) * SECOND };
}

function readField(text: string, field: Field, dialect: Dialect): number[] {
  // Empty items are passed over, as in "1,,2".
  return readList(text.split(',').filter(Boolean).join(','), (item) => {
    const { from, to, step } = splitItem(item, field);
    const stride = step === undefined ? 1 : readStep(step, field);
    if (from === '*' || (from === '?' && dialect === 'kubernetes')) return stepped(field.low, field.high, stride);
    const first = readValue(from, field, dialect);
    const last = to !== undefined ? readValue(to, field, dialect) : step === undefined ? first : field.high;
    return last < first ? refuseBackward(item, field, dialect) : stepped(first, last, stride);
  });
}

function isAny(text: string): boolean {
  return text.split(',').some((item) => /^[*?](-[^/]*)?(\/0*1)?$/.test(item));
}

/** GitHub's docs describe the same fields, but for `?`. */
export function parseFiveFields(text: string, dialect: 'kubernetes' | 'github'): Cron {
  const [minute, hour, day, month, weekday] = splitFields(text, dialect);
  return {
    dialect,
    seconds: [0],
    minutes: readField(minute, MINUTES, dialect),
    hours: readField(hour, HOURS, dialect),
    ...plainDays({
      monthDays: readField(day, MONTH_DAYS, dialect),
      months: readField(month, MONTHS, dialect),
      weekdays: eachOf(readField(weekday, weekdayField(0, 6), dialect)),
      isEither: !isAny(day) && !isAny(weekday),
    }),
    misreadings: [],
  };
}

export function parseKubernetes(text: string): Cron | CronInterval {
  if (/^(CRON_)?TZ=/.test(text)) fail('Kubernetes refuses a zone in the schedule. Set it as the time zone instead.');
  return /^@every\b/.test(text) ? readInterval(text.replace(/^@every ?/, '')) : parseFiveFields(text, 'kubernetes');
}
