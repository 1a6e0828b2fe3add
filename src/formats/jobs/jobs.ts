// What the readers of crontabs, manifests and timers share: from jobs to a design.
import { misreadingInWords } from '../../engine/checks/schedulerQuirks';
import type { FindingCode } from '../../engine/design/codes';
import { readSystem } from '../../engine/design/system';
import { unusedName } from '../../engine/edit/edits';
import type { Cron, CronInterval, Dialect } from '../../engine/repeat/cron/cron';
import { parseCron } from '../../engine/repeat/cron/parse';
import { readStrategy } from '../../engine/repeat/strategy';
import { DesignError, InputError } from '../../engine/support/errors';
import { LIMITS, refuseAbove } from '../../engine/support/limits';
import { quote } from '../../engine/support/text';
import { databaseZone } from '../../engine/time/tzdb';
import { SECOND } from '../../engine/time/units';
import { onUsersClock } from '../../engine/words/onUsersClock';
import { Draft } from '../reading/draft';
import { NeedsOption, type Lines, type Reading, type ReadOptions } from '../reading/reading';
import type { Entry } from './manifest';

export interface Job {
  name: string;
  cron: string;
  /** A name of the database. */
  zone?: string;
  /** One of the host's, in place of a zone. */
  abbreviation?: string;
  isSuspended?: boolean;
  lines: Lines;
  /** In YAML, the map that holds its expression. */
  holder?: Entry;
}

export interface JobReading extends Reading {
  /** One for each block, in their order. */
  jobs: Job[];
}

/** The file has no job with calendar times, and none that is written wrongly. */
export class NoJobs extends DesignError {}

/** No file says how long its jobs take. */
const RUN_SECONDS = 60;
const LONGEST_NAME = 60;

