// What a moved job now has to do with the jobs around it.
import { usualTime } from '../repeat/repetition';
import type { Schedule } from '../repeat/schedule';
import { listWords, quote } from '../support/text';
import { DAY, HOUR, justAfter, MINUTE, mod, type Instant, type Range } from '../time/units';
import { isSchedule, type ScheduleBlock } from './eras';
import type { Model } from './model';

const MOST_RUNS_TRIED = 400;
const MOST_NAMED = 3;
/** As far as a job is moved. Runs that lie further apart belong to different nights. */
const NEAR = 6 * HOUR;

function firstRuns({ triggers }: Schedule, { from, to }: Range): Instant[] {
  const runs: Instant[] = [];
  for (let at = triggers.next(from); at < to && runs.length < MOST_RUNS_TRIED; at = triggers.next(justAfter(at)))
    runs.push(at);
  return runs;
}

/** Spares trying each run of the many jobs that keep to other minutes of the same clock. */
function keepApart(job: Schedule, other: Schedule): boolean {
  const [one, two] = [job, other].map(({ pattern: { cron }, end, steps, extras }) =>
    (end.onTime ?? Infinity) <= MINUTE && cron?.seconds.at(-1) === 0 && !steps.repeat && extras.length === 0
      ? cron
      : undefined,
  );
  if (!one || !two || job.clock.zone !== other.clock.zone) return false;
  return (['minutes', 'hours'] as const).some((field) => !one[field].some((value) => two[field].includes(value)));
}

/** Whether the two are on together in ordinary runs. On the night of a change, cron starts all that it skipped at once. */
function meet(job: Schedule, runs: readonly Instant[], other: Schedule): boolean {
  if (keepApart(job, other)) return false;
  const isOrdinary = (at: Instant): boolean => job.clock.changes(at, justAfter(at)).length === 0;
  return runs.some(
    (at) =>
      (other.openUntil(at) > at || other.triggers.next(at) < Math.max(job.openUntil(at), justAfter(at))) &&
      isOrdinary(at),
  );
}

/** Whether a job of one run a day lies between where a run was, and where it is. */
function isPassed(oldRuns: readonly Instant[], runs: readonly Instant[], other: Schedule): boolean {
  const { keptRule, clock, pattern, trigger, triggers } = other;
  if (keptRule?.perDay !== 1) return false;
  const time = usualTime(pattern, trigger.wall);
  const between = (index: number): Instant[] => [oldRuns[index], runs[index]].sort((a, b) => a - b);
  // Its time of day rules most jobs out.
  const [start, end] = between(0);
  if (!(end - start <= NEAR && mod(time - clock.wallAt(start), DAY) < end - start)) return false;
  return runs.some((_, index) => {
    const [from, to] = between(index);
    return to - from <= NEAR && triggers.next(justAfter(from)) < to;
  });
}

function namesOf(blocks: readonly ScheduleBlock[]): string {
  const names = blocks.slice(0, MOST_NAMED).map(({ label }) => quote(label));
  return listWords(blocks.length > MOST_NAMED ? [...names, `${blocks.length - MOST_NAMED} more`] : names);
}

/** Sentences on the jobs that each moved one now meets, or has changed places with. */
export function meetings(before: Model, after: Model, moved: readonly string[]): { block: string; words: string }[] {
  const pairs = after.blocks.filter(isSchedule).flatMap((is) => {
    const was = before.blockById.get(is.id);
    return isSchedule(was) ? { was: was.schedule, is } : [];
  });
  const ids = new Set(moved);
  return pairs
    .filter(({ is }) => ids.has(is.id))
    .flatMap(({ was, is }) => {
      const [oldRuns, runs] = [was, is.schedule].map((schedule) => firstRuns(schedule, after.system.span));
      const others = pairs.filter((other) => other.is !== is);
      const met = others.filter(
        (other) => meet(is.schedule, runs, other.is.schedule) && !meet(was, oldRuns, other.was),
      );
      const passed = others.filter((other) => !ids.has(other.is.id) && isPassed(oldRuns, runs, other.was));
      const clauses = [
        [met, 'at the same time as'] as const,
        [passed, runs[0] > oldRuns[0] ? 'after' : 'before'] as const,
      ].flatMap(([some, how]) => (some.length > 0 ? `${how} ${namesOf(some.map((other) => other.is))}` : []));
      return clauses.length > 0
        ? { block: is.id, words: `${quote(is.label)} now runs ${clauses.join(', and ')}.` }
        : [];
    });
}
