// One schedule as a line for each scheduler, and what that line would do.
import { doubtAbout, runsAtJump } from '../../checks/schedulerQuirks';
import { cronLineOf } from '../../edit/schedule/asCron';
import type { ScheduleBlock } from '../../model/eras';
import type { System } from '../../design/system';
import { DIALECTS, type Dialect } from '../../repeat/cron/cron';
import { knownBugAt } from '../../repeat/cron/knownBugs';
import { cronIn, patternOf } from '../../repeat/repetition';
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
  /** What puts the line in the schedule's zone: CRON_TZ, a workflow's `timezone`, or for Debian only another host. */
  setting?: string;
}

const MOST_TIMES_TOLD = 3;

export function trials(block: ScheduleBlock, { workdays, calendar, clock: host }: System): (Trial | NoLine)[] {
  const { schedule, settings } = block;
  const { zone } = schedule.clock;
  const hasCronTz =
    zone !== host.zone || (cronIn(settings.repetition)?.dialect === 'cronie' && !!settings.triggerTimezone?.trim());
  const zoneSettings: Partial<Record<Dialect, string>> = {
    ...(zone !== host.zone && { cron: `a host in ${zone.name}` }),
    ...(hasCronTz && { cronie: `CRON_TZ=${zone.name}` }),
    ...(zone.name !== 'UTC' && { github: `timezone: ${zone.name}` }),
  };
  return DIALECTS.map((dialect) => {
    try {
      const line = cronLineOf(block, dialect, workdays);
      const abbreviation = dialect === 'systemd' ? schedule.pattern.abbreviation : undefined;
      const pattern = patternOf(
        { cron: line, dialect, abbreviation },
        schedule.trigger.wall,
        calendar,
        hasCronTz ? host : undefined,
      );
      spend(COST.schedulerTrial + (pattern.wall?.perDay ?? 0));
      const bare = { endsBefore: Infinity, holidays: undefined, exceptions: undefined, extras: [], autocorrect: true };
      const strategy = readStrategy({}, pattern.cron);
      const run = variantOf(schedule, { ...bare, pattern, strategy, steps: { exceptTriggers: [] } });
      return { dialect, line: abbreviation ? `${line} ${abbreviation}` : line, run, setting: zoneSettings[dialect] };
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

export function doubtAt(run: Schedule, change: ClockChange): string | undefined {
  const [incident] = run.pattern.cron?.dialect === 'github' ? incidentsAt(run, change) : [];
  return incident && doubtAbout(run, incident);
}

export function bugInWords(dialect: Dialect, change: ClockChange): string | undefined {
  const bug = knownBugAt(change, dialect);
  return bug && `It has a known bug with ${bug.cause}. ${bug.effect}`;
}
