import type { Finding, Fix } from '../design/finding';
import { clockIncidents, type ClockIncident } from '../repeat/incidents';
import { usualTime } from '../repeat/repetition';
import type { Schedule } from '../repeat/schedule';
import { skippedAfterMove } from '../repeat/skipped';
import { choose, GAP_CHOICES, OVERLAP_CHOICES, withChoice, writeStrategy, type Strategy } from '../repeat/strategy';
import { Clock } from '../time/clock';
import { formatWall } from '../time/dateTimeText';
import { findZone } from '../time/findZone';
import { DAY, dayOf, HOUR, mod, type Instant, type Micros } from '../time/units';
import { clockTimeInWords, dayInWords, instantInWords, timeInWords, type Wording } from '../words/time';
import { doubtAbout, runsAtJump } from './schedulerQuirks';
import { setting, settling, type ScheduleCheck, type Subject } from './subject';

const OVERLAP_LABELS = { first: 'Use the first', second: 'Use the second', both: 'Run both times' };

/** The time alone, or with its date if the trigger has left the day that it was meant for. */
function firedInWords(clock: Clock, { wall }: ClockIncident, at: Instant, wording: Wording): string {
  return clock.dayAt(at) === dayOf(wall)
    ? clockTimeInWords(clock, at, wording)
    : instantInWords(clock, at, { ...wording, withoutYear: true });
}

function outcome({ schedule, wording }: Subject, incident: ClockIncident): string {
  const { clock, autocorrect } = schedule;
  const { fired, resolution, lost } = incident;
  if (lost && fired.length === 0) {
    const where = lost.isEarly ? 'before the first trigger' : 'after the end';
    return `It is lost, as ${firedInWords(clock, incident, lost.at, wording)} is ${where}.`;
  }
  if (fired.length === 0)
    return autocorrect ? 'It is skipped that day.' : 'It does not run, because autocorrect is off.';
  const [one, other] = fired.map((at) => firedInWords(clock, incident, at, wording));
  const runs = runsAtJump(schedule, incident);
  if (runs > 1)
    return `It starts at ${one}. Cron starts the job ${runs === 2 ? 'twice' : `${runs} times`} then, once for each time that is due.`;
  if (resolution.kind === 'gap') return `It starts at ${one}.`;
  if (other) return `It runs both times, at ${one} and ${other}.`;
  const utc = clockTimeInWords(new Clock(findZone('UTC'), clock.scale), fired[0], wording);
  return `It starts at the ${fired[0] === resolution.first ? 'first' : 'second'}, ${one} (${utc}).`;
}

/** The first time of day from `time` on that no clock change of the coming year skips or repeats. */
function safeTimeFrom(clock: Clock, time: Micros, at: Instant): Micros {
  const troubles = clock
    .changes(at - 2 * DAY, at + 366 * DAY)
    .map(({ wallBefore, wallAfter, shift }) => [mod(Math.min(wallBefore, wallAfter), DAY), Math.abs(shift)])
    .sort((a, b) => a[0] - b[0]);
  return troubles.reduce(
    (safe, [start, length]) => (safe >= start && safe < start + length ? start + length : safe),
    time,
  );
}

function moveFix({ schedule, wording }: Subject, incident: ClockIncident): Fix[] {
  const { clock, trigger, pattern, keptRule, end } = schedule;
  const time = usualTime(pattern, trigger.wall);
  const safe = safeTimeFrom(clock, time, incident.at);
  const isOwnTime = keptRule?.perDay === 1 && !pattern.rrule?.hours && mod(incident.wall, DAY) === time;
  const passesEnd = end.offTime !== undefined && !end.offAfterDays && end.offTime > time && end.offTime <= safe;
  if (!isOwnTime || passesEnd || safe >= DAY) return [];
  return [
    setting(
      `Move to ${timeInWords(safe, wording)} for good`,
      {
        triggerDateTime: formatWall(trigger.wall - time + safe),
        ...skippedAfterMove(schedule, (wall) => wall - time + safe),
      },
      'move',
    ),
  ];
}

/** To lose no run and double none: one in every hour runs in both of a repeated one. */
function likeliestChoice({ keptRule }: Schedule, { kind, fired }: ClockIncident): string | undefined {
  if (kind === 'gap') return fired.length === 0 ? 'later' : undefined;
  if (keptRule && keptRule.perDay >= DAY / HOUR) return 'both';
  return fired.length === 1 ? undefined : 'first';
}

function fixesFor(subject: Subject, incident: ClockIncident): Pick<Finding, 'fixes' | 'spareFixes'> {
  const { strategy, autocorrect, clock, life } = subject.schedule;
  const [fixes, spareFixes]: Fix[][] = [[], []];
  function add(isNew: boolean, label: string, change: Partial<Strategy>): void {
    const set = {
      strategy: writeStrategy({ ...strategy, ...change }),
      ...(!autocorrect && { autocorrect: undefined }),
    };
    const choice = change[incident.kind]!;
    const isRare = choice !== likeliestChoice(subject.schedule, incident);
    (isNew ? fixes : spareFixes).push({ ...settling(label, set, choice), isRare });
  }
  if (incident.kind === 'overlap') {
    for (const overlap of OVERLAP_CHOICES)
      add(!autocorrect || overlap !== strategy.overlap, OVERLAP_LABELS[overlap], { overlap });
  } else {
    const seen = new Set(autocorrect ? [incident.fired[0]] : []);
    for (const gap of GAP_CHOICES) {
      const [at] = choose(incident.resolution, withChoice(strategy, { gap }));
      // An extra trigger is never skipped, and only the others are bound by the first trigger and the end.
      if (incident.isExtra ? at === undefined : at < life.from || at >= life.to) continue;
      add(
        !seen.has(at),
        at === undefined ? 'Skip it' : `Start at ${firedInWords(clock, incident, at, subject.wording)}`,
        { gap },
      );
      seen.add(at);
    }
  }
  return { fixes: [...moveFix(subject, incident), ...fixes], spareFixes };
}

function isError({ autocorrect }: Schedule, { fired }: ClockIncident): boolean {
  return !autocorrect && fired.length === 0;
}

export const gapsAndOverlaps: ScheduleCheck = (subject) => {
  const { schedule, from, to, wording } = subject;
  const groups = new Map<string, { first: ClockIncident; count: number }>();
  for (const incident of clockIncidents(schedule, from, to)) {
    const cause = isError(schedule, incident) ? `${incident.kind} error` : incident.kind;
    const group = groups.get(cause);
    if (group) group.count++;
    else groups.set(cause, { first: incident, count: 1 });
  }
  return [...groups.values()].map(({ first, count }) => ({
    code: first.kind,
    severity: isError(schedule, first) ? 'error' : 'warning',
    at: first.at,
    count,
    title: `${timeInWords(first.wall, wording)} ${first.kind === 'gap' ? 'does not exist' : 'happens twice'} on ${dayInWords(dayOf(first.wall), wording)}`,
    detail: [outcome(subject, first), doubtAbout(schedule, first)].filter(Boolean).join(' '),
    ...fixesFor(subject, first),
  }));
};
