import { groupDigits } from '../../support/text';
import type { Cron, CronInterval, Dialect } from './cron';
import { parseDebian } from './debian';
import { fail } from './fields';
import { parseKubernetes } from './kubernetes';
import { parseQuartz } from './quartz';
import { parseSpring } from './spring';
import { parseSystemd, splitZone } from './systemd';

const PARSERS: Record<Dialect, (text: string) => Cron | CronInterval> = {
  cron: parseDebian,
  kubernetes: parseKubernetes,
  systemd: parseSystemd,
  quartz: parseQuartz,
  spring: parseSpring,
};

/** Daily at 02:30. */
export const SAMPLES: Record<Dialect, string> = {
  cron: '30 2 * * *',
  kubernetes: '30 2 * * *',
  systemd: '*-*-* 02:30',
  quartz: '0 30 2 * * ?',
  spring: '0 30 2 * * *',
};

const LONGEST = 2000;

/** What an expression means to its scheduler. Throws an `InputError` for one that the scheduler refuses. */
export function parseCron(written: string, dialect: Dialect): Cron | CronInterval {
  const text = written.trim();
  if (text === '') fail(`An expression is needed, such as ${SAMPLES[dialect]}`);
  if (text.length > LONGEST) fail(`An expression may have ${groupDigits(LONGEST)} characters at most.`);
  return PARSERS[dialect](text);
}

/** The zone that the expression itself names. Only systemd's can. */
export function zoneOfCron(text: string, dialect: Dialect): string | undefined {
  if (dialect !== 'systemd') return undefined;
  const { expression, zone } = splitZone(text);
  return expression.startsWith('@') ? 'UTC' : zone;
}
