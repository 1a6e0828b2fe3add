import * as z from 'zod/mini';
import { wallSpanFindings } from '../checks/wallSpans';
import { expecting, text, type Settings } from '../design/fields';
import type { Place } from '../design/place';
import { readDays } from '../design/readDays';
import { isRecord } from '../design/readKeys';
import { COMMON_KEYS, ID_PATTERN } from '../design/schema';
import { countOn } from '../signals/countOn';
import { insideSpans, type DayPlan, type WallSpan } from '../signals/dayPlan';
import { anyOf } from '../signals/onOff';
import { LIMITS } from '../support/limits';
import { lowerBound, sortedSet } from '../support/sorted';
import { listWords, quote } from '../support/text';
import { parseDate } from '../time/dateTimeText';
import type { DaySet } from '../time/daySet';
import { mod, type Day } from '../time/units';
import { defineBlock, ownClock, type Ports } from './define';
import { isWithin, nextEdgeOf, readSpan, SPAN_KEYS, WALL_CLOCK_KEYS } from './wallClock';

export const DAY_OFF = '-';

const SHIFT_LETTER = /^[\p{L}\p{N}]$/u;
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
const override = expecting(
  z.object({
    crew: expecting(z.string(), "a crew's id"),
    date,
    shift: expecting(z.string(), 'a shift\'s letter, or "-" for a day off'),
  }),
  '{"crew": …, "date": …, "shift": …}',
);

const keys = {
  startDate: date,
  pattern: expecting(z.string(), 'a letter for each day\'s shift and - for a day off, such as "DDNN----"'),
  shifts: expecting(
    z.record(z.string(), expecting(z.object(SPAN_KEYS), 'a shift, {"from": …, "to": …}')),
    'an object of shifts by letter',
  ),
  crews: expecting(z.array(crew).check(z.minLength(1)), 'a list of one or more crews'),
  overrides: z._default(expecting(z.array(override), 'a list of overrides'), []),
  ...WALL_CLOCK_KEYS,
};

type Rota = Settings<typeof keys>;
/** What is worked on a day: one shift or none. */
type Work = readonly WallSpan[];
type Shifts = ReadonlyMap<string, Work>;

const NO_WORK: Work = [];

function readShifts({ shifts }: Rota, place: Place): Shifts {
  const read = new Map([[DAY_OFF, NO_WORK]]);
  for (const [key, shift] of Object.entries(shifts)) {
    if (!SHIFT_LETTER.test(key))
      place.refuse(`shifts.${key}`, `A shift goes by one letter or digit, not ${quote(key)}.`);
    const span = readSpan(shift, `shifts.${key}`, place);
    read.set(key, span ? [{ ...span, key }] : NO_WORK);
  }
  return read;
}

function shiftsToWrite(shifts: Shifts): string {
  const letters = [...shifts.keys()].filter((key) => key !== DAY_OFF).map(quote);
  return `Write ${listWords([...letters, `${quote(DAY_OFF)} for a day off`], 'or')}.`;
}

/** The letter of each day of the cycle. */
export function lettersOf(pattern: string): string[] {
  return [...pattern.trim()];
}

function readCycle(letters: readonly string[], shifts: Shifts, place: Place): Work[] | undefined {
  if (letters.length === 0) return place.refuse('pattern', `It needs at least one day. ${shiftsToWrite(shifts)}`);
  const unknown = letters.findIndex((letter) => !shifts.has(letter));
  if (unknown < 0) return letters.map((letter) => shifts.get(letter)!);
  const cause = `Day ${unknown + 1} is ${quote(letters[unknown])}, which is not one of the shifts.`;
  return place.refuse('pattern', `${cause} ${shiftsToWrite(shifts)}`);
}

function checkCrews({ crews }: Rota, place: Place): void {
  crews.forEach(({ id }, index) => {
    const first = crews.findIndex((other) => other.id === id);
    const holder = first < index ? `the id of crews[${first}]` : OWN_OUTPUTS.has(id) && 'an output of every rota';
    if (holder) place.refuse(`crews[${index}].id`, `${quote(id)} is already ${holder}; choose another id.`);
  });
}

