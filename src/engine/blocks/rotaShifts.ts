// A rota's shifts, and the cycle that they are worked in.
import type { Place } from '../design/place';
import type { DayPlan, WallSpan } from '../signals/dayPlan';
import { listWords, quote } from '../support/text';
import { mod, type Day } from '../time/units';
import { readSpan } from './wallClock';

export const DAY_OFF = '-';

const SHIFT_LETTER = /^[\p{L}\p{N}]$/u;

/** What is worked on a day: one shift or none. */
export type Work = readonly WallSpan[];
/** By letter, the day off too. */
export type Shifts = ReadonlyMap<string, Work>;

export const NO_WORK: Work = [];

export function readShifts(shifts: Record<string, Parameters<typeof readSpan>[0]>, place: Place): Shifts {
  const read = new Map([[DAY_OFF, NO_WORK]]);
  for (const [key, shift] of Object.entries(shifts)) {
    if (!SHIFT_LETTER.test(key))
      place.refuse(`shifts.${key}`, `A shift goes by one letter or digit, not ${quote(key)}.`);
    const span = readSpan(shift, `shifts.${key}`, place);
    read.set(key, span ? [{ ...span, key }] : NO_WORK);
  }
  return read;
}

export function shiftsToWrite(shifts: Shifts): string {
  const letters = [...shifts.keys()].filter((key) => key !== DAY_OFF).map(quote);
  return `Write ${listWords([...letters, `${quote(DAY_OFF)} for a day off`], 'or')}.`;
}

/** The letter of each day of the cycle. */
export function lettersOf(pattern: string): string[] {
  return [...pattern.trim()];
}

export function readCycle(letters: readonly string[], shifts: Shifts, place: Place): Work[] | undefined {
  if (letters.length === 0) return place.refuse('pattern', `It needs at least one day. ${shiftsToWrite(shifts)}`);
  const unknown = letters.findIndex((letter) => !shifts.has(letter));
  if (unknown < 0) return letters.map((letter) => shifts.get(letter)!);
  const cause = `Day ${unknown + 1} is ${quote(letters[unknown])}, which is not one of the shifts.`;
  return place.refuse('pattern', `${cause} ${shiftsToWrite(shifts)}`);
}

/** The bare cycle, for a crew whose first day of it is `first`. */
export function cyclePlan(cycle: readonly Work[], first: Day): DayPlan {
  return {
    spansOn: (day) => cycle[mod(day - first, cycle.length)],
    mostPerDay: 1,
    cycle: cycle.length,
    regularUntil: () => Infinity,
  };
}
