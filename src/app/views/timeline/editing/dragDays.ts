// Whole days in a crew's lane: marking some, and moving leave.
import { daysOfOverride, withOverrideOn, type CrewDays } from '../../../../engine/edit/rota/overrides';
import type { BlockOfType } from '../../../../engine/model/model';
import { portTitle } from '../../../../engine/model/outputLabel';
import { plural } from '../../../../engine/support/text';
import type { DaySpan } from '../../../../engine/time/daySet';
import { clamp } from '../../../../engine/time/range';
import { DAY, END_DAY, justBefore, type Day } from '../../../../engine/time/units';
import { daysInWords } from '../../../../engine/words/daysInWords';
import { dayInWords } from '../../../../engine/words/time';
import { beginGesture, cancelGesture, edit, endGesture, select, updateBlock } from '../../../state/stores';
import { supportedDay } from '../../../state/stores/dayInView';
import { announce } from '../../../ui';
import type { DragHandlers } from '../plot/drag';
import { hideTip, openMenu, useFocus, type Point, type Target } from '../plot/focus';
import type { Item } from '../plot/items';
import { instantUnder, microsPerPixel, plotBox } from '../plot/plot';
import type { Row } from '../plot/rows';
import { isCrew } from '../plot/spans';
import type { Grip } from './applyEdit';

const FEWEST_PIXELS_PER_DAY = 6;
const FEWEST_DAYS_IN_VIEW = 4;

/** Where days are too narrow to aim at, or too few to mark, a drag pans. */
export function canMarkDays(row: Row): boolean {
  const dayWidth = DAY / microsPerPixel();
  const isFitting = dayWidth >= FEWEST_PIXELS_PER_DAY && dayWidth * FEWEST_DAYS_IN_VIEW <= plotBox().width;
  return isFitting && isCrew(row) && !row.whatIf;
}

/** Leave, a free day or a marked range. */
export function isWholeDays({ day, span, ghost }: Item): boolean {
  return ghost ? ghost.leave !== undefined : day !== undefined && !span;
}

/** The dates that a shift, a lost shift, leave or a marked range stands for. */
export function daysOfItem({ row, item }: Target): CrewDays | undefined {
  const first = item.day ?? item.ghost?.day;
  if (first === undefined) return undefined;
  return { crew: row.port, first, last: isWholeDays(item) ? row.block.clock!.dayAt(justBefore(item.to)) : first };
}

const rangeInWords = ({ first, last }: DaySpan): string =>
  `${daysInWords(first, last)} · ${plural(last - first + 1, 'day')}`;

export function crewDaysInWords({ block, port }: Row, days: DaySpan): string {
  const crew = portTitle(block.ports, 'outputs', port);
  if (days.last > days.first) return `${crew}, ${rangeInWords(days)}`;
  return `${crew} on ${dayInWords(days.first, { withoutYear: true })}`;
}

function itemOfDays({ block: { clock } }: Row, { first, last }: DaySpan): Item {
  return { from: clock!.startOfDay(first), to: clock!.startOfDay(last + 1), day: first };
}

const dayUnder = (row: Row, clientX: number): Day => supportedDay(row.block.clock!.dayAt(instantUnder(clientX)));

/** Outlines the days that the pointer crosses. Nothing changes until the menu that follows is answered. */
export function markDays(row: Row, start: Point): DragHandlers {
  const anchor = dayUnder(row, start.x);
  let menuAt = start;
  return {
    onStart: () => select([row.block.id]),
    onMove({ clientX, clientY }) {
      const day = dayUnder(row, clientX);
      const days = { first: Math.min(anchor, day), last: Math.max(anchor, day) };
      menuAt = { x: clientX, y: clientY };
      const tip = { x: clientX, y: start.y, lines: [rangeInWords(days)] };
      useFocus.setState({ chosen: { row, item: itemOfDays(row, days) }, lane: row, tip });
    },
    onEnd: () => openMenu(useFocus.getState().chosen!, menuAt),
    onCancel: () => useFocus.setState({ chosen: undefined, tip: undefined }),
  };
}

/** Moves leave or one of its ends by whole days, from where it was when it was gripped. Gives it as it then is. */
export function moveLeave({ row, item }: Target, grip: Grip, by: number): { item: Item; words: string } {
  const [rota, ghost] = [row.block as BlockOfType<'rota'>, item.ghost!];
  const { first, last } = daysOfOverride(rota.settings.overrides[ghost.leave!]);
  const [least, most] = [grip === 'end' ? first - last : -first, grip === 'start' ? last - first : END_DAY - 1 - last];
  const step = clamp(by, least, most);
  const days = { first: grip === 'end' ? first : first + step, last: grip === 'start' ? last : last + step };
  edit((design) => updateBlock(design, rota.id, withOverrideOn(rota, ghost.leave!, days)));
  return { item: { ...itemOfDays(row, days), ghost }, words: rangeInWords(days) };
}

export function dragLeave(target: Target, grip: Grip, start: Point): DragHandlers {
  let shown = { by: NaN, words: '' };
  return {
    onStart() {
      select([target.row.block.id]);
      useFocus.setState({ chosen: undefined, lane: target.row });
      beginGesture();
    },
    onMove({ clientX }) {
      const by = Math.round(((clientX - start.x) * microsPerPixel()) / DAY);
      if (by !== shown.by) shown = { by, words: moveLeave(target, grip, by).words };
      useFocus.setState({ tip: { x: clientX, y: start.y, lines: [shown.words] } });
    },
    onEnd() {
      endGesture();
      hideTip();
      announce(shown.words);
    },
    onCancel() {
      cancelGesture();
      hideTip();
    },
  };
}
