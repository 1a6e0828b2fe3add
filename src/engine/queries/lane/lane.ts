import type { Model, Output } from '../../model/model';
import { countEvents, holdsFew, listEvents } from '../../signals/events';
import { estimateAt, scatter } from '../../signals/numbers';
import { countWindows, isOn, listWindows, risesOf, totalLength } from '../../signals/onOff';
import { lengthHolding } from '../../signals/stretches';
import type { Events, Numbers, OnOff, Signal } from '../../signals/types';
import { inShares } from '../../signals/work';
import { justBefore, type Instant, type Micros, type Range } from '../../time/units';
import { columnEdges, eventsPerColumn, extremesPerColumn, timeOnPerColumn } from './columns';
import { windowAround } from '../../signals/windowAround';

interface Drawing extends Range {
  /** Estimated from samples, because the exact drawing takes long. */
  isRough?: boolean;
}

/** Few enough windows to draw one by one. */
interface WindowsLane extends Drawing {
  kind: 'windows';
  /** Starts and ends in turn. The first and last are whole, so they may pass the range, even to infinity. */
  windows: readonly Instant[];
  count: number;
  /** Inside the range. */
  onTime: Micros;
}

/** Few enough triggers to draw one by one: an edge, or a schedule with no on-time. */
interface EventsLane extends Drawing {
  kind: 'events';
  events: readonly Instant[];
  count: number;
}

/** Too many windows or events to tell apart. */
export interface BandLane extends Drawing {
  kind: 'band';
  /** Equal columns over the range: the share of each that is on, or its events relative to the fullest. */
  coverage: Float64Array;
  count: number;
  /** Absent for events. */
  onTime?: Micros;
}

export interface LineLane extends Drawing {
  kind: 'line';
  /** Equal columns over the range. A rough drawing may hold NaN. */
  low: Float64Array;
  high: Float64Array;
  min: number;
  max: number;
}

export type Lane = WindowsLane | EventsLane | BandLane | LineLane;

const ROUGH_COLUMNS = 8;
const SAMPLES_PER_COLUMN = 16;

const sum = (values: Float64Array): number => values.reduce((total, value) => total + value, 0);

function countRises(signal: OnOff, edges: readonly Instant[]): number {
  const rises = risesOf(signal, edges[0]);
  const [from, to] = [edges[0], edges[edges.length - 1]];
  return holdsFew(rises, from, to) ? rises.list(from, to).length : sum(eventsPerColumn(rises, edges));
}

function windowsLane(signal: OnOff, range: Range, width: number): Lane {
  const { from, to } = range;
  if (countWindows(signal, from, to, width) <= width) {
    const cut = listWindows(signal, from, to);
    const windows = [...cut];
    if (cut[0] === from) windows[0] = windowAround(signal, from)!.from;
    if (cut.at(-1) === to) windows[cut.length - 1] = windowAround(signal, justBefore(to))!.to;
    return { kind: 'windows', from, to, windows, count: cut.length / 2, onTime: totalLength(cut) };
  }
  const edges = columnEdges(range, width);
  let totals: Float64Array = new Float64Array();
  let count = 0;
  inShares(2, (half) => {
    if (half === 0) totals = timeOnPerColumn(signal, edges);
    else count = countRises(signal, edges) + Number(isOn(signal, from));
  });
  const coverage = totals.map((total, i) => total / (edges[i + 1] - edges[i]));
  return { kind: 'band', from, to, coverage, count, onTime: sum(totals) };
}

function eventBand({ from, to }: Range, counts: Float64Array): BandLane {
  const fullest = Math.max(1, ...counts);
  return { kind: 'band', from, to, coverage: counts.map((count) => count / fullest), count: Math.round(sum(counts)) };
}

function eventsLane(signal: Events, range: Range, width: number): Lane {
  const { from, to } = range;
  if (countEvents(signal, from, to, width) > width)
    return eventBand(range, eventsPerColumn(signal, columnEdges(range, width)));
  const events = listEvents(signal, from, to);
  return { kind: 'events', from, to, events, count: events.length };
}

