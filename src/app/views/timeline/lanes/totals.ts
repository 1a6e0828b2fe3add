import { isAlarm } from '../../../../engine/blocks/registry';
import { portUnit } from '../../../../engine/model/outputLabel';
import type { BandLane, Lane } from '../../../../engine/queries/lane/lane';
import { sliceRange } from '../../../../engine/support/sorted';
import { groupDigits, plural } from '../../../../engine/support/text';
import { clamp, lengthOf } from '../../../../engine/time/range';
import { HOUR, MILLISECOND, MINUTE, SECOND, type Micros, type Range } from '../../../../engine/time/units';
import { durationInWords } from '../../../../engine/words/time';
import { outputInWords } from '../../../../engine/words/value';
import type { LaneResult } from '../../../state/results';
import type { Row } from '../plot/rows';
import { isCrew } from '../plot/spans';

/** Which of a lane's equal columns touch a range: `[first, end)`. */
export function columnsIn(lane: Range, count: number, { from, to }: Range): [number, number] {
  const column = (at: number): number => clamp(((at - lane.from) / lengthOf(lane)) * count, 0, count);
  return [Math.floor(column(from)), Math.ceil(column(to))];
}

/** The lowest and highest value of the columns that touch a range. */
export function extentIn(lane: Lane & { kind: 'line' }, range: Range): [number, number] {
  let [min, max] = [Infinity, -Infinity];
  const [first, end] = columnsIn(lane, lane.low.length, range);
  for (let i = first; i < end; i++) {
    if (lane.low[i] < min) min = lane.low[i];
    if (lane.high[i] > max) max = lane.high[i];
  }
  return [min, max];
}

/** A sum of many windows. It leaves out what is too small to matter beside the rest. */
function onTimeInWords(length: Micros): string {
  const grain = length >= 1000 * HOUR ? HOUR : length >= 10 * HOUR ? MINUTE : length >= MINUTE ? SECOND : MILLISECOND;
  const rounded = length < SECOND ? Math.round(length) : Math.round(length / grain) * grain;
  return rounded >= HOUR && rounded % HOUR === 0 ? `${groupDigits(rounded / HOUR)} h` : durationInWords(rounded);
}

/** From here on, all the digits would not fit. */
const MANY = 100_000;
const COMPACT = new Intl.NumberFormat('en-US', { notation: 'compact', maximumSignificantDigits: 3 });

/** How a lane's contents are spoken of. */
export interface Terms {
  port: string;
  unit?: string;
  /** What its windows are. */
  noun?: 'failure' | 'shift';
}

export function termsOf(row: Row): Terms {
  const { block, port } = row;
  return { port, unit: portUnit(block, port), noun: isAlarm(block) ? 'failure' : isCrew(row) ? 'shift' : undefined };
}

function countInWords(count: number, onTime: Micros | undefined, own?: Terms['noun']): string {
  const noun = own ?? (onTime === undefined ? 'trigger' : 'window');
  if (count === 0) return noun === 'failure' ? 'Passes in view' : `No ${noun}s in view`;
  const isMany = count >= MANY;
  const counted = isMany ? `${COMPACT.format(count)} ${noun}s` : plural(count, noun);
  if (onTime === undefined) return counted;
  const isLong = onTime >= (isMany ? 100 : MANY) * HOUR;
  return `${counted} · ${isLong ? `${COMPACT.format(onTime / HOUR)} h` : onTimeInWords(onTime)}`;
}

/** How much of all that a band holds lies in a range, if each column is evenly filled. */
function shareIn(lane: BandLane, { from, to }: Range): number {
  const [first, end] = [from, to].map((at) => ((at - lane.from) / lengthOf(lane)) * lane.coverage.length);
  let [inside, all] = [0, 0];
  lane.coverage.forEach((filled, column) => {
    inside += filled * clamp(Math.min(end, column + 1) - Math.max(first, column), 0, 1);
    all += filled;
  });
  return all > 0 ? inside / all : 0;
}

function wordsFor(lane: Lane & Pick<LaneResult, 'spans'>, range: Range, { port, unit, noun }: Terms): string {
  // Shifts without a break between them are one window, so they can be counted only where they are listed.
  const shifts =
    noun === 'shift' && lane.kind === 'windows'
      ? lane.spans?.filter(({ from, to }) => to > range.from && from < range.to)
      : undefined;
  const counted = noun === 'shift' && !shifts ? undefined : noun;
  if (lane.kind === 'events') return countInWords(sliceRange(lane.events, range.from, range.to).length, undefined);
  if (lane.kind === 'windows') {
    let [count, onTime] = [0, 0];
    for (let i = 0; i < lane.windows.length; i += 2) {
      const inside = Math.min(range.to, lane.windows[i + 1]) - Math.max(range.from, lane.windows[i]);
      if (inside > 0) [count, onTime] = [count + 1, onTime + inside];
    }
    return countInWords(shifts?.length ?? count, onTime, counted);
  }
  if (lane.kind === 'line') {
    const [min, max] = extentIn(lane, range);
    if (min > max) return '';
    const extent =
      min === max ? outputInWords(min, port) : `${outputInWords(min, port)} to ${outputInWords(max, port)}`;
    return unit ? `${extent} ${unit}` : extent;
  }
  const share = shareIn(lane, range);
  const count = (noun === 'failure' ? Math.ceil : Math.round)(lane.count * share);
  return countInWords(count, lane.onTime === undefined ? undefined : lane.onTime * share, counted);
}

/** Whether the totals of any part of the drawing follow from it exactly. Columns allow only an estimate. */
export const isListed = (lane: Lane): boolean => lane.kind === 'windows' || lane.kind === 'events';

/** "6 windows · 41 h" or "0 to 800", for a range. Estimates start with ≈. */
export function totalsInWords(lane: Lane, range: Range, terms: Terms): string {
  if (terms.noun === 'failure' && lane.isRough) return 'Checking…';
  const isExact = isListed(lane)
    ? lane.from <= range.from && lane.to >= range.to
    : lane.from === range.from && lane.to === range.to && !lane.isRough;
  const words = wordsFor(lane, range, terms);
  return isExact || !words ? words : `≈ ${words}`;
}
