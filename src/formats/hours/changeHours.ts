// What a clause can do to the hours before it. The weekly periods are used wherever they can say it.
import { inWeekOrder, WEEKDAYS, type Period, type PeriodDay } from '../../engine/edit/hours/periods';
import type { Times } from '../../engine/edit/stored/keys';
import { InputError } from '../../engine/support/errors';
import { DAY } from '../../engine/time/units';
import {
  fits,
  isWeekday,
  isWholeWeek,
  overlap,
  sharedKinds,
  type DayKind,
  type Hours,
  type Span,
  type SpecialDay,
  type When,
} from './hours';
import { repainted } from './repaint';
import { contains, isAllDates } from './scopes';

type Kinds = readonly DayKind[];

const isPlainWeek = (when: When): boolean => isAllDates(when) && (when.days ?? WEEKDAYS).every(isWeekday);
const nextDays = (days: When['days'] = WEEKDAYS): PeriodDay[] => inWeekOrder(days.map((day) => (Number(day) + 1) % 7));

function meets({ skipHolidays }: Hours, when: When, kinds: Kinds): (other: When) => boolean {
  return (other) => sharedKinds(when, other, skipHolidays, kinds).length > 0;
}

function withPeriods(hours: Hours, { days = WEEKDAYS, season }: When, spans: readonly Span[]): Hours {
  return { ...hours, periods: [...hours.periods, ...spans.map((span) => ({ days, ...span, season }))] };
}

export function withSpecialDay(hours: Hours, day: SpecialDay): Hours {
  return { ...hours, specialDays: [...hours.specialDays, day] };
}

/** Takes some days from all that `isHit`. */
function without(hours: Hours, gone: readonly PeriodDay[], isHit: (when: When) => boolean): Hours {
  const rest = <T extends When>(list: readonly T[]): T[] =>
    list.flatMap((each) => {
      if (!isHit(each)) return each;
      const days = (each.days ?? WEEKDAYS).filter((day) => !gone.includes(day));
      return days.length > 0 ? { ...each, days } : [];
    });
  return { ...hours, periods: rest(hours.periods), specialDays: rest(hours.specialDays) };
}

/** From here on, holidays have only these spans. A closed date may go on holding if they `stayClosed`. */
export function withHolidaysSkipped(hours: Hours, spans: readonly Span[], stayClosed: boolean): Hours {
  const isHit = (when: When): boolean =>
    when.days
      ? when.days.includes('holiday')
      : Boolean(when.dates) && !(stayClosed && (when as SpecialDay).periods.length === 0);
  return withPeriods({ ...without(hours, ['holiday'], isHit), skipHolidays: true }, { days: ['holiday'] }, spans);
}

export function replaced(hours: Hours, when: When, spans: readonly Span[], kinds: Kinds): Hours {
  const { days = WEEKDAYS } = when;
  const isHit = meets(hours, when, kinds);
  const hit = [...hours.periods, ...hours.specialDays].filter(isHit);
  if (isPlainWeek(when)) {
    if (isWholeWeek(days) && !hours.skipHolidays)
      return withPeriods({ ...hours, periods: [], specialDays: [] }, when, spans);
    const rest = without(hours, days, isHit);
    const holdsOnHolidays = hours.skipHolidays && hit.some((other: When) => other.dates && !other.days);
    if (!holdsOnHolidays && ![...rest.periods, ...rest.specialDays].some(isHit)) return withPeriods(rest, when, spans);
  }
  if (hit.length === 0 && spans.length > 0 && !when.dates) return withPeriods(hours, when, spans);
  return withSpecialDay(hours, { ...when, periods: spans });
}

export function added(hours: Hours, when: When, spans: readonly Span[], kinds: Kinds): Hours {
  const weekly = when.dates ? hours : withPeriods(hours, when, spans);
  if (!when.dates && !hours.specialDays.some(meets(hours, when, kinds))) return weekly;
  return repainted(hours, weekly, when, (had) => [...had, ...spans], kinds);
}

function outside<T extends Times>(spans: readonly T[], gap: Times): T[] {
  return spans.flatMap((span) =>
    overlap(span, gap)
      ? [
          { ...span, to: gap.from },
          { ...span, from: gap.to },
        ].filter(({ from, to }) => from < to)
      : span,
  );
}

function refuseOvernight(): never {
  throw new InputError('Past midnight, times can only be taken out of plain weekdays. Write the times that are on.');
}

/** What runs past midnight into `gap` starts anew on the next day, where it can be cut. */
function splitAtMidnight(hours: Hours, gap: Times): Hours {
  const reaches = ({ to }: Times): boolean => to - DAY > gap.from;
  if (!hours.periods.some(reaches) && !hours.specialDays.some(({ periods }) => periods.some(reaches))) return hours;
  if (hours.skipHolidays || hours.specialDays.length > 0) refuseOvernight();
  const periods = hours.periods.flatMap((period): Period[] => {
    if (!reaches(period)) return [period];
    if (!isPlainWeek(period)) refuseOvernight();
    const morning = { ...period, days: nextDays(period.days), from: 0, to: period.to - DAY };
    return period.from < DAY ? [{ ...period, to: DAY }, morning] : [morning];
  });
  return { ...hours, periods };
}

export function cut(whole: Hours, when: When, gap: Times, kinds: Kinds): Hours {
  if (gap.to > DAY) {
    if (!isAllDates(when) || !(isPlainWeek(when) || isWholeWeek(when.days))) refuseOvernight();
    const next = isWholeWeek(when.days) ? when : { days: nextDays(when.days) };
    return cut(cut(whole, when, { ...gap, to: DAY }, kinds), next, { from: 0, to: gap.to - DAY }, kinds);
  }
  const hours = splitAtMidnight(whole, gap);
  const { skipHolidays } = hours;
  const isHit = meets(hours, when, kinds);
  let isExact = true;
  /** Cuts what lies wholly within `when`, after splitting off its other weekdays. */
  function inPlace<T extends When>(each: T, spans: readonly Span[], cutIn: (each: T) => T[]): T[] {
    if (!spans.some((span) => overlap(span, gap)) || !isHit(each)) return [each];
    const isWithin = (part: When): boolean =>
      contains(when, part) && kinds.every((kind) => !fits(part, kind, skipHolidays) || fits(when, kind, skipHolidays));
    if (isWithin(each)) return cutIn(each);
    const days = each.days ?? WEEKDAYS;
    const inside = { ...each, days: days.filter((day) => isWithin({ ...each, days: [day] })) };
    const rest = { ...each, days: days.filter((day) => !inside.days.includes(day)) };
    isExact &&= !isHit(rest) && !(skipHolidays && each.dates && !each.days);
    return [rest, ...cutIn(inside)];
  }
  const periods = hours.periods.flatMap((period) => inPlace(period, [period], (each) => outside([each], gap)));
  const specialDays = hours.specialDays.flatMap((day) =>
    inPlace(day, day.periods, (each) => [{ ...each, periods: outside(each.periods, gap) }]),
  );
  return isExact
    ? { ...hours, periods, specialDays }
    : repainted(hours, hours, when, (had) => outside(had, gap), kinds);
}
