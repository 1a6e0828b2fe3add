// The general way to change some dates' hours: work out what each kind of day should have, and say it with special days.
import { inWeekOrder, PERIOD_DAYS, type PeriodDay } from '../../engine/edit/hours/periods';
import { InputError } from '../../engine/support/errors';
import { fits, spansOn, within, type DayKind, type Hours, type Span, type SpecialDay, type When } from './hours';
import { commonWeekdays, contains, isAllDates, meet, type Scope } from './scopes';

const MOST_PIECES = 200;

const keyOf = (spans: readonly Span[]): string => JSON.stringify(spans);

/** Parts of a scope. On each date, the last that holds lies within just the scopes that hold on it. */
function piecesOf(whole: Scope, { periods, specialDays }: Hours): Scope[] {
  const scopes = [...periods, ...specialDays].map(({ season, dates }: Scope) => ({ season, dates }));
  const pieces = [whole];
  for (const scope of new Map(scopes.map((each) => [JSON.stringify(each), each])).values()) {
    pieces.push(...pieces.flatMap((piece) => (contains(scope, piece) ? [] : meet(piece, scope))));
    if (pieces.length > MOST_PIECES) throw new InputError('Too many of the dates overlap. Give each its whole hours.');
  }
  return pieces;
}

/** From the top down, takes the days whose kinds all want the same, until the `needed` kinds are covered. */
function layers(wanted: Map<DayKind, readonly Span[]>, needed: Set<DayKind>, skipHolidays: boolean): SpecialDay[] {
  const found: { days: PeriodDay[]; periods: readonly Span[] }[] = [];
  for (let open = [...wanted.keys()]; open.some((kind) => needed.has(kind));) {
    const choices = PERIOD_DAYS.map((day) => ({
      day,
      kinds: open.filter((kind) => fits({ days: [day] }, kind, skipHolidays)),
    }));
    const even = choices.filter(({ kinds }) => new Set(kinds.map((kind) => keyOf(wanted.get(kind)!))).size === 1);
    const choice = even.find(({ kinds }) => kinds.some((kind) => needed.has(kind))) ?? even.at(-1);
    if (!choice)
      throw new InputError('Holidays would need different hours on different weekdays, which cannot be held.');
    const periods = wanted.get(choice.kinds[0])!;
    if (found[0] && keyOf(found[0].periods) === keyOf(periods)) found[0].days.push(choice.day);
    else found.unshift({ days: [choice.day], periods });
    open = open.filter((kind) => !choice.kinds.includes(kind));
  }
  return found.map(({ days, periods }) => ({ days: inWeekOrder(days), periods }));
}

/** `hours`, with the special days that give `when` the changed spans of `before`. */
export function repainted(
  before: Hours,
  hours: Hours,
  when: When,
  change: (spans: readonly Span[]) => readonly Span[],
  allKinds: readonly DayKind[],
): Hours {
  const { skipHolidays } = hours;
  let result = hours;
  const painted: When[] = [];
  for (const piece of piecesOf({ season: when.season, dates: when.dates }, hours)) {
    const weekdays = commonWeekdays(piece, {});
    const [old, present] = [before, hours].map((each) => within(each, (scope) => contains(scope, piece)));
    const under = painted.filter((other) => commonWeekdays(other, piece).size > 0);
    const wanted = new Map<DayKind, readonly Span[]>();
    const needed = new Set<DayKind>();
    for (const kind of allKinds.filter(({ weekday }) => weekdays.has(weekday))) {
      const had = spansOn(old, kind);
      wanted.set(kind, fits(when, kind, skipHolidays) ? change(had) : had);
      const isPaintedOver = under.some((other) => fits(other, kind, skipHolidays));
      if (isPaintedOver || keyOf(wanted.get(kind)!) !== keyOf(spansOn(present, kind))) needed.add(kind);
    }
    const added = layers(wanted, needed, skipHolidays).map((layer): SpecialDay => {
      const isPlain =
        !isAllDates(piece) &&
        [...wanted.keys()].every((kind) => fits(layer, kind, skipHolidays) === fits(piece, kind, skipHolidays));
      return { ...piece, ...layer, ...(isPlain && { days: undefined }) };
    });
    painted.push(...added);
    result = { ...result, specialDays: [...result.specialDays, ...added] };
  }
  return result;
}
