import { isAlarm } from '../../blocks/registry';
import type { Model } from '../../model/model';
import { shownOutputs } from '../../model/shownOutputs';
import { holdsFew } from '../../signals/events';
import type { Events, Numbers, OnOff } from '../../signals/types';
import { inShares, spend } from '../../signals/work';
import { lastAtOrBefore } from '../../support/sorted';
import type { Clock } from '../../time/clock';
import type { Instant, Micros } from '../../time/units';
import { eventsPerColumn, extremesPerColumn, timeOnPerColumn } from '../lane/columns';
import { drawnSignal } from '../lane/lane';
import { clockOn, yearGrid, type TimeBase } from './yearGrid';

export interface YearRequest {
  year: number;
  base: TimeBase;
  /** In place of the system's. */
  zone?: string;
  /** A key of `model.outputs`. Without it: every output but the numbers. */
  output?: string;
  /** In place of every output, only those with these keys. */
  among?: readonly string[];
}

/** One value for each slice of the year's grid. */
export interface YearPicture extends YearRequest {
  /** The share that is on, or a number signal's peak. */
  values: Float64Array;
  /** The outputs that appear, and which of them each slice shows. */
  outputs: string[];
  owners: Uint16Array;
  /** For each of `outputs`, whether another one lies on top of it somewhere. */
  covered: boolean[];
  /** Set for a number signal. */
  scale?: { low: number; high: number };
}

/** The slices in which the signal is on or fires, and the share of each. A sparse signal costs only what it holds. */
function sharesOf(signal: OnOff | Events, edges: readonly Instant[]): Map<number, number> {
  const [from, to] = [edges[0], edges.at(-1)!];
  const shares = new Map<number, number>();
  const add = (slice: number, on: Micros): void => {
    if (on > 0) shares.set(slice, (shares.get(slice) ?? 0) + on / (edges[slice + 1] - edges[slice]));
  };
  if (!holdsFew(signal, from, to)) {
    if (signal.kind === 'onOff') timeOnPerColumn(signal, edges).forEach((on, slice) => add(slice, on));
    else eventsPerColumn(signal, edges).forEach((count, slice) => count > 0 && shares.set(slice, 1));
  } else if (signal.kind === 'event') {
    for (const at of signal.list(from, to)) shares.set(lastAtOrBefore(edges, at), 1);
  } else {
    const windows = signal.windows(from, to);
    for (let i = 0; i < windows.length; i += 2) {
      for (let slice = lastAtOrBefore(edges, windows[i]); edges[slice] < windows[i + 1]; slice++)
        add(slice, Math.min(edges[slice + 1], windows[i + 1]) - Math.max(edges[slice], windows[i]));
    }
  }
  return shares;
}

function peaksOf(signal: Numbers, edges: readonly Instant[]): Pick<YearPicture, 'values' | 'scale'> {
  const extremes = extremesPerColumn(signal, edges);
  const values = extremes.high.map((high, i) => (-extremes.low[i] > high ? extremes.low[i] : high));
  const finite = values.filter(Number.isFinite);
  const low = finite.reduce((a, b) => Math.min(a, b), Infinity);
  return { values, scale: { low, high: finite.reduce((a, b) => Math.max(a, b), -Infinity) } };
}

/** The clock whose days and hours the picture is laid out by. */
export function clockOfYear(
  { system }: Pick<Model, 'system'>,
  { base, zone }: Pick<YearRequest, 'base' | 'zone'>,
): Clock {
  return clockOn(base, zone === undefined ? system.clock : system.clockFor(zone));
}

export function yearPicture(model: Model, request: YearRequest): YearPicture {
  const { edges, cells } = yearGrid(clockOfYear(model, request), request.year);
  const [values, owners] = [new Float64Array(cells.length), new Uint16Array(cells.length)];
  const covered: boolean[] = [];
  const picture: YearPicture = { ...request, values, owners, outputs: [], covered };
  const chosen = model.outputs.get(request.output ?? '');
  if (chosen?.signal.kind === 'number') return { ...picture, outputs: [chosen.key], ...peaksOf(chosen.signal, edges) };

  // Where several are on, the one that is on least over the year lies on top, so that short windows stay visible.
  // A failing check lies above them all.
  const totals: number[] = [];
  const outputs = chosen ? [chosen] : shownOutputs(model).filter(({ key }) => request.among?.includes(key) ?? true);
  inShares(outputs.length, (index) => {
    const signal = drawnSignal(model, outputs[index]);
    if (signal.kind === 'number') return;
    const shares = sharesOf(signal, edges);
    spend(shares.size);
    if (shares.size === 0) return;
    const total = isAlarm(model.blockById.get(outputs[index].block)!) ? 0 : shares.size;
    shares.forEach((share, slice) => {
      const isBelow = values[slice] > 0 && totals[owners[slice]] <= total;
      if (values[slice] > 0) covered[isBelow ? totals.length : owners[slice]] = true;
      if (isBelow) return;
      values[slice] = share;
      owners[slice] = totals.length;
    });
    totals.push(total);
    picture.outputs.push(outputs[index].key);
  });
  return picture;
}
