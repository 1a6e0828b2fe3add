import type { RepeatInDay } from '../repeat/repeatInDay';
import type { Pattern } from '../repeat/repetition';
import type { Steps } from '../repeat/wallSteps';
import type { Clock } from '../time/clock';
import { parseTimeOfDay } from '../time/dateTimeText';
import { toMicros } from '../time/units';
import type { WorkCalendar } from '../time/workdays';
import type { Place } from './place';
import type { ScheduleSettings } from './scheduleKeys';
import { readSeason } from './season';

interface Context {
  pattern: Pattern;
  clock: Clock;
  calendar: WorkCalendar;
  place: Place;
}

/** The keys that only a repetition on the wall clock can have. */
export const WALL_CLOCK_KEYS = ['offsetDays', 'roll', 'repeatInDay'] as const;

const NO_STEPS: Steps = { exceptTriggers: [] };
const NEEDS_DATES =
  'It needs a repetition that follows the wall clock, such as "daily", but this one counts elapsed time. Change the repetition, or remove it.';

function readRepeat({ repeatInDay }: ScheduleSettings, { pattern, place }: Context): RepeatInDay | undefined {
  if (!repeatInDay || pattern.intervals.length > 0) return undefined;
  if (pattern.wall?.onlyTime === undefined)
    return place.refuse('repeatInDay', 'It repeats one time of day, but the rule has several. Keep one, or remove it.');
  const until = place.attempt('repeatInDay.until', () => parseTimeOfDay(repeatInDay.until));
  return until === undefined ? undefined : { every: toMicros(repeatInDay.every), until };
}

/** What becomes of the occurrences that a schedule's repetition gives. Undefined after reporting a fault. */
export function readSteps(settings: ScheduleSettings, context: Context): Steps | undefined {
  const { pattern, clock, calendar, place } = context;
  const { season, offsetDays, roll, repeatInDay, exceptTriggers } = settings;
  if (!season && !offsetDays && !roll && !repeatInDay && exceptTriggers.length === 0) return NO_STEPS;
  const faults = place.problems.length;
  if (pattern.intervals.length > 0)
    for (const key of WALL_CLOCK_KEYS) if (settings[key]) place.refuse(key, NEEDS_DATES);
  const steps = {
    season: readSeason(season, clock.zone, 'season', place),
    move: offsetDays !== 0 || roll ? { offsetDays, roll, calendar } : undefined,
    repeat: readRepeat(settings, context),
    exceptTriggers: exceptTriggers.flatMap(
      (text, index) => place.moment(`exceptTriggers[${index}]`, text, clock) ?? [],
    ),
  };
  return place.problems.length === faults ? steps : undefined;
}
