import type { Model } from '../../engine/design/model';
import { eventsPerColumn, extremesPerColumn, timeOnPerColumn } from '../../engine/preview/columns';
import { drawnSignal } from '../../engine/preview/lane';
import { holdsFew } from '../../engine/signals/events';
import type { Events, Numbers, OnOff } from '../../engine/signals/types';
import { inShares, spend } from '../../engine/signals/work';
import { lastAtOrBefore } from '../../engine/support/sorted';
import type { Instant } from '../../engine/time/units';
import { clockOn, yearGrid, type TimeBase } from './yearGrid';

export interface YearRequest {
  year: number;
  base: TimeBase;
  /** A key of `model.outputs`. Without it: every output but the numbers. */
  output?: string;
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

function sharesOf(signal: OnOff | Events, edges: readonly Instant[]): Float64Array {
  if (signal.kind === 'onOff') return timeOnPerColumn(signal, edges).map((on, i) => on / (edges[i + 1] - edges[i]));
  if (!holdsFew(signal, edges[0], edges.at(-1)!)) return eventsPerColumn(signal, edges).map(Math.sign);
  const shares = new Float64Array(edges.length - 1);
  for (const at of signal.list(edges[0], edges.at(-1)!)) shares[lastAtOrBefore(edges, at)] = 1;
  return shares;
}

function peaksOf(signal: Numbers, edges: readonly Instant[]): Pick<YearPicture, 'values' | 'scale'> {
  const extremes = extremesPerColumn(signal, edges);
  const values = extremes.high.map((high, i) => (-extremes.low[i] > high ? extremes.low[i] : high));
  const finite = values.filter(Number.isFinite);
  const low = finite.reduce((a, b) => Math.min(a, b), Infinity);
  return { values, scale: { low, high: finite.reduce((a, b) => Math.max(a, b), -Infinity) } };
}

export function yearPicture(model: Model, request: YearRequest): YearPicture {
  const { edges, cells } = yearGrid(clockOn(request.base, model.system.clock), request.year);
  const [values, owners] = [new Float64Array(cells.length), new Uint16Array(cells.length)];
  const covered: boolean[] = [];
  const picture: YearPicture = { ...request, values, owners, outputs: [], covered };
  const chosen = model.outputs.get(request.output ?? '');
  if (chosen?.signal.kind === 'number') return { ...picture, outputs: [chosen.key], ...peaksOf(chosen.signal, edges) };

  // Where several are on, the one that is on least over the year lies on top, so that short windows stay visible.
  const totals: number[] = [];
  const outputs = chosen ? [chosen] : [...model.outputs.values()];
  inShares(outputs.length, (index) => {
    const signal = drawnSignal(model, outputs[index]);
    if (signal.kind === 'number') return;
    spend(cells.length / 4);
    const shares = sharesOf(signal, edges);
    const total = shares.reduce((sum, share) => sum + Math.sign(share), 0);
    if (total === 0) return;
    for (let slice = 0; slice < shares.length; slice++) {
      if (shares[slice] === 0) continue;
      const isBelow = values[slice] > 0 && totals[owners[slice]] <= total;
      if (values[slice] > 0) covered[isBelow ? totals.length : owners[slice]] = true;
      if (isBelow) continue;
      values[slice] = shares[slice];
      owners[slice] = totals.length;
    }
    totals.push(total);
    picture.outputs.push(outputs[index].key);
  });
  return picture;
}
