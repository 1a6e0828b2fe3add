// The `github` dialect: a workflow's `on.schedule[].cron`, as its docs describe it.
import type { Cron, CronTimes } from './cron';
import { fail } from './fields';
import { parseFiveFields } from './kubernetes';

export const LEAST_GITHUB_MINUTES = 5;

/** Only within the hour: a step such as 7 is common, and merely leaves a short gap at the hour's end. */
export function refuseTooOften({ minutes }: CronTimes): void {
  if (minutes.some((minute, i) => minute - minutes[i - 1] < LEAST_GITHUB_MINUTES))
    fail(`GitHub Actions needs at least ${LEAST_GITHUB_MINUTES} minutes between runs.`);
}

export function parseGithub(text: string): Cron {
  const cron = parseFiveFields(text, 'github');
  refuseTooOften(cron);
  return cron;
}
