// The `aws` dialect: an expression of EventBridge Scheduler, as its docs describe it.
import { quote } from '../../support/text';
import { DAY, HOUR, MINUTE, type Micros } from '../../time/units';
import type { Cron, CronInterval } from './cron';
import { fail, splitFields } from './fields';
import { readQuartzFields } from './quartz';

const UNITS: Record<string, Micros> = { minute: MINUTE, hour: HOUR, day: DAY };

function readRate(text: string): CronInterval {
  const [, count, unit] = /^rate\( *([1-9]\d{0,4}) +(minute|hour|day)s? *\)$/.exec(text) ?? [];
  if (!unit) fail(`A rate is a whole number of minutes, hours or days, as in rate(5 minutes), not ${quote(text)}.`);
  return { interval: Number(count) * UNITS[unit] };
}

/** The fields may stand without `cron(…)` around them. */
export function awsFields(text: string): string[] {
  return splitFields(text.replace(/^cron\((.*)\)$/, '$1'), 'aws');
}

export function parseAws(text: string): Cron | CronInterval {
  if (text.startsWith('rate')) return readRate(text);
  if (text.startsWith('at(')) fail('at(…) runs once. Write it as cron(…) with its year, or do not repeat.');
  const cron = readQuartzFields(['0', ...awsFields(text)], 'aws');
  const [tail] = cron.misreadings;
  return tail ? fail(`The docs of EventBridge do not say what ${quote(tail.written)} means. List the values.`) : cron;
}

/** In the largest unit that fits. Undefined for what is no whole number of minutes. */
export function writeRate(interval: Micros): string | undefined {
  const [unit, length] = Object.entries(UNITS).findLast(([, size]) => interval % size === 0) ?? [];
  return length ? `rate(${interval / length} ${unit}${interval > length ? 's' : ''})` : undefined;
}
