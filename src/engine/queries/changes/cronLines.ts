// "Copy as": a schedule's line in each dialect, and the days on which that would differ from the design.
import { schedulesOf } from '../../model/eras';
import type { Model } from '../../model/model';
import type { Dialect } from '../../repeat/cron/cron';
import { zoneOfCron } from '../../repeat/cron/parse';
import { LARGEST_CHANGE } from '../../repeat/cron/pauses';
import type { Schedule } from '../../repeat/schedule';
import { countEvents } from '../../signals/events';
import { spend } from '../../signals/work';
import { COST } from '../../support/budgets';
import { sameJson } from '../../support/sameJson';
import { capitalise, plural } from '../../support/text';
import { addMonths } from '../../time/calendar';
import { dayOf, END_DAY, type Day, type Instant, type Range } from '../../time/units';
import { dayInWords, dayOfChange, timeInWords, type Wording } from '../../words/time';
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

export interface CopiedLine {
  dialect: Dialect;
  line: string;
  /** A sentence for each night of a clock change on which it differs from the design. */
  nights: string[];
  /** A sentence on all other days that differ, if any does. */
  otherDays?: string;
  bug?: string;
  /** What the scheduler's docs leave open. */
  doubt?: string;
  /** What must be set beside the line. */
  setting?: string;
}

/** "runs at 03:00 CEST, and not at 03:30 CEST". */
function differenceInWords(design: Schedule, run: Schedule, day: Range, wording: Wording): string | undefined {
  const [designed, real] = [design, run].map((schedule) => new Set(listed(schedule, day)));
  const extra = [...real].filter((at) => !designed.has(at));
  const missing = [...designed].filter((at) => !real.has(at));
  const [more, fewer] = [extra, missing].map((times) => times.length > 0 && timesInWords(design, times, wording));
  if (more && fewer) return `runs ${more}, not ${fewer}`;
  if (more) return `${designed.size > 0 ? 'also ' : ''}runs ${more}`;
  return fewer ? `does not run ${fewer}` : undefined;
}

/** Away from clock changes, days with the same count and the same ends are alike. */
function outline({ triggers }: Schedule, { from, to }: Range): number[] {
  spend(COST.cronOutline);
  const first = triggers.next(from);
  return first < to ? [first, triggers.previous(to), countEvents(triggers, from, to)] : [];
}

function differences(
  design: Schedule,
  { run, dialect }: Trial,
  days: [Day, Day],
  wording: Wording,
): Omit<CopiedLine, 'dialect' | 'line'> {
  const { clock } = design;
  const changes = clock.changes(clock.startOfDay(days[0]), clock.startOfDay(days[1]));
  const hosts = [design, run].flatMap(({ pattern }) => pattern.host ?? []);
  const nights: string[] = [];
  const others: Range[] = [];
  for (let day = days[0]; day < days[1]; day++) {
    const range = { from: clock.startOfDay(day), to: clock.startOfDay(day + 1) };
    const change = changes.find((each) =>
      [dayOfChange(each), dayOf(Math.max(each.wallBefore, each.wallAfter))].includes(day),
    );
    if (!change && hosts.every((host) => host.changes(range.from - LARGEST_CHANGE, range.to).length === 0)) {
      if (!sameJson(outline(design, range), outline(run, range))) others.push(range);
      continue;
    }
    const starts = change && clock.dayAt(change.at) === day ? startsAtOnce(run, change) : 0;
    const atOnce =
      starts > 1 && `starts ${plural(starts, 'time')} at once at ${timeInWords(change!.wallAfter, wording)}`;
    const words = [differenceInWords(design, run, range, wording), atOnce].filter(Boolean).join('; ');
    if (words) nights.push(`${dayInWords(day)}: ${words}.`);
  }
  const [first] = others;
  const howMany = others.length > 1 ? `${plural(others.length, 'day')} without a clock change, from ` : '';
  return {
    nights,
    otherDays:
      first &&
      `${capitalise(howMany)}${dayInWords(clock.dayAt(first.from))}: ${differenceInWords(design, run, first, wording)}.`,
    bug: changes.map((change) => bugInWords(dialect, change)).find(Boolean),
    doubt: changes.map((change) => doubtAt(run, change)).find(Boolean),
  };
}

export interface CronLines {
  /** The days that were compared, both included. */
  first: Day;
  last: Day;
  /** The zone that the lines are meant for. */
  zone: string;
  lines: (CopiedLine | NoLine)[];
}

/** The schedule's line in each dialect, compared with the design over a year from `from`, or from its own start, within one era. */
export function cronLines(
  { blockById, system }: Model,
  input: Wording & { block: string; from: Instant; era?: number },
): CronLines {
  const block = schedulesOf(blockById.get(input.block))[input.era ?? 0];
  if (!block) return { first: 0, last: 0, zone: '', lines: [] };
  const { schedule } = block;
  const { clock } = schedule;
  const era = block.era ?? { from: -Infinity, to: Infinity };
  const first = Math.max(era.from, Math.min(era.to - 1, clock.dayAt(Math.max(input.from, schedule.anchor))));
  const end = Math.min(END_DAY, era.to, addMonths(first, 12));
  const lines = trials(block, system).map((trial) => {
    if (!('run' in trial)) return trial;
    const { dialect, line, setting, run } = trial;
    // Only systemd's line can say its zone, and only one of the database.
    const takesZone =
      dialect === 'systemd' &&
      clock.zone.form === 'database' &&
      !zoneOfCron(line, dialect) &&
      !run.pattern.abbreviation;
    return {
      dialect,
      line: takesZone ? `${line} ${clock.zone.name}` : line,
      setting,
      ...differences(schedule, trial, [first, end], input),
    };
  });
  return { first, last: end - 1, zone: clock.zone.name, lines };
}
