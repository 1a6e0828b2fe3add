// Which lanes show, in what order and how high.
import { clamp } from '../../../../engine/time/range';
import { getModel, modelOf } from '../../../state/results';
import { getWhatIfDesign } from '../../../state/results/useWhatIfDesign';
import { baselineIn, useView, type LaneLayout } from '../../../state/stores';
import { getLaneLayout } from '../../../state/stores/laneLayout';
import { isNumberRow, rowsOf, type Row } from './rows';
import { COMPACT_HEIGHT, LANE_HEIGHT, TALLEST_LANE } from './sizes';

/** A lane that shows, in pixels from the top of the first. */
export interface Place {
  row: Row;
  top: number;
  height: number;
}

/** A lane that the order does not name follows its block's lane before it, or else goes last. */
export function inOrder(rows: readonly Row[], order: LaneLayout['order']): readonly Row[] {
  if (!order) return rows;
  const ranks = new Map(order.map((output, rank) => [output, rank]));
  let rank = 0;
  return rows
    .map((row, index) => {
      rank = ranks.get(row.output) ?? (rows[index - 1]?.block.id === row.block.id ? rank : order.length);
      return { row, rank };
    })
    .sort((a, b) => a.rank - b.rank)
    .map(({ row }) => row);
}

const plain = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/\p{Diacritic}/gu, '')
    .toLowerCase();

/** Those with every word in their name or key, whatever the case and accents. */
export function matching(rows: readonly Row[], search = ''): readonly Row[] {
  const words = plain(search).split(/\s+/).filter(Boolean);
  if (words.length === 0) return rows;
  return rows.filter(({ name, output }) => words.every((word) => plain(`${name} ${output}`).includes(word)));
}

export const usualHeight = ({ compact }: LaneLayout): number => (compact ? COMPACT_HEIGHT : LANE_HEIGHT);

export const possibleHeight = (height: number): number => clamp(Math.round(height), COMPACT_HEIGHT, TALLEST_LANE);

export function placeRows(rows: readonly Row[], layout: LaneLayout): Place[] {
  const [hidden, heights] = [new Set(layout.hidden), new Map(Object.entries(layout.heights ?? {}))];
  let bottom = 0;
  return matching(inOrder(rows, layout.order), layout.search)
    .filter(({ output }) => !hidden.has(output))
    .map((row) => {
      const height = possibleHeight(
        (heights.has(row.output) && isNumberRow(row) && heights.get(row.output)) || usualHeight(layout),
      );
      bottom += height;
      return { row, top: bottom - height, height };
    });
}

export const bottomOf = (place: Place | undefined): number => (place ? place.top + place.height : 0);

/** The index of the lane at a height, or the number of lanes if it is below them all. */
export function indexAt(places: readonly Place[], y: number): number {
  const index = places.findIndex((place) => bottomOf(place) > y);
  return index < 0 ? places.length : index;
}

export function getPlaces(): Place[] {
  const [whatIf, baseline] = [getWhatIfDesign(), baselineIn(useView.getState())];
  return placeRows(rowsOf(getModel(), whatIf && modelOf(whatIf), baseline && modelOf(baseline)), getLaneLayout());
}

export function scrollToLane(scroller: HTMLElement, place: Place): void {
  scroller.scrollTop = Math.min(place.top, Math.max(scroller.scrollTop, bottomOf(place) - scroller.clientHeight));
}
