// An output's lane, dealt out to the days of a week or a month.
import { isAlarm } from '../../../../engine/blocks/registry';
import type { System } from '../../../../engine/design/system';
import type { ModelBlock } from '../../../../engine/model/model';
import { portUnit } from '../../../../engine/model/outputLabel';
import type { BandLane, LineLane } from '../../../../engine/queries/lane/lane';
import type { LaneResult } from '../../../../engine/queries/lane/laneQuery';
import { capitalise, groupDigits } from '../../../../engine/support/text';
import { lengthOf } from '../../../../engine/time/range';
import { MINUTE, type Day, type Range } from '../../../../engine/time/units';
import { durationInWords } from '../../../../engine/words/time';
import { quantityInWords, valueInWords } from '../../../../engine/words/value';
import { ghostInWords, isTroubleGhost, itemsIn, outlinesOf, spanNames } from '../../../parts/occurrence/laneItems';
import type { Item } from '../../../parts/occurrence/pointed';

export interface Source {
  output: string;
  block: ModelBlock;
  port: string;
  system: System;
  /** Without its block's name, where that goes without saying. */
  name: string;
  title: string;
  color: string;
}

export interface DayRange extends Range {
  day: Day;
}

/** One thing on one day. Its range is the part that lies in the day. */
export interface Entry extends DayRange {
  id: string;
  source: Source;
  /** The whole window or ghost. Absent where the entry sums up a day. */
  item?: Item;
  /** A shift's name, a ghost's reason or a day's sum. */
  label?: string;
  /** Why it is not, or not where it would be. */
  note?: string;
  isTrouble?: boolean;
  /** For a day's sum: how strong it is through the day, from 0 to 1. */
  levels?: number[];
}

type Content = Omit<Entry, 'id' | 'source' | 'day'>;

const sum = (values: Iterable<number>): number => [...values].reduce((total, value) => total + value, 0);

function columnsIn(lane: Range, columns: Float64Array, { from, to }: Range): number[] {
  const [first, end] = [from, to].map((at) => Math.round(((at - lane.from) / lengthOf(lane)) * columns.length));
  return [...columns.subarray(first, end)];
}

function bandIn(lane: BandLane, day: Range): Content[] {
  const levels = columnsIn(lane, lane.coverage, day);
  const share = sum(levels) / sum(lane.coverage);
  if (!(share > 0)) return [];
  const onTime = (lane.onTime ?? 0) * share;
  const grain = onTime < MINUTE ? 1000 : MINUTE;
  const label =
    lane.onTime === undefined
      ? `${groupDigits(Math.round(lane.count * share))} times`
      : `${durationInWords(Math.round(onTime / grain) * grain)} in all`;
  return [{ ...day, label, levels: levels.map((level) => level && 0.3 + 0.7 * level) }];
}

function lineIn(lane: LineLane, { block, port }: Source, day: Range): Content[] {
  const [lows, highs] = [lane.low, lane.high].map((columns) => columnsIn(lane, columns, day));
  const [low, high] = [valueInWords(Math.min(...lows)), Math.max(...highs)];
  const label = `${low === valueInWords(high) ? '' : `${low} to `}${quantityInWords(high, portUnit(block, port))}`;
  return [{ ...day, label, levels: highs.map((value) => (value - lane.min) / (lane.max - lane.min) || 0) }];
}

function ghostContent({ block, system }: Source, item: Item): Content {
  const ghost = item.ghost!;
  const note = ghostInWords(block, system, ghost);
  const isNamed = ghost.kind === 'override' || ghost.kind === 'special';
  return {
    ...item,
    item,
    note,
    label: isNamed ? capitalise(ghost.reason) : note,
    isTrouble: isTroubleGhost(ghost, block),
  };
}

function windowContent(source: Source, { ghosts }: LaneResult, item: Item): Content {
  const cause = ghosts.find(({ fired }) => fired.includes(item.from));
  return {
    ...item,
    item,
    label: isAlarm(source.block) ? 'Fails' : item.span && spanNames(source, item.span).at(0),
    note: cause ? capitalise(cause.reason) : item.span?.isOverride ? 'Override' : undefined,
    isTrouble: cause && isTroubleGhost(cause, source.block),
  };
}

const touches = (item: Range, { from, to }: Range): boolean => item.from < to && (item.to > from || item.from >= from);

function itemsOn(source: Source, lane: LaneResult, day: Range, most: number): Content[] {
  const all =
    lane.spans?.map((span): Item => ({ from: span.from, to: span.to, day: span.day, span })) ?? itemsIn(lane, day);
  const [windows, ghosts] = [all, outlinesOf(lane.ghosts)].map((items) => items.filter((item) => touches(item, day)));
  const starting = (items: Item[]): number => items.filter(({ from }) => from >= day.from).length;
  const together = (items: Item[], words: string): Content => ({
    from: items[0].from,
    to: items.at(-1)!.to,
    label: `${starting(items)} ${words}`,
  });
  return [
    ...(starting(windows) > most
      ? [together(windows, 'times')]
      : windows.map((item) => windowContent(source, lane, item))),
    ...(starting(ghosts) > most
      ? [together(ghosts, 'skipped or moved')]
      : ghosts.map((item) => ghostContent(source, item))),
  ];
}

/** More than `most` windows or ghosts in a day become one entry. */
export function entriesOn(source: Source, lane: LaneResult, day: DayRange, most: number): Entry[] {
  if (day.from === day.to) return [];
  const contents =
    lane.kind === 'line'
      ? lineIn(lane, source, day)
      : lane.kind === 'band'
        ? bandIn(lane, day)
        : itemsOn(source, lane, day, most);
  return contents.map((content, index) => ({
    ...content,
    id: `entry-${day.day}-${index}-${source.output}`,
    source,
    day: day.day,
    from: Math.max(content.from, day.from),
    to: Math.min(content.to, day.to),
  }));
}