/** The fence around text that was pasted from Markdown is blank. */
export function linesOf(text: string): string[] {
  return text
    .replace(/^\uFEFF/, '')
    .split(/\r\n?|\n/)
    .map((line) => (/^```\w*\s*$/.test(line) ? '' : line));
}

export function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

function shortened(name: string): string {
  const letters = [
    ...name
      .slice(0, 4 * LONGEST_NAME)
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .trim(),
  ];
  return letters.length > LONGEST_NAME
    ? `${letters
        .slice(0, LONGEST_NAME - 1)
        .join('')
        .trimEnd()}…`
    : letters.join('');
}

/** The warnings that say nothing about a job, and that its file would have no way to accept. */
function harmlessWarnings(cron: Cron | CronInterval): FindingCode[] {
  // The run time is our stand-in, so it is no fault of the file if that reaches the next run.
  if ('interval' in cron) return cron.interval <= RUN_SECONDS * SECOND ? ['self-overlap'] : [];
  const { seconds, minutes, hours } = cron;
  const isDense = seconds.length > 1 || minutes.some((minute) => minutes.includes((minute + 1) % 60));
  // A job of every hour that skips a missing hour and repeats a doubled one just keeps its pace.
  const { gap, overlap } = hours.length === 24 ? readStrategy({}, cron) : { gap: undefined, overlap: undefined };
  return [
    ...(gap === 'skip' ? (['gap'] as const) : []),
    ...(overlap === 'both' ? (['overlap'] as const) : []),
    ...(isDense ? (['self-overlap'] as const) : []),
  ];
}

/** The jobs of one file, and what was left out of it. */
export class JobList {
  private readonly draft = new Draft();
  private readonly jobs: Job[] = [];
  private readonly faults = new Set<number>();
  private readonly lost: { path: string; message: string }[] = [];
  private readonly dialect: Dialect;

  constructor(dialect: Dialect) {
    this.dialect = dialect;
  }

  get isEmpty(): boolean {
    return this.jobs.length === 0;
  }

  note(line: number | undefined, message: string): void {
    this.draft.note('note', line, message);
  }

  /** For a scheduler of which we do not know whether it takes a zone in the wrong letter case. */
  noteLetterCase(line: number, written: string): void {
    const name = databaseZone(written)?.name;
    if (name && name !== written)
      this.note(line, `${quote(written)} may be refused for its letter case. Write ${name}.`);
  }

  /** For a setting, or anything else that is no job. */
  leaveOut(line: number, message: string): void {
    this.draft.note('left out', line, message);
  }

  /** For a job that gives no block. If none does, these are the causes of the refusal. */
  lose(line: number, message: string): void {
    this.leaveOut(line, message);
    // So many faults mean a file of some other kind.
    if (this.lost.push({ path: `line ${line}`, message }) > LIMITS.blocks) throw new DesignError(this.lost);
  }

  /** For a job that is written wrongly, so that it cannot be checked. */
  refuse(line: number, message: string): void {
    this.faults.add(line);
    this.lose(line, message);
  }

  /** For a mistake that still leaves times to show. */
  fault(line: number, message: string): void {
    this.faults.add(line);
    this.note(line, message);
  }

  /** Takes the job unless its scheduler would refuse it, and says which. `line` is that of its expression. */
  add(job: Job, line = job.lines.first): boolean {
    refuseAbove(LIMITS.blocks, this.jobs.length + 1, 'blocks', `line ${line}`);
    try {
      const cron = parseCron(job.cron, this.dialect);
      if ('interval' in cron)
        this.note(line, '@every counts from when the job was made; here, from the design’s start.');
      else
        for (const { title, detail } of cron.misreadings.map((each) => misreadingInWords(cron, each)))
          this.note(line, `${title}. ${detail}`);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.refuse(line, `${quote(job.cron)} is refused. ${error.message}`);
      return false;
    }
    this.jobs.push(job);
    return true;
  }

  /** A job that names no zone runs in its host's, which only the user knows. */
  private systemZone({ timezone }: ReadOptions, hostZone: string): string {
    // The host's zone matters to cronie. A workflow has no host, so the design can be on the user's clock.
    if (timezone !== undefined && (this.dialect === 'cronie' || this.dialect === 'github')) return timezone;
    const without = this.jobs.find(({ zone }) => !zone);
    if (!without) return this.jobs[0].zone!;
    if (timezone !== undefined) return timezone;
    const subject = this.jobs.some(({ zone }) => zone) ? `The job on line ${without.lines.first}` : 'The file';
    throw new NeedsOption('timezone', `${subject} names no time zone. ${hostZone}`);
  }

  /** `hostZone` says which zone holds where the file names none, and `nothing` what a file without jobs lacks. */
  finish(options: ReadOptions, words: { hostZone: string; nothing: string }): JobReading {
    const { draft, jobs, dialect } = this;
    const Refusal = this.faults.size > 0 ? DesignError : NoJobs;
    if (this.isEmpty) throw new Refusal(this.lost.length > 0 ? this.lost : [{ path: '', message: words.nothing }]);
    const settings = { timezone: this.systemZone(options, words.hostZone), startDateTime: draft.startFrom(options) };
    const system = readSystem(settings);
    if (system.problems.length > 0) throw new DesignError(system.problems);
    const names = new Set<string>();
    const user = databaseZone(options.userZone ?? options.timezone ?? '');
    for (const { name: wanted, cron, zone, abbreviation, isSuspended, lines } of jobs) {
      const short = shortened(wanted) || shortened(cron);
      const name = names.has(short) ? unusedName(short, names) : short;
      names.add(name);
      const clock = zone ? system.clockFor(zone) : system.clock;
      const meaning = parseCron(cron, dialect);
      const landing = user && 'hours' in meaning && onUsersClock(meaning, clock.zone, user, system.span.from);
      if (landing) this.note(lines.first, landing);
      const accept = harmlessWarnings(meaning);
      const block = {
        type: 'schedule',
        name,
        triggerDateTime: clock.text(system.span.from),
        // To cronie, CRON_TZ matters even if it is the host's zone.
        ...(zone && (clock.zone !== system.clock.zone || dialect === 'cronie') && { triggerTimezone: zone }),
        repetition: { cron, dialect, ...(abbreviation && { abbreviation }) },
        onTime: RUN_SECONDS,
        ...(accept.length > 0 && { accept }),
        ...(isSuspended && { disabled: true }),
      };
      draft.add(block, lines);
    }
    const { startDateTime, timezone } = settings;
    const reading = draft.finish(options.fileName && baseName(options.fileName), { startDateTime, timezone });
    return { ...reading, jobs, faultyLines: [...this.faults] };
  }
}
