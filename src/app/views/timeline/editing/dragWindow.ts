import { type ScheduleBlock } from '../../../../engine/model/eras';
import { fixedDayOf, STOPS_AT_MIDNIGHT } from '../../../../engine/edit/schedule/reshape';
import { snap, snapStep } from '../../../../engine/edit/schedule/snap';
import { InputError } from '../../../../engine/support/errors';
import { clamp, holds, lengthOf } from '../../../../engine/time/range';
import { HOUR, type Instant } from '../../../../engine/time/units';
import { scheduleInWords } from '../../../../engine/words/schedule';
import { instantInWords } from '../../../../engine/words/time';
import { beginGesture, cancelGesture, endGesture, select, usePreferences } from '../../../state/stores';
import { announce } from '../../../ui';
import { getRange } from '../plot/commands';
import type { DragHandlers } from '../plot/drag';
import { hideTip, useFocus, type Target } from '../plot/focus';
import { clientXOf, instantUnder, microsPerPixel } from '../plot/plot';
import { applyPatch, gripInstant, patchFor, scheduleGripped, type Grip } from './applyEdit';

const EDGE_PIXELS = 5;

/** What a drag from here would change, if anything. A window that fills the view is for panning. */
export function gripAt({ row, item }: Target, clientX: number, reach = EDGE_PIXELS): Grip | undefined {
  const isMovable = item.ghost ? item.ghost.leave !== undefined : row.block.schedule !== undefined;
  if (row.whatIf || !isMovable || !Number.isFinite(lengthOf(item))) return undefined;
  if (!holds(getRange(), item.from) && !holds(getRange(), item.to)) return undefined;
  if (item.to === item.from) return 'body';
  const left = clientXOf(item.from);
  const right = Math.max(left + 3, clientXOf(item.to));
  // A narrow window is moved by its body and stretched from just outside it.
  const inside = Math.min(reach, Math.max(0, (right - left - 8) / 4));
  if (clientX > right - inside) return 'end';
  return inside > 0 && clientX < left + inside ? 'start' : 'body';
}

export function summaryOfSchedule({ schedule, settings }: ScheduleBlock): string {
  return scheduleInWords(schedule, settings.repetition, usePreferences.getState());
}

/** Edits the schedule as the pointer moves, so that all its windows and whatever they feed follow. */
export function dragWindow({ row, item }: Target, grip: Grip, clientX: number, y: number): DragHandlers {
  const block = scheduleGripped(row, item, grip)!;
  const { clock } = block.schedule;
  const origin = gripInstant(item, grip);
  const offset = origin - instantUnder(clientX);
  const day = grip !== 'end' && fixedDayOf(block, origin);
  let shown: { to?: Instant; lines: string[] } = { lines: [] };

  function linesAfterMove(to: Instant): string[] {
    const wording = { ...usePreferences.getState(), withoutYear: true };
    try {
      const result = applyPatch(block, patchFor(block, item, grip, to));
      const isThere = grip === 'end' || result.schedule.triggers.next(to) === to;
      const where = `${grip === 'end' ? 'Ends' : 'Starts'} ${instantInWords(clock, to, wording)}`;
      return [summaryOfSchedule(result), isThere ? where : 'It does not fire on this day'];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return [error.message];
    }
  }

  return {
    onStart() {
      select([block.id]);
      useFocus.setState({ chosen: undefined, lane: row });
      beginGesture();
    },
    onMove(event) {
      const isBack = Math.abs(event.clientX - clientX) < 2;
      const step = snapStep(microsPerPixel());
      const wanted = isBack ? origin : snap(clock, instantUnder(event.clientX) + offset, step, origin);
      const isStopped = day && (wanted < day.from || wanted >= day.to);
      const to = isStopped ? clamp(wanted, day.from, Math.max(origin, day.to - Math.min(step, HOUR))) : wanted;
      if (to !== shown.to) shown = { to, lines: linesAfterMove(to) };
      const lines = isStopped ? [...shown.lines, STOPS_AT_MIDNIGHT] : shown.lines;
      useFocus.setState({ tip: { x: event.clientX, y, lines } });
    },
    onEnd() {
      endGesture();
      hideTip();
      announce(shown.lines.join('. '));
    },
    onCancel() {
      cancelGesture();
      hideTip();
    },
  };
}
