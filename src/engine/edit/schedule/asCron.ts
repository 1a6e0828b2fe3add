// A schedule as a line for a scheduler.
import { writeRate } from '../../repeat/cron/aws';
import type { Dialect } from '../../repeat/cron/cron';
import { expandCron } from '../../repeat/cron/expand';
import { parseCron, SAMPLES } from '../../repeat/cron/parse';
import { cronAtTime, writeCron } from '../../repeat/cron/write';
import { cronIn, type CronRepetition } from '../../repeat/repetition';
import { nextWall } from '../../repeat/wall/wallRule';
import { attempt } from '../../support/attempt';
import { InputError } from '../../support/errors';
import { DAY, MINUTE, mod, SECOND, type Wall } from '../../time/units';
import { cronFieldsOf } from './cronFields';
import type { ScheduleBlock } from '../../model/eras';

/** Throws an `InputError` that says why, if there is none. In its own dialect an expression stays as it is written. */
export function cronLineOf(
  { schedule, settings }: ScheduleBlock,
  dialect: Dialect,
  workdays: readonly number[],
): string {
  const own = cronIn(settings.repetition);
  const { move, repeat, season } = schedule.steps;
  if (own?.dialect === dialect && !move?.offsetDays && !repeat && !season) return own.cron.trim();
  return writeCron(cronFieldsOf(schedule, settings.repetition, workdays), dialect);
}

const MOST_USED_FIRST: Dialect[] = ['cron', 'systemd', 'quartz', 'spring'];

/** The repetition in the first dialect that can say it, or else daily at its time. The steps stay the schedule's. */
export function asCron(block: ScheduleBlock | undefined, workdays: readonly number[]): CronRepetition {
  if (!block) return { cron: SAMPLES.cron, dialect: 'cron' };
  const bare = { ...block, schedule: { ...block.schedule, steps: { exceptTriggers: [] } } };
  for (const dialect of MOST_USED_FIRST) {
    const cron = attempt(() => cronLineOf(bare, dialect, workdays));
    if (cron) return { cron, dialect };
  }
  const time = mod(block.schedule.trigger.wall, DAY);
  return { cron: cronAtTime(SAMPLES.cron, 'cron', time - (time % MINUTE)), dialect: 'cron' };
}

/** The first wall time from `start` on that the expression matches, if it is valid and matches any. */
export function firstMatch({ cron, dialect }: CronRepetition, start: Wall): Wall | undefined {
  const meaning = attempt(() => parseCron(cron, dialect));
  return meaning && !('interval' in meaning) ? nextWall(expandCron(meaning, start), start) : undefined;
}

/** The same days and times in another dialect. Throws an `InputError` that says why, if it cannot say them. */
export function inDialect({ cron, dialect }: CronRepetition, wanted: Dialect): CronRepetition {
  const meaning = attempt(() => parseCron(cron, dialect));
  // A line that is refused may have been meant for the other dialect all along.
  if (!meaning) return { cron, dialect: wanted };
  if (!('interval' in meaning)) return { cron: writeCron(meaning, wanted), dialect: wanted };
  const line = { aws: writeRate(meaning.interval), kubernetes: `@every ${meaning.interval / SECOND}s` }[
    wanted as string
  ];
  if (!line) throw new InputError('Only Kubernetes has @every, and only EventBridge a rate, in whole minutes.');
  return { cron: line, dialect: wanted };
}
