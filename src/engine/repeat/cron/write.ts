// From what an expression means to its text, in any dialect that can say it.
import { sortedSet } from '../../support/sorted';
import { HOUR, MINUTE, SECOND, type Micros } from '../../time/units';
import { awsFields } from './aws';
import type { CronFields, CronTimes, Dialect } from './cron';
import { hasEmptyField, timeCount } from './expand';
import { fail, splitFields, YEARS } from './fields';
import { zoneOfCron } from './parse';
import { splitParts } from './systemd';
import { awsLine, fiveFields, sixFields } from './writeFields';
import { systemdLine, systemdTime } from './writeSystemd';
import { lacks } from './writing';

const WRITERS: Record<Dialect, (cron: CronFields, dialect: Dialect) => string> = {
  cron: fiveFields,
  kubernetes: fiveFields,
  systemd: systemdLine,
  quartz: sixFields,
  spring: sixFields,
  cronie: fiveFields,
  github: fiveFields,
  aws: awsLine,
};

/** The expression for these days and times. Throws an `InputError` that says why, if the dialect has none. */
export function writeCron(cron: CronFields, dialect: Dialect): string {
  if (hasEmptyField(cron)) fail('It never runs.');
  if (cron.years?.some((year) => year > YEARS.high)) lacks(dialect, `a year after ${YEARS.high}`);
  return WRITERS[dialect](cron, dialect);
}

/** The fields whose combinations are exactly these times of day, if there are any. */
export function fieldsOfTimes(times: readonly Micros[]): CronTimes | undefined {
  const fields = {
    hours: sortedSet(times.map((time) => Math.floor(time / HOUR))),
    minutes: sortedSet(times.map((time) => Math.floor(time / MINUTE) % 60)),
    seconds: sortedSet(times.map((time) => (time % MINUTE) / SECOND)),
  };
  return timeCount(fields) === times.length ? fields : undefined;
}

/** The expression at one other time of day. Its days stay as they are written. */
export function cronAtTime(text: string, dialect: Dialect, time: Micros): string {
  const times = fieldsOfTimes([time])!;
  if (dialect === 'systemd') {
    const { weekdays, date } = splitParts(text);
    return [weekdays, date, systemdTime(times), zoneOfCron(text, dialect)].filter(Boolean).join(' ');
  }
  if (dialect === 'aws') {
    const line = [...awsFields(writeCron(times, dialect)).slice(0, 2), ...awsFields(text.trim()).slice(2)].join(' ');
    return text.includes('(') ? `cron(${line})` : line;
  }
  const fields = splitFields(text.trim(), dialect);
  const count = fields.length > 5 ? 3 : 2;
  return [...writeCron(times, dialect).split(' ').slice(0, count), ...fields.slice(count)].join(' ');
}
