// One schedule as a line for each scheduler, and what that line would do.
import { runsAtJump } from '../../checks/schedulerQuirks';
import { cronLineOf } from '../../edit/schedule/asCron';
import type { ScheduleBlock } from '../../model/eras';
import type { System } from '../../design/system';
import { DIALECTS, type Dialect } from '../../repeat/cron/cron';
import { knownBugAt } from '../../repeat/cron/knownBugs';
import { patternOf } from '../../repeat/repetition';
import type { Schedule } from '../../repeat/schedule';
import { readStrategy } from '../../repeat/strategy';
import { spend } from '../../signals/work';
import { COST } from '../../support/budgets';
import { InputError } from '../../support/errors';
import { listWords, plural } from '../../support/text';
import type { ClockChange } from '../../time/clock';
import { type Instant, type Range } from '../../time/units';
import { clockTimeInWords, type Wording } from '../../words/time';
import { incidentsAt } from './changeEffects';
import { variantOf } from './variants';

export interface NoLine {
  dialect: Dialect;
  /** Why there is none. */
  cause: string;
}

export interface Trial {
  dialect: Dialect;
  line: string;
  /** The line as its scheduler runs it: with no end, no skips and no extras. */
  run: Schedule;
}

const MOST_TIMES_TOLD = 3;

export function trials(block: ScheduleBlock, { workdays, calendar }: System): (Trial | NoLine)[] {
  const { schedule } = block;
  return DIALECTS.map((dialect) => {
    try {
      const line = cronLineOf(block, dialect, workdays);
      const pattern = patternOf({ cron: line, dialect }, schedule.trigger.wall, calendar);
      spend(COST.schedulerTrial + (pattern.wall?.perDay ?? 0));
      const bare = { endsBefore: Infinity, holidays: undefined, exceptions: undefined, extras: [], autocorrect: true };
      const strategy = readStrategy({}, pattern.cron);
      return { dialect, line, run: variantOf(schedule, { ...bare, pattern, strategy, steps: { exceptTriggers: [] } }) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { dialect, cause: error.message };
    }
  });
}

export function listed({ triggers }: Schedule, { from, to }: Range): readonly Instant[] {
  const found = triggers.list(from, to);
  spend(found.length);
  return found;
}

export function timesInWords({ clock }: Schedule, times: readonly Instant[], wording: Wording): string {
  if (times.length > MOST_TIMES_TOLD)
    return `${plural(times.length, 'time')} from ${clockTimeInWords(clock, times[0], wording)}`;
  return `at ${listWords(times.map((at) => clockTimeInWords(clock, at, wording)))}`;
}

/** Cron may start a job several times at one instant, which a set of triggers does not show. */
export function startsAtOnce(run: Schedule, change: ClockChange): number {
  const [incident] = run.pattern.cron?.isFixedTime ? incidentsAt(run, change) : [];
  return incident ? runsAtJump(run, incident) : 0;
}

export function bugInWords(dialect: Dialect, change: ClockChange): string | undefined {
  const bug = knownBugAt(change, dialect);
  return bug && `It has a known bug with ${bug.cause}. ${bug.effect}`;
}
