// Clock trouble that only cronie has.
import { hostLosses } from '../repeat/hostLosses';
import { clockIncidents } from '../repeat/incidents';
import { cronIn, patternOf } from '../repeat/repetition';
import { buildSchedule, type Schedule } from '../repeat/schedule';
import { dayOf, type Instant, type Wall } from '../time/units';
import { clockTimeInWords, dayInWords, timeInWords } from '../words/time';
import type { ScheduleCheck } from './subject';

export const lostOnHost: ScheduleCheck = ({ schedule, system: { clock: host }, from, to, wording }) => {
  const losses = hostLosses(schedule, from, to);
  if (losses.length === 0) return [];
  const [{ at, wall }] = losses;
  return [
    {
      code: 'overlap',
      severity: 'warning',
      at,
      count: losses.length,
      title: `The run at ${clockTimeInWords(schedule.clock, at, wording)} is lost on ${dayInWords(dayOf(wall), wording)}`,
      detail: `That is the second ${timeInWords(host.wallAt(at), wording)} on the host in ${host.zone.name}, and cronie starts no fixed-time job in its host’s repeated hour.`,
      fixes: [],
    },
  ];
};

/** The trouble that another pick from a random range would have, and the one that is shown has not. */
export const unluckyPicks: ScheduleCheck = ({ schedule, repetition, system, from, to, wording }) => {
  const [{ cron, host }, own] = [schedule.pattern, cronIn(repetition)];
  if (!own || !cron?.misreadings.some(({ range }) => range)) return [];
  const ranges = cron.misreadings.flatMap(({ range }) => range ?? []);
  const everyPick = own.cron.replace(/[^\s,]*~[^\s,]*/g, () => ranges.shift()!);
  const pattern = patternOf({ ...own, cron: everyPick }, schedule.trigger.wall, system.calendar, host);
  const troubles = (each: Schedule): { kind: string; wall: Wall; at: Instant }[] => [
    ...clockIncidents(each, from, to),
    ...hostLosses(each, from, to),
  ];
  const shown = new Set(troubles(schedule).map(({ kind }) => kind));
  const unlucky = troubles(buildSchedule({ ...schedule, pattern })).filter(({ kind }) => !shown.has(kind));
  const fates = { gap: 'does not exist', overlap: 'happens twice', host: 'is lost in the host’s repeated hour' };
  return Object.entries(fates).flatMap(([kind, fate]) => {
    const first = unlucky.find((trouble) => trouble.kind === kind);
    if (!first) return [];
    return {
      code: kind === 'gap' ? 'gap' : 'overlap',
      severity: 'warning',
      at: first.at,
      count: 1,
      title: `${timeInWords(first.wall, wording)} may be picked, and ${fate} on ${dayInWords(dayOf(first.wall), wording)}`,
      detail: 'The value for ~ is picked by chance. Narrow its range, or write one value.',
      fixes: [],
    };
  });
};