/** By crew and date. Of two for the same, the later holds. */
function readOverrides({ crews, overrides }: Rota, shifts: Shifts, place: Place): Map<string, Map<Day, Work>> {
  const byCrew = new Map(crews.map(({ id }) => [id, new Map<Day, Work>()]));
  for (const [index, written] of overrides.entries()) {
    const key = `overrides[${index}]`;
    const [days, work] = [byCrew.get(written.crew.trim()), shifts.get(written.shift.trim())];
    const day = place.attempt(`${key}.date`, () => parseDate(written.date));
    if (!days) {
      const ids = listWords([...byCrew.keys()].map(quote), 'or');
      place.refuse(`${key}.crew`, `There is no crew ${quote(written.crew)}. Write ${ids}.`);
    }
    if (!work) place.refuse(`${key}.shift`, `There is no shift ${quote(written.shift)}. ${shiftsToWrite(shifts)}`);
    if (!days || !work || day === undefined) break;
    days.set(
      day,
      work.map((span) => ({ ...span, isOverride: true })),
    );
  }
  return byCrew;
}

function crewPlan(cycle: readonly Work[], first: Day, skipped: readonly DaySet[], overrides: Map<Day, Work>): DayPlan {
  const overridden = sortedSet([...overrides.keys()]);
  const usualOn = (day: Day): Work => cycle[mod(day - first, cycle.length)];
  const spansOn = (day: Day): Work =>
    overrides.get(day) ?? (skipped.some((days) => days.has(day)) ? NO_WORK : usualOn(day));
  return {
    spansOn: overrides.size + skipped.length === 0 ? usualOn : spansOn,
    mostPerDay: 1,
    cycle: cycle.length,
    regularUntil: (day) => Math.min(nextEdgeOf(skipped, day), overridden[lowerBound(overridden, day)] ?? Infinity),
  };
}

function cancelledPlan(usual: DayPlan, overrides: Map<Day, Work>): DayPlan {
  return {
    ...usual,
    spansOn: (day) => (overrides.get(day)?.length === 0 ? usual.spansOn(day) : NO_WORK),
    regularUntil: (day) => day,
  };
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
  ...portsFor({}),
  portsFor,
  zoneKey: 'timezone',
  build(settings, context) {
    const { system, place } = context;
    const { crews, skipHolidays } = settings;
    const letters = lettersOf(settings.pattern);
    const fits =
      isWithin(LIMITS.shifts, Object.keys(settings.shifts).length, 'shifts', 'shifts', place) &&
      isWithin(LIMITS.crews, crews.length, 'crews', 'crews', place) &&
      isWithin(LIMITS.patternDays, letters.length, 'days in the pattern', 'pattern', place) &&
      isWithin(LIMITS.overrides, settings.overrides.length, 'overrides', 'overrides', place);
    if (!fits) return undefined;
    const clock = ownClock(settings.timezone, 'timezone', context);
    const start = place.attempt('startDate', () => parseDate(settings.startDate));
    const shifts = readShifts(settings, place);
    const cycle = readCycle(letters, shifts, place);
    checkCrews(settings, place);
    const overrides = readOverrides(settings, shifts, place);
    const exceptions = readDays(settings.exceptDates, 'exceptDates', place);
    if (!clock || start === undefined || !cycle) return undefined;

    const skipped = [exceptions, ...(skipHolidays ? [system.holidays] : [])].filter((days) => !days.isEmpty);
    const plans = crews.map((one) => crewPlan(cycle, start + one.offset, skipped, overrides.get(one.id)!));
    const cancelled = crews
      .filter(({ id }) => overrides.get(id)!.size > 0)
      .map(
        (one) =>
          [
            one.id,
            cancelledPlan(crewPlan(cycle, start + one.offset, skipped, new Map()), overrides.get(one.id)!),
          ] as const,
      );
    const byStart = [...shifts.values()].flat().sort((a, b) => a.from - b.from);
    const atWork = plans.map((plan) => insideSpans(clock, plan));
    const ofCrews = Object.fromEntries(crews.map(({ id }, index) => [id, atWork[index]]));
    return {
      outputs: { ...ofCrews, y: anyOf(atWork), count: countOn(atWork) },
      clock,
      usesHolidays: skipHolidays,
      dayPlans: new Map(crews.map(({ id }, index) => [id, plans[index]])),
      spanKinds: byStart.map(({ key }) => [key]),
      cancelledPlans: new Map(cancelled),
      redundantPorts: crews.length > 1 ? ['y'] : ['y', 'count'],
      findings: (range, wording) => wallSpanFindings({ clock, plans, noun: 'shift' }, range, wording),
    };
  },
});
