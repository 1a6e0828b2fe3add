// What a block asks of its job's file, and what of the block no file can hold.
import { settingsBesideLine } from '../../engine/checks/jobFindings';
import { cronLineOf } from '../../engine/edit/schedule/asCron';
import { schedulesOf, type ScheduleBlock } from '../../engine/model/eras';
import type { BlockOfType, Model } from '../../engine/model/model';
import { cronLines } from '../../engine/queries/changes/cronLines';
import type { Dialect } from '../../engine/repeat/cron/cron';
import { splitZone } from '../../engine/repeat/cron/systemd';
import { cronIn } from '../../engine/repeat/repetition';
import { InputError } from '../../engine/support/errors';
import { listWords } from '../../engine/support/text';
import type { Timing } from './jobEdits';
import type { Job } from './jobs';

/** A line that is written anew takes these in, or else is compared run by run. */
const SAID_BY_NEW_LINE = new Set(['strategy', 'season', 'offsetDays', 'repeatInDay']);

/** A job of the file, the block that reading it gives, and its block in the design. */
export interface Pair {
  job: Job;
  read: BlockOfType<'schedule'>;
  block: BlockOfType<'schedule'>;
}

export interface Wanted {
  timing: Timing;
  /** Sentences on what is left out. */
  unheld: string[];
}

function newLine(model: Model, block: ScheduleBlock, dialect: Dialect): { cron?: string; unheld: string[] } {
  try {
    const cron = cronLineOf(block, dialect, model.system.workdays);
    const { lines } = cronLines(model, { block: block.id, from: model.system.span.from });
    const differences = lines.flatMap((line) =>
      line.dialect === dialect && 'line' in line ? [...line.nights, ...(line.otherDays ? [line.otherDays] : [])] : [],
    );
    return { cron, unheld: differences.map((words) => `Its line differs from the design. ${words}`) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { unheld: [`Its line stays as it was. ${error.message}`] };
  }
}

function wantedZone({ job, read, block }: Pair, dialect: Dialect): string | undefined {
  const { zone } = block.clock!;
  // To cronie, CRON_TZ matters even if it is the host's zone.
  if (dialect === 'cronie') return block.settings.triggerTimezone?.trim() ? zone.name : undefined;
  return zone.name === read.clock!.zone.name ? job.zone : zone.name;
}

function startsLate({ schedule }: ScheduleBlock, { schedule: fromStart }: Pair['read'], { system }: Model): boolean {
  const first = fromStart?.triggers.next(system.span.from) ?? Infinity;
  return schedule.anchor > first && schedule.clock.dayAt(schedule.anchor) > schedule.clock.dayAt(first);
}

export function wantedTiming(model: Model, pair: Pair): Wanted {
  const { job, read, block } = pair;
  if (block.problems.length > 0)
    return { timing: job, unheld: ['Its block has a fault, so its line stays as it was.'] };
  const { dialect } = cronIn(read.settings.repetition)!;
  const [running] = schedulesOf(block);
  const written = cronIn(block.settings.repetition);
  const own = written?.dialect === dialect ? written.cron.trim() : undefined;
  const { cron = job.cron, unheld } =
    own !== undefined || !running ? { cron: own, unheld: [] } : newLine(model, running, dialect);
  const beside = [
    ...new Map(schedulesOf(block).flatMap(({ schedule }) => settingsBesideLine(schedule))),
    ...(running && startsLate(running, read, model) ? [['triggerDateTime', 'the later start']] : []),
  ].flatMap(([key, words]) => (own === undefined && SAID_BY_NEW_LINE.has(key) ? [] : words));
  if (beside.length > 0) unheld.push(`The file cannot hold ${listWords(beside)}.`);
  if (!running && own === undefined) unheld.push('It is disabled, so its new repetition is not written.');
  const canSuspend = dialect === 'kubernetes';
  if (block.isDisabled && !canSuspend) unheld.push('It is disabled here, but the file still runs it.');
  const timing = {
    cron: dialect === 'systemd' ? splitZone(cron).expression : cron,
    zone: wantedZone(pair, dialect),
    abbreviation: written?.abbreviation,
    isSuspended: canSuspend ? block.isDisabled : job.isSuspended,
  };
  return { timing, unheld };
}
