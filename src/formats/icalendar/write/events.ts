import type { System } from '../../../engine/design/system';
import { schedulesOf } from '../../../engine/model/eras';
import type { Model, Output } from '../../../engine/model/model';
import { openAt } from '../../../engine/repeat/runs';
import type { Timetable } from '../../../engine/repeat/schedule';
import type { NamedSpan } from '../../../engine/signals/dayPlan';
import { countEvents, listEvents } from '../../../engine/signals/events';
import { countWindows, listWindows } from '../../../engine/signals/onOff';
import { lowerBound } from '../../../engine/support/sorted';
import { plural } from '../../../engine/support/text';
import type { TimeScale } from '../../../engine/time/timeScale';
import { ALL_TIME, DAY, SECOND, type Instant, type Range } from '../../../engine/time/units';
import { wholeSeconds } from './lines';
import { rulesFor } from './rules';
import { IN_SERIES, planSeries, STAYS_SINGLE, touchesChange, type Occurrences, type Series } from './series';

const SPANS_AT_ONCE = 366 * DAY;

/** How one output goes into the calendar. */
export interface EventPlan {
  output: Output;
  occurrences: Occurrences;
  series: Series[];
  /** The name of each occurrence's shift or period, for an output that has those. */
  names?: (string | undefined)[];
  notes: string[];
}

export function countOccurrences({ triggers, signal, spans }: Output, { from, to }: Range, enough: number): number {
  if (spans) {
    let count = 0;
    for (let at = from; at < to && count <= enough; at += SPANS_AT_ONCE)
      count += spans({ from: at, to: Math.min(to, at + SPANS_AT_ONCE) }).length;
    return count;
  }
  if (triggers) return countEvents(triggers, from, to, enough);
  return signal.kind === 'onOff' ? countWindows(signal, from, to, enough) : 0;
}

function toOccurrences(
  count: number,
  endsOf: (index: number) => [Instant, Instant],
  scale: TimeScale,
  notes: string[],
): Occurrences {
  const [starts, ends] = [new Float64Array(count), new Float64Array(count)];
  let kept = 0;
  let isRounded = false;
  for (let index = 0; index < count; index++) {
    const [start, end] = endsOf(index).map((at) => scale.toUnix(at));
    if (kept === 0 || starts[kept - 1] !== wholeSeconds(start)) starts[kept++] = wholeSeconds(start);
    ends[kept - 1] = wholeSeconds(end);
    isRounded ||= start !== starts[kept - 1] || end !== ends[kept - 1];
  }
  if (isRounded) notes.push('Times are rounded to whole seconds, as iCalendar has nothing finer.');
  return { starts: starts.subarray(0, kept), ends: ends.subarray(0, kept), isInSeries: new Uint8Array(kept) };
}

/** A schedule gives each trigger's whole window, also the one that is still open when the range starts. */
function listOccurrences(
  { triggers, signal }: Output,
  schedule: Timetable | undefined,
  range: Range,
  scale: TimeScale,
  notes: string[],
): Occurrences {
  if (!triggers) {
    const ends = signal.kind === 'onOff' ? listWindows(signal, range.from, range.to) : [];
    return toOccurrences(ends.length / 2, (index) => [ends[2 * index], ends[2 * index + 1]], scale, notes);
  }
  const open = [(schedule && openAt(schedule, range.from)) ?? []].flat();
  const starts = listEvents(triggers, range.from, range.to);
  const endsOf = (index: number): [Instant, Instant] => {
    const start = open[index] ?? starts[index - open.length];
    return [start, schedule?.endAfter(start) ?? start];
  };
  return toOccurrences(open.length + starts.length, endsOf, scale, notes);
}