function lineLane({ from, to }: Range, low: Float64Array, high: Float64Array): LineLane {
  const [min, max] = [Math.min(...low.filter(Number.isFinite)), Math.max(...high.filter(Number.isFinite))];
  // A ramp that ends at 0 gets there only to within rounding.
  const noise = 1e-13 * Math.max(Math.abs(min), Math.abs(max));
  const clean = (value: number): number => (Math.abs(value) <= noise ? 0 : value);
  return { kind: 'line', from, to, low: low.map(clean), high: high.map(clean), min: clean(min), max: clean(max) };
}

/** What stands for an output in its lane: a schedule with no on-time shows its triggers. */
export function drawnSignal(model: Model, { block, signal, triggers }: Output): Signal {
  return triggers && model.blockById.get(block)?.schedule?.isBare ? triggers : signal;
}

/** A signal over a range, at no more detail than `pixels` can show. */
export function exactLane(signal: Signal, range: Range, pixels: number): Lane {
  const width = Math.max(1, Math.floor(Math.min(pixels, (range.to - range.from) / 8)));
  if (signal.kind === 'onOff') return windowsLane(signal, range, width);
  if (signal.kind === 'event') return eventsLane(signal, range, width);
  const { low, high } = extremesPerColumn(signal, columnEdges(range, width));
  return lineLane(range, low, high);
}

/** A short piece of a rough column. `weight` scales what it holds up to its share of that column. */
interface Sample extends Range {
  column: number;
  weight: number;
}

function eachSample(signal: Signal, range: Range, visit: (sample: Sample) => void): void {
  const edges = columnEdges(range, ROUGH_COLUMNS);
  for (let column = 0; column < ROUGH_COLUMNS; column++) {
    const share = (edges[column + 1] - edges[column]) / SAMPLES_PER_COLUMN;
    const length = Math.min(Math.ceil(share), lengthHolding(signal, 8));
    for (const from of scatter(edges[column], edges[column + 1], SAMPLES_PER_COLUMN))
      visit({ column, from, to: from + length, weight: share / length });
  }
}

function roughLine(signal: Numbers, range: Range): LineLane {
  const perColumn = 3;
  const values = estimateAt(signal, scatter(range.from, range.to, 4 * ROUGH_COLUMNS * perColumn));
  const columns = (pick: (...values: number[]) => number): Float64Array =>
    Float64Array.from({ length: 4 * ROUGH_COLUMNS }, (_, i) =>
      pick(...values.slice(i * perColumn, (i + 1) * perColumn + 1)),
    );
  return lineLane(range, columns(Math.min), columns(Math.max));
}

function roughWindows(signal: OnOff, range: Range): BandLane {
  const totals = new Float64Array(ROUGH_COLUMNS);
  let count = 0;
  eachSample(signal, range, ({ column, from, to, weight }) => {
    const windows = signal.windows(from, to);
    totals[column] += weight * totalLength(windows);
    count += weight * (windows.length / 2 - Number(windows[0] === from));
  });
  const coverage = totals.map((total) => (total * ROUGH_COLUMNS) / (range.to - range.from));
  return { kind: 'band', from: range.from, to: range.to, coverage, count: Math.round(count), onTime: sum(totals) };
}

function roughEvents(signal: Events, range: Range): BandLane {
  const counts = new Float64Array(ROUGH_COLUMNS);
  eachSample(
    signal,
    range,
    ({ column, from, to, weight }) => (counts[column] += weight * signal.list(from, to).length),
  );
  return eventBand(range, counts);
}

/** A first drawing at a small fixed cost, however dense the signal. */
export function roughLane(signal: Signal, range: Range): Lane {
  if (signal.kind === 'number') return { ...roughLine(signal, range), isRough: true };
  return { ...(signal.kind === 'event' ? roughEvents(signal, range) : roughWindows(signal, range)), isRough: true };
}
