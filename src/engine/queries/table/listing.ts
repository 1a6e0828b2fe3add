import { isTrouble } from '../../model/isTrouble';
import type { Model, Output } from '../../model/model';
import { shownOutputs } from '../../model/shownOutputs';
import { emptyWindows } from '../../repeat/incidents';
import { countEvents, fixedTriggers, listEvents } from '../../signals/events';
import { extremesOf } from '../../signals/extremes';
import { numberAt } from '../../signals/numbers';
import { countWindows, isOn, listWindows } from '../../signals/onOff';
import type { Events, Numbers, OnOff } from '../../signals/types';
import { inShares, spend } from '../../signals/work';
import { COST } from '../../support/budgets';
import { LIMITS } from '../../support/limits';
import { lastAtOrBefore } from '../../support/sorted';
import { capitalise } from '../../support/text';
import { hasNoEnd } from '../../time/noEnd';
import { justBefore, type Instant, type Range } from '../../time/units';
import type { Wording } from '../../words/time';
import { ghostsOf } from '../lane/ghosts';
import { drawnSignal } from '../lane/lane';
import { windowAround } from '../../signals/windowAround';
import { spanNotes } from './spanNotes';

interface TableRequest extends Range, Wording {
  /** A key of `model.outputs`; all of them if it is left out. */
  output?: string;
}

/** One entry per row. A bare trigger and an empty window end where they start. */
interface Columns {
  starts: Float64Array;
  ends: Float64Array;
  /** Places in `sources`. */
  owners: Uint16Array;
}

/** An output whose windows or triggers are listed. */
interface Source {
  output: string;
  isCutAtStart: boolean;
  isCutAtEnd: boolean;
  /** The start of the row that has no end. */
  endlessFrom?: Instant;
  /** By the start of the row: why it is not simply at its wall time. */
  notes: Map<Instant, { words: string; isClockTrouble: boolean }>;
}

export interface NumberSummary {
  output: string;
  first: number;
  last: number;
  low: number;
  high: number;
}

export interface Listing extends Range, Columns {
  sources: Source[];
  numbers: NumberSummary[];
  isPastLimit: boolean;
}

const MOST_NOTES = 20_000;

function columnsFor(count: number): Columns {
  return { starts: new Float64Array(count), ends: new Float64Array(count), owners: new Uint16Array(count) };
}

function columnsOf(signal: OnOff | Events, { from, to }: Range, owner: number): Columns {
  const stride = signal.kind === 'onOff' ? 2 : 1;
  const instants = signal.kind === 'onOff' ? listWindows(signal, from, to) : listEvents(signal, from, to);
  const columns = columnsFor(instants.length / stride);
  columns.owners.fill(owner);
  for (let row = 0; row < columns.starts.length; row++) {
    columns.starts[row] = instants[row * stride];
    columns.ends[row] = instants[row * stride + stride - 1];
  }
  return columns;
}

/** In order of their starts; rows that start together keep the blocks' order. */
function merged(parts: readonly Columns[]): Columns {
  if (parts.length <= 1) return parts[0] ?? columnsFor(0);
  const [a, b] = [merged(parts.slice(0, parts.length >> 1)), merged(parts.slice(parts.length >> 1))];
  const all = columnsFor(a.starts.length + b.starts.length);
  for (let row = 0, i = 0, j = 0; row < all.starts.length; row++) {
    const isFromA = j === b.starts.length || (i < a.starts.length && a.starts[i] <= b.starts[j]);
    const part = isFromA ? a : b;
    const index = isFromA ? i++ : j++;
    all.starts[row] = part.starts[index];
    all.ends[row] = part.ends[index];
    all.owners[row] = part.owners[index];
  }
  return all;
}

function sourceOf(model: Model, { key, block, signal }: Output, rows: Columns, request: TableRequest): Source {
  const owner = model.blockById.get(block)!;
  const notes = spanNotes(model.outputs.get(key)!, rows.starts, request, owner.rules);
  for (const { kind, reason, fired, isEmpty } of ghostsOf(owner, request, MOST_NOTES, request)) {
    // A shift moves every row, so it tells nothing about one.
    if (kind === 'offset') continue;
    const verdict = kind !== 'overlap' ? 'Moved' : fired.length > 1 ? 'Doubled' : 'Doubled time';
    const note = {
      words: isEmpty ? capitalise(reason) : `${verdict}: ${reason}`,
      isClockTrouble: (kind === 'gap' || kind === 'overlap') && isTrouble(owner, kind),
    };
    for (const at of fired) {
      const row = lastAtOrBefore(rows.starts, at);
      if (row < 0 || at >= request.to || at > rows.ends[row]) continue;
      if (note.isClockTrouble || !notes.has(rows.starts[row])) notes.set(rows.starts[row], note);
    }
  }
  const runsThrough = (at: Instant): boolean =>
    signal.kind === 'onOff' && isOn(signal, justBefore(at)) && isOn(signal, at);
  const last = signal.kind === 'onOff' && rows.ends.length > 0 && windowAround(signal, justBefore(rows.ends.at(-1)!));
  return {
    output: key,
    notes,
    endlessFrom: last && hasNoEnd(last) ? rows.starts.at(-1) : undefined,
    isCutAtStart: runsThrough(request.from),
    isCutAtEnd: runsThrough(request.to),
  };
}

function summaryOf(output: string, signal: Numbers, { from, to }: Range): NumberSummary {
  return {
    output,
    first: numberAt(signal, from),
    last: numberAt(signal, justBefore(to)),
    ...extremesOf(signal, from, to),
  };
}

/** Every window and bare trigger in a range, and a summary of each number signal. */
export function listing(model: Model, request: TableRequest): Listing {
  const { from, to } = request;
  const result: Listing = { from, to, ...columnsFor(0), sources: [], numbers: [], isPastLimit: false };
  const outputs = shownOutputs(model, request.output);
  const signals = outputs.map((output) => drawnSignal(model, output));

  spend(COST.listedOutput * signals.length);
  let count = 0;
  for (const signal of signals) {
    if (signal.kind === 'onOff') count += countWindows(signal, from, to, LIMITS.rows - count);
    if (signal.kind === 'event') count += countEvents(signal, from, to, LIMITS.rows - count);
    if (count > LIMITS.rows) return { ...result, isPastLimit: true };
  }
  spend(count);

  const parts: Columns[] = [];
  inShares(signals.length, (index) => {
    const signal = signals[index];
    if (signal.kind === 'number') return void result.numbers.push(summaryOf(outputs[index].key, signal, request));
    const { schedules = [] } = model.blockById.get(outputs[index].block)!;
    const empty = fixedTriggers(schedules.flatMap((schedule) => emptyWindows(schedule, from, to)));
    const rows = merged([signal, empty].map((each) => columnsOf(each, request, parts.length)));
    parts.push(rows);
    result.sources.push(sourceOf(model, outputs[index], rows, request));
  });
  return { ...result, ...merged(parts) };
}
