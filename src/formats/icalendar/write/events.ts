import { isSchedule } from '../../../engine/edit/schedule/occurrence';
import type { Model, Output } from '../../../engine/model/model';
import { openAt } from '../../../engine/repeat/runs';
import type { Schedule } from '../../../engine/repeat/schedule';
import type { NamedSpan } from '../../../engine/signals/dayPlan';
import { countEvents, listEvents } from '../../../engine/signals/events';
import { countWindows, listWindows } from '../../../engine/signals/onOff';
import { plural } from '../../../engine/support/text';
import type { TimeScale } from '../../../engine/time/timeScale';
import { DAY, type Instant, type Range } from '../../../engine/time/units';
import { wholeSeconds } from './lines';
import { rulesFor } from './rules';
import { planSeries, touchesChange, type Occurrences, type Series } from './series';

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
  schedule: Schedule | undefined,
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

function singlesInWords({ starts, ends, isInSeries }: Occurrences, { clock }: Schedule): string[] {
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

export function planEvents({ blockById, system }: Model, output: Output, range: Range): EventPlan {
  if (output.spans) return planSpans(output, output.spans(range), system.clock.scale);
  const block = blockById.get(output.block)!;
  const { schedule } = block;
  const { scale } = system.clock;
  const notes: string[] = [];
  const occurrences = listOccurrences(output, schedule, range, scale, notes);
  const count = occurrences.starts.length;
  const explain = (cause: string): EventPlan => {
    if (count > 1) notes.push(`Written as ${plural(count, 'single event')}: ${cause}.`);
    return { output, occurrences, series: [], notes };
  };
  if (!schedule || !isSchedule(block)) return explain('only a schedule has a rule');

  const rules = rulesFor(block, schedule, system.workdays);
  if (rules.length === 0)
    return explain(
      schedule.pattern.rrule ? 'calendar programs disagree on rules of this kind' : 'no calendar rule says the same',
    );
  const series = rules.flatMap(({ text, origin, isElapsed }) =>
    planSeries(text, origin, isElapsed ? undefined : schedule.clock.zone, occurrences),
  );
  if (series.length === 0) return explain("no two of them are alike under the calendar's rule");
  return { output, occurrences, series, notes: [...notes, ...singlesInWords(occurrences, schedule)] };
}
