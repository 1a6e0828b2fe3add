// The cycle and its shifts. Edits give patches for `updateBlock`.
import { DAY_OFF } from '../../blocks/rotaShifts';
import { changesIn } from '../../design/changes';
import type { ModelBlock } from '../../model/model';
import { InputError } from '../../support/errors';
import { quote } from '../../support/text';
import { daysOutside, type DaySpan } from '../../time/daySet';
import { datesOf, keysIn, timesIn, withKeys } from '../stored/keys';
import { withCrewAdded } from './crews';
import { KNOWN_PATTERNS, type KnownPattern } from './patterns';
import {
  crewOffset,
  crewsOf,
  cycleOf,
  dayIn,
  overridesOf,
  shiftsOf,
  textIn,
  withEachOverride,
  type StoredRota,
} from './stored';

const NEW_LETTERS = 'DNELSABCFGHIJKMPQRTUVWXYZO123456789';

/** The days from `first` to `last`, either way round, get a shift. */
export function painted(cycle: readonly string[], first: number, last: number, letter: string): string[] {
  return [...cycle].fill(letter, Math.min(first, last), Math.max(first, last) + 1);
}

/** Days that are added are days off. */
export function withLength(cycle: readonly string[], length: number): string[] {
  return Array.from({ length }, (_, day) => cycle[day] ?? DAY_OFF);
}

/** The shift or day off that a typed character stands for, in either case. */
export function letterTyped(rota: StoredRota, typed: string): string | undefined {
  const letters = [DAY_OFF, ...shiftsOf(rota).map(([letter]) => letter)];
  return [typed, typed.toUpperCase(), typed.toLowerCase()].find((letter) => letters.includes(letter));
}

export function unusedLetter(rota: StoredRota): string | undefined {
  return [...NEW_LETTERS, ...NEW_LETTERS.toLowerCase()].find((letter) => !Object.hasOwn(keysIn(rota.shifts), letter));
}

const ALWAYS: DaySpan = { first: -Infinity, last: Infinity };

/** The days for which an era's `shifts` hold: until a later change has its own. */
export function daysOfShifts({ era }: Pick<ModelBlock, 'era'>): DaySpan {
  if (!era) return ALWAYS;
  const next = changesIn(era.whole)
    .slice(era.index)
    .find((change) => change.shifts !== undefined);
  return { first: era.from, last: next ? dayIn(next.from) - 1 : Infinity };
}

/** The override in parts, of which the one on `days` has the letter. */
function withLetterOn(override: unknown, letter: string, days: DaySpan): unknown[] {
  const { date, until = date } = keysIn(override);
  const own = { first: dayIn(date), last: dayIn(until) };
  if (own.last < days.first || own.first > days.last) return [override];
  const rests = daysOutside(own, days).map((rest) => withKeys(override, datesOf(rest)));
  const inside = { first: Math.max(own.first, days.first), last: Math.min(own.last, days.last) };
  return [...rests, withKeys(override, { shift: letter, ...(rests.length > 0 && datesOf(inside)) })];
}

function withLetterReplaced(rota: StoredRota, old: string, letter: string, days: DaySpan): StoredRota {
  const cycle = cycleOf(rota);
  return {
    ...(cycle.includes(old) && { pattern: cycle.map((each) => (each === old ? letter : each)).join('') }),
    ...withEachOverride(rota, (each) =>
      textIn(keysIn(each).shift) === old ? withLetterOn(each, letter, days) : [each],
    ),
  };
}

/** The cycle and the overrides on `days` follow. Throws the cause if the letter cannot be had. */
export function withShiftLetter(rota: StoredRota, old: string, letter: string, days = ALWAYS): StoredRota {
  if (!/^[\p{L}\p{N}]$/u.test(letter)) throw new InputError('A shift goes by one letter or digit.');
  if (letter !== old && Object.hasOwn(keysIn(rota.shifts), letter))
    throw new InputError(`Another shift goes by ${quote(letter)}.`);
  const shifts = Object.fromEntries(shiftsOf(rota).map(([each, shift]) => [each === old ? letter : each, shift]));
  return { shifts, ...(old !== DAY_OFF && withLetterReplaced(rota, old, letter, days)) };
}

/** Its days, in the cycle and in the overrides on `days`, become days off. */
export function withoutShift(rota: StoredRota, letter: string, days = ALWAYS): StoredRota {
  return { shifts: withKeys(rota.shifts, { [letter]: undefined }), ...withLetterReplaced(rota, letter, DAY_OFF, days) };
}

/** Crews keep their ids and names, and shifts that overrides name stay, so that nothing breaks. */
export function withKnownPattern(rota: StoredRota, { settings }: KnownPattern): StoredRota {
  const overridden = new Set(overridesOf(rota).map((override) => textIn(keysIn(override).shift)));
  const stillUsed = shiftsOf(rota).filter(([letter]) => overridden.has(letter) && !(letter in settings.shifts));
  let crews = crewsOf(rota);
  while (crews.length < settings.crews.length) crews = withCrewAdded(crews, settings.pattern.length);
  return {
    pattern: settings.pattern,
    shifts: { ...settings.shifts, ...Object.fromEntries(stillUsed) },
    crews: crews.map((crew, at) => (settings.crews[at] ? withKeys(crew, { offset: settings.crews[at].offset }) : crew)),
  };
}

/** The known pattern that has this rota's cycle, times and offsets. */
export function knownPatternOf(rota: StoredRota): keyof typeof KNOWN_PATTERNS | undefined {
  function outline(each: StoredRota): string {
    const times = cycleOf(each).map((letter) => [letter, timesIn(keysIn(each.shifts)[letter])]);
    return JSON.stringify([times, crewsOf(each).map(crewOffset)]);
  }
  const keys = Object.keys(KNOWN_PATTERNS) as (keyof typeof KNOWN_PATTERNS)[];
  const key = keys.find((each) => KNOWN_PATTERNS[each].settings.pattern === textIn(rota.pattern));
  return key && outline(KNOWN_PATTERNS[key].settings) === outline(rota) ? key : undefined;
}
