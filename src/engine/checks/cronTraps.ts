// Lines that are valid, and seldom mean what they do.
import { LEAST_GITHUB_MINUTES } from '../repeat/cron/github';
import { unevenSteps, type UnevenStep } from '../repeat/cron/steps';
import { cronIn } from '../repeat/repetition';
import { plural } from '../support/text';
import { cronInWords } from '../words/cron';
import type { ScheduleCheck } from './subject';

type Words = { title: string; detail: string };

function stepInWords({ written, step, unit, cycle, gap }: UnevenStep, isGithub: boolean): Words {
  const there = gap === undefined ? 'so the gap there is uneven' : `so the gap there is ${plural(gap, unit)}`;
  const isTooClose = isGithub && unit === 'minute' && gap! < LEAST_GITHUB_MINUTES;
  return {
    title: `${written} does not mean every ${plural(step, unit)}`,
    detail: `It starts again each ${cycle}, ${there}.${isTooClose ? ' GitHub Actions may drop a run that follows so soon.' : ''}`,
  };
}

export const cronTraps: ScheduleCheck = ({ repetition, schedule: { pattern }, wording }) => {
  const [{ cron, abbreviation }, own] = [pattern, cronIn(repetition)];
  if (!cron || !own) return [];
  const traps = unevenSteps(own.cron, cron).map((step) => stepInWords(step, cron.dialect === 'github'));
  if (cron.isEither)
    traps.unshift({
      title: 'It runs when either its date or its weekday matches',
      detail: `They need not both match, so the expression means “${cronInWords(cron, wording)}”.`,
    });
  if (abbreviation)
    traps.unshift({
      title: `It runs only while the clock shows ${abbreviation}`,
      detail: `For the rest of the year systemd does not start it. To run it all year, take ${abbreviation} off the line.`,
    });
  return traps.map((words) => ({ code: 'cron-trap', severity: 'info', count: 1, ...words, fixes: [] }));
};
