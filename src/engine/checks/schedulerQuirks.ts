// What a cron expression's own scheduler does that its author would not expect.
import { SCHEDULER_NAMES, SCHEDULER_TITLES, type Cron, type Misreading } from '../repeat/cron/cron';
import { timeCount } from '../repeat/cron/expand';
import { knownBugAt } from '../repeat/cron/knownBugs';
import type { ClockIncident } from '../repeat/incidents';
import { cronIn } from '../repeat/repetition';
import type { Schedule } from '../repeat/schedule';
import { wallsBetween } from '../repeat/wall/wallRule';
import { justAfter } from '../time/units';
import { cronInWords } from '../words/cron';
import { dayInWords, dayOfChange, type Wording } from '../words/time';
import { setting, type ScheduleCheck } from './subject';

/** How often cron starts the job as the clock jumps: once for each time that was skipped, and for the one it lands on. */
export function runsAtJump({ pattern, keptRule, clock }: Schedule, { resolution, fired }: ClockIncident): number {
  const { transition } = resolution;
  if (!pattern.cron?.isFixedTime || !keptRule || resolution.kind !== 'gap' || fired[0] !== transition) return 0;
  const [{ wallBefore, wallAfter }] = clock.changes(transition, justAfter(transition));
  return wallsBetween(keptRule, wallBefore, justAfter(wallAfter)).length;
}

/** Set if the scheduler's docs leave open what becomes of this time. */
export function doubtAbout({ pattern }: Schedule, { kind }: ClockIncident): string | undefined {
  return kind === 'overlap' && pattern.cron?.dialect === 'github'
    ? 'What GitHub Actions does with a doubled time is not documented.'
    : undefined;
}

export function misreadingInWords(
  cron: Cron,
  { kind, written, read }: Misreading,
  wording?: Wording,
): { title: string; detail: string } {
  const scheduler = SCHEDULER_TITLES[cron.dialect];
  const sentence = cronInWords(cron, wording);
  const result = sentence === 'Never' ? 'the job never runs' : `the expression means “${sentence}”`;
  if (kind === 'random')
    return {
      title: `For ${written}, cronie picks a random value whenever it loads the file`,
      detail: `It is shown here with ${read}, so that ${result}.`,
    };
  return kind === 'backward range'
    ? {
        title: `The range ${written} runs backward`,
        detail: `${scheduler} takes it but matches nothing in it, so ${result}. BusyBox’s cron would wrap it round.`,
      }
    : {
        title: `${scheduler} reads ${written} as ${read}`,
        detail: `It passes over the rest, so ${result}.`,
      };
}

export const misreadFields: ScheduleCheck = ({ repetition, schedule: { pattern }, wording }) => {
  const [{ cron }, own] = [pattern, cronIn(repetition)];
  if (!cron || !own) return [];
  return cron.misreadings.map((misreading) => {
    const { written, meant } = misreading;
    const mended = own.cron.replace(/[^\s,]+/g, (item) => (item === written ? (meant ?? item) : item));
    // The same range in two fields would need two different mends.
    const isClear = meant !== undefined && own.cron.split(/[\s,]/).filter((item) => item === written).length === 1;
    return {
      code: 'rule-varies',
      severity: 'info',
      count: 1,
      ...misreadingInWords(cron, misreading, wording),
      fixes: isClear ? [setting(`Write ${meant}`, { repetition: { ...own, cron: mended } })] : [],
    };
  });
};

export const nearWeekdayBug: ScheduleCheck = ({
  schedule: {
    pattern: { cron },
  },
}) => {
  if (cron?.dialect !== 'quartz' || !cron.nearWeekdays || timeCount(cron) < 2) return [];
  return [
    {
      code: 'rule-varies',
      severity: 'info',
      count: 1,
      title: 'Quartz has a known bug with W and several times a day',
      detail:
        'Where W moves the date off a weekend, it may lose runs that day. The triggers here are those without the bug.',
      fixes: [],
    },
  ];
};

export const schedulerBugs: ScheduleCheck = ({ schedule: { pattern, clock, life }, from, to, wording }) => {
  const dialect = pattern.cron?.dialect;
  if (!dialect) return [];
  const met = clock
    .changes(Math.max(from, life.from), Math.min(to, life.to))
    .filter((change) => knownBugAt(change, dialect));
  if (met.length === 0) return [];
  const { cause, effect } = knownBugAt(met[0], dialect)!;
  return [
    {
      code: 'rule-varies',
      severity: 'info',
      at: met[0].at,
      count: met.length,
      title: `${SCHEDULER_NAMES[dialect]} has a known bug with ${cause}, as on ${dayInWords(dayOfChange(met[0]), wording)}`,
      detail: `${effect} The triggers here are those without the bug.`,
      fixes: [],
    },
  ];
};
