import * as z from 'zod/mini';
import { scheduleFindings } from '../checks/scheduleFindings';
import { dateList, dateTime, duration, expecting, flag, zone, type Settings } from '../design/fields';
import type { Place } from '../design/place';
import { readDays } from '../design/readDays';
import { ELAPSED_UNITS, MONTH_END_RULES, patternOf, REPETITION_NAMES, UNITS } from '../repeat/repetition';
import { buildSchedule } from '../repeat/schedule';
import {
  chooseOne,
  GAP_CHOICES,
  OVERLAP_CHOICES,
  readStrategy,
  STRATEGY_NAMES,
  type Strategy,
} from '../repeat/strategy';
import { afterOnTime, atOffTime, type WindowEnd } from '../repeat/windowEnd';
import type { Clock } from '../time/clock';
import { parseTimeOfDay } from '../time/dateTimeText';
import type { Moment } from '../time/moment';
import { DAY, dayOf, justAfter, mod, toMicros, type Instant } from '../time/units';
import { defineBlock, ownClock } from './define';

export const DEFAULT_ON_TIME = 1800;

const seconds = expecting(
  z.number().check(z.gte(1e-6), z.lte(1e11)),
  'a positive number of seconds, from 0.000001 to 1e11',
);
const secondsAsText = z.pipe(z.string().check(z.regex(/^\d*\.?\d+$/)), z.transform(Number));
const series = expecting(
  z.object({
    unit: z.enum(UNITS),
    count: expecting(z.number().check(z.gt(0), z.lte(1e12)), 'a positive count, up to 1e12'),
  }),
  '{"unit": …, "count": …}',
);
const repetition = expecting(
  z.union([
    z.enum(REPETITION_NAMES),
    seconds,
    secondsAsText,
    z.object({
      every: expecting(z.array(series).check(z.minLength(1), z.maxLength(100)), 'a list of 1 to 100 series'),
      monthEnd: z.optional(z.enum(MONTH_END_RULES)),
    }),
    z.object({ rrule: expecting(z.string(), 'a rule of RFC 5545, such as "FREQ=MONTHLY;BYDAY=-1FR"') }),
  ]),
  'a name such as "daily" or "workdays", a number of seconds, {"every": […]} or {"rrule": "…"}',
);
const strategy = expecting(
  z.union([
    z.enum(STRATEGY_NAMES),
    z.object({ gap: z.optional(z.enum(GAP_CHOICES)), overlap: z.optional(z.enum(OVERLAP_CHOICES)) }),
  ]),
  '"time_from_day_start", "time_to_day_end" or {"gap": …, "overlap": …}',
);

const keys = {
  triggerDateTime: dateTime,
  repetition: z._default(repetition, 'daily'),
  // No default here: it applies only when `offTime` is absent too.
  onTime: z.optional(duration),
  offTime: z.optional(expecting(z.string(), 'a time of day, such as "06:00"')),
  triggerTimezone: z.optional(zone),
  endDateTime: z.optional(dateTime),
  autocorrect: z._default(flag, true),
  strategy: z._default(strategy, 'time_from_day_start'),
  skipHolidays: z._default(flag, false),
  exceptDates: z._default(dateList, []),
  extraTriggers: z._default(expecting(z.array(dateTime), 'a list of date-times'), []),
};

interface Basis {
  settings: Settings<typeof keys>;
  clock: Clock;
  trigger: Moment;
  strategy: Strategy;
  place: Place;
}

function readWindowEnd({
  settings: { onTime, offTime },
  clock,
  trigger,
  strategy,
  place,
}: Basis): WindowEnd | undefined {
  if (offTime === undefined) return afterOnTime(toMicros(onTime ?? DEFAULT_ON_TIME));
  if (onTime !== undefined)
    return place.refuse('offTime', 'A window ends after onTime or at offTime. Remove one of the two.');
  return place.attempt('offTime', () => atOffTime(parseTimeOfDay(offTime), mod(trigger.wall, DAY), clock, strategy));
}

function readEnd({ settings, clock, trigger, strategy, place }: Basis): Instant | undefined {
  if (settings.endDateTime === undefined) return Infinity;
  const end = place.moment('endDateTime', settings.endDateTime, clock);
  if (!end) return undefined;
  const endsBefore = end.isDateOnly
    ? clock.startOfDay(dayOf(end.wall) + 1)
    : justAfter(chooseOne(end.resolution, strategy));
  if (endsBefore > chooseOne(trigger.resolution, strategy)) return endsBefore;
  return place.refuse(
    'endDateTime',
    `${settings.endDateTime} is before the first trigger, ${settings.triggerDateTime}.`,
  );
}

function checkCounts({ settings: { repetition }, place }: Basis): void {
  if (typeof repetition !== 'object' || !('every' in repetition)) return;
  repetition.every.forEach(({ unit, count }, index) => {
    if (ELAPSED_UNITS[unit] || Number.isInteger(count)) return;
    place.refuse(`repetition.every[${index}].count`, `Must be a whole number of ${unit}s, not ${count}.`);
  });
}

export const schedule = defineBlock({
  title: 'Schedule',
  keys,
  inputs: {},
  outputs: { y: 'onOff' },
  zoneKey: 'triggerTimezone',
  hasTriggers: true,
  build(settings, context) {
    const { system, place } = context;
    const clock = ownClock(settings.triggerTimezone, 'triggerTimezone', context);
    const trigger = clock && place.moment('triggerDateTime', settings.triggerDateTime, clock);
    if (!clock || !trigger) return undefined;
    const basis = { settings, clock, trigger, strategy: readStrategy(settings.strategy), place };
    checkCounts(basis);
    const pattern = place.attempt('repetition.rrule', () =>
      patternOf(settings.repetition, trigger.wall, system.workdays),
    );
    const end = readWindowEnd(basis);
    const endsBefore = readEnd(basis);
    const exceptions =
      settings.exceptDates.length > 0 ? readDays(settings.exceptDates, 'exceptDates', place) : undefined;
    const extras = settings.extraTriggers.flatMap(
      (text, index) => place.moment(`extraTriggers[${index}]`, text, clock) ?? [],
    );
    if (!pattern || !end || endsBefore === undefined) return undefined;

    const usesHolidays = settings.skipHolidays || pattern.isOnWorkdays === true;
    const built = buildSchedule({
      clock,
      trigger,
      pattern,
      strategy: basis.strategy,
      autocorrect: settings.autocorrect,
      end,
      endsBefore,
      holidays: usesHolidays ? system.holidays : undefined,
      exceptions,
      extras,
    });
    return {
      outputs: { y: built.output },
      clock,
      schedule: built,
      usesHolidays,
      findings: ({ from, to }, wording) =>
        scheduleFindings({ repetition: settings.repetition, schedule: built, system, from, to, wording }),
    };
  },
});
