import { scheduleFindings } from '../checks/scheduleFindings';
import { readEras, type Era } from '../design/changes';
import type { Place } from '../design/place';
import { readDays } from '../design/readDays';
import { readSteps } from '../design/readSteps';
import { CHANGING_SCHEDULE_KEYS, SCHEDULE_KEYS, type ScheduleSettings } from '../design/scheduleKeys';
import type { System } from '../design/system';
import { zoneOfCron } from '../repeat/cron/parse';
import { cronIn, ELAPSED_UNITS, patternOf } from '../repeat/repetition';
import { allRuns } from '../repeat/runs';
import { buildSchedule, type Extra, type Schedule, type SchedulePlan, type Timetable } from '../repeat/schedule';
import { chooseOne, readStrategy, type Strategy } from '../repeat/strategy';
import type { WindowEnd } from '../repeat/windowEnd';
import { quote } from '../support/text';
import type { Clock } from '../time/clock';
import { parseTimeOfDay } from '../time/dateTimeText';
import type { DaySet } from '../time/daySet';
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

function readWindowEnd({ settings: { onTime, offTime, offAfterDays, changes }, place }: Basis): WindowEnd | undefined {
  if (offTime === undefined && offAfterDays !== undefined)
    return place.refuse('offAfterDays', 'It counts the days until offTime. Add an offTime, or remove it.');
  if (offTime === undefined) return { onTime: toMicros(onTime ?? DEFAULT_ON_TIME) };
  if (onTime !== undefined)
    return place.refuse(
      'offTime',
      `A window ends after onTime or at offTime. Remove one of the two${changes.length > 0 ? '; in a change, null does that' : ''}.`,
    );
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

function checkAbbreviation({ repetition }: ScheduleSettings, { zone }: Clock, place: Place): void {
  const { abbreviation, dialect } = cronIn(repetition) ?? {};
  if (abbreviation === undefined) return;
  if (dialect !== 'systemd') place.refuse('repetition.abbreviation', 'Only systemd takes an abbreviation.');
  else if (!zone.states.some((state) => state.abbreviation === abbreviation))
    place.refuse('repetition.abbreviation', `The clock in ${zone.name} never shows ${quote(abbreviation)}.`);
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

function checkSameZone({ settings, place }: Era<ScheduleSettings>, { zone }: Clock, system: System): void {
  const written = cronIn(settings.repetition);
  const named = written && zoneOfCron(written.cron, written.dialect);
  const clock = named && place.attempt('repetition.cron', () => system.clockFor(named));
  if (clock && clock.zone !== zone)
    place.refuse('repetition.cron', `It is in ${named}, but the schedule is in ${zone.name}. A change keeps the zone.`);
}

function readExtras({ extraTriggers }: ScheduleSettings, clock: Clock, place: Place): Extra[] {
  return extraTriggers.flatMap((written, index): Extra | never[] => {
    const key = `extraTriggers[${index}]`;
    const texts = typeof written === 'string' ? { at: written, until: undefined } : written;
    const at = place.moment(typeof written === 'string' ? key : `${key}.at`, texts.at, clock);
    const until = texts.until === undefined ? undefined : place.moment(`${key}.until`, texts.until, clock);
    if (!at || !until) return at ? { ...at, index } : [];
    const [start, end] = [at.resolution, until.resolution];
    const isAfter = start.kind === 'one' && end.kind === 'one' ? end.at > start.at : until.wall > at.wall;
    if (!isAfter) place.refuse(`${key}.until`, `${texts.until} is not after the window's start, ${texts.at}.`);
    return { ...at, index, until };
  });
}

/** What no change can alter. */
interface Lasting {
  clock: Clock;
  system: System;
  /** Read when they are first needed, so that faults come in the order of the keys. */
  lists(): { exceptions?: DaySet; extras: readonly Extra[] };
}

function readEra(era: Era<ScheduleSettings>, { clock, system, lists }: Lasting): Schedule | undefined {
  const { settings, place, from, to } = era;
  const trigger = place.moment('triggerDateTime', settings.triggerDateTime, clock);
  if (!trigger) return undefined;
  checkCounts(settings, place);
  checkAbbreviation(settings, clock, place);
  const pattern = place.attempt(cronIn(settings.repetition) ? 'repetition.cron' : 'repetition.rrule', () =>
    patternOf(
      settings.repetition,
      trigger.wall,
      system.calendar,
      settings.triggerTimezone?.trim() ? system.clock : undefined,
    ),
  );
  const basis = { settings, clock, trigger, strategy: readStrategy(settings.strategy, pattern?.cron), place };
  const [end, last] = [readWindowEnd(basis), readEnd(basis)];
  const { exceptions, extras } = lists();
  const steps = pattern && readSteps(settings, { pattern, clock, calendar: system.calendar, place });
  if (!pattern || !steps || !end || !last) return undefined;
  const isWhole = settings.changes.length === 0;
  return buildSchedule({
    clock,
    trigger,
    pattern,
    strategy: basis.strategy,
    autocorrect: settings.autocorrect,
    end,
    endsBefore: last.endsBefore,
    endWall: last.endWall,
    holidays: settings.skipHolidays || pattern.isOnWorkdays ? system.holidays : undefined,
    exceptions,
    extras: isWhole ? extras : extras.filter(({ wall }) => dayOf(wall) >= from && dayOf(wall) < to),
    steps: isWhole ? steps : { ...steps, era: { from, to } },
  });
}

function usesHolidays({ holidays, pattern, steps }: Schedule): boolean {
  return holidays !== undefined || pattern.countsWorkdays === true || steps.move?.roll !== undefined;
}

export const schedule = defineBlock({
  title: 'Schedule',
  keys: SCHEDULE_KEYS,
  changing: CHANGING_SCHEDULE_KEYS,
  inputs: {},
  outputs: { y: 'onOff' },
  zoneKey: 'triggerTimezone',
  hasTriggers: true,
  build(settings, context) {
    const { system, place, raw } = context;
    const { exceptDates, autocorrect } = settings;
    const clock = readClock(settings, context);
    if (!clock) return undefined;
    let known: ReturnType<Lasting['lists']> | undefined;
    const lists: Lasting['lists'] = () =>
      (known ??= {
        exceptions: exceptDates.length > 0 ? readDays(exceptDates, 'exceptDates', place) : undefined,
        extras: readExtras(settings, clock, place),
      });
    const eras = readEras({ changing: CHANGING_SCHEDULE_KEYS, settings, place }, (era) => {
      if (era.index > 0) checkSameZone(era, clock, system);
      const built = readEra(era, { clock, system, lists });
      return built && { schedule: built, repetition: era.settings.repetition };
    });
    if (!eras) return undefined;

    const schedules = eras.map((era) => era.schedule);
    const whole: Timetable = eras.length > 1 ? { ...allRuns(schedules), clock, autocorrect } : schedules[0];
    return {
      outputs: { y: whole.output },
      clock,
      schedule: whole,
      schedules,
      usesHolidays: schedules.some(usesHolidays),
      findings: ({ from, to }, wording) =>
        scheduleFindings({ whole, eras, raw, skipped: settings.exceptTriggers }, { system, from, to, wording }),
    };
  },
});
