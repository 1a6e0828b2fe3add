import type { Finding } from '../design/finding';
import type { Schedule, Timetable } from '../repeat/schedule';
import { nextWall } from '../repeat/wall/wallRule';
import { formatWall } from '../time/dateTimeText';
import { ALL_TIME, DAY, dayOf, justBefore, type Day } from '../time/units';
import { dayInWords, instantInWords, timeInWords, type Wording } from '../words/time';
import { setting, type Asked, type ScheduleCheck } from './subject';

type Found = Omit<Finding, 'block'>;

export function changeAfterEnd(from: Day, noun: string, wording: Wording): Found {
  const title = `The change of ${dayInWords(from, wording)} never has an effect`;
  return {
    code: 'no-effect',
    severity: 'warning',
    count: 1,
    title,
    detail: `The ${noun} has ended by then.`,
    fixes: [],
  };
}

/** An era without a single trigger is more likely a slip than a pause. */
function idleEras(eras: readonly Schedule[], { wording }: Asked): Found[] {
  return eras.flatMap(({ steps: { era }, triggers, endWall = Infinity }): Found[] => {
    if (!era || era.from === -Infinity || triggers.next(ALL_TIME.from) < Infinity) return [];
    if (era.from * DAY >= endWall) return [changeAfterEnd(era.from, 'schedule', wording)];
    const until = era.to < Infinity ? ` to ${dayInWords(era.to - 1, wording)}` : ' on';
    const title = `It never runs from ${dayInWords(era.from, wording)}${until}`;
    return [
      {
        code: 'never-fires',
        severity: 'warning',
        count: 1,
        title,
        detail: 'None of those dates matches the settings of that change.',
        fixes: [],
      },
    ];
  });
}

/** Judged over the design's span, whatever range is asked for. */
export function neverFires({ triggers, clock }: Timetable, eras: readonly Schedule[], asked: Asked): Found[] {
  const { wording } = asked;
  const { span, clock: systemClock } = asked.system;
  const next = triggers.next(span.from);
  if (next < span.to) return idleEras(eras, asked);
  const at = next < Infinity ? next : triggers.previous(span.from);
  const [first, last] = [span.from, justBefore(span.to)].map((end) => dayInWords(systemClock.dayAt(end)));
  const title = `It never runs from ${first} to ${last}`;
  const finding = { code: 'never-fires' as const, severity: 'warning' as const, count: 1, title, fixes: [] };
  if (at === -Infinity) return [{ ...finding, detail: 'No date at all matches its settings.' }];
  return [
    {
      ...finding,
      at,
      detail: `Its ${at === next ? 'next trigger is' : 'last trigger was'} on ${instantInWords(clock, at, wording)}.`,
    },
  ];
}

export const firstTriggerMoved: ScheduleCheck = ({
  repetition,
  schedule: { pattern, stages, steps, trigger, triggers, anchor, life, holidays },
  wording,
}) => {
  // Before an expression, the first trigger is only where it starts.
  if (pattern.cron) return [];
  // An exception on the first day is the user's own word; a holiday on it is a day that "workdays" does not match.
  const day = dayOf(trigger.wall);
  if (steps.era && (day < steps.era.from || day >= steps.era.to)) return [];
  const isHoliday = pattern.isOnWorkdays && holidays?.has(day);
  if (!pattern.wall || !stages || (!isHoliday && nextWall(pattern.wall, trigger.wall, day + 1) === trigger.wall))
    return [];
  const wall = nextWall(stages.dated, trigger.wall);
  const firstWall = nextWall(stages.kept, stages.kept.firstDay * DAY);
  const at = triggers.next(steps.move ? life.from : anchor);
  if (wall === undefined || firstWall === undefined || at === Infinity) return [];
  const inWords = (time: number): string => `${dayInWords(dayOf(time), wording)}, ${timeInWords(time, wording)}`;
  // With an INTERVAL, several series or defaults taken from the first trigger, starting elsewhere could change the rule.
  const hasSeveral = typeof repetition === 'object' && 'every' in repetition && repetition.every.length > 1;
  const fixes =
    pattern.rrule || hasSeveral
      ? []
      : [setting(`Start on ${dayInWords(dayOf(wall), wording)}`, { triggerDateTime: formatWall(wall) }, 'start')];
  return [
    {
      code: 'first-trigger-moved',
      severity: 'info',
      at,
      count: 1,
      title: `${inWords(trigger.wall)} ${isHoliday ? 'is a holiday' : 'does not match the repetition'}`,
      detail: `The first trigger is on ${inWords(firstWall)}.`,
      fixes,
    },
  ];
};
