// A rota's keys as they are stored, so that one with faults can still be shown and edited.
import { lettersOf } from '../../blocks/rotaShifts';
import { numberIn } from '../../design/readKeys';
import { attempt } from '../../support/attempt';
import { parseDate } from '../../time/dateTimeText';
import type { Day } from '../../time/units';
import { keysIn, listIn, orNothing } from '../stored/keys';

export type StoredRota = Record<string, unknown>;

export const textIn = (stored: unknown): string => (typeof stored === 'string' ? stored.trim() : '');
/** NaN, which is neither before nor after anything, for what is not a date. */
export const dayIn = (stored: unknown): Day => attempt(() => parseDate(textIn(stored))) ?? NaN;
export const cycleOf = ({ pattern }: StoredRota): string[] => lettersOf(textIn(pattern));
export const shiftsOf = ({ shifts }: StoredRota): [string, unknown][] => Object.entries(keysIn(shifts));
export const crewsOf = ({ crews }: StoredRota): unknown[] => listIn(crews);
export const overridesOf = ({ overrides }: StoredRota): unknown[] => listIn(overrides);
export const crewId = (crew: unknown): string => textIn(keysIn(crew).id);
export const crewName = (crew: unknown): string => textIn(keysIn(crew).name) || `Crew ${crewId(crew)}`;

export function crewOffset(crew: unknown): number {
  const offset = numberIn(keysIn(crew).offset);
  return Number.isInteger(offset) ? (offset as number) : 0;
}

/** The patch that puts none, one or several overrides in the place of each. */
export function withEachOverride(rota: StoredRota, change: (override: unknown) => unknown[]): StoredRota {
  if (overridesOf(rota).length === 0) return {};
  return { overrides: orNothing(overridesOf(rota).flatMap(change)) };
}
