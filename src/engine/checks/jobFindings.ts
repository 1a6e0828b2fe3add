// A schedule with a scheduler's expression is a job. What is said of it must hold where it really runs.
import type { Finding, Fix } from '../design/finding';
import { SCHEDULER_NAMES, SCHEDULER_TITLES, type Dialect } from '../repeat/cron/cron';
import { cronIn } from '../repeat/repetition';
import type { Schedule } from '../repeat/schedule';
import { readStrategy } from '../repeat/strategy';
import { listWords } from '../support/text';
import { isEndangering, jobMends } from './jobMoves';
import { setting, type Subject } from './subject';

type Found = Omit<Finding, 'block'>;

/** What a scheduler's file can hold, and what only goes along with a move. */
const KEYS_OF_FILE = new Set(['repetition', 'triggerTimezone', 'triggerDateTime', 'exceptTriggers']);

function hasOwnStrategy({ strategy, pattern }: Schedule): boolean {
  const usual = readStrategy({}, pattern.cron);
  return pattern.cron !== undefined && (strategy.gap !== usual.gap || strategy.overlap !== usual.overlap);
}

/** The settings that change when a job runs, and that no expression holds. Each is its key and its name in words. */
export function settingsBesideLine(schedule: Schedule): [string, string][] {
  const { autocorrect, holidays, exceptions, extras, endsBefore, steps } = schedule;
  const all: [unknown, string, string][] = [
    [hasOwnStrategy(schedule), 'strategy', 'the choice for clock changes'],
    [!autocorrect, 'autocorrect', 'autocorrect being off'],
    [holidays, 'skipHolidays', 'the skipping of holidays'],
    [exceptions, 'exceptDates', 'the excepted dates'],
    [steps.exceptTriggers.length, 'exceptTriggers', 'the skipped runs'],
    [extras.length, 'extraTriggers', 'the extra runs'],
    [steps.season, 'season', 'the season'],
    [steps.move?.offsetDays, 'offsetDays', 'the shift by days'],
    [steps.move?.roll, 'roll', 'the move to a workday'],
    [steps.repeat, 'repeatInDay', 'the repeats within a day'],
    [endsBefore < Infinity, 'endDateTime', 'the end date'],
    [steps.era, 'changes', 'the changes from a date on'],
  ];
  return all.flatMap(([isSet, key, words]) => (isSet ? [[key, words] as [string, string]] : []));
}

function ignoredBy(dialect: Dialect, { schedule, system }: Subject): [string, string][] {
  const isElsewhere = dialect === 'cron' && schedule.clock.zone !== system.clock.zone;
  const zone: [string, string] = ['triggerTimezone', `a zone other than its host’s, ${system.clock.zone.name}`];
  // EventBridge has a setting for the end.
  const beside = settingsBesideLine(schedule).filter(([key]) => dialect !== 'aws' || key !== 'endDateTime');
  return [...beside, ...(isElsewhere ? [zone] : [])];
}

/** One warning for all of a block's eras. */
export function ignoredSettings(eras: readonly Subject[]): Found[] {
  const jobs = eras.flatMap((era) => {
    const own = cronIn(era.repetition);
    return own ? { dialect: own.dialect, ignored: ignoredBy(own.dialect, era) } : [];
  });
  const ignored = new Map(jobs.flatMap((job) => job.ignored));
  if (ignored.size === 0) return [];
  const scheduler = SCHEDULER_NAMES[jobs[0].dialect];
  const unset = Object.fromEntries([...ignored.keys()].map((key) => [key, undefined]));
  return [
    {
      code: 'scheduler-ignores',
      severity: 'warning',
      count: 1,
      title: `${SCHEDULER_TITLES[jobs[0].dialect]} will not follow ${listWords([...ignored.values()])}`,
      detail: 'The job goes by its expression alone, so it will not always run as shown here.',
      fixes: [setting(`Do as ${scheduler} does`, unset, 'as the scheduler')],
    },
  ];
}

function fitsFile(fix: Fix): boolean {
  return fix.kind === 'set' && Object.keys(fix.set).every((key) => KEYS_OF_FILE.has(key));
}

/** For a job, the finding with only those fixes that its file can hold. */
export function asJobFinding(subject: Subject, finding: Found): Found {
  if (!cronIn(subject.repetition)) return finding;
  if (isEndangering(finding)) return { ...finding, fixes: jobMends(subject), spareFixes: [] };
  return { ...finding, fixes: finding.fixes.filter(fitsFile), spareFixes: finding.spareFixes?.filter(fitsFile) };
}
