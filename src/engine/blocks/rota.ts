import * as z from 'zod/mini';
import { changeAfterEnd } from '../checks/firing';
import { wallSpanFindings } from '../checks/wallSpans';
import { expecting, text, type Settings } from '../design/fields';
import { changesOf, readEras } from '../design/changes';
import type { Place } from '../design/place';
import { readDays } from '../design/readDays';
import { isRecord } from '../design/readKeys';
import { COMMON_KEYS, ID_PATTERN } from '../design/schema';
import { countOn } from '../signals/countOn';
import { insideSpans, planByDate, type DayPlan } from '../signals/dayPlan';
import { anyOf } from '../signals/onOff';
import { LIMITS } from '../support/limits';
import { quote } from '../support/text';
import { parseDate } from '../time/dateTimeText';
import { END_DAY, type Day } from '../time/units';
import { defineBlock, ownClock, type Ports } from './define';
import { withoutDays } from './hoursPlan';
import { override, readOverrides, withOverrides } from './rotaOverrides';
import { cyclePlan, lettersOf, readCycle, readShifts, type Shifts } from './rotaShifts';
import { DATE_BOUND_KEYS, isWithin, readDaysOutside, SPAN_KEYS, WALL_CLOCK_KEYS } from './wallClock';

const OWN_OUTPUTS = new Map([
  ['y', 'Anyone at work'],
  ['count', 'Crews at work'],
]);

const date = expecting(z.string(), 'a date, such as "2027-01-01"');
const offset = expecting(z.int().check(z.gte(-1e6), z.lte(1e6)), 'a whole number of days, up to a million either way');
const crew = expecting(
  z.object({ id: COMMON_KEYS.id, name: z.optional(text), offset: z._default(offset, 0) }),
  'a crew, {"id": …, "name": …, "offset": …}',
);

const changing = {
  startDate: date,
  pattern: expecting(z.string(), 'a letter for each day\'s shift and - for a day off, such as "DDNN----"'),
  shifts: expecting(
    z.record(z.string(), expecting(z.object(SPAN_KEYS), 'a shift, {"from": …, "to": …}')),
    'an object of shifts by letter',
  ),
};

const keys = {
  ...changing,
  crews: expecting(z.array(crew).check(z.minLength(1)), 'a list of one or more crews'),
  overrides: z._default(expecting(z.array(override), 'a list of overrides'), []),
  ...DATE_BOUND_KEYS,
  ...WALL_CLOCK_KEYS,
  changes: changesOf(changing),
};

type Rota = Settings<typeof keys>;

/** What `shifts`, `pattern` and `startDate` say. */
interface Usual {
  shifts: Shifts;
  /** For the crew that starts so many days later. */
  planFor(offset: number): DayPlan;
}

function readUsual(settings: Pick<Rota, 'shifts' | 'pattern' | 'startDate'>, place: Place): Usual | undefined {
  const letters = lettersOf(settings.pattern);
  const fits =
    isWithin(LIMITS.shifts, Object.keys(settings.shifts).length, 'shifts', 'shifts', place) &&
    isWithin(LIMITS.patternDays, letters.length, 'days in the pattern', 'pattern', place);
  if (!fits) return undefined;
  const start = place.attempt('startDate', () => parseDate(settings.startDate));
  const shifts = readShifts(settings.shifts, place);
  const cycle = readCycle(letters, shifts, place);
  return start === undefined || !cycle ? undefined : { shifts, planFor: (later) => cyclePlan(cycle, start + later) };
}

function checkCrews({ crews }: Rota, place: Place): void {
  crews.forEach(({ id }, index) => {
    const first = crews.findIndex((other) => other.id === id);
    const holder = first < index ? `the id of crews[${first}]` : OWN_OUTPUTS.has(id) && 'an output of every rota';
    if (holder) place.refuse(`crews[${index}].id`, `${quote(id)} is already ${holder}; choose another id.`);
  });
}

function portsFor({ crews }: Record<string, unknown>): Ports {
  const labels = new Map<string, string>();
  for (const { id, name } of Array.isArray(crews) ? crews.slice(0, LIMITS.crews).filter(isRecord) : []) {
    if (typeof id === 'string' && ID_PATTERN.test(id) && !OWN_OUTPUTS.has(id))
      labels.set(id, (typeof name === 'string' && name.trim()) || `Crew ${id}`);
  }
  const ofCrews = Object.fromEntries([...labels.keys()].map((id) => [id, 'onOff' as const]));
  return {
    inputs: {},
    outputs: { ...ofCrews, y: 'onOff', count: 'number' },
    outputLabels: new Map([...labels, ...OWN_OUTPUTS]),
  };
}

export const rota = defineBlock({
  title: 'Rota',
  since: 2,
  keys,
  changing,
  ...portsFor({}),
  portsFor,
  zoneKey: 'timezone',
  build(settings, context) {
    const { system, place } = context;
    const { crews, skipHolidays } = settings;
    const fits =
      isWithin(LIMITS.crews, crews.length, 'crews', 'crews', place) &&
      isWithin(LIMITS.overrides, settings.overrides.length, 'overrides', 'overrides', place);
    if (!fits) return undefined;
    const clock = ownClock(settings.timezone, 'timezone', context);
    const eras = readEras({ changing, settings, place }, (era) => readUsual(era.settings, era.place));
    checkCrews(settings, place);
    const ids = crews.map(({ id }) => id);
    const overrides = eras && readOverrides(settings.overrides, ids, eras, place);
    const [excepted, outside] = [
      readDays(settings.exceptDates, 'exceptDates', place),
      readDaysOutside(settings, place),
    ];
    const skipped = [excepted, outside, ...(skipHolidays ? [system.holidays] : [])].filter((days) => !days.isEmpty);
    if (!clock || !eras || !overrides) return undefined;

    const crewPlans = crews.map((one) => ({
      usual: withoutDays(planByDate(eras.map((era) => ({ ...era, plan: era.planFor(one.offset) }))), skipped),
      overridden: overrides.get(one.id)!,
      shiftsOn: (day: Day) => eras.findLast(({ from }) => from <= day)!.shifts,
    }));
    const plans = crewPlans.map(withOverrides);
    // A letter keeps its place in the lane when its times change.
    const firsts = new Map(
      eras.toReversed().flatMap(({ shifts }) => [...shifts.values()].flat().map((span) => [span.key, span])),
    );
    const byStart = [...firsts.values()].sort((a, b) => a.from - b.from);
    const atWork = plans.map((plan) => insideSpans(clock, plan));
    const isOverFrom = (day: Day): boolean =>
      outside.has(day) &&
      outside.runAround(day)[1] >= END_DAY &&
      crewPlans.every(({ overridden }) => overridden.every(({ last }) => last < day));
    const unreached = eras.slice(1).filter(({ from }) => isOverFrom(from));
    const ofCrews = Object.fromEntries(ids.map((id, index) => [id, atWork[index]]));
    return {
      outputs: { ...ofCrews, y: anyOf(atWork), count: countOn(atWork) },
      clock,
      usesHolidays: skipHolidays,
      dayPlans: new Map(ids.map((id, index) => [id, plans[index]])),
      spanKinds: byStart.map(({ key }) => [key]),
      crewPlans: new Map(ids.map((id, index) => [id, crewPlans[index]])),
      redundantPorts: crews.length > 1 ? ['y'] : ['y', 'count'],
      findings: (range, wording) => [
        ...wallSpanFindings({ clock, plans, noun: 'shift' }, range, wording),
        ...unreached.map(({ from }) => changeAfterEnd(from, 'rota', wording)),
      ],
    };
  },
});
