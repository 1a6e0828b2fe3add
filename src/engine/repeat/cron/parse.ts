import { attempt } from '../../support/attempt';
import { InputError } from '../../support/errors';
import { groupDigits, listWords } from '../../support/text';
import { parseAws } from './aws';
import { DIALECTS, SCHEDULER_NAMES, type Cron, type CronInterval, type Dialect } from './cron';
import { fail } from './fields';
import { parseGithub } from './github';
import { parseKubernetes } from './kubernetes';
import { parseQuartz } from './quartz';
import { parseSpring } from './spring';
import { parseSystemd, splitZone } from './systemd';
import { parseVixie } from './vixie';

const PARSERS: Record<Dialect, (text: string) => Cron | CronInterval> = {
  cron: (text) => parseVixie(text, 'cron'),
  kubernetes: parseKubernetes,
  systemd: parseSystemd,
  quartz: parseQuartz,
  spring: parseSpring,
  cronie: (text) => parseVixie(text, 'cronie'),
  github: parseGithub,
  aws: parseAws,
};

/** Daily at 02:30. */
export const SAMPLES: Record<Dialect, string> = {
  cron: '30 2 * * *',
  kubernetes: '30 2 * * *',
  systemd: '*-*-* 02:30',
  quartz: '0 30 2 * * ?',
  spring: '0 30 2 * * *',
  cronie: '30 2 * * *',
  github: '30 2 * * *',
  aws: 'cron(30 2 * * ? *)',
};

const LONGEST = 2000;

/** The dialects that take the expression, and pass over none of it. */
export function dialectsTaking(written: string): Dialect[] {
  const text = written.trim();
  return DIALECTS.filter((dialect) => {
    const cron = text && text.length <= LONGEST && attempt(() => PARSERS[dialect](text));
    return cron && ('interval' in cron || cron.misreadings.every(({ kind }) => kind === 'random'));
  });
}

/** What an expression means to its scheduler. Throws an `InputError` for one that the scheduler refuses. */
export function parseCron(written: string, dialect: Dialect): Cron | CronInterval {
  const text = written.trim();
  if (text === '') fail(`An expression is needed, such as ${SAMPLES[dialect]}`);
  if (text.length > LONGEST) fail(`An expression may have ${groupDigits(LONGEST)} characters at most.`);
  try {
    return PARSERS[dialect](text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const others = dialectsTaking(text).map((other) => SCHEDULER_NAMES[other]);
    if (others.length === 0) throw error;
    // A cause that ends in an expression has no full stop.
    return fail(
      `${error.message}${error.message.endsWith('.') ? ' It' : ' – it'} would be taken by ${listWords(others)}.`,
    );
  }
}

/** The zone that the expression itself names. Only systemd's can. */
export function zoneOfCron(text: string, dialect: Dialect): string | undefined {
  if (dialect !== 'systemd') return undefined;
  const { expression, zone } = splitZone(text);
  return expression.startsWith('@') ? 'UTC' : zone;
}
