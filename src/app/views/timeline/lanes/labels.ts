import { isAlarm } from '../../../../engine/blocks/registry';
import type { Clock } from '../../../../engine/time/clock';
import { hasNoEnd, NO_END } from '../../../../engine/time/noEnd';
import { lengthOf } from '../../../../engine/time/range';
import { DAY, type Range } from '../../../../engine/time/units';
import { durationInWords, timeInWords, type Wording } from '../../../../engine/words/time';
import { isTroubleGhost, itemsIn, outlinesOf, spanNames } from '../../../parts/occurrence/laneItems';
import type { LaneResult } from '../../../state/results';
import { partsIn, type Item } from '../plot/items';
import type { Row } from '../plot/rows';
import type { LaneScale } from '../plot/scale';
import { textWidth } from '../plot/textWidth';
import { pixelsOf, placeInLane } from './paths';

export interface LaneLabel {
  kind: 'window' | 'pale' | 'ghost' | 'trouble';
  /** Of its middle. */
  x: number;
  y?: number;
  text: string;
}

const NARROWEST_LABELLED = 22;
/** Enough for a shift's letter. */
const NARROWEST_LETTERED = 12;
const MARGIN = 7;

/** "08:00–12:00". */
export function timesInWords(clock: Clock, { from, to }: Range, wording: Wording): string {
  return [from, to].map((at) => timeInWords(clock.wallAt(at), wording, clock.scale.isLeapSecond(at))).join('–');
}

function windowTexts(window: Range, clock: Clock, wording: Wording): (string | undefined)[] {
  if (hasNoEnd(window)) return [NO_END, NO_END];
  if (!Number.isFinite(lengthOf(window))) return ['on', 'on'];
  const length = durationInWords(lengthOf(window));
  return [lengthOf(window) > DAY ? undefined : `${timesInWords(clock, window, wording)} · ${length}`, length];
}

/** An item's label in each of its lane's kinds, from the fullest to the shortest. A kind may not suit it. */
function itemTexts(item: Item, row: Row, clock: Clock, wording: Wording): (string | undefined)[] {
  const plain = windowTexts(item, clock, wording);
  if (isAlarm(row.block)) return [...plain.map((text) => text && `Fails ${text}`), 'Fails'];
  const names = item.span ? spanNames(row, item.span) : [];
  return names.length === 0 ? plain : [...plain.map((text) => text && `${names[0]} · ${text}`), ...names];
}

/** The one kind of label that a lane uses: the fullest of those that fit the most windows. */
function commonKind(windows: readonly { texts: (string | undefined)[]; room: number }[]): number {
  const kinds = Math.max(0, ...windows.map(({ texts }) => texts.length));
  const counts = Array.from(
    { length: kinds },
    (_, kind) => windows.filter(({ texts, room }) => fits(textOfKind(texts, kind), room)).length,
  );
  return counts.indexOf(Math.max(...counts));
}

const textOfKind = (texts: (string | undefined)[], kind: number): string | undefined =>
  texts[Math.min(kind, texts.length - 1)];

const fits = (text: string | undefined, room: number): text is string => text !== undefined && textWidth(text) <= room;

/** The words in a lane: inside windows that have room, and beside ghosts. None touches a box or another. */
export function labelsFor(lane: LaneResult, row: Row, scale: LaneScale, clock: Clock, wording: Wording): LaneLabel[] {
  const windows = partsIn(lane, row, scale);
  const narrowest = windows[0]?.span ? NARROWEST_LETTERED : NARROWEST_LABELLED;
  if (lane.kind === 'band' || windows.length * narrowest > scale.width) return [];
  const labels: LaneLabel[] = [];
  const boxes = windows.map((window) => pixelsOf(window, scale, 2));
  const padding = windows[0]?.span ? 3 : 6;
  // By its whole length, so that the kind stays while a window slides out of view.
  const candidates = windows.map((item) => {
    const width = Math.min(scale.width, lengthOf(item) * scale.zoom);
    return { texts: width >= narrowest ? itemTexts(item, row, clock, wording) : [], room: width - padding };
  });
  const textKind = commonKind(candidates);
  boxes.forEach(([x, width], index) => {
    const [item, text] = [windows[index], textOfKind(candidates[index].texts, textKind)];
    const { top, height } = placeInLane(item, scale);
    if (fits(text, width - padding))
      labels.push({ kind: item.isPale ? 'pale' : 'window', x: x + width / 2, y: top + height / 2, text });
  });

  const isInView = ({ from, to }: Range): boolean => to >= scale.from && from <= scale.to;
  const outlines = outlinesOf(lane.ghosts).filter(isInView);
  const taken = [...boxes, ...outlines.map((outline) => pixelsOf(outline, scale, 4))];
  for (const ghost of lane.ghosts) {
    const own = [...ghost.outlines, ...ghost.fired.flatMap((at) => itemsIn(lane, { from: at, to: at }))];
    const extents = own.filter(isInView).map((range) => pixelsOf(range, scale, 4));
    if (extents.length === 0) continue;
    const left = Math.min(...extents.map(([x]) => x));
    const right = Math.max(...extents.map(([x, width]) => x + width));
    const kind = isTroubleGhost(ghost, row.block) ? 'trouble' : 'ghost';
    const isOneBox = ghost.fired.length === 0 && (ghost.kind !== 'special' || extents.length === 1);
    for (const text of [ghost.reason, ghost.reason.split(',')[0]]) {
      const size = textWidth(text);
      if (isOneBox && right - left > size + MARGIN) {
        labels.push({ kind, x: (left + right) / 2, text });
        break;
      }
      const start = [right + MARGIN, left - MARGIN - size].find(
        (x) => x >= 0 && x + size <= scale.width && taken.every(([at, width]) => x > at + width || x + size + 2 < at),
      );
      if (start === undefined) continue;
      labels.push({ kind, x: start + size / 2, text });
      taken.push([start, size + MARGIN]);
      break;
    }
  }
  return labels;
}
