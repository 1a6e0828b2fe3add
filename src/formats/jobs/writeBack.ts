// A job file with the design's times. Nothing else in it changes, and what it cannot hold is told.
import { compileStrictly } from '../../engine/model/compile';
import type { BlockOfType, Model } from '../../engine/model/model';
import { DesignError, refuse } from '../../engine/support/errors';
import { quote } from '../../engine/support/text';
import { decodeFile } from '../text/decodeFile';
import { EDITORS, type Timing } from './jobEdits';
import { JOB_FILE_NOUNS, type JobFile } from './jobFile';
import { linesOf, type Job } from './jobs';
import { JOB_READERS } from './readers';
import { applyEdits, editBytes, lineChanges, type LineChange, type TextEdit } from './textEdits';
import { wantedTiming, type Pair } from './wantedTiming';

/** Something of the design that is not in the file. */
export interface Unheld {
  /** Absent for a block that the file does not have. */
  line?: number;
  name: string;
  message: string;
}

export interface WrittenBack {
  bytes: Uint8Array<ArrayBuffer>;
  changes: LineChange[];
  unheld: Unheld[];
  /** The file as it was, with the design's ids. */
  before: Model;
  /** The blocks whose new times were written. */
  edited: string[];
}

interface Change {
  pair: Pair;
  timing: Timing;
  edits: TextEdit[];
}

type ScheduleOf = BlockOfType<'schedule'>;

function schedulesIn({ blocks }: Model): ScheduleOf[] {
  return blocks.filter((block) => block.type === 'schedule');
}

/** Either the id or the name may have been edited. */
function partnersOf(read: Model, model: Model): Map<ScheduleOf, ScheduleOf> {
  const partners = new Map<ScheduleOf, ScheduleOf>();
  const free = new Set(schedulesIn(model));
  for (const keys of [['id', 'label'], ['label'], ['id']] as const)
    for (const job of schedulesIn(read).filter((one) => !partners.has(one))) {
      const block = [...free].find((other) => keys.every((key) => other[key] === job[key]));
      if (block && free.delete(block)) partners.set(job, block);
    }
  return partners;
}

function textOf({ cron, zone, abbreviation, isSuspended }: Timing): string {
  return `${cron.split(/\s+/).join(' ')} ${zone} ${abbreviation} ${isSuspended}`;
}

/** Jobs that share a YAML anchor make the same edit. */
function editsOf(changes: readonly Change[]): TextEdit[] {
  return [...new Map(changes.flatMap(({ edits }) => edits).map((edit) => [JSON.stringify(edit), edit])).values()];
}

/** The changes that may be made: with them, the file reads back with those jobs as wanted and all others as before. */
function soundChanges(changes: readonly Change[], jobs: Job[], readWith: (edits: TextEdit[]) => Job[]): Change[] {
  function isSound(some: readonly Change[]): boolean {
    const wanted = new Map(some.map(({ pair, timing }) => [pair.job, timing]));
    try {
      return readWith(editsOf(some)).map(textOf).join() === jobs.map((job) => textOf(wanted.get(job) ?? job)).join();
    } catch (error) {
      if (error instanceof DesignError) return false;
      throw error;
    }
  }
  if (changes.length === 0 || isSound(changes)) return [...changes];
  const keyOf = ({ edits }: Change): string => JSON.stringify(edits[0]);
  return [...new Set(changes.map(keyOf))].reduce((kept: Change[], key) => {
    const more = [...kept, ...changes.filter((change) => keyOf(change) === key)];
    return isSound(more) ? more : kept;
  }, []);
}

/** Throws a `DesignError` if the file cannot be read, or if none of its jobs is in the design. */
export function writeBack(file: JobFile, model: Model): WrittenBack {
  const { kind, name: fileName, bytes, encoding: chosen } = file;
  const noun = JOB_FILE_NOUNS[kind];
  const { clock, span } = model.system;
  const { text: decoded, encoding } = decodeFile(bytes, chosen);
  const text = linesOf(decoded).join('\n');
  const timezone = clock.zone.form === 'future' ? 'UTC' : model.system.settings.timezone;
  const options = { fileName, timezone, start: clock.iso(span.from), thisYear: clock.read(span.from).year };
  const { design, jobs } = JOB_READERS[kind](text, options);
  const read = compileStrictly(design);
  const partners = partnersOf(read, model);
  if (partners.size === 0) refuse('', `None of the jobs in this ${noun} is in the design.`);

  const unheld: Unheld[] = [];
  const tell = (job: Job, name: string, message: string): number =>
    unheld.push({ line: job.lines.first, name, message });
  const changes = schedulesIn(read).flatMap((original, index): Change | never[] => {
    const [job, block] = [jobs[index], partners.get(original)];
    if (!block) {
      tell(job, original.label, `It is not in the design, but stays in the ${noun}.`);
      return [];
    }
    const pair = { job, read: original, block };
    const { timing, unheld: messages } = wantedTiming(model, pair);
    for (const message of messages) tell(job, block.label, message);
    if (textOf(timing) === textOf(job)) return [];
    const isZoneWritable = timing.zone === job.zone || block.clock!.zone.form === 'database';
    const edits = isZoneWritable ? EDITORS[kind](text, job, timing) : undefined;
    if (edits) return { pair, timing, edits };
    const what = timing.zone === job.zone ? `take ${quote(timing.cron)}` : `put it in ${block.clock!.zone.name}`;
    tell(job, block.label, `Its line stays as it was, as the ${noun} cannot ${what} there.`);
    return [];
  });
  const sound = soundChanges(changes, jobs, (edits) => JOB_READERS[kind](applyEdits(text, edits), options).jobs);
  for (const { pair } of changes.filter((change) => !sound.includes(change)))
    tell(
      pair.job,
      pair.block.label,
      'Its line stays as it was: it is shared with another job, or would not read back.',
    );
  unheld.sort((a, b) => a.line! - b.line!);
  const paired = new Set<unknown>(partners.values());
  for (const { label } of schedulesIn(model).filter((block) => !paired.has(block)))
    unheld.push({ name: label, message: `It is not in the ${noun}, and has no command to be written with.` });

  const stated = model.system.settings.timezone;
  if (file.timezone && file.timezone !== stated && jobs.some(({ zone }) => !zone))
    unheld.push({ name: 'System', message: `The ${noun} cannot move its host from ${file.timezone} to ${stated}.` });

  const edits = editsOf(sound);
  const blocks = [...partners].map(([original, { id }]) => ({ ...original.raw, id }));
  return {
    bytes: editBytes(bytes, encoding!, text, edits),
    changes: lineChanges(text, edits),
    unheld,
    before: compileStrictly({ ...design, blocks }),
    edited: sound.map(({ pair }) => pair.block.id),
  };
}
