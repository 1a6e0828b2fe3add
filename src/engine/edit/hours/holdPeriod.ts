import { stepsOf, withValueAt } from '../../design/keyPaths';
import type { BlockOfType } from '../../model/model';
import type { NamedSpan, WallSpan } from '../../signals/dayPlan';
import { InputError } from '../../support/errors';
import { sameJson } from '../../support/sameJson';
import { formatDate } from '../../time/dateTimeText';
import { mod, type Day, type Range } from '../../time/units';
import { keysIn, listIn, orNothing, timesIn, withKeys, type Times } from '../stored/keys';
import { SCOPES, wallShifts, type Held, type Patch, type Scope } from '../window/held';
import { shiftedTimes, writtenTimes } from '../window/spanTimes';
import { daysIn, writtenDays } from './periods';

type Hours = BlockOfType<'hours'>;

function isOnlyOn(entry: unknown, day: Day): boolean {
  const { dates, days, season } = keysIn(entry);
  return !days && !season && sameJson(dates, [formatDate(day)]);
}

/** The date gets these periods, by a special day of its own. It comes last, so that it holds. */
function withDate(entries: readonly unknown[], day: Day, periods: unknown[]): unknown[] {
  const own = entries.findLast((entry) => isOnlyOn(entry, day));
  return [...entries.filter((entry) => entry !== own), withKeys(own, { dates: [formatDate(day)], periods })];
}

/** Takes away the special day that is this date's alone. Undefined if it has none. */
export function withoutOwnDate({ raw }: Hours, day: Day): Patch | undefined {
  const entries = listIn(raw.specialDays);
  const rest = entries.filter((entry) => !isOnlyOn(entry, day));
  return rest.length < entries.length ? { specialDays: orNothing(rest) } : undefined;
}

function withTimesMoved(stored: unknown, by: Times, scope: Scope): unknown {
  const { times, days } = shiftedTimes(timesIn(stored)!, by);
  if (days === 0) return withKeys(stored, times);
  const weekdays = daysIn(keysIn(stored).days);
  if (weekdays.some((day) => typeof day !== 'number'))
    throw new InputError('A period of workdays or holidays stays on its days.');
  // A change goes by the date on which a period starts, so the day before would come along.
  if (scope === 'following' && weekdays.length > 1) throw new InputError('From a date on, a period stays on its days.');
  return withKeys(stored, { ...times, days: writtenDays(weekdays.map((day) => mod(Number(day) + days, 7))) });
}

/** Alone it makes its date a special day. Beyond that, its period gets other times on all of its days. */
export function holdPeriod(hours: Hours, shown: NamedSpan): Held {
  const { plan, listed } = hours.periods!;
  const { day, key } = shown;
  const { path, owner } = listed[Number(key)];
  const specialDays = listIn(hours.raw.specialDays);
  const shifts = (moved: Range): Times => wallShifts(hours.clock!, shown, moved);
  const stored = stepsOf(path).reduce<unknown>((holder, step) => (holder as never)[step], hours.raw);

  const written = (span: WallSpan, times = writtenTimes(span)): unknown =>
    withKeys(times, { value: span.value === 1 ? undefined : span.value, name: listed[Number(span.key)].written.name });
  const spansOn = (date: Day): WallSpan[] => plan.spansOn(date).toSorted((a, b) => Number(a.key) - Number(b.key));

  function alone(moved: Range | undefined): Patch {
    const span = spansOn(day).find((each) => each.key === key)!;
    const { times, days = 0 } = moved ? shiftedTimes(span, shifts(moved)) : {};
    const stay = spansOn(day).flatMap((each) => {
      return each !== span ? [written(each)] : times && days === 0 ? [written(each, times)] : [];
    });
    const left = withDate(specialDays, day, stay);
    if (days === 0) return { specialDays: left };
    return {
      specialDays: withDate(left, day + days, [
        ...spansOn(day + days).map((each) => written(each)),
        written(span, times),
      ]),
    };
  }

  function inSpecialDay(moved: Range): Patch {
    const { times, days } = shiftedTimes(timesIn(stored)!, shifts(moved));
    if (days !== 0) throw new InputError('A special day’s period stays on its dates.');
    return { specialDays: withValueAt(specialDays, stepsOf(path).slice(1), withKeys(stored, times)) };
  }

  const isAlike = (other: unknown): boolean =>
    sameJson(timesIn(other), timesIn(stored)) &&
    sameJson(keysIn(other).days, keysIn(stored).days) &&
    sameJson(keysIn(other).season, keysIn(stored).season);
  return {
    from: shown.from,
    to: shown.to,
    day,
    // Special days do not change from a date on.
    scopes: owner === undefined ? SCOPES : isOnlyOn(specialDays[owner], day) ? ['this'] : ['this', 'all'],
    alone,
    inEra: ({ raw }, moved, scope) =>
      owner === undefined
        ? {
            periods: listIn(raw.periods).map((each) =>
              isAlike(each) ? withTimesMoved(each, shifts(moved), scope) : each,
            ),
          }
        : inSpecialDay(moved),
  };
}
