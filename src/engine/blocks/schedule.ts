import { scheduleFindings } from '../checks/scheduleFindings';
import type { Place } from '../design/place';
import { readDays } from '../design/readDays';
import { readSteps } from '../design/readSteps';
import { SCHEDULE_KEYS, type ScheduleSettings } from '../design/scheduleKeys';
import { zoneOfCron } from '../repeat/cron/parse';
import { cronIn, ELAPSED_UNITS, patternOf } from '../repeat/repetition';
import { buildSchedule, type SchedulePlan } from '../repeat/schedule';
import { chooseOne, readStrategy, type Strategy } from '../repeat/strategy';
import type { WindowEnd } from '../repeat/windowEnd';
import type { Clock } from '../time/clock';
import { parseTimeOfDay } from '../time/dateTimeText';
import type { Moment } from '../time/moment';
import { DAY, dayOf, justAfter, toMicros } from '../time/units';
import { defineBlock, ownClock, type BuildContext } from './define';

export const DEFAULT_ON_TIME = 1800;

interface Basis {
  settings: ScheduleSettings;
  clock: Clock;
  trigger: Moment;
  strategy: Strategy;
  place: Place;
}

function readWindowEnd({ settings: { onTime, offTime, offAfterDays }, place }: Basis): WindowEnd | undefined {
  if (offTime === undefined && offAfterDays !== undefined)
    return place.refuse('offAfterDays', 'It counts the days until offTime. Add an offTime, or remove it.');
  if (offTime === undefined) return { onTime: toMicros(onTime ?? DEFAULT_ON_TIME) };
  if (onTime !== undefined)
    return place.refuse('offTime', 'A window ends after onTime or at offTime. Remove one of the two.');
  const time = place.attempt('offTime', () => parseTimeOfDay(offTime));
  if (time === undefined) return undefined;
  if (offAfterDays === undefined) return { offTime: time };
  // 24:00 is the end of that date, which is the midnight of the next.
  return { offTime: time, offAfterDays: offAfterDays + Number(offTime.trim().startsWith('24')) };
}

function readEnd({
  settings,
  clock,
  trigger,
  strategy,
  place,
}: Basis): Pick<SchedulePlan, 'endsBefore' | 'endWall'> | undefined {
  if (settings.endDateTime === undefined) return { endsBefore: Infinity };
  const end = place.moment('endDateTime', settings.endDateTime, clock);
  if (!end) return undefined;
  const endsBefore = end.isDateOnly
    ? clock.startOfDay(dayOf(end.wall) + 1)
    : justAfter(chooseOne(end.resolution, strategy));
  if (endsBefore > chooseOne(trigger.resolution, strategy))
    return { endsBefore, endWall: end.isDateOnly ? end.wall + DAY : justAfter(end.wall) };
  return place.refuse(
    'endDateTime',
    `${settings.endDateTime} is before the first trigger, ${settings.triggerDateTime}.`,
  );
}

function checkCounts({ repetition }: ScheduleSettings, place: Place): void {
  if (typeof repetition !== 'object') return;
  if ('workday' in repetition && repetition.workday.includes(0)) {
    const key = `repetition.workday[${repetition.workday.indexOf(0)}]`;
    place.refuse(key, 'There is no workday 0: the first is 1, and the last is -1.');
  }
  if (!('every' in repetition)) return;
  repetition.every.forEach(({ unit, count }, index) => {
    if (ELAPSED_UNITS[unit] || Number.isInteger(count)) return;
    place.refuse(`repetition.every[${index}].count`, `Must be a whole number of ${unit}s, not ${count}.`);
  });
}

/** A zone at the end of a systemd expression is the block's. */
function readClock({ repetition, triggerTimezone }: ScheduleSettings, context: BuildContext): Clock | undefined {
  const clock = ownClock(triggerTimezone, 'triggerTimezone', context);
  const written = cronIn(repetition);
  const zone = written && zoneOfCron(written.cron, written.dialect);
  const named = zone ? ownClock(zone, 'repetition.cron', context) : clock;
  if (!clock || !named || !triggerTimezone?.trim() || named.zone === clock.zone) return clock && named;
  return context.place.refuse(
    'repetition.cron',
    `It is in ${zone}, but the schedule is in ${triggerTimezone}. Keep one zone.`,
  );
}

export const schedule = defineBlock({
  title: 'Schedule',
  keys: SCHEDULE_KEYS,
  inputs: {},
  outputs: { y: 'onOff' },
  zoneKey: 'triggerTimezone',
  hasTriggers: true,
  build(settings, context) {
    const { system, place } = context;
    const clock = readClock(settings, context);
    const trigger = clock && place.moment('triggerDateTime', settings.triggerDateTime, clock);
    if (!clock || !trigger) return undefined;
    checkCounts(settings, place);
    const pattern = place.attempt(cronIn(settings.repetition) ? 'repetition.cron' : 'repetition.rrule', () =>
      patternOf(settings.repetition, trigger.wall, system.calendar),
    );
    const basis = {
      settings,
      clock,
      trigger,
      strategy: readStrategy(settings.strategy, pattern?.cron),
      place,
    };
    const end = readWindowEnd(basis);
    const last = readEnd(basis);
    const exceptions =
      settings.exceptDates.length > 0 ? readDays(settings.exceptDates, 'exceptDates', place) : undefined;
    const extras = settings.extraTriggers.flatMap(
      (text, index) => place.moment(`extraTriggers[${index}]`, text, clock) ?? [],
    );
    const steps = pattern && readSteps(settings, { pattern, clock, calendar: system.calendar, place });
    if (!pattern || !steps || !end || !last) return undefined;

    const dropsHolidays = settings.skipHolidays || pattern.isOnWorkdays === true;
    const built = buildSchedule({
      clock,
      trigger,
      pattern,
      strategy: basis.strategy,
      autocorrect: settings.autocorrect,
      end,
      endsBefore: last.endsBefore,
      endWall: last.endWall,
      holidays: dropsHolidays ? system.holidays : undefined,
      exceptions,
      extras,
      steps,
    });
    return {
      outputs: { y: built.output },
      clock,
      schedule: built,
      usesHolidays: dropsHolidays || pattern.countsWorkdays === true || settings.roll !== undefined,
      findings: ({ from, to }, wording) =>
        scheduleFindings({ repetition: settings.repetition, schedule: built, system, from, to, wording }),
    };
  },
});
