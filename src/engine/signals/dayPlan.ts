// Signals that give, at each instant, what the wall clock then shows. They need no strategy: a zone is read one offset at a time.
import { lastAtOrBefore } from '../support/sorted';
import type { Clock } from '../time/clock';
import { DAY, dayOf, END_DAY, type Day, type Instant, type Micros, type Range } from '../time/units';
import { line } from './curve';
import { appendWindow } from './onOff';
import { commonPeriod, FEWEST_REPEATS, steadyUntil } from './rhythm';
import type { Numbers, OnOff, Paced, Piece } from './types';

/** A shift or a period, in wall time since the midnight that starts its date. It ends within two days of that. */
export interface WallSpan {
  from: Micros;
  to: Micros;
  /** A shift's letter, or a period's place in its list. */
  key: string;
  name?: string;
  value?: number;
  isOverride?: boolean;
  /** Set for the part after midnight of a span that belongs to the date before. */
  isCarriedOver?: boolean;
}

export interface DayPlan {
  /** In order of their starts. */
  spansOn(day: Day): readonly WallSpan[];
  mostPerDay: number;
  /** The days from `day` until `regularUntil(day)` repeat after so many. */
  cycle: number;
  regularUntil(day: Day): Day;
}

/** Each plan for its dates `[from, to)`. They are in order, and together hold all dates. */
export function planByDate(eras: readonly { from: Day; to: Day; plan: DayPlan }[]): DayPlan {
  if (eras.length === 1) return eras[0].plan;
  const starts = eras.map(({ from }) => from);
  const eraOn = (day: Day): (typeof eras)[number] => eras[lastAtOrBefore(starts, day)];
  const cycle = eras.reduce((common, { plan }) => commonPeriod(common, plan.cycle), 1);
  return {
    spansOn: (day) => eraOn(day).plan.spansOn(day),
    mostPerDay: Math.max(...eras.map(({ plan }) => plan.mostPerDay)),
    cycle: Math.min(cycle, END_DAY),
    regularUntil: (day) => (cycle < END_DAY ? Math.min(eraOn(day).to, eraOn(day).plan.regularUntil(day)) : day),
  };
}

/** A whole shift or period, on the time line. */
export interface NamedSpan extends Range, Pick<WallSpan, 'key' | 'name' | 'value' | 'isOverride'> {
  /** The date that it belongs to. */
  day: Day;
}

/** Longer than any span, even on a day that happens twice. */
const REACH = 3 * DAY;

/** Visits the spans in order, cut to the range and at each change of the zone. */
function eachSpan(
  { zone, scale }: Clock,
  plan: DayPlan,
  { from, to }: Range,
  visit: (start: Instant, end: Instant, span: WallSpan, day: Day) => void,
): void {
  for (let period = zone.periodAt(scale.toUnix(from)), first = from; first < to; period++) {
    const { offset } = zone.states[period];
    const last = Math.min(to, scale.fromUnix(zone.starts[period + 1]));
    const lastDay = dayOf(scale.toUnix(last) + offset);
    for (let day = dayOf(scale.toUnix(first) + offset) - 1; day <= lastDay; day++) {
      const midnight = day * DAY - offset;
      for (const span of plan.spansOn(day)) {
        const start = Math.max(first, scale.fromUnix(midnight + span.from));
        const end = Math.min(last, scale.fromUnix(midnight + span.to));
        if (start < end) visit(start, end, span, day);
      }
    }
    first = last;
  }
}

function paceOf(clock: Clock, plan: DayPlan): Paced {
  const period = plan.cycle * DAY;
  return {
    density: (2 * Math.max(1, plan.mostPerDay)) / DAY,
    rhythm(at, longest) {
      if (period <= longest) {
        const [, end] = clock.stretchAround(at, -Infinity, plan.regularUntil(clock.dayAt(at) - 1) * DAY);
        const until = Math.min(end, clock.scale.nextLeapEdge(at));
        if (until - at >= FEWEST_REPEATS * period) return { until, period };
      }
      let until = at + DAY;
      eachSpan(
        clock,
        plan,
        { from: at, to: until },
        (start, end) => (until = Math.min(until, start > at ? start : end)),
      );
      return steadyUntil(until);
    },
  };
}

/** On inside any span. */
export function insideSpans(clock: Clock, plan: DayPlan): OnOff {
  return {
    kind: 'onOff',
    ...paceOf(clock, plan),
    windows(from, to) {
      const windows: Instant[] = [];
      eachSpan(clock, plan, { from, to }, (start, end) => appendWindow(windows, start, end));
      return windows;
    },
  };
}

/** The value of each span, of which no two may overlap, and `otherwise` between them. */
export function valueOfSpans(clock: Clock, plan: DayPlan, otherwise: number): Numbers {
  return {
    kind: 'number',
    ...paceOf(clock, plan),
    pieces(from, to) {
      const pieces: Piece[] = [];
      const extend = (end: Instant, value: number): void => {
        const last = pieces.at(-1);
        if (last?.curve.terms[0] === value) last.to = end;
        else if (end > (last?.to ?? from)) pieces.push({ from: last?.to ?? from, to: end, curve: line(0, value) });
      };
      eachSpan(clock, plan, { from, to }, (start, end, { value = 1 }) => {
        extend(start, otherwise);
        extend(end, value);
      });
      extend(to, otherwise);
      return pieces;
    },
  };
}

/** The spans that touch a range, whole and in order. One with a boundary in an overlap may come in two parts. */
export function namedSpans(clock: Clock, plan: DayPlan, { from, to }: Range): NamedSpan[] {
  const spans: NamedSpan[] = [];
  const latest = new Map<string, NamedSpan>();
  eachSpan(clock, plan, { from: from - REACH, to: to + REACH }, (start, end, span, date) => {
    const { key, name, value, isOverride } = span;
    const day = span.isCarriedOver ? date - 1 : date;
    const before = latest.get(`${day} ${key}`);
    if (before?.to === start) return void (before.to = end);
    spans.push({ from: start, to: end, day, key, name, value, isOverride });
    latest.set(`${day} ${key}`, spans.at(-1)!);
  });
  return spans.filter((span) => span.to > from && span.from < to);
}
