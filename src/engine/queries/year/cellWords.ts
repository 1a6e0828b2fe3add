import { isAlarm } from '../../blocks/registry';
import type { Model } from '../../model/model';
import { outputUnit } from '../../model/outputLabel';
import { firstEvent } from '../../signals/events';
import { isOn, risesOf } from '../../signals/onOff';
import type { Signal } from '../../signals/types';
import { withinBudget } from '../../signals/work';
import { BUDGET } from '../../support/budgets';
import type { Clock } from '../../time/clock';
import { hasNoEnd, NO_END } from '../../time/noEnd';
import { DAY, type Instant, type Range } from '../../time/units';
import { shortZoneName } from '../../words/shortZoneName';
import { clockTimeInWords, dayInWords, durationInWords, timeInWords, type Wording } from '../../words/time';
import { quantityInWords } from '../../words/value';
import { drawnSignal } from '../lane/lane';
import { replacedHoursOf } from '../lane/replacedHours';
import { windowAround } from '../../signals/windowAround';
import { CELL, CELLS_PER_DAY, slicesIn, type YearGrid } from './yearGrid';
import type { YearPicture } from './yearPicture';

export interface CellWords {
  title: string;
  /** Said of a missing or doubled time. */
  trouble?: string;
  /** The time on the design's own clock, where the grid is on another. */
  aside?: string;
  lines: { output: string; words: string }[];
}

function activityInWords(signal: Signal, { from, to }: Range, clock: Clock, wording: Wording): string | undefined {
  if (signal.kind === 'number') return undefined;
  if (signal.kind === 'event') {
    const at = firstEvent(signal, from, to);
    return at === undefined ? undefined : `starts at ${clockTimeInWords(clock, at, wording)}`;
  }
  const at = isOn(signal, from) ? from : firstEvent(risesOf(signal, from), from, to);
  const window = at === undefined ? undefined : windowAround(signal, at);
  return window && windowInWords(window, clock, wording);
}

function windowInWords(window: Range, clock: Clock, wording: Wording): string {
  const time = (at: Instant): string => (Number.isFinite(at) ? clockTimeInWords(clock, at, wording) : '…');
  if (hasNoEnd(window)) return `on, with ${NO_END}`;
  const length = window.to - window.from;
  return `${time(window.from)} – ${time(window.to)}${length < Infinity ? ` (${durationInWords(length)})` : ''}`;
}

/** What the picture shows in one cell. */
export function cellWords(
  model: Model,
  grid: YearGrid,
  picture: YearPicture,
  cell: number,
  wording: Wording,
): CellWords {
  const { clock, edges, firstDay } = grid;
  const slices = slicesIn(grid, cell);
  const day = firstDay + Math.floor(cell / CELLS_PER_DAY);
  const zones = [...new Set(slices.map((slice) => clock.stateAt(edges[slice]).abbreviation))].join(' and ');
  const title = `${dayInWords(day)}, ${timeInWords(firstDay * DAY + cell * CELL, wording)} ${zones}`.trim();
  if (slices.length === 0) return { title, trouble: 'This time does not exist.', lines: [] };

  const onTop = picture.outputs.at(picture.owners[slices[0]]);
  const keys = picture.outputs.toSorted((a, b) => Number(b === onTop) - Number(a === onTop));
  const lines = keys.flatMap((key) => {
    const output = model.outputs.get(key);
    const found = slices.map((slice) => {
      if (picture.scale) return `peak ${quantityInWords(picture.values[slice], output && outputUnit(model, output))}`;
      if (!output) return undefined;
      const range = { from: edges[slice], to: edges[slice + 1] };
      if (picture.values[slice] === 0) {
        const [replaced] = replacedHoursOf(model.blockById.get(output.block)!, output.port, range);
        return replaced && `off: ${replaced.reason}`;
      }
      const [span] = output.spans?.(range) ?? [];
      if (span) return `${span.name ? `${span.name}, ` : ''}${windowInWords(span, clock, wording)}`;
      const words = withinBudget(BUDGET.yearCell, () =>
        activityInWords(drawnSignal(model, output), range, clock, wording),
      );
      return words && isAlarm(model.blockById.get(output.block)!) ? `fails ${words}` : words;
    });
    return [...new Set(found)].flatMap((words) => (words && output ? { output: key, words } : []));
  });
  const [at, own] = [edges[slices[0]], model.system.clock];
  const where = picture.zone === undefined ? 'on the wall clock' : `in ${shortZoneName(own)}`;
  return {
    title,
    trouble: clock.resolve(clock.wallAt(at)).kind === 'overlap' ? 'This time happens twice.' : undefined,
    aside: own.wallAt(at) === clock.wallAt(at) ? undefined : `${clockTimeInWords(own, at, wording)} ${where}`,
    lines,
  };
}
