// A crew's shifts and the periods of weekly hours, as things in a lane.
import { crewsOf } from '../../../../engine/model/shownOutputs';
import { namedSpans, type NamedSpan } from '../../../../engine/signals/dayPlan';
import type { ClockChange } from '../../../../engine/time/clock';
import { holds } from '../../../../engine/time/range';
import { DAY, dayOf, justAfter, type Day, type Instant, type Range } from '../../../../engine/time/units';
import type { Row } from './rows';

export interface SpanItem extends Range {
  span?: NamedSpan;
  /** The date that a span belongs to, or that was pointed at between a crew's shifts. */
  day?: Day;
  /** How far down its lane its kind of span lies, from 0 to 1. Absent if all are of one kind. */
  level?: number;
  isPale?: boolean;
}

export const isCrew = ({ block, port }: Row): boolean => crewsOf(block).includes(port);

export const hasSpans = ({ block, port }: Row): boolean =>
  block.spanKinds !== undefined && block.dayPlans?.has(port) === true;

export function spanItem(row: Row, span: NamedSpan): SpanItem {
  const { spanKinds = [] } = row.block;
  const kind = Math.max(
    0,
    spanKinds.findIndex((keys) => keys.includes(span.key)),
  );
  const { from, to, day } = span;
  const last = spanKinds.length - 1;
  // Every other kind is pale. As in the editors, the last shift and the highest value have the full colour.
  const isPale = (isCrew(row) ? last - kind : kind) % 2 === 1;
  return { from, to, day, span, ...(last > 0 && { isPale, level: kind / last }) };
}

export function spansIn(row: Row, range: Range): SpanItem[] {
  if (!hasSpans(row)) return [];
  return namedSpans(row.block.clock!, row.block.dayPlans!.get(row.port)!, range).map((span) => spanItem(row, span));
}

/** In a crew's lane: the shift at an instant, or else that whole date. */
export function crewItemAt(row: Row, at: Instant): SpanItem {
  const clock = row.block.clock!;
  const day = clock.dayAt(at);
  const shift = spansIn(row, { from: at, to: justAfter(at) }).find((item) => holds(item, at));
  return shift ?? { from: clock.startOfDay(day), to: clock.startOfDay(day + 1), day };
}

/** Whether a change falls in a window, or skips or repeats the wall time at which it starts or ends. */
export function isTouchedBy({ block, port }: Row, { from, to }: Range, change: ClockChange): boolean {
  if (from < change.at && change.at < to) return true;
  const plan = block.dayPlans?.get(port);
  const reach = Math.max(0, -change.shift);
  if (!plan || from > change.at + reach || to < change.at - reach) return false;
  const [first, last] = [change.wallBefore, change.wallAfter].sort((a, b) => a - b);
  return [dayOf(first) - 1, dayOf(first), dayOf(last)].some((day) =>
    plan
      .spansOn(day)
      .some((span) => [span.from, span.to].some((time) => first < day * DAY + time && day * DAY + time < last)),
  );
}
