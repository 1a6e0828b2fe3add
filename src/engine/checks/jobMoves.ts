// The two mends that a scheduler's file can hold: another hour, and a zone without clock changes.
import type { Finding, SettingFix } from '../design/finding';
import type { Dialect } from '../repeat/cron/cron';
import { passesMidnight, shiftHours } from '../repeat/cron/shiftHours';
import { zoneOfCron } from '../repeat/cron/parse';
import { cronIn } from '../repeat/repetition';
import { skippedAfterMove } from '../repeat/skipped';
import { formatTimeOfDay } from '../time/dateTimeText';
import { DAY, HOUR, MINUTE, mod, type Micros } from '../time/units';
import { timeInWords } from '../words/time';
import type { Subject } from './subject';

/** In hours, the likeliest first. Later comes before earlier, as a job may need what ran before it. */
export const SHIFTS = [1, 2, 3, -1, -2, -3, 4, -4, 5, -5, 6, -6];

const TAKES_A_ZONE: readonly Dialect[] = ['kubernetes', 'systemd', 'github', 'aws'];

export function isEndangering({ code, accepted }: Pick<Finding, 'code' | 'accepted'>): boolean {
  return (code === 'gap' || code === 'overlap') && !accepted;
}

/** The stretches of the day that some night skips or repeats, as start and length. A job outlives a short range. */
function troubledTimes({ schedule: { clock, pattern }, from, to, system }: Subject): [Micros, Micros][] {
  const [first, end] = [Math.min(from, system.span.from), Math.max(to, system.span.to, from + 366 * DAY)];
  const own = clock
    .changes(first, end)
    .map(({ wallBefore, wallAfter, shift }): [Micros, Micros] => [Math.min(wallBefore, wallAfter), Math.abs(shift)]);
  // Under CRON_TZ, cronie also loses what falls into the second pass of its host's repeated hour.
  const ofHost = (pattern.host?.changes(first, end) ?? []).filter(({ shift }) => shift < 0);
  return [...own, ...ofHost.map(({ at, shift }): [Micros, Micros] => [clock.wallAt(at), -shift])];
}

function timesOf({ schedule: { pattern } }: Subject): Micros[] {
  const { hours = [], minutes = [] } = pattern.cron ?? {};
  return hours.flatMap((hour) => minutes.map((minute) => hour * HOUR + minute * MINUTE));
}

/** The shifts after which each of the job's times exists once on every night, with the same days. Likeliest first. */
export function safeShifts(job: Subject): number[] {
  const [{ cron }, own] = [job.schedule.pattern, cronIn(job.repetition)];
  if (!cron || !own) return [];
  const [troubles, times] = [troubledTimes(job), timesOf(job)];
  const isSafe = (shift: number): boolean =>
    troubles.every(([start, length]) => times.every((time) => mod(time + shift * HOUR - start, DAY) >= length));
  if (isSafe(0)) return [];
  return SHIFTS.filter((shift) => isSafe(shift) && shiftHours(own.cron, cron, shift)).sort(
    (a, b) => Number(passesMidnight(cron, a)) - Number(passesMidnight(cron, b)),
  );
}

/** The settings that move the job by one of its safe shifts. */
export function shifted({ schedule, repetition }: Subject, shift: number): Record<string, unknown> {
  const own = cronIn(repetition)!;
  const { offTime } = schedule.end;
  return {
    repetition: { ...own, cron: shiftHours(own.cron, schedule.pattern.cron!, shift) },
    ...(offTime !== undefined && { offTime: formatTimeOfDay(mod(offTime + shift * HOUR, DAY)) }),
    ...skippedAfterMove(schedule, (wall) => wall + shift * HOUR),
  };
}

export function shiftInWords(shift: number): string {
  return `${Math.abs(shift)} h ${shift > 0 ? 'later' : 'earlier'}`;
}

/** Undefined for a job with several times of day. */
export function timeAfter(job: Subject, shift: number): string | undefined {
  const times = timesOf(job);
  return times.length === 1 ? timeInWords(mod(times[0] + shift * HOUR, DAY), job.wording) : undefined;
}

function moveFix(job: Subject): SettingFix[] {
  const [shift] = safeShifts(job);
  if (shift === undefined) return [];
  const time = timeAfter(job, shift);
  const { zone } = job.schedule.clock;
  const where = zone.name === 'UTC' && zone !== job.system.clock.zone ? ' UTC' : '';
  const label = `Move ${time ? `to ${time}${where}` : shiftInWords(shift)} for good`;
  return [{ kind: 'set', label, set: shifted(job, shift), others: {} }];
}

/** It keeps the hours that it has in standard time. */
function utcFix(job: Subject): SettingFix[] {
  const { schedule, repetition, system, from } = job;
  const { clock, pattern, steps, anchor } = schedule;
  const [{ cron }, own] = [pattern, cronIn(repetition)];
  if (!cron || !own || !TAKES_A_ZONE.includes(own.dialect) || zoneOfCron(own.cron, own.dialect)) return [];
  const shift = -Math.min(...[0, 182].map((days) => clock.stateAt(from + days * DAY).offset)) / HOUR;
  if (steps.era || own.abbreviation || !Number.isInteger(shift) || !shiftHours(own.cron, cron, shift)) return [];
  const time = timeAfter(job, shift);
  const set = {
    ...(cron.hours.length < 24 && shifted(job, shift)),
    triggerTimezone: 'UTC',
    triggerDateTime: system.clockFor('UTC').text(anchor),
  };
  return [{ kind: 'set', label: time ? `Run at ${time} UTC all year` : 'Run it in UTC', set, choice: 'utc' }];
}

export function jobMends(job: Subject): SettingFix[] {
  return [...moveFix(job), ...utcFix(job)];
}
