// One schedule at one clock change, under each scheduler.
import { scheduleAt } from '../../model/eras';
import type { Model } from '../../model/model';
import type { Dialect } from '../../repeat/cron/cron';
import { knownBugAt } from '../../repeat/cron/knownBugs';
import { hostLosses } from '../../repeat/hostLosses';
import type { Schedule } from '../../repeat/schedule';
import { sameJson } from '../../support/sameJson';
import { plural } from '../../support/text';
import type { ClockChange } from '../../time/clock';
import { justAfter, type Instant, type Range } from '../../time/units';
import { timeInWords, type Wording } from '../../words/time';
import { barsOf, incidentsAt } from './changeEffects';
import type { Bar } from './effect';
import {
  bugInWords,
  doubtAt,
  listed,
  startsAtOnce,
  timesInWords,
  trials,
  type NoLine,
  type Trial,
} from './schedulerTrials';

export interface SchedulerRun {
  dialect: Dialect;
  line: string;
  words: string;
  bars: Bar[];
  /** Whether it runs around this change just when the design does. */
  isAsDesigned: boolean;
  bug?: string;
  doubt?: string;
}

/** From the first to the last instant that a time which is skipped or doubled can fire at. */
function reachOf({ at, shift }: ClockChange): Range {
  return { from: at - Math.abs(shift), to: justAfter(at + Math.abs(shift)) };
}

function lostOnHost(run: Schedule, change: ClockChange): number {
  const { from, to } = reachOf(change);
  return hostLosses(run, from, to).length;
}

/** What becomes of the times that fall into the change. */
function runInWords(run: Schedule, change: ClockChange, wording: Wording): string {
  const incidents = incidentsAt(run, change);
  const lost = lostOnHost(run, change);
  if (lost > 0) return `${lost === 1 ? 'Does not run' : `Loses ${plural(lost, 'run')}`} in the host’s repeated hour`;
  if (incidents.length === 0) return 'Not affected';
  const fired = [...new Set(incidents.flatMap((incident) => incident.fired))].sort((a, b) => a - b);
  const starts = startsAtOnce(run, change);
  if (fired.length === 0) return incidents.length === 1 ? 'Does not run' : `Loses ${plural(incidents.length, 'run')}`;
  if (starts > 1) return `Runs ${starts === 2 ? 'twice' : `${starts} times`} ${timesInWords(run, fired, wording)}`;
  if (fired.length > incidents.length && incidents.length > 1) return `Repeats ${plural(incidents.length, 'run')}`;
  if (fired.length > incidents.length) return `Runs twice, at each ${timeInWords(incidents[0].wall, wording)}`;
  return `Runs ${timesInWords(run, fired, wording)}`;
}

/** Empty unless the change is the schedule's own zone's, and some scheduler meets it or has a bug with it. */
export function schedulerRuns(
  { blockById, system }: Model,
  input: Wording & { block: string; zone: string; at: Instant },
): (SchedulerRun | NoLine)[] {
  const block = scheduleAt(blockById.get(input.block), input.at);
  if (!block || block.schedule.clock.zone.name !== input.zone) return [];
  const [change] = block.schedule.clock.changes(input.at, justAfter(input.at));
  if (!change || change.at >= block.schedule.life.to) return [];
  const designed = listed(block.schedule, reachOf(change));
  const all = trials(block, system);
  const matters = (trial: Trial | NoLine): boolean =>
    'run' in trial &&
    (incidentsAt(trial.run, change).length + lostOnHost(trial.run, change) > 0 ||
      knownBugAt(change, trial.dialect) !== undefined);
  if (!all.some(matters) && incidentsAt(block.schedule, change).length === 0) return [];
  return all.map((trial) => {
    if (!('run' in trial)) return trial;
    const { dialect, line, run } = trial;
    return {
      dialect,
      line,
      words: runInWords(run, change, input),
      bars: barsOf(run, change, 'changing'),
      isAsDesigned: sameJson(listed(run, reachOf(change)), designed),
      bug: bugInWords(dialect, change),
      doubt: doubtAt(run, change),
    };
  });
}