/** Those from an era's first trigger to its last. What is marked in them is marked in the whole. */
function partOf({ starts, ends, isInSeries }: Occurrences, { triggers, clock }: Timetable): Occurrences {
  const [first, last] = [triggers.next(ALL_TIME.from), triggers.previous(ALL_TIME.to)];
  const [from, to] = [first - SECOND, last + SECOND].map((at) => lowerBound(starts, clock.scale.toUnix(at)));
  return {
    starts: starts.subarray(from, to),
    ends: ends.subarray(from, to),
    isInSeries: isInSeries.subarray(from, to),
  };
}

function singlesInWords({ starts, ends, isInSeries }: Occurrences, { clock }: Timetable): string[] {
  let [atChanges, others] = [0, 0];
  isInSeries.forEach((isIn, index) => {
    if (isIn) return;
    if (touchesChange(clock.zone, starts[index], ends[index])) atChanges++;
    else others++;
  });
  return [
    atChanges > 0 &&
      `Spelled out: ${plural(atChanges, 'occurrence')} at a clock change, where calendar programs disagree.`,
    others > 0 && `Spelled out: ${plural(others, 'occurrence')} that the calendar's rule does not give.`,
  ].filter((note) => note !== false);
}

/** An event for each shift or period, whole, so that those that touch keep their own names. */
function planSpans(output: Output, spans: readonly NamedSpan[], scale: TimeScale): EventPlan {
  const notes: string[] = [];
  const occurrences = toOccurrences(spans.length, (index) => [spans[index].from, spans[index].to], scale, notes);
  const nameAt = new Map(spans.map(({ from, name }) => [wholeSeconds(scale.toUnix(from)), name]));
  return {
    output,
    occurrences,
    series: [],
    names: Array.from(occurrences.starts, (start) => nameAt.get(start)),
    notes,
  };
}

/** A window across a cut in the span is in the exports of both sides. As a single event it has one identity in both. */
function keepCutWindowsSingle({ starts, ends, isInSeries }: Occurrences, range: Range, { span, clock }: System): void {
  for (const cut of [range.from, range.to].filter((at) => at > span.from && at < span.to)) {
    const at = clock.scale.toUnix(cut);
    const last = lowerBound(starts, at) - 1;
    if (ends[last] > at) isInSeries[last] = STAYS_SINGLE;
  }
}

/** `beforeSeries` may mark the occurrences that are written already. */
export function planEvents(
  { blockById, system }: Model,
  output: Output,
  range: Range,
  beforeSeries?: (occurrences: Occurrences) => void,
): EventPlan {
  if (output.spans) {
    const plan = planSpans(output, output.spans(range), system.clock.scale);
    beforeSeries?.(plan.occurrences);
    return plan;
  }
  const block = blockById.get(output.block)!;
  const { schedule } = block;
  const { scale } = system.clock;
  const notes: string[] = [];
  const occurrences = listOccurrences(output, schedule, range, scale, notes);
  keepCutWindowsSingle(occurrences, range, system);
  beforeSeries?.(occurrences);
  const count = occurrences.isInSeries.reduce((sum, mark) => sum + Number(mark !== IN_SERIES), 0);
  const explain = (cause: string): EventPlan => {
    if (count > 1) notes.push(`Written as ${plural(count, 'single event')}: ${cause}.`);
    return { output, occurrences, series: [], notes };
  };
  if (!schedule) return explain('only a schedule has a rule');

  const eras = schedulesOf(block);
  const rules = eras.flatMap((era) => rulesFor(era, era.schedule, system.workdays).map((rule) => ({ ...rule, era })));
  if (rules.length === 0)
    return explain(
      eras[0].schedule.pattern.rrule
        ? 'calendar programs disagree on rules of this kind'
        : 'no calendar rule says the same',
    );
  const series = rules.flatMap(({ text, origin, isElapsed, era }) =>
    planSeries(
      text,
      origin,
      isElapsed ? undefined : schedule.clock.zone,
      era.era ? partOf(occurrences, era.schedule) : occurrences,
    ),
  );
  if (series.length === 0) return explain("no two of them are alike under the calendar's rule");
  return { output, occurrences, series, notes: [...notes, ...singlesInWords(occurrences, schedule)] };
}
