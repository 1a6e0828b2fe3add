import * as z from 'zod/mini';
import { DIALECTS, DIALECTS_SINCE_3 } from '../repeat/cron/cron';
import { ROLLS } from '../repeat/move';
import { MONTH_END_RULES, REPETITION_NAMES, UNITS } from '../repeat/repetition';
import { GAP_CHOICES, OVERLAP_CHOICES, STRATEGY_NAMES } from '../repeat/strategy';
import { WORKDAY_PERIODS } from '../repeat/workdaySeries';
import { changesOf } from './changes';
import { dateList, dateTime, duration, expecting, flag, since, withSpellings, zone, type Settings } from './fields';
import { keywordIn } from './readKeys';
import { respeltRepetition } from './repetitionSpellings';
import { season } from './season';

/** The furthest that a trigger is shifted, a window's end lies, or a workday is counted. */
export const MOST_DAYS = 366;

const seconds = expecting(
  z.number().check(z.gte(1e-6), z.lte(1e11)),
  'a positive number of seconds, from 0.000001 to 1e11',
);
const secondsAsText = z.pipe(z.string().check(z.regex(/^\d*\.?\d+$/)), z.transform(Number));
const series = expecting(
  z.object({
    unit: since(2, z.enum(UNITS), (unit) => keywordIn(unit, UNITS) === 'workday'),
    count: expecting(z.number().check(z.gt(0), z.lte(1e12)), 'a positive count, up to 1e12'),
  }),
  '{"unit": …, "count": …}',
);
const place = expecting(
  z.int().check(z.gte(-MOST_DAYS), z.lte(MOST_DAYS)),
  'a whole number from 1 to 366, or from -1 to -366 to count from the end',
);
const nthWorkday = z.object({
  workday: expecting(z.array(place).check(z.minLength(1)), 'a list of at least one number, such as [3, -1]'),
  of: z.enum(WORKDAY_PERIODS),
});
const cron = z.object({
  cron: expecting(z.string(), 'an expression, such as "30 2 * * *"'),
  dialect: z._default(
    since(3, z.enum(DIALECTS), (dialect) => keywordIn(dialect, DIALECTS_SINCE_3) !== undefined),
    'cron',
  ),
  abbreviation: since(3, z.optional(expecting(z.string(), 'one of the zone’s abbreviations, such as "CET"'))),
});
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
    since(2, nthWorkday),
    since(2, cron),
  ]),
  'a name such as "daily" or "workdays", a number of seconds, {"every": […]}, {"workday": […], "of": …}, {"rrule": "…"} or {"cron": "…"}',
);
const strategy = expecting(
  z.union([
    z.enum(STRATEGY_NAMES),
    z.object({ gap: z.optional(z.enum(GAP_CHOICES)), overlap: z.optional(z.enum(OVERLAP_CHOICES)) }),
  ]),
  '"time_from_day_start", "time_to_day_end" or {"gap": …, "overlap": …}',
);
const timeOfDay = expecting(z.string(), 'a time of day, such as "06:00"');
const dateTimes = expecting(z.array(dateTime), 'a list of date-times');
const repeatInDay = expecting(
  z.object({
    every: expecting(z.number().check(z.gte(1), z.lte(86_400)), 'a number of seconds, from 1 to 86400'),
    until: timeOfDay,
  }),
  '{"every": 900, "until": "17:30"}',
);
const daysFrom = (least: number): z.ZodMiniInt =>
  expecting(z.int().check(z.gte(least), z.lte(MOST_DAYS)), `a whole number of days, from ${least} to ${MOST_DAYS}`);

const extra = expecting(
  z.union([dateTime, since(3, z.object({ at: dateTime, until: z.optional(dateTime) }))]),
  'date-time text, or {"at": …, "until": …}',
);

const keys = {
  triggerDateTime: dateTime,
  repetition: z._default(withSpellings(repetition, respeltRepetition), 'daily'),
  // No default here: it applies only when `offTime` is absent too.
  onTime: z.optional(duration),
  offTime: z.optional(timeOfDay),
  offAfterDays: since(2, z.optional(daysFrom(1))),
  triggerTimezone: z.optional(zone),
  endDateTime: z.optional(dateTime),
  autocorrect: z._default(flag, true),
  // Neither half is chosen, as what holds then depends on the repetition.
  strategy: z._default(strategy, {}),
  skipHolidays: z._default(flag, false),
  exceptDates: z._default(dateList, []),
  extraTriggers: z._default(expecting(z.array(extra), 'a list of date-times'), []),
  season: since(2, z.optional(season)),
  offsetDays: since(2, z._default(daysFrom(-MOST_DAYS), 0)),
  roll: since(2, z.optional(z.enum(ROLLS))),
  repeatInDay: since(2, z.optional(repeatInDay)),
  exceptTriggers: since(2, z._default(dateTimes, [])),
};

const { triggerDateTime, onTime, offTime, offAfterDays, offsetDays, roll } = keys;

export const CHANGING_SCHEDULE_KEYS = {
  triggerDateTime,
  repetition: keys.repetition,
  onTime,
  offTime,
  offAfterDays,
  offsetDays,
  roll,
  repeatInDay: keys.repeatInDay,
};

export const SCHEDULE_KEYS = { ...keys, changes: changesOf(CHANGING_SCHEDULE_KEYS) };

export type ScheduleSettings = Settings<typeof SCHEDULE_KEYS>;
